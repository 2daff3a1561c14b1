//! `Icon`, `Lamps`, `Readout`, `DIGITS` and what drawing on the digits needs.

use std::ops::Range;

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::{Led, Name, Readout};

use super::{Context, ident, wiring};

/// Named sets of LEDs, which become the variants of an enum.
type Sets<'a> = Vec<(&'a Name, &'a [Led])>;

fn icons<'a>(context: &Context<'a>) -> Sets<'a> {
    context.panel.icons.iter().map(|icon| (&icon.name, &icon.leds[..])).collect()
}

fn lamps<'a>(context: &Context<'a>) -> Sets<'a> {
    context.panel.lamps.iter().map(|row| (&row.name, &row.leds[..])).collect()
}

pub fn items(context: &Context<'_>) -> TokenStream {
    let icons = set_enum(context, "Icon", "The panel's icons.", &icons(context));
    let doc = "The panel's lamp groups: a variant for each colour of each.";
    let lamps = set_enum(context, "Lamps", doc, &lamps(context));
    let readouts = readout_enum(context);
    let count = context.panel.digits.len();
    let digits = (count > 0).then(|| has_digits(context));
    quote! {
        #icons
        #lamps
        #readouts

        /// How many digits the panel has.
        pub const DIGITS: usize = #count;

        #digits
    }
}

fn set_enum(context: &Context<'_>, name: &str, doc: &str, sets: &Sets<'_>) -> TokenStream {
    let variants: Vec<_> = (sets.iter())
        .map(|(name, leds)| {
            let leds: Vec<String> = leds.iter().map(|&led| context.chip.name_of_led(led)).collect();
            (ident(&name.camel()), format!("On {}.", leds.join(", ")))
        })
        .collect();
    context.listed_enum(&quote!(#[doc = #doc]), &ident(name), &variants)
}

fn readout_enum(context: &Context<'_>) -> TokenStream {
    let panel = context.panel;
    let variant = |readout: &Readout| {
        let digits = panel.seen_digits(readout, panel.rotated);
        (ident(&readout.name.camel()), format!("The same digits as `digits({digits:?})`."))
    };
    let variants = Vec::from_iter(panel.readouts.iter().map(variant));
    context.listed_enum(&quote!(#[doc = "The panel's readouts."]), &ident("Readout"), &variants)
}

fn has_digits(context: &Context<'_>) -> TokenStream {
    let Context { rt, panel, panel_record, .. } = context;
    let cells = panel_record.digits.len() + 1;
    let [upright, rotated] =
        [panel.rotated, !panel.rotated].map(|turned| wiring::value(context, turned));
    let font = (!panel_record.font.is_empty()).then(|| {
        quote! {
            const FONT: #rt::__private::Font = {
                const PANEL: #rt::__private::Panel = <Layout as #rt::Layout>::PANEL;
                #rt::__private::font!(PANEL.font, PANEL.extras.len())
            };
        }
    });
    let readouts = panel.readouts.iter().map(|readout| {
        let variant = ident(&readout.name.camel());
        let Range { start, end } = panel.seen_digits(readout, panel.rotated);
        quote!(Readout::#variant => (#start, #end),)
    });
    quote! {
        impl #rt::HasDigits for Layout {
            type Readout = Readout;
            type Cells = [u8; #cells];
            const CELLS: Self::Cells = [0; #cells];
            const UPRIGHT: #rt::__private::Wiring = #upright;
            const ROTATED: #rt::__private::Wiring = #rotated;
            #font

            #[inline]
            fn readout_digits(readout: Readout) -> (u8, u8) {
                match readout { #(#readouts)* }
            }
        }
    }
}

/// The members of `impl Layout` that place the icons, lamps and pixels in RAM.
pub fn layout_members(context: &Context<'_>) -> TokenStream {
    let rt = context.rt;
    let icons = icons(context).into_iter().map(|(name, leds)| {
        let (variant, leds) = (ident(&name.camel()), context.bits(leds));
        quote!(Icon::#variant => &[#(#leds),*],)
    });
    // An icon's few LEDs fold into the instructions, but a row of lamps is looped over.
    let lamps = lamps(context).into_iter().map(|(name, leds)| {
        let (variant, table) = (ident(&name.camel()), wiring::table(context, &context.bits(leds)));
        quote!(Lamps::#variant => #table,)
    });
    let pixels = wiring::table(context, context.panel_record.pixels.listed());
    quote! {
        type Icon = Icon;
        type Lamps = Lamps;
        const LISTED_PIXELS: #rt::__private::Table = #pixels;

        #[inline]
        fn icon_leds(icon: Icon) -> &'static [u8] {
            match icon { #(#icons)* }
        }

        #[inline]
        fn lamp_leds(lamps: Lamps) -> #rt::__private::Table {
            match lamps { #(#lamps)* }
        }
    }
}
