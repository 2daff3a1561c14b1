//! The ways in which a typed file may write its numbers.

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Hex,
    Decimal,
    /// The bits in the order of the wire, grouped in any way. Each is read as a value of 0 or 1.
    Bits,
}

impl Notation {
    pub fn byte(self, text: &str) -> Option<u8> {
        match self {
            Self::Hex => hex(text),
            Self::Decimal => text.parse().ok(),
            Self::Bits => None,
        }
    }
}

/// Reads `3F`, `6`, `0x3f`, `\x3F`, `3Fh`, or eight bits.
pub fn hex(text: &str) -> Option<u8> {
    let bits = text.strip_prefix("0b").unwrap_or(text);
    if bits.len() == 8
        && let Ok(byte) = u8::from_str_radix(bits, 2)
    {
        return Some(byte);
    }
    let bare = ["0x", "0X", "x"].iter().find_map(|prefix| text.strip_prefix(prefix));
    let digits = bare.or(text.strip_suffix(['h', 'H']).filter(|it| it.len() == 2)).unwrap_or(text);
    u8::from_str_radix(digits, 16).ok().filter(|_| digits.len() <= 2)
}
