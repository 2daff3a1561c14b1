//! The number that a readout shows.

use crate::draw::font::{BLANK, Face, MINUS, MINUS_ONE};
use crate::draw::number::figure::is_half_digit;
use crate::draw::read::HOOKED_SEVEN;
use crate::draw::surface::SurfaceOps;
use crate::draw::surface::one_frame::OneFrame;
use crate::draw::{Fixed, Glyph, contains};
use crate::frame::all_lit;
use crate::{Frame, HasDigits, Layout};

impl<L: Layout> Frame<L> {
    /// The decimal number that a readout shows, such as one that a [`Listener`](crate::Listener) has
    /// heard. It needs no allocation and no `core::fmt`.
    ///
    /// Blanks around the number and after its sign are skipped, and so is a point after the readout's
    /// last digit. Anything else gives `None`: a blank readout, dashes, a letter, a unit, a time, or
    /// a number that does not fit an `i32`.
    ///
    /// ```
    /// use tm16xx::Fixed;
    ///
    /// tm16xx::tm16xx! { mod meter { chip: TM1621, panel: SonoffElite } }
    ///
    /// # fn main() {
    /// let mut frame = meter::Frame::new();
    /// frame.readout(meter::Readout::Top).show(-7.5);
    /// frame.readout(meter::Readout::Bottom).show("Err");
    /// assert_eq!(frame.number(meter::Readout::Top), Some(Fixed::new(-75, 1)));
    /// assert_eq!(frame.number(meter::Readout::Bottom), None);
    /// # }
    /// ```
    #[must_use]
    pub fn number(&self, readout: <L as HasDigits>::Readout) -> Option<Fixed<i32>>
    where
        L: HasDigits,
    {
        let span = OneFrame::<L, false>::named_readout(readout);
        let (mut copy, mut parser) = (*self, Parser::default());
        let surface = OneFrame::<L, false>(&mut copy);
        for digit in span.range() {
            let is_last = digit + 1 == span.end;
            if !is_last && colon_follows(self, digit) {
                return None;
            }
            let point = !is_last && surface.load(digit).contains(Glyph::DP);
            parser = parser.push(cell_on(&surface, digit)?, point)?;
        }
        parser.finish()
    }
}

/// Whether a lit colon follows `digit`. A colon of one LED that is also the digit's point looks the
/// same in both jobs, so it counts as the point.
fn colon_follows<L: HasDigits>(frame: &Frame<L>, digit: u8) -> bool {
    let (colon, colon_after) = const { (L::PANEL.colon, L::PANEL.colon_after) };
    let is_point = colon.len() == 1 && OneFrame::<L, false>::point_is_among(digit, colon);
    contains(colon_after, digit + 1) && all_lit(frame.as_bytes(), colon) && !is_point
}

/// The cell of the numerals' face that `digit` shows, if it shows a decimal numeral, a sign or nothing.
fn cell_on<L: HasDigits>(surface: &OneFrame<'_, L, false>, digit: u8) -> Option<u8> {
    // Comparing LEDs, and not segments, also tells a whole bar from half of a split one.
    let mut all = Frame::new();
    OneFrame::<L, false>(&mut all).store(digit, Glyph::FOURTEEN_SEGMENTS);
    let is_shown = |&cell: &u8| {
        let mut expected = Frame::new();
        OneFrame::<L, false>(&mut expected).put(digit, Face::Numerals, cell, false);
        let lit = surface.0.as_bytes().iter().zip(all.as_bytes()).map(|(byte, own)| byte & own);
        surface.can_form(digit, Face::Numerals, cell) && lit.eq(expected.as_bytes().iter().copied())
    };
    let minus_one = is_half_digit(surface, digit).then_some(MINUS_ONE);
    let cell = (0..10).chain([MINUS, BLANK]).chain(minus_one).find(is_shown);
    cell.or_else(|| (surface.load(digit).without(Glyph::DP) == HOOKED_SEVEN).then_some(7))
}

/// Takes the cells of a number from left to right.
#[derive(Clone, Copy, Default)]
struct Parser {
    negative: bool,
    /// The numerals so far, once there is one.
    magnitude: Option<u32>,
    /// How many numerals have followed the point, once there is one.
    decimals: Option<u8>,
    /// Whether a blank has followed the numerals or the point.
    ended: bool,
}

impl Parser {
    /// Returns `None` if `cell`, and the `point` after it, cannot come next in a number.
    fn push(mut self, cell: u8, point: bool) -> Option<Self> {
        let has_begun = self.magnitude.is_some() || self.decimals.is_some();
        match cell {
            BLANK => self.ended = has_begun,
            MINUS | MINUS_ONE if has_begun || self.negative => return None,
            MINUS => self.negative = true,
            MINUS_ONE => (self.negative, self.magnitude) = (true, Some(1)),
            _ if self.ended => return None,
            numeral => {
                let tens = self.magnitude.unwrap_or(0).checked_mul(10)?;
                self.magnitude = Some(tens.checked_add(numeral.into())?);
                self.decimals = self.decimals.map(|decimals| decimals + 1);
            }
        }
        if point && (self.ended || self.decimals.replace(0).is_some()) {
            return None;
        }
        Some(self)
    }

    fn finish(self) -> Option<Fixed<i32>> {
        let value = match self.negative {
            true => 0_i32.checked_sub_unsigned(self.magnitude?),
            false => 0_i32.checked_add_unsigned(self.magnitude?),
        };
        Some(Fixed::new(value?, self.decimals.unwrap_or(0)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Option<Fixed<i32>> {
        let (mut parser, mut bytes) = (Parser::default(), text.bytes().peekable());
        while let Some(byte) = bytes.next() {
            let cell = match byte {
                b' ' => BLANK,
                b'-' => MINUS,
                numeral => numeral - b'0',
            };
            parser = parser.push(cell, bytes.next_if_eq(&b'.').is_some())?;
        }
        parser.finish()
    }

    #[test]
    fn blanks_may_stand_around_a_number_and_after_its_sign() {
        let cases =
            [(" 12 ", 12, 0), ("- 7.5", -75, 1), (" .05", 5, 2), ("007", 7, 0), ("1. ", 1, 0)];
        for (text, value, decimals) in cases {
            assert_eq!(parse(text), Some(Fixed::new(value, decimals)), "{text}");
        }
    }

    #[test]
    fn anything_else_is_no_number() {
        for text in ["", "  ", " - ", "--1", "1-2", "1 2", "1.2.3", " . 5", "1 .5", " ."] {
            assert_eq!(parse(text), None, "{text}");
        }
    }

    #[test]
    fn the_ends_of_an_i32() {
        assert_eq!(parse("-2147483648"), Some(Fixed::new(i32::MIN, 0)));
        assert_eq!([parse("2147483648"), parse("99999999999")], [None, None]);
    }
}
