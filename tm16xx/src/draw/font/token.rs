//! From UTF-8 to cells of the font's text face. It works on bytes, which needs no decoder.

use crate::draw::font::{DEGREE, SPACE, UNDERSCORE, cell_of};

/// What one byte of a text stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token {
    Cell(u8),
    /// A character that the font lacks, with the cell that `show` draws in its place.
    Foreign(u8),
    /// A `.`, which is `needed` if it is part of a number. Only `Tokens` looks for that.
    Point {
        needed: bool,
    },
    Colon,
    LineEnding,
    /// A later byte of a character. The token of its first byte stood for all of it.
    Continuation,
}

/// The token of the first byte of `text`, and the other bytes.
#[inline(always)]
pub const fn split_token<'a>(text: &'a [u8], mut extras: &[&str]) -> Option<(Token, &'a [u8])> {
    let [byte, rest @ ..] = text else { return None };
    let mut cell = DEGREE;
    while let [extra, others @ ..] = extras {
        (extras, cell) = (others, cell + 1);
        if starts_with(text, extra.as_bytes()) {
            return Some((Token::Cell(cell), rest));
        }
    }
    let token = match *byte {
        b'.' => Token::Point { needed: false },
        b':' => Token::Colon,
        b' '..=b'~' => Token::Cell(cell_of(*byte)),
        0x80..=0xBF => Token::Continuation,
        b'\n' | b'\r' => Token::LineEnding,
        0xC2 if matches!(rest, [0xB0, ..]) => Token::Cell(DEGREE),
        _ => Token::Foreign(stand_in(*byte, rest)),
    };
    Some((token, rest))
}

/// The cell for a character that starts with `byte` and has no glyph.
// Inlined, this would take registers from the loops that draw, and cost flash on AVR.
#[inline(never)]
const fn stand_in(byte: u8, rest: &[u8]) -> u8 {
    match (byte, rest) {
        // The minus sign, U+2212, and the dashes that are pasted for it, U+2010 to U+2015.
        (0xE2, [0x88, 0x92, ..] | [0x80, 0x90..=0x95, ..]) => cell_of(b'-'),
        _ => SPACE,
    }
}

/// The value of `Tokens::last` at the start of a text and after a point. It is not a cell.
const NO_CELL: u8 = 0x80;

/// The tokens of a text that stands still. A point that has no cell to join gets a blank one first.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    rest: &'a [u8],
    /// The cell that a point would join, or `NO_CELL`.
    last: u8,
}

impl<'a> Tokens<'a> {
    pub const fn new(text: &'a [u8]) -> Self {
        Self { rest: text, last: NO_CELL }
    }

    /// With `spell_points`, a point that is part of a number comes as the cell `_`.
    #[inline(always)]
    pub const fn next(&mut self, extras: &[&str], spell_points: bool) -> Option<Token> {
        let Some((mut token, mut rest)) = split_token(self.rest, extras) else { return None };
        if let Token::Point { .. } = token {
            let after_letter = self.last > cell_of(b'9') && self.last < NO_CELL;
            let needed = !after_letter && matches!(rest, [b'0'..=b'9', ..]);
            if needed && spell_points {
                token = Token::Cell(UNDERSCORE);
            } else if core::mem::replace(&mut self.last, NO_CELL) == NO_CELL {
                // The point stays unread, so that it comes again after this blank.
                (token, rest) = (Token::Cell(SPACE), self.rest);
            } else {
                token = Token::Point { needed };
            }
        }
        if let Token::Cell(cell) | Token::Foreign(cell) = token {
            self.last = cell;
        }
        self.rest = rest;
        Some(token)
    }
}

/// Stands in for `<[u8]>::starts_with`, which is not `const`.
pub const fn starts_with(mut text: &[u8], mut prefix: &[u8]) -> bool {
    while let [wanted, others @ ..] = prefix {
        match text {
            [byte, rest @ ..] if *byte == *wanted => (text, prefix) = (rest, others),
            _ => return false,
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::Token::{Cell, Continuation, Foreign, Point};
    use super::*;

    fn tokens<const N: usize>(text: &str, spell_points: bool) -> [Token; N] {
        let mut tokens = Tokens::new(text.as_bytes());
        let found =
            [(); N].map(|()| tokens.next(&["ü"], spell_points).unwrap_or(Token::LineEnding));
        assert_eq!(tokens.next(&[], spell_points), None);
        found
    }

    #[test]
    fn a_point_is_needed_before_a_numeral_unless_a_letter_precedes_it() {
        let [one, a] = [b'1', b'A'].map(|character| Cell(cell_of(character)));
        assert_eq!(tokens("1.1", false), [one, Point { needed: true }, one]);
        assert_eq!(tokens("1.1", true), [one, Cell(UNDERSCORE), one]);
        assert_eq!(tokens("A.1", true), [a, Point { needed: false }, one]);
        assert_eq!(tokens("1.A", true), [one, Point { needed: false }, a]);
    }

    #[test]
    fn a_point_with_no_cell_to_join_gets_a_blank() {
        let point = Point { needed: false };
        assert_eq!(tokens("..", false), [Cell(SPACE), point, Cell(SPACE), point]);
    }

    #[test]
    fn characters_beyond_ascii() {
        assert_eq!(tokens("°ü", false), [Cell(95), Continuation, Cell(96), Continuation]);
        assert_eq!(tokens("ö", false), [Foreign(SPACE), Continuation]);
        assert_eq!(tokens("−", false), [Foreign(cell_of(b'-')), Continuation, Continuation]);
    }
}
