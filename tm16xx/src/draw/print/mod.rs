//! The `print` methods, which draw exactly what is asked or nothing.
//!
//! `text`, `number` and `time` first work out the cell of every digit. `paint_exactly` then checks that
//! the panel has all the LEDs for those cells, and only then stores them, so an error leaves the frame
//! unchanged. `literal` does the same for text at compile time.

pub mod literal;
mod number;
pub mod text;
mod time;

use crate::DrawError;
use crate::draw::Surface;
use crate::draw::font::Face;
use crate::draw::surface::span::Span;

/// Draws the cell and the point that `cell_on` gives for each digit, or nothing if an LED is missing.
#[inline]
pub fn paint_exactly<S: Surface>(
    surface: &mut S,
    span: Span,
    face: Face,
    cell_on: impl Fn(u8) -> (u8, bool),
) -> Result<(), DrawError> {
    for digit in span.range().filter(|_| !S::FEATURES.is_complete()) {
        let (cell, point) = cell_on(digit);
        if !surface.can_form(digit, face, cell) {
            return Err(DrawError::NoSegment);
        }
        if point && !surface.has_point(digit) {
            return Err(DrawError::NoPoint);
        }
    }
    paint(surface, span, face, cell_on);
    Ok(())
}

/// Draws the cell and the point that `cell_on` gives for each digit, without checking.
#[inline(always)]
pub fn paint<S: Surface>(
    surface: &mut S,
    span: Span,
    face: Face,
    cell_on: impl Fn(u8) -> (u8, bool),
) {
    for digit in span.range() {
        let (cell, point) = cell_on(digit);
        surface.put(digit, face, cell, point);
    }
}
