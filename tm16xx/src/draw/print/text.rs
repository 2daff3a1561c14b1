//! Exact text: a row of cells, which is measured and placed before any of it is drawn.

use crate::DrawError;
use crate::draw::font::token::{Token, Tokens};
use crate::draw::font::{BLANK, Face, WITH_POINT, unpack};
use crate::draw::print::paint_exactly;
use crate::draw::{Align, Digits, Surface, contains};
use crate::frame::at;

/// The cells and colons of a text. Both buffers start as zeros.
pub struct Row<'a> {
    cells: &'a mut [u8],
    /// For each number of cells, whether a colon has that many to its left.
    colons: &'a mut [u8],
    pub length: u8,
}

impl<'a> Row<'a> {
    pub const fn new(cells: &'a mut [u8], colons: &'a mut [u8]) -> Self {
        Self { cells, colons, length: 0 }
    }

    /// Adds the cells of `text`. `with_colon` says whether the panel has a colon.
    #[inline]
    pub const fn spell(
        &mut self,
        text: &[u8],
        extras: &[&str],
        with_colon: bool,
    ) -> Result<(), DrawError> {
        let mut tokens = Tokens::new(text);
        while let Some(token) = tokens.next(extras, false) {
            let next = self.length as usize;
            match token {
                Token::Foreign(_) | Token::LineEnding => return Err(DrawError::NoGlyph),
                Token::Colon if !with_colon => return Err(DrawError::NoColon),
                Token::Colon if next < self.colons.len() => self.colons[next] = 1,
                Token::Cell(cell) if next < self.cells.len() => {
                    self.cells[next] = cell;
                    self.length += 1;
                }
                Token::Point { .. } if next.wrapping_sub(1) < self.cells.len() => {
                    self.cells[next - 1] |= WITH_POINT;
                }
                Token::Continuation => {}
                _ => return Err(DrawError::TooLong),
            }
        }
        Ok(())
    }

    #[inline]
    pub const fn cell(&self, index: u8) -> (u8, bool) {
        match at(self.cells, index as usize) {
            Some(cell) if index < self.length => unpack(cell),
            _ => (BLANK, false),
        }
    }

    #[inline]
    pub const fn colon_at(&self, gap: u8) -> bool {
        matches!(at(self.colons, gap as usize), Some(1))
    }

    /// Finds a digit for the row to start at, so that each of its colons is at one of the positions
    /// in `panel`. That is `preferred` if it will do, or else the leftmost from `other` to `last`.
    #[inline]
    pub const fn landing(
        &self,
        panel: &[u8],
        preferred: u8,
        mut other: u8,
        last: u8,
    ) -> Result<u8, DrawError> {
        let (mut first, mut gap) = (preferred, 0);
        while gap <= self.length {
            if !self.colon_at(gap) || contains(panel, first + gap) {
                gap += 1;
            } else if other <= last {
                (first, other, gap) = (other, other + 1, 0);
            } else {
                return Err(DrawError::MisplacedColon);
            }
        }
        Ok(first)
    }
}

/// Text, exactly or not at all.
impl<S: Surface> Digits<S> {
    /// Shows printable ASCII, `°` and the characters of the panel's `font`, left-aligned by default.
    ///
    /// A `.` lights the point of the digit before it. A `:` takes no digit: it lights the icon
    /// named `colon`, and the text is moved so that the two meet. Text without a `:` leaves that
    /// icon as it is, unless one of its dots is also a point in the field.
    pub fn print(&mut self, text: &str) -> Result<(), DrawError> {
        self.print_utf8(text.as_bytes(), Ok(()))
    }

    /// `whole` has the reason, if `text` is only the start of what was to be printed.
    #[inline]
    pub(crate) fn print_utf8(
        &mut self,
        text: &[u8],
        whole: Result<(), DrawError>,
    ) -> Result<(), DrawError> {
        let (mut cells, mut colons) = (S::CELLS, S::CELLS);
        let mut row = Row::new(cells.as_mut(), colons.as_mut());
        let with_colon = S::FEATURES.some_colons;
        row.spell(text, self.surface.extras(), with_colon).and(whole).and(self.check_range())?;
        let (span, mut first) = (self.span, self.aligned(row.length, Align::Left)?);
        if with_colon {
            let mut positions = S::CELLS;
            let positions =
                positions.as_mut().get_mut(..self.surface.colon_count().into()).unwrap_or_default();
            for (position, index) in positions.iter_mut().zip(0..) {
                *position = self.surface.colon(index);
            }
            first = row.landing(positions, first, span.start, span.end - row.length)?;
        }
        let cell_on = |digit: u8| row.cell(digit.wrapping_sub(first));
        paint_exactly(&mut self.surface, span, Face::Text, cell_on)?;
        for index in 0..self.surface.colon_count() {
            let position = self.surface.colon(index);
            if row.colon_at(position.wrapping_sub(first)) {
                self.surface.set_colon(position, true);
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn landing(text: &str, panel: &[u8], preferred: u8, last: u8) -> Result<u8, DrawError> {
        let (mut cells, mut colons) = ([0; 7], [0; 7]);
        let mut row = Row::new(&mut cells, &mut colons);
        row.spell(text.as_bytes(), &[], true)?;
        row.landing(panel, preferred, 0, last)
    }

    #[test]
    fn a_text_keeps_its_preferred_start_if_its_colons_land() {
        assert_eq!(landing("1:23", &[2, 4], 3, 3), Ok(3));
        assert_eq!(landing("1:23", &[2, 4], 2, 3), Ok(1));
        assert_eq!(landing("1:2:3", &[2, 4], 0, 3), Err(DrawError::MisplacedColon));
    }
}
