//! Items that make cargo rebuild the user's crate when a chip or panel file changes.

use std::path::{Path, PathBuf};

use proc_macro2::TokenStream;
use quote::quote;

/// Cargo watches every file that a crate includes. The constants are unused, so they take no flash.
///
/// Cargo follows links and looks only for a newer time, so it misses a link that is pointed at an
/// older file. A macro cannot ask it to watch the link itself. So a crate that reaches a file
/// through a link is rebuilt every time: it reads a variable that cargo sets for the compiler but
/// does not have itself, and which therefore always looks changed.
pub fn items(root: &Path, files: &[PathBuf]) -> TokenStream {
    let always = files.iter().any(|file| passes_through_link(root, file)).then(|| {
        quote!(
            const _: ::core::option::Option<&str> = ::core::option_env!("CARGO_MAKEFLAGS");
        )
    });
    let files = files.iter().map(|file| file.to_string_lossy());
    quote! {
        #(const _: &[u8] = ::core::include_bytes!(#files);)*
        #always
    }
}

/// Whether `file`, or a folder on the way to it from `root`, is a symbolic link. A link above the
/// crate does not count, since it moves the whole crate and not one file.
fn passes_through_link(root: &Path, file: &Path) -> bool {
    file.ancestors().take_while(|path| !root.starts_with(path)).any(Path::is_symlink)
}
