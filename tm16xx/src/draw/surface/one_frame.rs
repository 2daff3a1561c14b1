//! The digits of one frame, reached through the `Wiring` that the macro has packed.

use crate::draw::font::Face;
use crate::draw::surface::span::Span;
use crate::draw::surface::{Features, SurfaceOps};
use crate::draw::{Glyph, contains};
use crate::frame::{at, set_bits, set_led, set_leds};
use crate::records::{DigitMap, DigitRange, Element, ExtraLed, Leds, Location, is_lit};
use crate::tables::Wiring;
use crate::{Frame, HasDigits};

/// The number of the point's bit in a glyph.
const POINT: u8 = Glyph::DP.bits().trailing_zeros() as u8;

/// The digits of one frame, as they are mounted or `ROTATED` through 180°.
#[derive(Debug)]
pub struct OneFrame<'a, L: HasDigits, const ROTATED: bool>(pub(crate) &'a mut Frame<L>);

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

impl<L: HasDigits, const ROTATED: bool> OneFrame<'_, L, ROTATED> {
    const WIRING: Wiring = if ROTATED { L::ROTATED } else { L::UPRIGHT };
    const MAP: DigitMap = Self::WIRING.map;
    pub(crate) const DIGITS: u8 = L::PANEL.digits.len() as u8;
    pub(crate) const COLONS: u8 = Self::MAP.colon_after.len() as u8;
    pub(crate) const READOUTS: u8 = L::PANEL.readouts.len() as u8;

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
        leds.iter().any(|&led| Self::locate(digit, POINT) == Location::of(led))
    }

    fn is_fourteen(digit: u8) -> bool {
        Self::MAP.fourteen.wrapping_shr(digit.into()) & 1 != 0
    }

    /// Whether the point of `digit` is one of several LEDs of the colon.
    #[inline]
    fn point_is_in_colon(digit: u8) -> bool {
        Self::MAP.points_in_colon.wrapping_shr(digit.into()) & 1 != 0
    }

    /// Where the first LED of a segment is. `segment` is the number of its bit in a glyph.
    fn locate(digit: u8, segment: u8) -> Location {
        let row = |index: usize| Location::unpack(const { Self::WIRING.locations }.pair(index));
        match const { Self::MAP.leds } {
            Leds::Bytes { first, stride, .. } => Location {
                address: first.wrapping_add(digit.wrapping_mul(stride)),
                mask: (Self::MAP.common & 1_u16.wrapping_shl(segment.into())) as u8,
            },
            Leds::Alike { segments, .. } => {
                let base = row(digit.into());
                let Location { address, mask } =
                    at(&segments, segment.into()).unwrap_or(Location::NOWHERE);
                Location { address: base.address.wrapping_add(address), mask: base.mask & mask }
            }
            Leds::Each { per_digit } if segment < per_digit => {
                row(usize::from(digit) * usize::from(per_digit) + usize::from(segment))
            }
            Leds::Each { .. } => Location::NOWHERE,
        }
    }

    /// The segments of `digit` whose locations pass `test`.
    fn select(digit: u8, test: impl Fn(Location) -> bool) -> Glyph {
        let push =
            |bits: u16, segment: u8| bits << 1 | u16::from(test(Self::locate(digit, segment)));
        Glyph::from_bits((0..15).rev().fold(0, push))
    }

    /// Calls `visit` with the segment and the location of each of the digit's extra LEDs.
    #[inline]
    fn for_each_extra_led(digit: u8, mut visit: impl FnMut(u8, Location)) {
        if const { Self::WIRING.extra_leds.len() > 0 } {
            for led in const { Self::WIRING.extra_leds }.rows(ExtraLed::unpack) {
                if led.digit == digit {
                    visit(led.segment, led.location);
                }
            }
        }
    }

    /// Takes from `glyph` each element that it has only some segments of. Lighting that element
    /// would light the others too.
    #[inline]
    fn without_broken_elements(digit: u8, mut glyph: Glyph) -> Glyph {
        if const { Self::WIRING.elements.len() > 0 } {
            for element in const { Self::WIRING.elements }.rows(Element::unpack) {
                let segments = Glyph::from_bits(element.segments);
                if element.digit == digit && !glyph.contains(segments) {
                    glyph = glyph.without(segments);
                }
            }
        }
        glyph
    }

    /// Replaces the segments and the point of `digit`, and changes no other LED.
    fn write(&mut self, digit: u8, glyph: Glyph) {
        let (ram, bits) = (self.0.ram.as_mut(), Self::without_broken_elements(digit, glyph).bits());
        Self::for_each_extra_led(digit, |segment, Location { address, mask }| {
            set_bits(ram, address, mask, bits.wrapping_shr(segment.into()) & 1 != 0);
        });
        match const { Self::MAP.leds } {
            Leds::Bytes { first, stride, keep } => {
                let address = first.wrapping_add(digit.wrapping_mul(stride));
                if let Some(byte) = ram.get_mut(usize::from(address)) {
                    *byte = *byte & keep | (bits & Self::MAP.common) as u8;
                }
            }
            Leds::Alike { segments, span } => {
                let base = Location::unpack(const { Self::WIRING.locations }.pair(digit.into()));
                let start = usize::from(base.address);
                let Some(ram) = ram.get_mut(start..start + usize::from(span)) else { return };
                let bits = bits.to_le_bytes();
                for_each_segment!(|segment| {
                    let Location { address, mask } = segments[segment];
                    let on = bits[segment / 8] & 1 << (segment % 8) != 0;
                    set_bits(ram, address, base.mask & mask, on);
                });
            }
            Leds::Each { per_digit } => {
                let mut bits = bits;
                for segment in 0..per_digit {
                    let Location { address, mask } = Self::locate(digit, segment);
                    set_bits(ram, address, mask, bits & 1 != 0);
                    bits >>= 1;
                }
            }
        }
    }

    /// As `write`, with a character of the font.
    #[inline(always)]
    fn write_cell(&mut self, digit: u8, face: Face, cell: u8, point: bool) {
        let point = if point { Glyph::DP } else { Glyph::BLANK };
        self.write(digit, self.shape(digit, face, cell) | point);
        if const { L::FONT.has_halves } && Self::is_fourteen(digit) {
            self.darken_halves(digit, face, cell);
        }
    }

    /// Switches off the halves of split bars that the font's shape for `cell` leaves dark.
    fn darken_halves(&mut self, digit: u8, face: Face, cell: u8) {
        let [left, right] = match face {
            Face::Text => const { L::FONT.text_halves }.pair(cell.into()),
            Face::Numerals => const { L::FONT.numeral_halves }.pair(cell.into()),
        };
        let ram = self.0.ram.as_mut();
        Self::for_each_extra_led(digit, |segment, right_half| {
            for (dark, half) in [(left, Self::locate(digit, segment)), (right, right_half)] {
                if u16::from(dark).wrapping_shr(segment.into()) & 1 != 0 {
                    set_bits(ram, half.address, half.mask, false);
                }
            }
        });
    }

    /// Switches off the LEDs outside `digit` that would be misread once it has been replaced.
    #[inline(always)]
    fn clear_around(&mut self, digit: u8) {
        if let (0, Some(led)) = (digit, const { Self::MAP.stray_point }) {
            set_led(self.0.ram.as_mut(), led, false);
        }
        // The colon's other dot, left lit, would turn this digit's point back into a colon.
        if Self::point_is_in_colon(digit) {
            self.clear_shared_colon();
        }
    }

    /// Switches off a colon that shares LEDs with points, if it is lit. While its other LEDs are
    /// dark, any of those points that is lit belongs to a number, and must stay.
    fn clear_shared_colon(&mut self) {
        let ram = self.0.ram.as_mut();
        if const { Self::MAP.colon_only }.iter().any(|&led| is_lit(ram, led)) {
            set_leds(ram, const { L::PANEL.colon }, false);
        }
    }
}

impl<L: HasDigits, const ROTATED: bool> SurfaceOps for OneFrame<'_, L, ROTATED> {
    type Cells = L::Cells;
    const CELLS: L::Cells = L::CELLS;
    const FEATURES: Features = {
        let DigitMap { common, fourteen, some_points, .. } = Self::MAP;
        let common = Glyph::from_bits(common);
        let whole = if fourteen == 0 { Glyph::SEVEN_SEGMENTS } else { Glyph::FOURTEEN_SEGMENTS };
        Features {
            whole_digits: common.contains(whole) && Self::WIRING.elements.len() == 0,
            mixed_shapes: fourteen != 0 && fourteen.count_ones() != Self::DIGITS as u32,
            all_points: common.contains(Glyph::DP),
            some_points,
            some_colons: Self::COLONS > 0,
            linked_colons: Self::COLONS > 1,
            some_readouts: Self::READOUTS > 0,
        }
    };

    #[inline(always)]
    fn digit_count(&self) -> u8 {
        Self::DIGITS
    }

    #[inline(always)]
    fn colon_count(&self) -> u8 {
        Self::COLONS
    }

    #[inline(always)]
    fn readout_count(&self) -> u8 {
        Self::READOUTS
    }

    #[inline(always)]
    fn extras(&self) -> &'static [&'static str] {
        const { L::PANEL.extras }
    }

    #[inline]
    fn colon(&self, index: u8) -> u8 {
        at(const { Self::MAP.colon_after }, index.into()).unwrap_or(0)
    }

    fn set_colon(&mut self, position: u8, on: bool) {
        if !contains(const { Self::MAP.colon_after }, position) {
            return;
        }
        if const { Self::MAP.points_in_colon != 0 } && !on {
            self.clear_shared_colon();
        } else {
            set_leds(self.0.ram.as_mut(), const { L::PANEL.colon }, on);
        }
    }

    fn readout(&self, index: u8) -> Span {
        let row = const { Self::WIRING.readouts }.pair(index.into());
        let DigitRange { start, end } = DigitRange::unpack(row);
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
        let wired = match const { Self::MAP.leds } {
            Leds::Bytes { .. } | Leds::Alike { .. } => Glyph::from_bits(Self::MAP.common),
            Leds::Each { .. } => Self::select(digit, |location| location.mask != 0),
        };
        Self::without_broken_elements(digit, glyph).intersection(wired)
    }

    fn load(&self, digit: u8) -> Glyph {
        let ram = self.0.as_bytes();
        Self::select(digit, |Location { address, mask }| {
            ram.get(usize::from(address)).is_some_and(|byte| byte & mask != 0)
        })
    }

    #[inline]
    fn store(&mut self, digit: u8, glyph: Glyph) {
        self.clear_around(digit);
        self.write(digit, glyph);
    }

    #[inline(always)]
    fn put(&mut self, digit: u8, face: Face, cell: u8, point: bool) {
        self.clear_around(digit);
        self.write_cell(digit, face, cell, point);
    }

    #[inline(always)]
    fn put_on_blank(&mut self, digit: u8, face: Face, cell: u8, point: bool) {
        let is_colons_dot = Self::point_is_in_colon(digit) && self.load(digit).contains(Glyph::DP);
        self.write_cell(digit, face, cell, point || is_colons_dot);
    }

    #[inline]
    fn has_point(&self, digit: u8) -> bool {
        Self::FEATURES.all_points
            || Self::FEATURES.some_points && Self::locate(digit, POINT).mask != 0
    }

    // One copy serves both points and colons, which saves flash on AVR.
    #[inline(never)]
    fn light_point(&mut self, digit: u8) {
        let Location { address, mask } = Self::locate(digit, POINT);
        set_bits(self.0.ram.as_mut(), address, mask, true);
    }
}
