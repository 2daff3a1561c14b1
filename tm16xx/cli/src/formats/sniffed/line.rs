//! What the reader of each layout makes of a line.

/// What decoded the bytes, as far as the file shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sniffer {
    Unknown,
    Spi,
    I2c,
    /// Someone wrote down the bits, and grouped them into no bytes.
    Bits,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Item {
    Nothing,
    /// A blank line, which ends a picture.
    Blank,
    /// Words, or a row, that the user may have meant as bytes.
    Unread,
    /// Whole transactions, usually one.
    Whole(Vec<Vec<u8>>),
    /// The start of a transaction that later lines fill. On I²C, `bytes` starts with the address,
    /// and `is_read` is given.
    Start {
        bytes: Vec<u8>,
        is_read: Option<bool>,
    },
    Byte(u8),
    End,
}

/// Whether a line holds nothing but what a spreadsheet pads with.
pub fn is_blank(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || ",;|\"\x1a".contains(c))
}
