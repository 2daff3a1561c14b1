//! The digits of one frame, reached through the `Wiring` that the macro has packed.

use crate::draw::font::Face;
use crate::draw::surface::span::Span;
use crate::draw::surface::{Features, SurfaceOps};
use crate::draw::{Glyph, contains};
use crate::frame::{at, set_bits, set_led, set_leds};
use crate::tables::{Leds, Wiring};
use crate::{Frame, HasDigits};

/// The number of the point's bit in a glyph.
const POINT: u8 = Glyph::DP.bits().trailing_zeros() as u8;

/// The digits of one frame, as they are mounted or `ROTATED` through 180°.
#[derive(Debug)]
pub struct OneFrame<'a, L: HasDigits, const ROTATED: bool>(pub(crate) &'a mut Frame<L>);

impl<L: HasDigits, const ROTATED: bool> OneFrame<'_, L, ROTATED> {
    const WIRING: Wiring = if ROTATED { L::ROTATED } else { L::UPRIGHT };

    /// The digits of a readout that the user names.
    #[inline]
    pub(crate) fn named_readout(readout: L::Readout) -> Span {
        let (start, end) = L::readout_digits(readout);
        match ROTATED {
            false => Span { start, end },
            true => Span { start: Self::DIGITS - end, end: Self::DIGITS - start },
        }
    }

    /// Whether the point of `digit` is one of `leds`.
    pub(crate) fn point_is_among(digit: u8, leds: &[u8]) -> bool {
        leds.iter().any(|led| Self::led(digit, POINT) == [led / 8, 1 << (led % 8)])
    }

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

    /// Calls `visit` with the segment, address and mask of each of the digit's extra LEDs.
    #[inline]
    fn for_each_extra_led(digit: u8, mut visit: impl FnMut(u8, [u8; 2])) {
        let table = const { Self::WIRING.extra_leds };
        for index in 0..table.len() / 4 {
            let [owner, segment] = table.pair(2 * index);
            if owner == digit {
                visit(segment, table.pair(2 * index + 1));
            }
        }
    }

    /// Takes from `glyph` each element that it has only some segments of. Lighting that element
    /// would light the others too.
    #[inline]
    fn without_broken_elements(digit: u8, mut glyph: Glyph) -> Glyph {
        let table = const { Self::WIRING.elements };
        for index in 0..table.len() / 4 {
            let [owner, _] = table.pair(2 * index);
            let element = Glyph::from_bits(u16::from_le_bytes(table.pair(2 * index + 1)));
            if owner == digit && !glyph.contains(element) {
                glyph = glyph.without(element);
            }
        }
        glyph
    }

    /// Switches off the halves of split bars that the font's shape for `cell` leaves dark.
    fn darken_halves(&mut self, digit: u8, face: Face, cell: u8) {
        let [left, right] = match face {
            Face::Text => const { L::FONT.text_halves }.pair(cell.into()),
            Face::Numerals => const { L::FONT.numeral_halves }.pair(cell.into()),
        };
        let ram = self.0.ram.as_mut();
        Self::for_each_extra_led(digit, |segment, right_led| {
            for (dark, [address, mask]) in [(left, Self::led(digit, segment)), (right, right_led)] {
                if u16::from(dark).wrapping_shr(segment.into()) & 1 != 0 {
                    set_bits(ram, address, mask, false);
                }
            }
        });
    }
}

/// Repeats `$body` for each bit of a glyph. Unrolled, a regular wiring is in the instructions and
/// needs no table, so that an AVR stores a digit in a quarter of the time.
macro_rules! for_each_segment {
    (|$segment:ident| $body:block) => {
        for_each_segment!(|$segment| $body: 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14)
    };
    (|$segment:ident| $body:block: $($bit:literal)*) => {{$(
        let $segment: usize = $bit;
        $body
    )*}};
}

impl<L: HasDigits, const ROTATED: bool> SurfaceOps for OneFrame<'_, L, ROTATED> {
    type Cells = L::Cells;
    const CELLS: L::Cells = L::CELLS;
    const DIGITS: u8 = L::PANEL.digits.len() as u8;
    const COLON_COUNT: u8 = Self::WIRING.colon_after.len() as u8;
    const READOUT_COUNT: u8 = (Self::WIRING.readouts.len() / 2) as u8;
    const EXTRAS: &'static [&'static str] = L::FONT.extras;
    const FEATURES: Features = {
        let Wiring { common, fourteen, elements, points_in_colon, .. } = Self::WIRING;
        let common = Glyph::from_bits(common);
        let whole = if fourteen == 0 { Glyph::SEVEN_SEGMENTS } else { Glyph::FOURTEEN_SEGMENTS };
        // Turned over, the panel has the same points, and also the one that was stray before.
        let mut digits = L::PANEL.digits;
        let mut some_points = ROTATED && L::UPRIGHT.stray_point.is_some();
        while let [digit, rest @ ..] = digits {
            some_points |= Glyph::from_bits(digit.wired).contains(Glyph::DP);
            digits = rest;
        }
        Features {
            whole_digits: common.contains(whole) && elements.len() == 0,
            mixed_shapes: fourteen != 0 && fourteen.count_ones() != Self::DIGITS as u32,
            all_points: common.contains(Glyph::DP),
            some_points,
            linked_colons: Self::COLON_COUNT > 1,
            points_in_colon: points_in_colon != 0,
        }
    };

    #[inline]
    fn colon(&self, index: u8) -> u8 {
        at(const { Self::WIRING.colon_after }, index.into()).unwrap_or(0)
    }

    fn set_colon(&mut self, position: u8, on: bool) {
        if contains(const { Self::WIRING.colon_after }, position) {
            set_leds(self.0.ram.as_mut(), const { L::PANEL.colon }, on);
        }
    }

    fn readout(&self, index: u8) -> Span {
        let [start, end] = const { Self::WIRING.readouts }.pair(index.into());
        Span { start, end }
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

    fn formable(&self, digit: u8, glyph: Glyph) -> Glyph {
        let wired = match const { Self::WIRING.leds } {
            Leds::Bytes { .. } | Leds::Alike { .. } => Glyph::from_bits(Self::WIRING.common),
            Leds::Each { .. } => Self::select(digit, |[_, mask]| mask != 0),
        };
        Self::without_broken_elements(digit, glyph).intersection(wired)
    }

    fn load(&self, digit: u8) -> Glyph {
        let ram = self.0.as_bytes();
        Self::select(digit, |[address, mask]| {
            ram.get(usize::from(address)).is_some_and(|byte| byte & mask != 0)
        })
    }

    fn store(&mut self, digit: u8, glyph: Glyph) {
        let (ram, bits) = (self.0.ram.as_mut(), Self::without_broken_elements(digit, glyph).bits());
        if let (0, Some(led)) = (digit, const { Self::WIRING.stray_point }) {
            set_led(ram, led, false);
        }
        // The colon's other dot, left lit, would turn this digit's point back into a colon.
        if Self::WIRING.points_in_colon.wrapping_shr(digit.into()) & 1 != 0 {
            set_leds(ram, const { L::PANEL.colon }, false);
        }
        Self::for_each_extra_led(digit, |segment, [address, mask]| {
            set_bits(ram, address, mask, bits.wrapping_shr(segment.into()) & 1 != 0);
        });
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

    #[inline(always)]
    fn put(&mut self, digit: u8, face: Face, cell: u8, point: bool) {
        let point = if point { Glyph::DP } else { Glyph::BLANK };
        self.store(digit, self.shape(digit, face, cell) | point);
        if const { L::FONT.has_halves } && Self::is_fourteen(digit) {
            self.darken_halves(digit, face, cell);
        }
    }

    #[inline]
    fn has_point(&self, digit: u8) -> bool {
        Self::FEATURES.all_points || Self::FEATURES.some_points && Self::led(digit, POINT)[1] != 0
    }

    // One copy serves both points and colons, which saves flash on AVR.
    #[inline(never)]
    fn light_point(&mut self, digit: u8) {
        let [address, mask] = Self::led(digit, POINT);
        set_bits(self.0.ram.as_mut(), address, mask, true);
    }
}
