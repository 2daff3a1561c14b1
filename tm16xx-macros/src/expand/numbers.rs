//! The setters of the fields that are numbers, and the bounds that check their constants.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use tm16xx_chips::{BitField, Builder, Command};

use super::{Context, ident};

pub fn setters(context: &Context<'_>, builder: &Builder<'_>) -> TokenStream {
    let fields = builder.command.fields.iter();
    fields.filter_map(|field| field_setters(context, builder, field)).collect()
}

fn field_setters(
    context: &Context<'_>,
    builder: &Builder<'_>,
    field: &BitField,
) -> Option<TokenStream> {
    let (rt, number, record) = (context.rt, field.number.as_ref()?, field.number_record()?);
    let (module, bound) = (module_of(builder.command), ident(&field.name.camel()));
    let (name, min, max) = (field.name.snake(), record.min, record.max);
    let doc = format!("Sets the `{name}` field to a number from {min} to {max}.");
    let record = context.literal(&record);
    let constant = number.setter.as_deref().map(method).map(|method| {
        quote! {
            #[doc = #doc]
            pub const fn #method<const NUMBER: u8>(self) -> Self
            where
                Self: bounds::#module::#bound<NUMBER>,
            {
                let field = const { #record };
                Self { byte: field.set(self.byte, NUMBER) }
            }
        }
    });
    let checked = number.try_setter.as_deref().map(method).map(|method| {
        quote! {
            #[doc = #doc]
            ///
            /// # Errors
            ///
            /// If `number` is outside that range.
            pub const fn #method(self, number: u8) -> ::core::result::Result<Self, #rt::OutOfRange> {
                let field = const { #record };
                if field.accepts(number) {
                    ::core::result::Result::Ok(Self { byte: field.set(self.byte, number) })
                } else {
                    ::core::result::Result::Err(#rt::__private::out_of_range(number))
                }
            }
        }
    });
    Some(quote!(#constant #checked))
}

/// The prefix keeps a command's name from hiding a path that generated code uses, as `diagnostic` would.
fn module_of(command: &Command) -> Ident {
    ident(&format!("of_{}", command.name.label()))
}

fn method(name: &str) -> Ident {
    name.strip_prefix("r#").map_or_else(|| ident(name), |it| Ident::new_raw(it, Span::call_site()))
}

/// A module for the `bounds` module, with a trait for each number of the command that needs one.
pub fn bounds(Builder { command, .. }: &Builder<'_>) -> Option<TokenStream> {
    let (module, builder) = (module_of(command), ident(&command.name.camel()));
    let function = command.name.snake();
    let bound = |field: &BitField| {
        let number = field.number.as_ref().filter(|number| number.setter.is_some())?;
        let (name, bound, numbers) =
            (field.name.snake(), ident(&field.name.camel()), number.range.clone());
        let doc = format!("Holds for `{builder}` if its `{name}` field can be `NUMBER`.");
        let message = format!("the `{name}` field of `{function}` cannot be {{NUMBER}}");
        let label = format!("valid here: {} to {}", numbers.start(), numbers.end());
        let note = number
            .try_setter
            .iter()
            .map(|it| format!("for a number known only at run time, use `{it}`"));
        Some(quote! {
            #[doc = #doc]
            #[diagnostic::on_unimplemented(message = #message, label = #label, #(note = #note)*)]
            pub trait #bound<const NUMBER: u8> {}
            #(#[diagnostic::do_not_recommend] impl #bound<#numbers> for super::super::#builder {})*
        })
    };
    let bounds: Vec<TokenStream> = command.fields.iter().filter_map(bound).collect();
    let doc = format!("The bounds on the numbers of `{function}`.");
    (!bounds.is_empty()).then(|| quote!(#[doc = #doc] pub mod #module { #(#bounds)* }))
}
