//! Lets the runtime write its logic once, as async code.
//!
//! The blocking twin drops `async` and `.await`, and drops `Async` from the start of a name and
//! `_async` from its end. Polling the async code to completion would need no macro, but would put
//! its state machines in every blocking firmware.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::quote;

pub fn both(item: TokenStream) -> TokenStream {
    let blocking = without_async(item.clone());
    let mark = is_trait(&item).then(|| quote!(#[doc = "**Needs the feature `async`.**"]));
    quote! {
        #blocking
        #[cfg(feature = "async")]
        #mark
        #item
    }
}

/// Traits are the only public items that are twinned whole, and so the only ones to mark for rustdoc.
fn is_trait(item: &TokenStream) -> bool {
    item.clone().into_iter().any(|token| matches!(token, TokenTree::Ident(word) if word == "trait"))
}

/// Every token keeps its place in the source, for debuggers, coverage and rustdoc's links.
fn without_async(tokens: TokenStream) -> TokenStream {
    let mut output: Vec<TokenTree> = Vec::new();
    for token in tokens {
        let span = token.span();
        let mut twin: TokenTree = match token {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), without_async(group.stream())).into()
            }
            TokenTree::Ident(ident) if ident == "async" => continue,
            TokenTree::Ident(ident) if ident == "await" => {
                output.pop();
                continue;
            }
            TokenTree::Ident(ident) => {
                let name = ident.to_string();
                let twin = name.strip_prefix("Async").or(name.strip_suffix("_async"));
                twin.map_or(ident, |name| Ident::new(name, span)).into()
            }
            other => other,
        };
        twin.set_span(span);
        output.push(twin);
    }
    output.into_iter().collect()
}
