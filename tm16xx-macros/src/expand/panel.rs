//! `Icon`, `DIGITS` and the digits' wiring.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Context, ident, wiring};

pub fn items(context: &Context<'_>) -> TokenStream {
    let Context { rt, panel, .. } = context;
    let variants: Vec<_> = (panel.icons.iter())
        .map(|icon| {
            let leds: Vec<String> = icon.leds.iter().map(ToString::to_string).collect();
            (ident(&icon.name.camel()), format!("On {}.", leds.join(", ")))
        })
        .collect();
    let icons =
        context.listed_enum(&quote!(#[doc = "The panel's icons."]), &ident("Icon"), &variants);

    let count = panel.digits.len();
    let digits = (count > 0).then(|| {
        let mirrored: Vec<u8> =
            panel.colon_after.iter().rev().map(|after| count as u8 - after).collect();
        let upright = wiring::value(context, &panel.digits, &panel.colon_after);
        let rotated = wiring::value(context, &panel.rotated_digits(), &mirrored);
        quote! {
            impl #rt::HasDigits for Layout {
                type Cells = [u8; #count];
                const CELLS: Self::Cells = [0; #count];
                const UPRIGHT: #rt::__private::Wiring = #upright;
                const ROTATED: #rt::__private::Wiring = #rotated;
            }
        }
    });
    quote! {
        #icons

        /// How many digits the panel has.
        pub const DIGITS: usize = #count;

        #digits
    }
}

/// The members of `impl Layout` that place the icons in RAM.
pub fn layout_members(context: &Context<'_>) -> TokenStream {
    let arms = context.panel.icons.iter().map(|icon| {
        let (variant, leds) = (ident(&icon.name.camel()), context.bits(&icon.leds));
        quote!(Icon::#variant => &[#(#leds),*],)
    });
    quote! {
        type Icon = Icon;

        #[inline]
        fn icon_leds(icon: Icon) -> &'static [u8] {
            match icon { #(#arms)* }
        }
    }
}
