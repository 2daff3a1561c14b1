//! Turns UTF-16, which spreadsheets and PowerShell write, into UTF-8.

use std::io::{self, BufRead, BufReader, Read};
use std::iter;

const UNITS_AT_ONCE: usize = 4096;

/// Makes a code unit of two bytes.
pub type ByteOrder = fn([u8; 2]) -> u16;

pub struct Utf16<R> {
    reader: BufReader<R>,
    order: ByteOrder,
    decoded: io::Cursor<String>,
}

impl<R: Read> Utf16<R> {
    pub fn new(reader: R, order: ByteOrder) -> Self {
        Self { reader: BufReader::new(reader), order, decoded: io::Cursor::default() }
    }

    fn next_unit(&mut self) -> io::Result<Option<u16>> {
        if self.reader.fill_buf()?.is_empty() {
            return Ok(None);
        }
        let mut bytes = [0; 2];
        self.reader.read_exact(&mut bytes)?;
        Ok(Some((self.order)(bytes)))
    }

    fn decode_more(&mut self) -> io::Result<()> {
        let mut units: Vec<u16> = iter::from_fn(|| self.next_unit().transpose())
            .take(UNITS_AT_ONCE)
            .collect::<io::Result<_>>()?;
        // A surrogate pair must not be split.
        if matches!(units.last(), Some(0xD800..=0xDBFF)) {
            units.extend(self.next_unit()?);
        }
        self.decoded = io::Cursor::new(String::from_utf16_lossy(&units));
        Ok(())
    }
}

impl<R: Read> Read for Utf16<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.decoded.fill_buf()?.is_empty() {
            self.decode_more()?;
        }
        self.decoded.read(buffer)
    }
}
