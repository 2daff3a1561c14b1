//! The text of a compile error that names numbers.

const MAX_LENGTH: usize = 224;

/// ASCII text that is put together in a `const fn`, where `format_args!` cannot go. What does not
/// fit is left off.
#[derive(Clone, Copy, Debug)]
pub struct Message {
    bytes: [u8; MAX_LENGTH],
    length: usize,
}

impl Message {
    pub(super) const EMPTY: Self = Self { bytes: [0; MAX_LENGTH], length: 0 };

    const fn byte(&mut self, byte: u8) -> &mut Self {
        if self.length < MAX_LENGTH {
            self.bytes[self.length] = byte;
            self.length += 1;
        }
        self
    }

    pub(super) const fn text(&mut self, text: &str) -> &mut Self {
        let mut bytes = text.as_bytes();
        while let [byte, rest @ ..] = bytes {
            self.byte(*byte);
            bytes = rest;
        }
        self
    }

    const fn digit(&mut self, digit: u8) -> &mut Self {
        self.byte(if digit < 10 { b'0' + digit } else { b'A' - 10 + digit })
    }

    pub(super) const fn decimal(&mut self, number: usize) -> &mut Self {
        if number >= 10 {
            self.decimal(number / 10);
        }
        self.digit((number % 10) as u8)
    }

    pub(super) const fn hex(&mut self, number: u8) -> &mut Self {
        self.text("0x").digit(number >> 4).digit(number & 0x0F)
    }

    pub const fn as_str(&self) -> &str {
        let Some((used, _)) = self.bytes.split_at_checked(self.length) else { return "" };
        match core::str::from_utf8(used) {
            Ok(text) => text,
            Err(_) => "",
        }
    }
}
