//! Bounds the memory of a parser that has no limits of its own, by bounding its input.

use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};

/// A buffered reader that fails once its ration of bytes is used up.
pub struct Rationed<R> {
    reader: BufReader<R>,
    pub ration: usize,
}

impl<R: Read> Rationed<R> {
    pub fn new(reader: R, ration: usize) -> Self {
        Self { reader: BufReader::new(reader), ration }
    }
}

impl<R: Read> BufRead for Rationed<R> {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.ration == 0 {
            return Err(io::ErrorKind::QuotaExceeded.into());
        }
        self.reader.fill_buf()
    }

    #[inline]
    fn consume(&mut self, count: usize) {
        self.ration = self.ration.saturating_sub(count);
        self.reader.consume(count);
    }
}

impl<R: Read> Read for Rationed<R> {
    #[inline]
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

impl<R: Seek> Seek for Rationed<R> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.reader.seek(to)
    }

    fn stream_position(&mut self) -> io::Result<u64> {
        self.reader.stream_position()
    }
}
