//! The `cmd` module: a builder for each one-byte command.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::{Command, Field, Role};

use super::{Context, addresses, ident};

pub fn module(context: &Context<'_>) -> TokenStream {
    let builders = context.chip.commands.iter().filter_map(|command| builder(context, command));
    let addresses = addresses::items(context);
    quote! {
        /// Builders for the chip's commands, all `const`. `Display::send` takes what they return.
        pub mod cmd {
            #(#builders)*
            #addresses
        }
    }
}

fn builder(context: &Context<'_>, command: &Command) -> Option<TokenStream> {
    let Context { rt, chip, mode, .. } = context;
    let (action, start, doc) = match command.role {
        Role::Address => return None,
        Role::Mode => (quote!(Mode), mode.command?, "Selects this module's display mode."),
        Role::Data => (
            quote!(Data),
            chip.protocol.auto_increment,
            "The data command, at first for auto-increment.",
        ),
        Role::Control => (
            quote!(Control),
            chip.protocol.off,
            "The display-control command, at first off and at level 0.",
        ),
        Role::Extra => {
            (quote!(Extra), command.opcode, "A command of this chip, at first with every field 0.")
        }
    };
    let (function, name) = (ident(&command.name.snake()), ident(&command.name.camel()));
    let type_doc = format!("What [`{function}()`] returns.");
    let item = context.value_type(&quote! {
        #[doc = #type_doc]
        #[must_use = "a command does nothing until it is sent"]
        pub struct #name { byte: u8 }
    });
    let values = command.fields.iter().map(value_setters);
    let brightness = (command.role == Role::Control).then(|| brightness_setter(context));
    Some(quote! {
        #item

        #[doc = #doc]
        pub const fn #function() -> #name {
            #name { byte: #start }
        }

        impl #name {
            #(#values)*
            #brightness

            /// The byte that is sent.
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
                #rt::__private::Action::#action(self.byte)
            }
        }
    })
}

fn value_setters(Field { name: field, mask, values }: &Field) -> TokenStream {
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

fn brightness_setter(Context { rt, chip, .. }: &Context<'_>) -> TokenStream {
    let mask = chip.protocol.brightness_mask;
    let shift = mask.trailing_zeros();
    quote! {
        /// Sets the brightness level.
        pub const fn brightness(self, brightness: #rt::Brightness) -> Self {
            Self { byte: self.byte & !#mask | brightness.level() << #shift }
        }
    }
}
