//! Splits a VCD into words of bounded length.

use std::io::{BufRead, BufReader};

use crate::formats::error::Error;
use crate::formats::limits::MAX_LINE_BYTES;
use crate::formats::text::Text;

pub struct Words {
    reader: BufReader<Text>,
    pub current: Vec<u8>,
    /// The line of the current word, from 1.
    pub line: u64,
    pub bytes_read: usize,
}

impl Words {
    pub fn new(text: Text) -> Self {
        Self { reader: BufReader::new(text), current: Vec::new(), line: 1, bytes_read: 0 }
    }

    /// Moves to the next word, if there is one.
    #[inline]
    pub fn advance(&mut self) -> Result<bool, Error> {
        self.current.clear();
        loop {
            let (buffer, mut used) = (self.reader.fill_buf()?, 0);
            for &byte in buffer {
                match byte.is_ascii_whitespace() {
                    true if !self.current.is_empty() => break,
                    true => self.line += u64::from(byte == b'\n'),
                    false => self.current.push(byte),
                }
                used += 1;
            }
            let is_whole = used < buffer.len() || buffer.is_empty();
            self.reader.consume(used);
            self.bytes_read = self.bytes_read.saturating_add(used);
            if self.current.len() > MAX_LINE_BYTES {
                return Err(Error::oversized("a word or comment", MAX_LINE_BYTES));
            }
            if is_whole {
                return Ok(!self.current.is_empty());
            }
        }
    }

    /// Moves to the next word, and fails if there is none.
    pub fn require(&mut self) -> Result<&[u8], Error> {
        match self.advance()? {
            true => Ok(&self.current),
            false => Err(Error::damaged("the file is cut short")),
        }
    }

    /// Whether nothing follows the current word, not even a line end.
    pub fn is_cut(&mut self) -> bool {
        self.reader.fill_buf().is_ok_and(<[u8]>::is_empty)
    }
}
