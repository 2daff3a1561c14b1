//! What `Unbuffered::init` and `startup!` need to know of a layout.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::{BitField, Command};

use super::Context;

pub fn layout_members(Context { rt, chip, .. }: &Context<'_>) -> TokenStream {
    let names =
        chip.settings.start.iter().map(|it| builder_call(&chip.commands[it.command], it.byte));
    quote! {
        const INIT: &'static [u8] = {
            use #rt::__private::{Draft, init, room_for_init};
            const DRAFT: Draft<{ room_for_init::<Layout>() }> = init(Layout);
            &DRAFT.trimmed::<{ DRAFT.length }>()
        };
        const START_NAMES: &'static [&'static str] = &[#(#names),*];
    }
}

/// The expression that makes `command` with this `byte`, such as `cmd::system().running()`.
fn builder_call(command: &Command, byte: u8) -> String {
    let setter = |field: &BitField| {
        let (name, _) = field.values.iter().find(|(_, bits)| *bits == byte & field.mask)?;
        Some(format!(".{}()", name.snake()))
    };
    let setters: String = command.fields.iter().filter_map(setter).collect();
    format!("cmd::{}(){setters}", command.name.snake())
}
