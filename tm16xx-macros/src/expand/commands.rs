//! The `cmd` module: a builder for each command.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use tm16xx_chips::records::{Job, Settings};
use tm16xx_chips::{BitField, Command, Role};

use super::docs::example;
use super::{Context, addresses, grids, ident, option};

const CONTROL_DOC: &str = "The display-control command, which is a setting. It starts as off, and at the dimmest level \
    if it has levels. To change one field of the command in force, use `Display::modify`.";
const SETTING_DOC: &str = "A setting, which the driver keeps and sends again after a fault. Each \
    field starts at its default. To change one field of the setting in force, use `Display::modify`.";

pub fn module(context: &Context<'_>) -> TokenStream {
    let builders = context.chip.commands.iter().filter_map(|command| builder(context, command));
    // Only a chip whose addresses are command bytes has writes that can be sent by hand.
    let writes = context.chip.protocol.framing.is_none().then(|| writes(context));
    quote! {
        /// Builders for the chip's commands, all `const`. A driver's `send` and `script!` take what they return.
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

/// The byte that a command's builder starts from, and a sentence about the command.
fn purpose(context: &Context<'_>, command: &Command, job: Job) -> Option<(u8, &'static str)> {
    let protocol = context.chip_record.protocol;
    let Settings { control, dimmer, .. } = protocol.settings;
    Some(match job {
        Job::Write { .. } | Job::ReadKeys | Job::Query { .. } => return None,
        Job::Mode => (protocol.mode?, "Selects this module's display mode."),
        Job::Data => {
            (protocol.auto_increment?, "The data command. It starts as the one for auto-increment.")
        }
        Job::Setting { slot } => {
            let mut start = if slot == control.slot { control.initial } else { command.initial() };
            if slot == dimmer.slot {
                start = dimmer.dimmed(start, 0);
            }
            match command.role {
                Role::Control => (control.switched_off(start), CONTROL_DOC),
                _ => (start, SETTING_DOC),
            }
        }
        Job::Standby => (
            command.initial(),
            "A command that enters or leaves standby. `Display::standby` and `on` send it for you.",
        ),
        Job::OneOff => (
            command.initial(),
            "A one-off command, which the driver never repeats. Each field starts at its default.",
        ),
    })
}

fn builder(context: &Context<'_>, command: &Command) -> Option<TokenStream> {
    let Context { rt, chip_record, .. } = context;
    let job = chip_record.operation(command.opcode)?.job;
    let (start, doc) = purpose(context, command, job)?;
    let opcode = command.prefix();
    let (job_record, opcode_record) = (context.literal(&job), option(opcode));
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
    let dimmer = chip_record.protocol.settings.dimmer;
    let dims = job == Job::Setting { slot: dimmer.slot } && dimmer.mask != 0;
    let setting = match job {
        Job::Setting { slot } => Some(setting(context, &name, slot, command.initial())),
        _ => None,
    };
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

            #[doc(hidden)]
            pub const fn __script_command(&self) -> #rt::__private::Step<'_, super::Layout> {
                let (job, opcode) = (#job_record, #opcode_record);
                #rt::__private::Step::new(#rt::__private::Action::Command { job, opcode, byte: &self.byte })
            }
        }

        impl #rt::__private::Generated for #name {}

        #[diagnostic::do_not_recommend]
        impl #rt::Command<super::Layout> for #name {
            #[inline]
            fn action(&self) -> #rt::__private::Action<'_> {
                self.__script_command().action
            }
        }

        #setting
    })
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
