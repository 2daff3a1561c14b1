//! Lets the runtime write its logic once, as async code.
//!
//! The blocking twin drops `async` and `.await`, and drops `Async` from the start of a name and
//! `_async` from its end. Polling the async code to completion would need no macro, but would put
//! its state machines in every blocking firmware.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::quote;

pub fn both(item: TokenStream) -> TokenStream {
    let blocking = without_async(item.clone());
    quote! {
        #blocking
        #[cfg(feature = "async")]
        #item
    }
}

fn without_async(tokens: TokenStream) -> TokenStream {
    let mut output: Vec<TokenTree> = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) => {
                let mut twin = Group::new(group.delimiter(), without_async(group.stream()));
                twin.set_span(group.span());
                output.push(twin.into());
            }
            TokenTree::Ident(ident) if ident == "async" => {}
            TokenTree::Ident(ident) if ident == "await" => drop(output.pop()),
            TokenTree::Ident(ident) => {
                let name = ident.to_string();
                let twin = name.strip_prefix("Async").or(name.strip_suffix("_async"));
                output
                    .push(twin.map_or(ident.clone(), |name| Ident::new(name, ident.span())).into());
            }
            other => output.push(other),
        }
    }
    output.into_iter().collect()
}
