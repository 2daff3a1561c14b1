//! Packs the digits' LEDs into the cheapest form that the runtime knows.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::Digit;

use super::Context;

/// The RAM bit of each segment of one digit.
type Bits = [Option<u8>; 15];

pub fn value(context: &Context<'_>, digits: &[Digit], colon_after: &[u8]) -> TokenStream {
    let rt = context.rt;
    let bits: Vec<Bits> =
        digits.iter().map(|digit| digit.leds.map(|led| Some(context.bit(led?)))).collect();
    let count = digits.len() as u8;
    let fourteen =
        digits.iter().rev().fold(0_u32, |mask, digit| mask << 1 | u32::from(digit.fourteen));
    let common = bits.iter().fold(u16::MAX, |common, digit| common & segments(digit));
    let leds = as_bytes(context, &bits).unwrap_or_else(|| as_table(&bits));
    let colon = context.panel.icons.iter().find(|icon| icon.name.is("colon"));
    let colon = colon.map_or(Vec::new(), |icon| context.bits(&icon.leds));
    quote! {
        #rt::__private::Wiring {
            digits: #count,
            fourteen: #fourteen,
            common: #common,
            leds: #rt::__private::Leds::#leds,
            colon: &[#(#colon),*],
            colon_after: &[#(#colon_after),*],
        }
    }
}

fn segments(digit: &Bits) -> u16 {
    digit.iter().rev().fold(0, |mask, bit| mask << 1 | u16::from(bit.is_some()))
}

/// Possible when the digits are alike, evenly spaced, and each a byte in the font's bit order.
fn as_bytes(context: &Context<'_>, digits: &[Bits]) -> Option<TokenStream> {
    let address = |digit: &Bits| Some(digit[0]? / 8);
    let first = address(digits.first()?)?;
    let stride = digits.get(1).map_or(Some(first), address)?.wrapping_sub(first);
    let own = u8::try_from(segments(&digits[0])).ok()?;
    let ram = context.image(context.mode.leds());
    let mut keep = 0;
    for (digit, index) in digits.iter().zip(0_u8..) {
        let address = first.wrapping_add(index.wrapping_mul(stride));
        let in_place = |(bit, segment): (&Option<u8>, u8)| {
            bit.is_none_or(|bit| (bit / 8, bit % 8) == (address, segment))
        };
        if segments(digit) != u16::from(own) || !digit.iter().zip(0..).all(in_place) {
            return None;
        }
        keep |= ram[usize::from(address)] & !own;
    }
    Some(quote!(Bytes { first: #first, stride: #stride, keep: #keep }))
}

fn as_table(digits: &[Bits]) -> TokenStream {
    let all = digits.iter().fold(0, |all, digit| all | segments(digit));
    let row_length = (u16::BITS - all.leading_zeros()) as u8;
    let mut rows: Vec<Vec<(u8, u8)>> = Vec::new();
    let mut entries = Vec::new();
    for digit in digits {
        let base = digit.iter().flatten().map(|bit| bit / 8).min().unwrap_or(0);
        // A common-anode digit is one bit of several bytes. That bit goes here, not in the row.
        let masks = digit.iter().flatten().fold(0_u8, |masks, bit| masks | 1 << (bit % 8));
        let (common, any) = if masks.is_power_of_two() { (masks, u8::MAX) } else { (u8::MAX, 0) };
        let led =
            |bit: &Option<u8>| bit.map_or((0, 0), |bit| (bit / 8 - base, 1 << (bit % 8) | any));
        let row: Vec<(u8, u8)> = digit.iter().take(row_length.into()).map(led).collect();
        let number = rows.iter().position(|known| *known == row).unwrap_or_else(|| {
            rows.push(row);
            rows.len() - 1
        }) as u8;
        entries.push(quote!([#base, #common, #number]));
    }
    let rows = rows.iter().flatten().map(|(offset, mask)| quote!([#offset, #mask]));
    quote!(Table { digits: &[#(#entries),*], rows: &[#(#rows),*], row_length: #row_length })
}
