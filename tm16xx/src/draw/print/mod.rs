//! The `print` methods, which draw exactly what is asked or nothing.
//!
//! Each method first works out the cell of every digit. `place` then checks that the panel has all the
//! LEDs for those cells, and only then stores them, so an error leaves the frame unchanged. `literal`
//! does the same at compile time.

pub mod literal;
pub mod text;

use crate::DrawError;
use crate::draw::font::Face;
use crate::draw::surface::span::Span;
use crate::draw::{Glyph, Surface};

/// In a buffer of cells, this bit says that a point follows.
pub const POINT: u8 = 0x80;

/// A cell from a buffer, and whether it has a point.
#[inline]
pub const fn unpack(cell: u8) -> (u8, bool) {
    (cell & !POINT, cell & POINT != 0)
}

/// Draws the cell and the point that `cell_on` gives for each digit, or nothing if an LED is missing.
#[inline]
pub fn place<S: Surface>(
    surface: &mut S,
    span: Span,
    face: Face,
    cell_on: impl Fn(u8) -> (u8, bool),
) -> Result<(), DrawError> {
    for digit in span.range().filter(|_| !S::FEATURES.is_complete()) {
        let (cell, point) = cell_on(digit);
        if !S::FEATURES.whole_digits {
            surface.shape(digit, face, cell).check_against(surface.segments(digit))?;
        }
        if point && !surface.has_point(digit) {
            return Err(DrawError::NoPoint);
        }
    }
    paint(surface, span, face, cell_on);
    Ok(())
}

/// The same, where no LED can be missing.
#[inline(always)]
pub fn paint<S: Surface>(
    surface: &mut S,
    span: Span,
    face: Face,
    cell_on: impl Fn(u8) -> (u8, bool),
) {
    for digit in span.range() {
        let (cell, point) = cell_on(digit);
        let point = if point { Glyph::DP } else { Glyph::BLANK };
        surface.store(digit, surface.shape(digit, face, cell) | point);
    }
}
