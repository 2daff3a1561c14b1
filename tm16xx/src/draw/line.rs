//! Content as a row of cells, before it is placed.

use super::font::{POINT, SPACE};
use super::token::{Token, split_token};
use crate::DrawError;

/// Both buffers start as zeros.
pub struct Line<'a> {
    pub cells: &'a mut [u8],
    /// For each number of cells, whether a colon has that many to its left.
    pub colons: &'a mut [u8],
    pub length: u8,
    pub has_colon: bool,
    /// The last cell. It starts with a point, as there is no cell for one to join.
    last: u8,
}

impl<'a> Line<'a> {
    pub const fn new(cells: &'a mut [u8], colons: &'a mut [u8]) -> Self {
        Self { cells, colons, length: 0, has_colon: false, last: POINT }
    }

    pub fn used(&self) -> &[u8] {
        self.cells.get(..self.length.into()).unwrap_or(self.cells)
    }

    /// Adds `text` exactly. `with_colon` is whether the panel has one.
    #[inline]
    pub const fn push_text(
        &mut self,
        text: &str,
        extras: &[&str],
        with_colon: bool,
    ) -> Result<(), DrawError> {
        let mut text = text.as_bytes();
        while let Some((token, rest)) = split_token(text, extras) {
            text = rest;
            match token {
                Token::Unknown | Token::LineEnding => return Err(DrawError::NoGlyph),
                Token::Colon if !with_colon => return Err(DrawError::NoColon),
                _ if self.push(token) => {}
                _ => return Err(DrawError::TooLong),
            }
        }
        Ok(())
    }

    /// Returns whether there was room. A point joins the cell before it, unless that has one.
    #[inline]
    pub const fn push(&mut self, token: Token) -> bool {
        let cell = match token {
            Token::LineEnding | Token::Continuation => return true,
            Token::Colon if self.length as usize >= self.colons.len() => return false,
            Token::Colon => {
                (self.colons[self.length as usize], self.has_colon) = (1, true);
                return true;
            }
            Token::Point if self.last & POINT == 0 => {
                self.length -= 1;
                self.last | POINT
            }
            Token::Point => SPACE | POINT,
            Token::Unknown => SPACE,
            Token::Cell(cell) => cell,
        };
        if self.length as usize >= self.cells.len() {
            return false;
        }
        self.cells[self.length as usize] = cell;
        (self.length, self.last) = (self.length + 1, cell);
        true
    }

    pub const fn colon_at(&self, gap: u8) -> bool {
        (gap as usize) < self.colons.len() && self.colons[gap as usize] != 0
    }

    /// A digit for the line to start at, such that each of its colons is one of the `panel`'s:
    /// `preferred`, or else the leftmost from `first` to `last`.
    pub const fn landing(
        &self,
        panel: &[u8],
        preferred: u8,
        mut first: u8,
        last: u8,
    ) -> Option<u8> {
        if self.lands(panel, preferred) {
            return Some(preferred);
        }
        while first <= last {
            if self.lands(panel, first) {
                return Some(first);
            }
            first += 1;
        }
        None
    }

    const fn lands(&self, panel: &[u8], first: u8) -> bool {
        let mut gap = 0;
        while gap <= self.length {
            if self.colon_at(gap) && !contains(panel, first + gap) {
                return false;
            }
            gap += 1;
        }
        true
    }
}

/// `<[u8]>::contains`, which is not `const` and links `memchr`.
pub const fn contains(mut bytes: &[u8], wanted: u8) -> bool {
    while let [byte, rest @ ..] = bytes {
        if *byte == wanted {
            return true;
        }
        bytes = rest;
    }
    false
}
