//! The digits' LEDs, in the cheapest form that the runtime knows.

use tm16xx_records::{DigitMap, DigitRange, DigitRows, Element, ExtraLed, Leds, Location};

use crate::chip::model::{Chip, Mode};
use crate::leak::leak;
use crate::panel::model::{Digit, Panel};
use crate::signal::Led;
use crate::wiring::segments::POINT;

/// The RAM bit of each segment of one digit.
type Bits = [Option<u8>; 15];

/// A form, and the locations that it refers to.
type Form = (Leds, Vec<Location>);

impl Panel {
    /// The digits as they are with the module upright, or `turned` through 180°.
    pub fn digit_records(&self, chip: &Chip, mode: &Mode, turned: bool) -> (DigitMap, DigitRows) {
        let bit = |led: Led| chip.ram.number_of(led);
        let (digits, colon_after) = self.seen(turned);
        let bits = Vec::from_iter(digits.iter().map(|digit| digit.leds.map(|led| led.map(bit))));
        let (leds, locations) = (as_bytes(&bits, &chip.ram.image(mode))
            .or_else(|| as_alike(&bits)))
        .unwrap_or_else(|| as_each(&bits));

        let points = Vec::from_iter(digits.iter().filter_map(|digit| digit.leds[POINT]));
        let last_point = self.digits.last().and_then(|digit| digit.leds[POINT]);
        let colon = self.colon();
        // A colon of one LED needs no special care: storing the point sets all of it.
        let is_in_colon = |point: Led| colon.len() > 1 && colon.contains(&point);
        let map = DigitMap {
            leds,
            fourteen: mask(&digits, |digit| digit.fourteen),
            common: bits.iter().fold(u16::MAX, |common, digit| common & segments(digit)),
            some_points: !points.is_empty(),
            stray_point: last_point.filter(|_| turned).map(bit),
            colon_after: leak(colon_after),
            points_in_colon: mask(&digits, |digit| digit.leds[POINT].is_some_and(is_in_colon)),
            colon_only: leak(colon.iter().copied().filter(|led| !points.contains(led)).map(bit)),
        };

        let (mut extra_leds, mut elements) = (Vec::new(), Vec::new());
        for (digit, wiring) in (0..).zip(&digits) {
            extra_leds.extend(wiring.extra_leds.iter().map(|&(segment, led)| ExtraLed {
                digit,
                segment: segment as u8,
                location: Location::of(bit(led)),
            }));
            elements.extend(wiring.elements().iter().map(|&segments| Element { digit, segments }));
        }
        let readouts = self.seen_readouts(turned).into_iter();
        let rows = DigitRows {
            locations: leak(locations),
            extra_leds: leak(extra_leds),
            elements: leak(elements),
            readouts: leak(readouts.map(|it| DigitRange { start: it.start, end: it.end })),
        };
        (map, rows)
    }
}

/// A bit for each digit that passes `test`.
fn mask(digits: &[Digit], test: impl Fn(&Digit) -> bool) -> u32 {
    digits.iter().rev().fold(0, |mask, digit| mask << 1 | u32::from(test(digit)))
}

/// The segments that a digit has, as a glyph's bits.
fn segments(digit: &Bits) -> u16 {
    digit.iter().rev().fold(0, |mask, bit| mask << 1 | u16::from(bit.is_some()))
}

/// `Leds::Bytes`, if the digits are alike, evenly spaced, and each a byte in the font's bit order.
/// `driven` has the bits of RAM that drive an LED.
fn as_bytes(digits: &[Bits], driven: &[u8]) -> Option<Form> {
    let address = |digit: &Bits| Some(digit[0]? / 8);
    let first = address(digits.first()?)?;
    let stride = digits.get(1).map_or(Some(first), address)?.wrapping_sub(first);
    let own = u8::try_from(segments(&digits[0])).ok()?;
    let mut keep = 0;
    for (digit, index) in digits.iter().zip(0_u8..) {
        let address = first.wrapping_add(index.wrapping_mul(stride));
        let in_place = |(bit, segment): (&Option<u8>, u8)| {
            bit.is_none_or(|bit| (bit / 8, bit % 8) == (address, segment))
        };
        if segments(digit) != u16::from(own) || !digit.iter().zip(0..).all(in_place) {
            return None;
        }
        keep |= driven[usize::from(address)] & !own;
    }
    Some((Leds::Bytes { first, stride, keep }, Vec::new()))
}

/// `Leds::Alike`, if the digits differ only in their first address, or in which bit they take.
fn as_alike(digits: &[Bits]) -> Option<Form> {
    let split = |digit: &Bits| {
        let base = digit.iter().flatten().map(|bit| bit / 8).min().unwrap_or(0);
        // A common-anode digit is one bit of several bytes. That bit is the digit's own mask.
        let masks = digit.iter().flatten().fold(0_u8, |masks, bit| masks | 1 << (bit % 8));
        let (own, any) = if masks.is_power_of_two() { (masks, u8::MAX) } else { (u8::MAX, 0) };
        let segment =
            |Location { address, mask }| Location { address: address - base, mask: mask | any };
        let segments = digit.map(|bit| bit.map(Location::of).map_or(Location::NOWHERE, segment));
        (Location { address: base, mask: own }, segments)
    };
    let (locations, all): (Vec<Location>, Vec<[Location; 15]>) = digits.iter().map(split).unzip();
    let segments = *all.first().filter(|first| all.iter().all(|other| other == *first))?;
    let span = segments.iter().map(|location| location.address + 1).max()?;
    Some((Leds::Alike { segments, span }, locations))
}

/// `Leds::Each`, which holds any wiring.
fn as_each(digits: &[Bits]) -> Form {
    let all = digits.iter().fold(0, |all, digit| all | segments(digit));
    let per_digit = (u16::BITS - all.leading_zeros()) as u8;
    let bits = digits.iter().flat_map(|digit| digit.iter().take(per_digit.into()));
    (
        Leds::Each { per_digit },
        bits.map(|bit| bit.map_or(Location::NOWHERE, Location::of)).collect(),
    )
}
