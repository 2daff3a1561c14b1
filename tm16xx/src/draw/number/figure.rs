//! A number as it is written: its numerals, its sign and its point.

use crate::DrawError;
use crate::asm::as_byte;
use crate::draw::font::{BLANK, MINUS, MINUS_ONE};
use crate::draw::number::numerals::{OVERFLOWED, numerals};
use crate::draw::surface::span::{Span, Style};
use crate::draw::{Glyph, Surface};

/// A *place* counts from the right: the last numeral is at place 0.
#[derive(Clone, Copy)]
pub struct Figure<'a> {
    /// The numeral at each place, with zeros after the first numeral.
    pub cells: &'a [u8],
    /// How many places to write, without the sign.
    pub length: u8,
    /// Whether a sign takes one more place.
    pub negative: bool,
    pub decimals: u8,
}

impl<'a> Figure<'a> {
    /// The figure of a number that is to go in `span`. `bytes` is its magnitude, with the least
    /// significant byte first, and `cells` is a buffer of zeros.
    #[inline]
    pub fn new<const BASE: u16, S: Surface>(
        cells: &'a mut S::Cells,
        bytes: &[u8],
        mut negative: bool,
        decimals: u8,
        surface: &S,
        span: Span,
    ) -> Self {
        let length = numerals::<BASE>(cells, bytes, 0);
        let length = length.max(decimals.min(OVERFLOWED) + 1);
        let cells = cells.as_mut();
        // A half digit shows the sign and a leading 1 at once, when the sign has no digit of its own.
        if negative && length == span.width() && is_half_digit(surface, span.start) {
            if let Some(first @ 1) = cells.get_mut(usize::from(length - 1)) {
                (*first, negative) = (MINUS_ONE, false);
            }
        }
        Self { cells, length, negative, decimals }
    }

    /// Adds the leading zeros that `style` asks for, or fails if the figure is wider than `span`.
    #[inline]
    pub fn padded(self, span: Span, style: Style) -> Result<Self, DrawError> {
        let spare = span.width().checked_sub(self.width()).ok_or(DrawError::TooLong)?;
        Ok(Self { length: self.length + if style.zero_padded { spare } else { 0 }, ..self })
    }

    /// How many digits it takes.
    pub const fn width(self) -> u8 {
        self.length + self.negative as u8
    }

    #[inline(always)]
    pub fn cell(self, place: u8) -> u8 {
        if place < self.length {
            self.cells.get(usize::from(place)).copied().unwrap_or(0)
        } else if place < self.width() {
            MINUS
        } else {
            BLANK
        }
    }

    #[inline(always)]
    pub fn has_point(self, place: u8) -> bool {
        place > 0 && place == self.decimals
    }

    /// The cell and the point of each digit, if the figure starts at digit `first`.
    #[inline(always)]
    pub fn starting_at(self, first: u8) -> impl Fn(u8) -> (u8, bool) {
        move |digit| {
            let place = as_byte((first + self.width() - 1).wrapping_sub(digit));
            (self.cell(place), self.has_point(place))
        }
    }
}

/// Whether `digit` has just the segments of a sign and a 1.
#[inline]
pub fn is_half_digit<S: Surface>(surface: &S, digit: u8) -> bool {
    !S::FEATURES.whole_digits
        && surface.formable(digit, Glyph::FOURTEEN_SEGMENTS) == Glyph::HALF_DIGIT
}

#[cfg(test)]
mod tests {
    use super::*;

    const MINUS_1_5: Figure<'_> =
        Figure { cells: &[5, 1, 0, 0], length: 2, negative: true, decimals: 1 };

    #[test]
    fn digits_outside_the_figure_are_blank() {
        let expected = [(BLANK, false), (MINUS, false), (1, true), (5, false), (BLANK, false)];
        assert_eq!([0, 1, 2, 3, 4].map(MINUS_1_5.starting_at(1)), expected);
    }

    #[test]
    fn padding_goes_between_the_sign_and_the_numerals() {
        let style = Style { align: None, zero_padded: true };
        let padded = |end: u8| MINUS_1_5.padded(Span { start: 0, end }, style);
        assert_eq!(padded(4).map(|it| [3, 2, 1, 0].map(|at| it.cell(at))), Ok([MINUS, 0, 1, 5]));
        assert_eq!(padded(2).err(), Some(DrawError::TooLong));
    }
}
