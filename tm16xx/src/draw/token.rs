//! From UTF-8 to cells of the font's text face. It works on bytes, which needs no decoder.

use super::font::DEGREE;

#[derive(Clone, Copy)]
pub enum Token {
    Cell(u8),
    Point,
    Colon,
    /// A character that has no glyph.
    Unknown,
    LineEnding,
    /// Any byte of a character but the first, which stood for all of it.
    Continuation,
}

/// The token of the first byte of `text`, and the other bytes.
#[inline]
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
        b' '..=b'~' => Token::Cell(*byte - b' '),
        0x80..=0xBF => Token::Continuation,
        0xC2 if matches!(rest, [0xB0, ..]) => Token::Cell(DEGREE),
        b'\n' | b'\r' => Token::LineEnding,
        _ => Token::Unknown,
    };
    Some((token, rest))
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
