//! From UTF-8 to cells of the font's text face. It works on bytes, which needs no decoder.

use crate::draw::font::{DEGREE, SPACE, UNDERSCORE, cell_of};

#[derive(Clone, Copy)]
pub enum Token {
    Cell(u8),
    /// A character that has no glyph, and the cell that does instead.
    Foreign(u8),
    Point,
    Colon,
    LineEnding,
    /// Any byte of a character but the first, which stood for all of it.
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
        b'.' => Token::Point,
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
// Apart from the loops that draw, this leaves them an AVR's registers.
#[inline(never)]
const fn stand_in(byte: u8, rest: &[u8]) -> u8 {
    match (byte, rest) {
        // The minus sign, U+2212, and the dashes that are pasted for it, U+2010 to U+2015.
        (0xE2, [0x88, 0x92, ..] | [0x80, 0x90..=0x95, ..]) => cell_of(b'-'),
        _ => SPACE,
    }
}

/// There is no cell for a point to join.
const POINTED: u8 = 0x80;

/// The tokens of a text that stands still, where each point has a cell of its own to join.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    rest: &'a [u8],
    /// The last cell, or `POINTED`.
    last: u8,
    /// Whether the last point was part of a number.
    pub needed: bool,
}

impl<'a> Tokens<'a> {
    pub const fn new(text: &'a [u8]) -> Self {
        Self { rest: text, last: POINTED, needed: false }
    }

    /// If points are `spelt`, one that is part of a number comes as a `_`.
    #[inline(always)]
    pub const fn next(&mut self, extras: &[&str], spelt: bool) -> Option<Token> {
        let Some((mut token, mut rest)) = split_token(self.rest, extras) else { return None };
        if let Token::Point = token {
            let after_letter = self.last > cell_of(b'9') && self.last < POINTED;
            self.needed = !after_letter && matches!(rest, [b'0'..=b'9', ..]);
            if self.needed && spelt {
                token = Token::Cell(UNDERSCORE);
            } else if core::mem::replace(&mut self.last, POINTED) == POINTED {
                // The point comes again, after this blank.
                (token, rest) = (Token::Cell(SPACE), self.rest);
            }
        }
        if let Token::Cell(cell) | Token::Foreign(cell) = token {
            self.last = cell;
        }
        self.rest = rest;
        Some(token)
    }
}

/// `<[u8]>::starts_with`, which is not `const`.
pub const fn starts_with(mut text: &[u8], mut prefix: &[u8]) -> bool {
    while let [wanted, others @ ..] = prefix {
        match text {
            [byte, rest @ ..] if *byte == *wanted => (text, prefix) = (rest, others),
            _ => return false,
        }
    }
    true
}
