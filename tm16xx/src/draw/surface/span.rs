//! Where on a surface a field is, and how content sits in it.
//!
//! The routines that draw take a `Span` and a `Style` by value, and not the field. Each is then two
//! registers, and an option that is the same at all of a program's calls folds away with its code.

use core::ops::Range;

use crate::DrawError;
use crate::draw::font::Face;
use crate::draw::{Align, Surface, contains};

#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub start: u8,
    pub end: u8,
}

#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub align: Option<Align>,
    pub zero_padded: bool,
}

impl Span {
    pub const fn width(self) -> u8 {
        self.end - self.start
    }

    pub const fn range(self) -> Range<u8> {
        self.start..self.end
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

    /// A colon between two fields belongs to neither. One at an end of the panel belongs to the
    /// field that reaches that end.
    #[inline]
    fn holds<S: Surface>(self, colon: u8) -> bool {
        (self.start < colon || self.start == 0) && (colon < self.end || self.end == S::DIGITS)
    }

    #[inline]
    pub fn has_colon<S: Surface>(self, surface: &S) -> bool {
        surface.colons().iter().any(|&colon| self.holds::<S>(colon))
    }

    #[inline]
    pub fn has_colon_at<S: Surface>(self, surface: &S, position: u8) -> bool {
        contains(surface.colons(), position) && self.holds::<S>(position)
    }

    #[inline]
    pub fn clear_colons<S: Surface>(self, surface: &mut S) {
        for &colon in surface.colons() {
            if self.holds::<S>(colon) {
                surface.set_colon(colon, false);
            }
        }
    }

    /// Puts one of the numerals' cells on every digit, and switches the colon off.
    pub fn wipe(self, surface: &mut impl Surface, cell: u8) {
        self.clear_colons(surface);
        for digit in self.range() {
            surface.store(digit, surface.shape(digit, Face::Numerals, cell));
        }
    }
}
