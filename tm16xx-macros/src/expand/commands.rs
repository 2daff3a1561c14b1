//! The `cmd` module: a builder for each command.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::{Command, Field, Role};

use super::docs::example;
use super::{Context, addresses, grids, ident, option};

pub fn module(context: &Context<'_>) -> TokenStream {
    let builders = context.chip.commands.iter().filter_map(|command| builder(context, command));
    // Only a chip whose addresses are command bytes has writes that can be sent by hand.
    let writes = context.chip.protocol.framing.is_none().then(|| writes(context));
    quote! {
        /// Builders for the chip's commands, all `const`. `Display::send` takes what they return.
        pub mod cmd {
            #(#builders)*
            #writes
        }
    }
}

fn writes(context: &Context<'_>) -> TokenStream {
    let builders = [addresses::items(context), grids::items(context)];
    let bounds = [addresses::bounds(context), grids::bound(context)];
    quote! {
        #(#builders)*

        /// The bounds that check writes at compile time. Name them in a function that is generic
        /// over an address or a length; do not implement them.
        pub mod bounds { #(#bounds)* }
    }
}

fn builder(context: &Context<'_>, command: &Command) -> Option<TokenStream> {
    let Context { rt, chip, mode, .. } = context;
    let control = context.chip_record.protocol.control;
    let opcode = command.argument.map(|_| command.opcode);
    let (action, start, doc) = match command.role {
        Role::Address | Role::PowerUp => return None,
        Role::Mode => {
            (quote!(Mode(self.byte)), mode.command?, "Selects this module's display mode.")
        }
        Role::Data => (
            quote!(Data(self.byte)),
            chip.protocol.auto_increment?,
            "The data command, at first for auto-increment.",
        ),
        Role::Control => (
            quote!(Control(self.byte)),
            control.switched_off(control.dimmed(control.initial, 0)),
            "The display-control command, at first off, and at level 0 if there are levels.",
        ),
        Role::PowerDown => (
            quote!(Control(self.byte)),
            command.opcode,
            "Switches the display off and stops the chip's clock, until `Display::on` or `init`.",
        ),
        Role::Extra => {
            let opcode = option(opcode);
            (
                quote!(Extra { opcode: #opcode, byte: self.byte }),
                command.initial(),
                "A command of this chip, at first with every field at its default.",
            )
        }
    };
    let byte_doc = match opcode {
        Some(opcode) => format!("The byte that is sent after {opcode:#04X}."),
        None => "The byte that is sent.".to_owned(),
    };
    let (function, name) = (ident(&command.name.snake()), ident(&command.name.camel()));
    let type_doc = format!("What [`{function}()`] returns.");
    let item = context.value_type(&quote! {
        #[doc = #type_doc]
        #[must_use = "a command does nothing until it is sent"]
        pub struct #name { byte: u8 }
    });
    let last_values = command.fields.iter().filter_map(|field| field.values.last());
    let setters: String = last_values.map(|(value, _)| format!(".{}()", value.snake())).collect();
    let example = example(&format!("display.send(cmd::{function}(){setters})?;"));
    let values = command.fields.iter().map(value_setters);
    let dims = command.role == Role::Control && control.brightness_mask != 0;
    let brightness = dims.then(|| brightness_setter(context));
    Some(quote! {
        #item

        #[doc = #doc]
        #[doc = #example]
        pub const fn #function() -> #name {
            #name { byte: #start }
        }

        impl #name {
            #(#values)*
            #brightness

            #[doc = #byte_doc]
            #[must_use]
            pub const fn byte(self) -> u8 {
                self.byte
            }
        }

        impl #rt::__private::Generated for #name {}

        #[diagnostic::do_not_recommend]
        impl #rt::Command<super::Layout> for #name {
            #[inline]
            fn action(&self) -> #rt::__private::Action<'_> {
                #rt::__private::Action::#action
            }
        }
    })
}

fn value_setters(Field { name: field, mask, values, .. }: &Field) -> TokenStream {
    let setter = |(name, bits): &(tm16xx_chips::Name, u8)| {
        let method = ident(&name.snake());
        let doc =
            format!("Sets the `{}` field to {}.", field.snake(), bits >> mask.trailing_zeros());
        quote! {
            #[doc = #doc]
            pub const fn #method(self) -> Self {
                Self { byte: self.byte & !#mask | #bits }
            }
        }
    };
    values.iter().map(setter).collect()
}

fn brightness_setter(Context { rt, .. }: &Context<'_>) -> TokenStream {
    quote! {
        /// Sets the brightness level.
        pub const fn brightness(self, brightness: #rt::Brightness) -> Self {
            let control = const { <super::Layout as #rt::Layout>::CHIP.protocol.control };
            Self { byte: control.dimmed(self.byte, brightness.level()) }
        }
    }
}
