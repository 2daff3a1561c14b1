//! Packs the digits' LEDs into the cheapest form that the runtime knows.

use proc_macro2::TokenStream;
use quote::quote;
use tm16xx_chips::Digit;

use super::{Context, option};

/// The RAM bit of each segment of one digit.
type Bits = [Option<u8>; 15];

/// The point's index in [`Bits`].
const POINT: usize = 7;

/// The digits as they are with the module upright, or `turned` through 180°.
pub fn value(context: &Context<'_>, turned: bool) -> TokenStream {
    let (digits, colon_after) = context.panel.seen(turned);
    let rt = context.rt;
    let bits: Vec<Bits> = digits.iter().map(|digit| bits(context, digit)).collect();
    let fourteen = mask(&digits, |digit| digit.fourteen);
    let common = bits.iter().fold(u16::MAX, |common, digit| common & segments(digit));
    let leds = (as_bytes(context, &bits).or_else(|| as_alike(context, &bits)))
        .unwrap_or_else(|| as_each(context, &bits));
    let (extra_leds, elements) = (extra_leds(context, &digits), elements(context, &digits));
    let readouts = context.panel.seen_readouts(turned).into_iter();
    let readouts = table(context, &Vec::from_iter(readouts.flat_map(|it| [it.start, it.end])));
    // A colon of one LED needs no special care: storing the point sets all of it.
    let colon = Some(context.panel.colon()).filter(|leds| leds.len() > 1).unwrap_or_default();
    let points_in_colon =
        mask(&digits, |digit| digit.leds[POINT].is_some_and(|led| colon.contains(&led)));
    let last_point = context.panel.digits.last().and_then(|digit| digit.leds[POINT]);
    let stray_point = option(last_point.filter(|_| turned).map(|led| context.bit(led)));
    quote! {
        #rt::__private::Wiring {
            leds: #rt::__private::Leds::#leds,
            extra_leds: #extra_leds,
            elements: #elements,
            readouts: #readouts,
            points_in_colon: #points_in_colon,
            fourteen: #fourteen,
            common: #common,
            colon_after: &[#(#colon_after),*],
            stray_point: #stray_point,
        }
    }
}

/// A bit for each digit that passes `test`.
fn mask(digits: &[Digit], test: impl Fn(&Digit) -> bool) -> u32 {
    digits.iter().rev().fold(0, |mask, digit| mask << 1 | u32::from(test(digit)))
}

fn bits(context: &Context<'_>, digit: &Digit) -> Bits {
    digit.leds.map(|led| Some(context.bit(led?)))
}

/// The segments that a digit has, as a glyph's bits.
fn segments(digit: &Bits) -> u16 {
    digit.iter().rev().fold(0, |mask, bit| mask << 1 | u16::from(bit.is_some()))
}

/// `Leds::Bytes`, if the digits are alike, evenly spaced, and each a byte in the font's bit order.
fn as_bytes(context: &Context<'_>, digits: &[Bits]) -> Option<TokenStream> {
    let address = |digit: &Bits| Some(digit[0]? / 8);
    let first = address(digits.first()?)?;
    let stride = digits.get(1).map_or(Some(first), address)?.wrapping_sub(first);
    let own = u8::try_from(segments(&digits[0])).ok()?;
    let ram = context.chip_record.leds;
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

/// `Leds::Alike`, if the digits differ only in their first address, or in which bit they take.
fn as_alike(context: &Context<'_>, digits: &[Bits]) -> Option<TokenStream> {
    let split = |digit: &Bits| {
        let base = digit.iter().flatten().map(|bit| bit / 8).min().unwrap_or(0);
        // A common-anode digit is one bit of several bytes. That bit is the digit's own mask.
        let masks = digit.iter().flatten().fold(0_u8, |masks, bit| masks | 1 << (bit % 8));
        let (own, any) = if masks.is_power_of_two() { (masks, u8::MAX) } else { (u8::MAX, 0) };
        let segment = |bit: u8| (bit / 8 - base, 1_u8 << (bit % 8) | any);
        ([base, own], digit.map(|bit| bit.map_or((0, 0), segment)))
    };
    let (entries, rows): (Vec<[u8; 2]>, Vec<_>) = digits.iter().map(split).unzip();
    let row = rows.first().filter(|first| rows.iter().all(|row| row == *first))?;
    let span = row.iter().map(|(offset, _)| offset + 1).max()?;
    let segments = row.iter().map(|(offset, mask)| quote!((#offset, #mask)));
    let digits = table(context, entries.as_flattened());
    Some(quote!(Alike { digits: #digits, segments: [#(#segments),*], span: #span }))
}

/// `Leds::Each`, which holds any wiring.
fn as_each(context: &Context<'_>, digits: &[Bits]) -> TokenStream {
    let all = digits.iter().fold(0, |all, digit| all | segments(digit));
    let per_digit = (u16::BITS - all.leading_zeros()) as u8;
    let bits = digits.iter().flat_map(|digit| digit.iter().take(per_digit.into()));
    let leds: Vec<[u8; 2]> =
        bits.map(|bit| bit.map_or([0, 0], |bit| [bit / 8, 1 << (bit % 8)])).collect();
    let leds = table(context, leds.as_flattened());
    quote!(Each { leds: #leds, per_digit: #per_digit })
}

fn extra_leds(context: &Context<'_>, digits: &[Digit]) -> TokenStream {
    let mut bytes = Vec::new();
    for (digit, index) in digits.iter().zip(0..) {
        for &(segment, led) in &digit.extra_leds {
            let bit = context.bit(led);
            bytes.extend([index, segment as u8, bit / 8, 1 << (bit % 8)]);
        }
    }
    table(context, &bytes)
}

fn elements(context: &Context<'_>, digits: &[Digit]) -> TokenStream {
    let mut bytes = Vec::new();
    for (digit, index) in digits.iter().zip(0..) {
        for [low, high] in digit.elements().into_iter().map(u16::to_le_bytes) {
            bytes.extend([index, 0, low, high]);
        }
    }
    table(context, &bytes)
}

/// The expression for a `Table`, whose bytes stay in flash on an AVR.
pub fn table(Context { rt, .. }: &Context<'_>, bytes: &[u8]) -> TokenStream {
    match bytes.len() {
        0 => quote!(#rt::__private::Table::EMPTY),
        length => quote!(#rt::__private::table!(WIRING: #length, [#(#bytes),*])),
    }
}
