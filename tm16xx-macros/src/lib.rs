//! The procedural macros behind `tm16xx`. Depend on that crate: nothing here is public API.

mod call;
mod expand;
mod twin;

use proc_macro::TokenStream;

/// What `tm16xx::tm16xx!` expands to. The input starts with the path of the runtime and a `;`.
#[proc_macro]
pub fn generate(input: TokenStream) -> TokenStream {
    syn::parse(input).map_or_else(syn::Error::into_compile_error, |call| expand::call(&call)).into()
}

/// Emits an async item under the feature `async`, and a blocking twin of it always.
#[proc_macro_attribute]
pub fn blocking_and_async(_: TokenStream, item: TokenStream) -> TokenStream {
    twin::both(item.into()).into()
}
