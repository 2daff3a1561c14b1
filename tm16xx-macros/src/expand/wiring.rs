//! Prints the records of the digits' wiring, and packs their rows into tables.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::records::{DigitRange, Element, ExtraLed, Location};

use super::Context;

/// The `Wiring` of the digits with the module upright, or `turned` through 180°.
pub fn value(context: &Context<'_>, turned: bool) -> TokenStream {
    let (map, rows) = context.panel.digit_records(context.chip, context.mode, turned);
    let (rt, map) = (context.rt, context.literal(&map));
    let locations = packed(context, rows.locations, Location::pack);
    let extra_leds = packed(context, rows.extra_leds, ExtraLed::pack);
    let elements = packed(context, rows.elements, Element::pack);
    let readouts = packed(context, rows.readouts, DigitRange::pack);
    quote! {
        #rt::__private::Wiring {
            map: #map,
            locations: #locations,
            extra_leds: #extra_leds,
            elements: #elements,
            readouts: #readouts,
        }
    }
}

fn packed<Row: Copy, const N: usize>(
    context: &Context<'_>,
    rows: &[Row],
    pack: fn(Row) -> [u8; N],
) -> TokenStream {
    table(context, &Vec::from_iter(rows.iter().copied().flat_map(pack)))
}

/// The expression for a `Table`, whose bytes stay in flash on an AVR.
pub fn table(Context { rt, .. }: &Context<'_>, bytes: &[u8]) -> TokenStream {
    match bytes.len() {
        0 => quote!(#rt::__private::Table::EMPTY),
        length => quote!(#rt::__private::table!(WIRING: #length, [#(#bytes),*])),
    }
}
