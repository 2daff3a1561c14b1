//! The `cmd` module: a builder for each command.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use tm16xx_chips::records::Job;
use tm16xx_chips::{BitField, Builder};

use super::docs::example;
use super::{Context, addresses, grids, ident, numbers, option};

const CONTROL_DOC: &str = "The display-control command, which is a setting. It starts as off, and at the dimmest level \
    if it has levels. To change one field of the command in force, use `Display::modify`.";
const SETTING_DOC: &str = "A setting, which the driver keeps and sends again after a fault. Each \
    field starts at its default. To change one field of the setting in force, use `Display::modify`.";

pub fn module(context: &Context<'_>) -> TokenStream {
    let builders = context.builders.iter().map(|it| builder(context, it));
    let number_bounds = context.builders.iter().map(numbers::bounds);
    // Only a chip whose addresses are command bytes has writes that can be sent by hand.
    let has_writes = context.chip_record.protocol.framing.is_none();
    let writes = has_writes.then(|| [addresses::items(context), grids::items(context)]);
    let write_bounds = has_writes.then(|| [addresses::bounds(context), grids::bound(context)]);
    let (writes, write_bounds) = (writes.iter().flatten(), write_bounds.iter().flatten());
    quote! {
        /// Builders for the chip's commands, all `const`. A driver's `send` and `script!` take what
        /// they return, and its `read` takes a command that has a reply.
        pub mod cmd {
            #(#builders)*
            #(#writes)*

            /// The bounds that check commands at compile time. Name them in a function that is
            /// generic over an address, a length or a number; do not implement them.
            pub mod bounds {
                #(#write_bounds)*
                #(#number_bounds)*
            }
        }
    }
}

fn purpose(context: &Context<'_>, job: Job) -> &'static str {
    match job {
        Job::Mode => "Selects this module's display mode.",
        Job::Data => "The data command. It starts as the one for auto-increment.",
        Job::Setting { slot } if slot == context.chip_record.protocol.settings.control.slot => {
            CONTROL_DOC
        }
        Job::Setting { .. } => SETTING_DOC,
        Job::Standby => {
            "A command that enters or leaves standby. `Display::standby` and `on` send it for you."
        }
        Job::Query { .. } => "A command that the chip answers. Give it to a driver's `read`.",
        Job::OneOff | Job::Write { .. } | Job::ReadKeys => {
            "A one-off command, which the driver never repeats. Each field starts at its default."
        }
    }
}

fn builder(context: &Context<'_>, builder: &Builder<'_>) -> TokenStream {
    let (rt, &Builder { command, job, prefix, initial, dims }) = (context.rt, builder);
    let byte_doc = match prefix {
        Some(prefix) => format!("The byte that is sent after {prefix:#04X}."),
        None => "The byte that is sent.".to_owned(),
    };
    let (function, name) = (ident(&command.name.snake()), ident(&command.name.camel()));
    let type_doc = format!("What [`{function}()`] returns.");
    let item = context.value_type(&quote! {
        #[doc = #type_doc]
        #[must_use = "a command does nothing until it is given to a driver"]
        pub struct #name { byte: u8 }
    });
    let (method, usage) = match job {
        Job::Query { reply_bytes, .. } => ("read", query(context, &name, reply_bytes.into())),
        _ => ("send", sendable(context, &name, builder)),
    };
    let last_values = command.fields.iter().filter_map(|field| field.values.last());
    let setters: String = last_values.map(|(value, _)| format!(".{}()", value.snake())).collect();
    let example = example(&format!("display.{method}(cmd::{function}(){setters})?;"));
    let doc = purpose(context, job);
    let values = command.fields.iter().map(value_setters);
    let numbers = numbers::setters(context, builder);
    let brightness = dims.then(|| brightness_setter(context));
    quote! {
        #item

        #[doc = #doc]
        #[doc = #example]
        pub const fn #function() -> #name {
            #name { byte: #initial }
        }

        impl #name {
            #(#values)*
            #numbers
            #brightness

            #[doc = #byte_doc]
            #[must_use]
            pub const fn byte(self) -> u8 {
                self.byte
            }
        }

        impl #rt::__private::Generated for #name {}

        #usage
    }
}

fn sendable(context: &Context<'_>, name: &Ident, builder: &Builder<'_>) -> TokenStream {
    let (rt, opcode) = (context.rt, option(builder.prefix));
    let job = match builder.job {
        Job::Standby => quote! {
            const { <super::Layout as #rt::Layout>::CHIP.protocol.settings }.standby_job(self.byte)
        },
        job => context.literal(&job),
    };
    let setting = match builder.job {
        Job::Setting { slot } => Some(setting(context, name, slot, builder.initial)),
        _ => None,
    };
    quote! {
        impl #name {
            #[doc(hidden)]
            pub const fn __script_command(&self) -> #rt::__private::Step<'_, super::Layout> {
                let (job, opcode) = (#job, #opcode);
                #rt::__private::Step::new(#rt::__private::Action::Command { job, opcode, byte: &self.byte })
            }
        }

        #[diagnostic::do_not_recommend]
        impl #rt::Command<super::Layout> for #name {
            #[inline]
            fn action(&self) -> #rt::__private::Action<'_> {
                self.__script_command().action
            }
        }

        #setting
    }
}

fn query(Context { rt, .. }: &Context<'_>, name: &Ident, reply_bytes: usize) -> TokenStream {
    quote! {
        #[diagnostic::do_not_recommend]
        impl #rt::Query<super::Layout> for #name {
            type Reply = [u8; #reply_bytes];

            #[inline]
            fn command(self) -> u8 {
                self.byte
            }
        }
    }
}

fn setting(Context { rt, .. }: &Context<'_>, name: &Ident, slot: u8, default: u8) -> TokenStream {
    quote! {
        #[diagnostic::do_not_recommend]
        impl #rt::Setting<super::Layout> for #name {
            const SLOT: u8 = #slot;
            const DEFAULT: Self = Self { byte: #default };

            #[inline]
            fn from_stored(byte: u8) -> Self {
                Self { byte }
            }

            #[inline]
            fn to_stored(self) -> u8 {
                self.byte
            }
        }
    }
}

fn value_setters(BitField { name: field, mask, values, .. }: &BitField) -> TokenStream {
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
            let dimmer = const { <super::Layout as #rt::Layout>::CHIP.protocol.settings.dimmer };
            Self { byte: dimmer.dimmed(self.byte, brightness.level()) }
        }
    }
}
