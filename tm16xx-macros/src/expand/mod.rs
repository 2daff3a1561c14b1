//! From a validated model to tokens. Each file emits one kind of item, and `items` here puts them
//! together in the user's module. All of them work from one `Context`, which has the records, and
//! the model for its names and docs.

mod addresses;
mod commands;
mod docs;
#[cfg(test)]
mod example;
mod grids;
mod keys;
mod layout;
mod numbers;
mod panel;
mod pins;
mod rebuild;
mod scripts;
mod timing;
mod wiring;

use std::path::PathBuf;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::Error;
use tm16xx_chips::records::{self, Literal};
use tm16xx_chips::{Board, Builder, Chip, Kind, Led, Mode, Panel};

use crate::call::{Arguments, Call, Module};

/// What every generator works from.
struct Context<'a> {
    /// The path of the runtime crate.
    rt: &'a TokenTree,
    chip: &'a Chip,
    mode: &'a Mode,
    panel: &'a Panel,
    builders: Vec<Builder<'a>>,
    chip_record: records::Chip,
    grid_record: records::GridMap,
    panel_record: records::Panel,
}

pub fn call(call: &Call) -> TokenStream {
    call.modules.iter().map(|item| module(&call.runtime, item)).collect()
}

fn module(rt: &TokenTree, module: &Module) -> TokenStream {
    let Module { head, name, arguments } = module;
    let body = match arguments.as_ref().map_err(Error::clone).and_then(load) {
        Ok(board) => items(rt, &board),
        Err(errors) => errors.into_compile_error(),
    };
    quote!(#head mod #name { #body })
}

/// The folder that paths start from. It is the crate's own, because the working directory differs
/// between cargo, rust-analyzer and workspaces.
fn root() -> PathBuf {
    std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default()
}

fn load(arguments: &Arguments) -> Result<Board, Error> {
    tm16xx_chips::load(&root(), &arguments.request()).map_err(|errors| {
        let mut errors =
            errors.iter().map(|error| Error::new(arguments.span_of(error.part), error));
        let mut all =
            errors.next().unwrap_or_else(|| Error::new(Span::call_site(), "invalid description"));
        all.extend(errors);
        all
    })
}

fn items(rt: &TokenTree, board: &Board) -> TokenStream {
    let Board { chip, mode, panel, .. } = board;
    let (chip_record, panel_record) = (board.chip_record(), board.panel_record());
    let grid_record = board.grid_record();
    let builders = board.builders();
    let context =
        Context { rt, chip, mode, panel, builders, chip_record, grid_record, panel_record };
    let docs = docs::module(&context);
    let rebuild = rebuild::items(&root(), &board.files);
    let items = [
        layout::items(&context),
        pins::items(&context),
        panel::items(&context),
        keys::items(&context),
        commands::module(&context),
        timing::module(&context),
    ];
    quote! {
        #![doc = #docs]

        #rebuild
        #(#items)*
    }
}

impl Context<'_> {
    /// The number by which the runtime knows `led`.
    fn bit(&self, led: Led) -> u8 {
        self.chip.ram.number_of(led)
    }

    fn bits(&self, leds: &[Led]) -> Vec<u8> {
        leds.iter().map(|&led| self.bit(led)).collect()
    }

    /// The expression that makes `record`.
    fn literal(&self, record: &impl Literal) -> TokenStream {
        let (rt, mut source) = (self.rt, String::new());
        match record.write(&mut source).ok().and_then(|()| source.parse::<TokenStream>().ok()) {
            Some(value) => quote!({ use #rt::__private::*; #value }),
            None => quote!(::core::compile_error!("tm16xx printed a record that is not Rust")),
        }
    }

    /// "CHIP in mode MODE", for messages.
    fn subject(&self) -> String {
        format!("{} in mode {}", self.chip.name, self.mode.name.camel())
    }

    /// The label of an error about a pin that the mode lacks: `this mode has SEG1-8, SEG13`.
    fn pins_of_mode(&self, kind: Kind) -> String {
        format!("this mode has {}", self.chip.pin_ranges(kind, self.mode.pins(kind)))
    }

    /// Gives a type the traits that every generated value has.
    fn value_type(&self, item: &TokenStream) -> TokenStream {
        let rt = self.rt;
        quote! {
            #rt::__private::derive_format! {
                #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
                #item
            }
        }
    }

    /// An enum with documented variants, and `ALL`.
    fn listed_enum(
        &self,
        attributes: &TokenStream,
        name: &Ident,
        variants: &[(Ident, String)],
    ) -> TokenStream {
        let (names, docs): (Vec<&Ident>, Vec<&String>) =
            variants.iter().map(|(name, doc)| (name, doc)).unzip();
        let count = names.len();
        let item = self.value_type(&quote! {
            #attributes
            pub enum #name { #(#[doc = #docs] #names,)* }
        });
        quote! {
            #item

            impl #name {
                /// Every variant, in order.
                pub const ALL: [Self; #count] = [#(Self::#names),*];
            }
        }
    }
}

fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

fn option(value: Option<impl quote::ToTokens>) -> TokenStream {
    match value {
        Some(value) => quote!(::core::option::Option::Some(#value)),
        None => quote!(::core::option::Option::None),
    }
}
