//! From segments to LEDs.
//!
//! A *surface* is a row of digits that can be drawn on: it takes a digit's index and a `Glyph`, and sets
//! the bits of RAM that the panel's wiring gives for them. `composite` makes surfaces from other
//! surfaces, and a `Span` is a range of one surface's digits.

pub mod composite;
pub mod span;

use crate::draw::font::Face;
use crate::draw::{Glyph, contains};
use crate::frame::{set_bits, set_led, set_leds};
use crate::layout::Bytes;
use crate::records::{Leds, Wiring};
use crate::{Frame, HasDigits};

/// A row of digits, counted from the viewer's left. It is sealed, and only for use in bounds.
pub trait Surface: Raw {}

impl<S: Raw> Surface for S {}

pub trait Raw {
    /// A byte for each digit, and one more.
    type Cells: Bytes;
    const CELLS: Self::Cells;
    const DIGITS: u8;
    /// For each colon, how many digits are to its left.
    const COLONS: &'static [u8];
    /// The characters that the font has beyond the standard ones.
    const EXTRAS: &'static [&'static str];
    const FEATURES: Features;

    fn colons(&self) -> &'static [u8] {
        Self::COLONS
    }
    /// Switches the colon that has `position` digits to its left, if there is one.
    fn set_colon(&mut self, position: u8, on: bool);
    fn shape(&self, digit: u8, face: Face, cell: u8) -> Glyph;
    /// The segments that `digit` has.
    fn segments(&self, digit: u8) -> Glyph;
    fn load(&self, digit: u8) -> Glyph;
    /// Replaces the segments of `digit`, leaving out those that it lacks.
    fn store(&mut self, digit: u8, glyph: Glyph);

    /// Switches on the point of `digit`, if it has one.
    fn light_point(&mut self, digit: u8);

    fn has_point(&self, digit: u8) -> bool;

    /// Draws `cell` on `digit`.
    #[inline]
    fn put(&mut self, digit: u8, face: Face, cell: u8) {
        self.store(digit, self.shape(digit, face, cell));
    }
}

/// What a row of digits is like. Drawing has code only for the faults that these allow.
#[derive(Clone, Copy, Debug)]
pub struct Features {
    /// Whether every digit has all the segments that the font may light.
    pub whole_digits: bool,
    pub all_points: bool,
    pub some_points: bool,
    /// Whether lighting one colon may light another.
    pub linked_colons: bool,
}

impl Features {
    /// Whether any cell and its point can go on any digit.
    pub const fn is_complete(self) -> bool {
        self.whole_digits && self.all_points
    }

    /// Whether one digit is as good as another.
    pub const fn is_uniform(self) -> bool {
        self.whole_digits && self.all_points == self.some_points
    }

    /// What holds for two rows together.
    pub const fn with(self, other: Self) -> Self {
        Self {
            whole_digits: self.whole_digits && other.whole_digits,
            all_points: self.all_points && other.all_points,
            some_points: self.some_points || other.some_points,
            linked_colons: self.linked_colons || other.linked_colons,
        }
    }
}

/// The point's bit in a glyph.
const POINT: u8 = Glyph::DP.bits().trailing_zeros() as u8;

/// The digits of one frame.
#[derive(Debug)]
pub struct OneFrame<'a, L: HasDigits, const ROTATED: bool>(pub(crate) &'a mut Frame<L>);

impl<L: HasDigits, const ROTATED: bool> OneFrame<'_, L, ROTATED> {
    const WIRING: Wiring = if ROTATED { L::ROTATED } else { L::UPRIGHT };

    fn is_fourteen(digit: u8) -> bool {
        Self::WIRING.fourteen.wrapping_shr(digit.into()) & 1 != 0
    }

    /// The address and mask of a segment, by its bit in a glyph. The mask is 0 if it is missing.
    fn led(digit: u8, segment: u8) -> [u8; 2] {
        match const { Self::WIRING.leds } {
            Leds::Bytes { first, stride, .. } => [
                first.wrapping_add(digit.wrapping_mul(stride)),
                (Self::WIRING.common & 1_u16.wrapping_shl(segment.into())) as u8,
            ],
            Leds::Alike { digits, segments, .. } => {
                let [base, digit_mask] = digits.pair(digit.into());
                let (offset, mask) = segments.get(usize::from(segment)).copied().unwrap_or((0, 0));
                [base.wrapping_add(offset), digit_mask & mask]
            }
            Leds::Each { leds, per_digit } if segment < per_digit => {
                leds.pair(usize::from(digit) * usize::from(per_digit) + usize::from(segment))
            }
            Leds::Each { .. } => [0, 0],
        }
    }

    /// The segments of `digit` whose address and mask pass `test`.
    fn select(digit: u8, test: impl Fn([u8; 2]) -> bool) -> Glyph {
        let push = |bits: u16, segment: u8| bits << 1 | u16::from(test(Self::led(digit, segment)));
        Glyph::from_bits((0..15).rev().fold(0, push))
    }
}

/// Repeats `$body` for each bit of a glyph. Unrolled, a regular wiring is in the instructions and
/// needs no table, which takes an AVR a quarter of the time.
macro_rules! for_each_segment {
    (|$segment:ident| $body:block) => {
        for_each_segment!(|$segment| $body: 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14)
    };
    (|$segment:ident| $body:block: $($bit:literal)*) => {{$(
        let $segment: usize = $bit;
        $body
    )*}};
}

impl<L: HasDigits, const ROTATED: bool> Raw for OneFrame<'_, L, ROTATED> {
    type Cells = L::Cells;
    const CELLS: L::Cells = L::CELLS;
    const DIGITS: u8 = L::PANEL.digits.len() as u8;
    const COLONS: &'static [u8] = Self::WIRING.colon_after;
    const EXTRAS: &'static [&'static str] = L::FONT.extras;
    const FEATURES: Features = {
        let Wiring { common, fourteen, .. } = Self::WIRING;
        let common = Glyph::from_bits(common);
        // The other way up, the points are the same LEDs but for the stray one.
        let mut digits = L::PANEL.digits;
        let mut some_points = ROTATED && L::UPRIGHT.stray_point.is_some();
        while let [digit, rest @ ..] = digits {
            some_points |= Glyph::from_bits(digit.wired).contains(Glyph::DP);
            digits = rest;
        }
        Features {
            whole_digits: common.contains(Glyph::from_bits(if fourteen == 0 {
                0x7F
            } else {
                0x7F7F
            })),
            all_points: common.contains(Glyph::DP),
            some_points,
            linked_colons: Self::COLONS.len() > 1,
        }
    };

    fn set_colon(&mut self, position: u8, on: bool) {
        if contains(Self::COLONS, position) {
            set_leds(self.0.ram.as_mut(), const { L::PANEL.colon }, on);
        }
    }

    fn shape(&self, digit: u8, face: Face, cell: u8) -> Glyph {
        let index = usize::from(cell);
        let bits = match (Self::is_fourteen(digit), face) {
            (false, Face::Text) => const { L::FONT.text_7 }.get(index).into(),
            (false, Face::Numerals) => const { L::FONT.numerals_7 }.get(index).into(),
            (true, Face::Text) => u16::from_le_bytes(const { L::FONT.text_14 }.pair(index)),
            (true, Face::Numerals) => u16::from_le_bytes(const { L::FONT.numerals_14 }.pair(index)),
        };
        Glyph::from_bits(bits)
    }

    fn segments(&self, digit: u8) -> Glyph {
        match const { Self::WIRING.leds } {
            Leds::Bytes { .. } | Leds::Alike { .. } => Glyph::from_bits(Self::WIRING.common),
            Leds::Each { .. } => Self::select(digit, |[_, mask]| mask != 0),
        }
    }

    #[inline]
    fn has_point(&self, digit: u8) -> bool {
        Self::FEATURES.all_points || Self::FEATURES.some_points && Self::led(digit, POINT)[1] != 0
    }

    #[inline(never)]
    fn light_point(&mut self, digit: u8) {
        let [address, mask] = Self::led(digit, POINT);
        set_bits(self.0.ram.as_mut(), address, mask, true);
    }

    fn load(&self, digit: u8) -> Glyph {
        let ram = self.0.as_bytes();
        Self::select(digit, |[address, mask]| {
            ram.get(usize::from(address)).is_some_and(|byte| byte & mask != 0)
        })
    }

    fn store(&mut self, digit: u8, glyph: Glyph) {
        let (ram, bits) = (self.0.ram.as_mut(), glyph.bits());
        if let (0, Some(led)) = (digit, const { Self::WIRING.stray_point }) {
            set_led(ram, led, false);
        }
        if let Some((twins, count)) = const { Self::WIRING.twins } {
            for index in 0..usize::from(count) {
                let [owner, segment] = twins.pair(2 * index);
                if owner == digit {
                    let [address, mask] = twins.pair(2 * index + 1);
                    set_bits(ram, address, mask, bits.wrapping_shr(segment.into()) & 1 != 0);
                }
            }
        }
        match const { Self::WIRING.leds } {
            Leds::Bytes { first, stride, keep } => {
                let address = first.wrapping_add(digit.wrapping_mul(stride));
                if let Some(byte) = ram.get_mut(usize::from(address)) {
                    *byte = *byte & keep | (bits & Self::WIRING.common) as u8;
                }
            }
            Leds::Alike { digits, segments, span } => {
                let [base, digit_mask] = digits.pair(digit.into());
                let base = usize::from(base);
                let Some(ram) = ram.get_mut(base..base + usize::from(span)) else { return };
                let bits = bits.to_le_bytes();
                for_each_segment!(|segment| {
                    let (offset, mask) = segments[segment];
                    let on = bits[segment / 8] & 1 << (segment % 8) != 0;
                    set_bits(ram, offset, digit_mask & mask, on);
                });
            }
            Leds::Each { per_digit, .. } => {
                let mut bits = bits;
                for segment in 0..per_digit {
                    let [address, mask] = Self::led(digit, segment);
                    set_bits(ram, address, mask, bits & 1 != 0);
                    bits >>= 1;
                }
            }
        }
    }
}
