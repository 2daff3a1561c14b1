//! From UTF-8 to cells of the font's text face. It works on bytes, which needs no decoder.

use super::font::DEGREE;

#[derive(Clone, Copy)]
pub enum Token {
    Cell(u8),
    Point,
    Colon,
    /// The first byte of a character that has no glyph.
    Unknown,
    /// The rest of such a character, or a line ending.
    Invisible,
}

/// The first token of `text`, and what follows it.
#[inline]
pub const fn split_token<'a>(text: &'a [u8], mut extras: &[&str]) -> Option<(Token, &'a [u8])> {
    let mut cell = DEGREE;
    while let [extra, others @ ..] = extras {
        (extras, cell) = (others, cell + 1);
        if let Some(rest) = strip_prefix(text, extra.as_bytes()) {
            return Some((Token::Cell(cell), rest));
        }
    }
    Some(match text {
        [] => return None,
        [b'.', rest @ ..] => (Token::Point, rest),
        [b':', rest @ ..] => (Token::Colon, rest),
        [byte @ b' '..=b'~', rest @ ..] => (Token::Cell(*byte - b' '), rest),
        [0xC2, 0xB0, rest @ ..] => (Token::Cell(DEGREE), rest),
        [b'\n' | b'\r' | 0x80..=0xBF, rest @ ..] => (Token::Invisible, rest),
        [_, rest @ ..] => (Token::Unknown, rest),
    })
}

/// `<[u8]>::strip_prefix`, which is not `const`.
pub const fn strip_prefix<'a>(mut text: &'a [u8], mut prefix: &[u8]) -> Option<&'a [u8]> {
    while let [wanted, others @ ..] = prefix {
        match text {
            [byte, rest @ ..] if *byte == *wanted => (text, prefix) = (rest, others),
            _ => return None,
        }
    }
    Some(text)
}
