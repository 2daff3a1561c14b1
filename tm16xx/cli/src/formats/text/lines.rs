//! Splits text into lines of bounded length, whichever way they end.

use std::io::Read;
use std::ops::Range;

use super::encoding::Text;
use crate::formats::error::Error;
use crate::formats::limits::MAX_LINE_BYTES;

const BUFFER_BYTES: usize = 4 * MAX_LINE_BYTES;

pub struct Lines {
    text: Text,
    buffer: Vec<u8>,
    /// The current line, without its end.
    line: Range<usize>,
    unread: Range<usize>,
    at_end: bool,
    /// The number of the current line, from 1.
    pub number: u64,
}

impl Lines {
    pub fn new(text: Text) -> Self {
        let buffer = vec![0; BUFFER_BYTES];
        Self { text, buffer, line: 0..0, unread: 0..0, at_end: false, number: 0 }
    }

    pub fn current(&self) -> &[u8] {
        &self.buffer[self.line.clone()]
    }

    /// Moves to the next line, if there is one.
    #[inline]
    pub fn advance(&mut self) -> Result<bool, Error> {
        // With a whole line in the buffer, no CR is parted from its LF.
        if self.unread.len() < MAX_LINE_BYTES + 2 && !self.at_end {
            self.refill()?;
        }
        let unread = &self.buffer[self.unread.clone()];
        if unread.is_empty() {
            return Ok(false);
        }
        self.number += 1;
        let length = memchr::memchr2(b'\n', b'\r', unread).unwrap_or(unread.len());
        if length > MAX_LINE_BYTES {
            return Err(Error::oversized(&format!("line {}", self.number), MAX_LINE_BYTES));
        }
        let ending = match unread[length..] {
            [] => 0,
            [b'\r', b'\n', ..] => 2,
            _ => 1,
        };
        self.line = self.unread.start..self.unread.start + length;
        self.unread.start += length + ending;
        Ok(true)
    }

    /// Passes over copies of the current line, and counts them. It may stop early.
    ///
    /// Nearly every sample repeats the one before, so this is where the speed comes from.
    pub fn skip_repeats(&mut self) -> u64 {
        let text = &self.buffer[self.line.start..self.unread.end];
        let stride = self.unread.start - self.line.start;
        let equal = common_start(text, &text[stride..]);
        // The byte after a copy must match too, or its line might end differently.
        let repeats = equal.saturating_sub(1) / stride;
        self.unread.start += repeats * stride;
        self.line = self.line.start + repeats * stride..self.line.end + repeats * stride;
        self.number += repeats as u64;
        repeats as u64
    }

    fn refill(&mut self) -> Result<(), Error> {
        self.buffer.copy_within(self.unread.clone(), 0);
        self.unread = 0..self.unread.len();
        while self.unread.end < BUFFER_BYTES && !self.at_end {
            let count = self.text.read(&mut self.buffer[self.unread.end..])?;
            self.unread.end += count;
            self.at_end = count == 0;
        }
        Ok(())
    }
}

/// How many bytes are equal from the start, comparing eight at a time.
fn common_start(one: &[u8], other: &[u8]) -> usize {
    let words = one.as_chunks::<8>().0.iter().zip(other.as_chunks::<8>().0);
    let whole = 8 * words.take_while(|(a, b)| a == b).count();
    whole + one[whole..].iter().zip(&other[whole..]).take_while(|(a, b)| a == b).count()
}
