//! Exact text: a row of cells, which is measured and placed before any of it is drawn.

use crate::DrawError;
use crate::draw::font::token::{Token, Tokens};
use crate::draw::font::{BLANK, Face};
use crate::draw::print::{POINT, place, unpack};
use crate::draw::{Align, Digits, Surface, contains};
use crate::frame::at;

/// Both buffers start as zeros.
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

    /// `with_colon` is whether the panel has one.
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
                Token::Point if next.wrapping_sub(1) < self.cells.len() => {
                    self.cells[next - 1] |= POINT;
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

    /// A digit for the row to start at, such that each of its colons is one of the `panel`'s:
    /// `preferred`, or else the leftmost from `other` to `last`.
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
    /// icon as it is.
    pub fn print(&mut self, text: &str) -> Result<(), DrawError> {
        self.print_utf8(text.as_bytes(), Ok(()))
    }

    /// `whole` is an error if `text` is only the start of what was meant.
    #[inline]
    pub(crate) fn print_utf8(
        &mut self,
        text: &[u8],
        whole: Result<(), DrawError>,
    ) -> Result<(), DrawError> {
        let (mut cells, mut colons) = (S::CELLS, S::CELLS);
        let mut row = Row::new(cells.as_mut(), colons.as_mut());
        let with_colon = !S::COLONS.is_empty();
        row.spell(text, S::EXTRAS, with_colon).and(whole).and(self.check_range())?;
        let (span, mut first) = (self.span, self.aligned(row.length, Align::Left)?);
        if with_colon {
            first = row.landing(self.surface.colons(), first, span.start, span.end - row.length)?;
        }
        place(&mut self.surface, span, Face::Text, |digit| row.cell(digit.wrapping_sub(first)))?;
        for &colon in self.surface.colons() {
            if row.colon_at(colon.wrapping_sub(first)) {
                self.surface.set_colon(colon, true);
            }
        }
        Ok(())
    }
}
