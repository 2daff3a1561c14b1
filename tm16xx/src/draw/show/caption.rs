//! The text beside a number: a label on its left, or a unit on its right.
//!
//! A caption is turned into cells once. Its length and the cell next to the number then decide how
//! much room the number gets, and the caption is painted after the number has found its place.

use crate::asm::as_byte;
use crate::draw::font::lookalike::{Base, is_lookalike};
use crate::draw::font::token::{Token, Tokens};
use crate::draw::font::{DEGREE, Face, SPACE, WITH_POINT, cell_of, unpack};
use crate::draw::surface::span::Span;
use crate::draw::{Glyph, Surface};
use crate::frame::at;

const MINUS_SIGN: u8 = cell_of(b'-');

/// The cells of a label or a unit.
#[derive(Debug)]
pub struct Caption<S: Surface> {
    /// A cell that a `.` or a `:` follows has the bit `WITH_POINT`.
    cells: S::Cells,
    /// How many cells there are. A text that is longer than any field counts one more than the
    /// surface has digits.
    pub length: u8,
    /// How many cells are before the text's last `:`, or 0 if it has none.
    colon_after: u8,
}

impl<S: Surface> Caption<S> {
    pub const EMPTY: Self = Self { cells: S::CELLS, length: 0, colon_after: 0 };

    pub fn new(surface: &S, text: &str) -> Self {
        let (mut cells, mut length, mut colon_after) = (S::CELLS, 0_u8, 0);
        let mut tokens = Tokens::new(text.as_bytes());
        while let Some(token) = tokens.next(surface.extras(), !S::FEATURES.all_points) {
            match token {
                Token::Cell(cell) | Token::Foreign(cell) => {
                    let Some(slot) = cells.as_mut().get_mut(usize::from(length)) else { break };
                    (*slot, length) = (cell, length + 1);
                }
                Token::Point { .. } | Token::Colon if S::FEATURES.some_points => {
                    if let Some(last) = cells.as_mut().get_mut(usize::from(length.wrapping_sub(1)))
                    {
                        *last |= WITH_POINT;
                    }
                }
                _ => {}
            }
            if let Token::Colon = token {
                colon_after = length;
            }
        }
        Self { cells, length, colon_after }
    }

    /// The cell at `index`, and whether it has a point. Past the end of the text it is a space.
    #[inline]
    fn cell(&self, index: u8) -> (u8, bool) {
        let byte = at(self.cells.as_ref(), index.into()).unwrap_or(SPACE);
        if S::FEATURES.some_points { unpack(byte) } else { (byte, false) }
    }

    /// The cell that has `count` others after it. Before the start of the text it is a space.
    #[inline]
    fn cell_from_end(&self, count: u8) -> u8 {
        self.cell(self.length.wrapping_sub(count + 1)).0
    }

    /// Whether a blank must separate this label from a number that follows it in `span`.
    #[inline]
    pub fn label_needs_gap(&self, surface: &S, span: Span, base: Base) -> bool {
        let last = self.cell_from_end(0);
        let is_hyphen = last == MINUS_SIGN && is_letter(self.cell_from_end(1));
        self.length > 0 && !is_hyphen && is_lookalike(surface, span, last, base)
    }

    /// Whether this label would read as the number's sign even across a blank, because its last word
    /// is nothing but minuses.
    #[inline]
    pub fn ends_in_sign(&self) -> bool {
        let (mut is_sign, mut starts_word) = (false, true);
        for index in 0..self.length {
            let (cell, _) = self.cell(index);
            if cell != SPACE {
                is_sign = cell == MINUS_SIGN && (starts_word || is_sign);
            }
            starts_word = cell == SPACE;
        }
        is_sign
    }

    /// Whether a blank must separate this unit from a number before it in `span`.
    #[inline]
    pub fn unit_needs_gap(&self, surface: &S, span: Span, base: Base) -> bool {
        self.length > 0 && continues_number(surface, span, self.cell(0).0, base)
    }

    /// Draws the whole label at the left of `room`, or as near to the left as the digits allow. If
    /// they cannot form it anywhere, nothing is drawn. The number starts at digit `number_start`.
    pub fn paint_label(&self, surface: &mut S, room: Span, number_start: u8) {
        let is_whole = |first: &u8| {
            (0..self.length).all(|i| surface.can_form(first + i, Face::Text, self.cell(i).0))
        };
        let mut starts = (room.start..(room.end + 1).saturating_sub(self.length)).filter(is_whole);
        // A colon that lights with others is not used, since another could be within the number.
        let may_use_colon = !S::FEATURES.linked_colons && self.colon_after > 0;
        let meets_colon = |first: &u8| room.has_colon_at(surface, first + self.colon_after);
        let at_colon = starts.clone().filter(|_| may_use_colon).find(meets_colon);
        let Some(first) = at_colon.or_else(|| starts.next()) else { return };
        for index in 0..self.length {
            let (digit, (cell, point)) = (first + index, self.cell(index));
            let is_colon = at_colon.is_some() && index + 1 == self.colon_after;
            // A point just before the number would make a fraction of it.
            surface.put_on_blank(
                digit,
                Face::Text,
                cell,
                point && !is_colon && digit + 1 != number_start,
            );
        }
        if at_colon.is_some() {
            surface.set_colon(first + self.colon_after, true);
        }
    }

    /// Fills `room`, which is no longer than the unit. It stops early at a character that its digit
    /// cannot form. The number ends before digit `number_end`. A `:` in a unit shows as
    /// a point.
    pub fn paint_unit(&self, surface: &mut S, room: Span, number_end: u8, base: Base) {
        let (mut digit, mut index) = (room.start, 0);
        while digit < room.end {
            if !S::FEATURES.whole_digits {
                index += u8::from(self.degree_gives_way(surface, room, digit, index));
                let (cell, _) = self.cell(index);
                let joins = digit == number_end && continues_number(surface, room, cell, base);
                if joins || index >= self.length || !surface.can_form(digit, Face::Text, cell) {
                    return;
                }
            }
            let (cell, point) = self.cell(index);
            surface.put_on_blank(digit, Face::Text, cell, point);
            (digit, index) = (as_byte(digit + 1), as_byte(index + 1));
        }
    }

    /// Whether cell `index` is a degree sign that should leave `digit` to the letter after it. A
    /// partial digit at the end of a thermometer is made for C and F, and is wasted on a degree sign.
    fn degree_gives_way(&self, surface: &S, room: Span, digit: u8, index: u8) -> bool {
        let is_partial = surface.formable(digit, Glyph::SEVEN_SEGMENTS) != Glyph::SEVEN_SEGMENTS;
        let only_one_fits = digit + 1 == room.end && index + 1 < self.length;
        let letter_fits = surface.can_form(digit, Face::Text, self.cell(index + 1).0);
        self.cell(index).0 == DEGREE
            && (!surface.can_form(digit, Face::Text, DEGREE)
                || is_partial && only_one_fits && letter_fits)
    }
}

/// Whether `cell` would read as more of a number that it follows. A dash there is no sign.
#[inline]
fn continues_number(surface: &impl Surface, span: Span, cell: u8, base: Base) -> bool {
    cell != MINUS_SIGN && is_lookalike(surface, span, cell, base)
}

/// Whether a cell of the text face is a letter. The characters that a panel's font adds count too.
#[inline]
fn is_letter(cell: u8) -> bool {
    cell > DEGREE || (cell + b' ').is_ascii_alphabetic()
}
