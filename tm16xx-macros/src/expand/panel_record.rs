//! The record of the panel, as the viewer sees it.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::{Kind, Led, Name, Shape};

use super::{Context, option, wiring};

pub fn record(context: &Context<'_>) -> TokenStream {
    let Context { rt, chip, panel, mode } = context;
    let (digits, colon_after) = panel.seen(panel.rotated);
    let digits = digits.iter().map(|digit| {
        let bits = wiring::bits(context, digit);
        let (wired, leds, fourteen) =
            (wiring::segments(&bits), bits.map(|bit| bit.unwrap_or(0)), digit.fourteen);
        quote!(#rt::__private::Digit { wired: #wired, leds: [#(#leds),*], fourteen: #fourteen })
    });
    let colon = context.bits(panel.colon());
    let font = panel.font.iter().map(|Shape { character, seven, fourteen }| {
        let seven = option(*seven);
        quote!(#rt::__private::Shape { character: #character, seven: #seven, fourteen: #fourteen })
    });
    let icons = panel.icons.iter().map(|icon| named(context, &icon.name, &icon.leds));
    let lamps = panel.lamps.iter().map(|row| named(context, &row.name, &row.leds));
    let [columns, rows] =
        panel.axes(mode).map(|pins| pins.into_iter().map(|pin| chip.ram.offset_of(pin)));
    let [grids, segments] = [Kind::Grid, Kind::Seg].map(|kind| {
        mode.pins(kind).iter().map(move |&number| {
            let offset = chip.ram.offset_of(kind.numbered(number));
            quote!((#number, #offset))
        })
    });
    let (rotated, has_matrix) = (panel.rotated, panel.matrix.is_some());
    quote! {
        #rt::__private::Panel {
            digits: &[#(#digits),*],
            colon: &[#(#colon),*],
            colon_after: &[#(#colon_after),*],
            rotated: #rotated,
            font: &[#(#font),*],
            icons: &[#(#icons),*],
            lamps: &[#(#lamps),*],
            columns: &[#(#columns),*],
            rows: &[#(#rows),*],
            has_matrix: #has_matrix,
            grids: &[#(#grids),*],
            segments: &[#(#segments),*],
        }
    }
}

fn named(context: &Context<'_>, name: &Name, leds: &[Led]) -> TokenStream {
    let (name, leds) = (name.label(), context.bits(leds));
    quote!((#name, &[#(#leds),*]))
}
