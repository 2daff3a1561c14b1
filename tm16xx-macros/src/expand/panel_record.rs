//! The record of the panel, as the viewer sees it.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::{Kind, Led, Matrix, Name, Shape, Signal};

use super::{Context, option, wiring};

pub fn record(context: &Context<'_>) -> TokenStream {
    let Context { rt, panel, mode, .. } = context;
    let (digits, colon_after) = wiring::seen(panel, panel.rotated);
    let digits = digits.iter().map(|digit| {
        let bits = wiring::bits(context, digit);
        let (wired, leds, fourteen) =
            (wiring::segments(&bits), bits.map(|bit| bit.unwrap_or(0)), digit.fourteen);
        quote!(#rt::__private::Digit { wired: #wired, leds: [#(#leds),*], fourteen: #fourteen })
    });
    // An icon of that name is the colon only on a panel with digits.
    let colon = panel.icons.iter().find(|icon| icon.name.is("colon") && !panel.digits.is_empty());
    let colon = colon.map_or(Vec::new(), |icon| context.bits(&icon.leds));
    let font = panel.font.iter().map(|Shape { character, seven, fourteen }| {
        let seven = option(*seven);
        quote!(#rt::__private::Shape { character: #character, seven: #seven, fourteen: #fourteen })
    });
    let icons = panel.icons.iter().map(|icon| named(context, &icon.name, &icon.leds));
    let lamps = panel.lamps.iter().map(|row| named(context, &row.name, &row.leds));
    let [columns, rows] = axes(context);
    let [grids, segments] = [Kind::Grid, Kind::Seg].map(|kind| {
        mode.pins(kind).iter().map(move |&number| {
            let offset = context.offset(kind.numbered(number));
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
    let (name, leds) = (name.snake(), context.bits(leds));
    let name = name.trim_start_matches('_');
    quote!((#name, &[#(#leds),*]))
}

/// The columns from the left, and the rows from the top.
fn axes(context: &Context<'_>) -> [Vec<u8>; 2] {
    let Context { panel, mode, .. } = context;
    let all = |kind: Kind| mode.pins(kind).iter().map(|&number| kind.numbered(number)).collect();
    let Matrix { columns, rows } = panel
        .matrix
        .clone()
        .unwrap_or_else(|| Matrix { columns: all(Kind::Grid), rows: all(Kind::Seg) });
    [columns, rows].map(|mut pins: Vec<Signal>| {
        if panel.rotated {
            pins.reverse();
        }
        pins.into_iter().map(|pin| context.offset(pin)).collect()
    })
}
