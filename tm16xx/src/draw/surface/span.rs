//! Where on a surface a field is, and how content sits in it.
//!
//! The large routines that draw take a `Span` and a `Style` by value, and not the whole field. Each is
//! then two of an AVR's registers. An option that is the same at all of a program's calls becomes a
//! constant, and the code for its other values is left out.

use core::ops::Range;

use crate::DrawError;
use crate::draw::font::Face;
use crate::draw::{Align, Surface};

/// The digits from `start` up to, but not including, `end`. `start` is never past `end`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub start: u8,
    pub end: u8,
}

/// The options of a field that decide where content goes.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub align: Option<Align>,
    pub zero_padded: bool,
}

impl Span {
    /// All the digits of `surface`.
    #[inline(always)]
    pub fn whole(surface: &impl Surface) -> Self {
        Self { start: 0, end: surface.digit_count() }
    }

    pub const fn width(self) -> u8 {
        self.end - self.start
    }

    pub const fn range(self) -> Range<u8> {
        self.start..self.end
    }

    /// The same digits, in a row that has `count` more on their left.
    pub const fn shifted(self, count: u8) -> Self {
        Self { start: self.start + count, end: self.end + count }
    }

    /// The digits that are in both spans, if there are any.
    #[inline]
    pub fn overlap(self, other: Self) -> Option<Self> {
        let (start, end) = (self.start.max(other.start), self.end.min(other.end));
        (start < end).then_some(Self { start, end })
    }

    /// The digit at which content of `length` digits starts.
    #[inline(always)]
    pub fn aligned(self, length: u8, align: Align) -> Result<u8, DrawError> {
        let spare = self.width().checked_sub(length).ok_or(DrawError::TooLong)?;
        Ok(self.start
            + match align {
                Align::Left => 0,
                Align::Center => spare / 2,
                Align::Right => spare,
            })
    }

    /// Whether the colon with `position` digits to its left would belong to this span. A colon
    /// between two spans belongs to neither. A colon at an end of the panel belongs to the span that
    /// reaches that end.
    #[inline]
    fn holds(self, surface: &impl Surface, position: u8) -> bool {
        (self.start < position || self.start == 0)
            && (position < self.end || self.end == surface.digit_count())
    }

    #[inline]
    pub fn has_colon<S: Surface>(self, surface: &S) -> bool {
        surface.any_colon(|position| self.holds(surface, position))
    }

    #[inline]
    pub fn has_colon_at<S: Surface>(self, surface: &S, position: u8) -> bool {
        surface.is_colon_at(position) && self.holds(surface, position)
    }

    #[inline]
    pub fn clear_colons<S: Surface>(self, surface: &mut S) {
        for index in 0..surface.colon_count() {
            let position = surface.colon(index);
            if self.holds(surface, position) {
                surface.set_colon(position, false);
            }
        }
    }

    /// Puts `cell` of the numerals' face on every digit, and switches the span's colons off.
    #[inline(always)]
    pub fn wipe<S: Surface>(self, surface: &mut S, cell: u8) {
        // With a colon, one shared copy saves 280 B on an AVR that shows several kinds of content.
        // Without, the loop is so short that a call would cost 70 B on a Cortex-M0.
        if S::FEATURES.some_colons {
            self.wipe_in_a_call(surface, cell)
        } else {
            self.fill(surface, cell)
        }
    }

    #[inline(never)]
    fn wipe_in_a_call(self, surface: &mut impl Surface, cell: u8) {
        self.clear_colons(surface);
        self.fill(surface, cell);
    }

    fn fill(self, surface: &mut impl Surface, cell: u8) {
        for digit in self.range() {
            surface.put(digit, Face::Numerals, cell, false);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_spare_digit_goes_to_the_right_of_centred_content() {
        let span = Span { start: 2, end: 7 };
        let starts = [Align::Left, Align::Center, Align::Right].map(|align| span.aligned(2, align));
        assert_eq!(starts, [Ok(2), Ok(3), Ok(5)]);
        assert_eq!(span.aligned(6, Align::Left), Err(DrawError::TooLong));
    }

    #[test]
    fn spans_that_only_touch_do_not_overlap() {
        let span = Span { start: 2, end: 6 };
        assert_eq!(span.overlap(Span { start: 4, end: 8 }), Some(Span { start: 4, end: 6 }));
        assert_eq!(span.overlap(Span { start: 6, end: 8 }), None);
    }
}
