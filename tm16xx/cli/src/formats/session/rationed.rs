//! Bounds the memory of a parser that has no limits of its own, by bounding its input.

use std::io::{self, BufReader, Read, Seek, SeekFrom};

/// A buffered reader that fails once its ration of bytes is used up.
pub struct Rationed<R> {
    reader: BufReader<R>,
    ration: usize,
}

impl<R: Read> Rationed<R> {
    pub fn new(reader: R, ration: usize) -> Self {
        Self { reader: BufReader::new(reader), ration }
    }
}

impl<R: Read> Read for Rationed<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.ration == 0 {
            return Err(io::ErrorKind::QuotaExceeded.into());
        }
        let count = self.reader.read(buffer)?;
        self.ration = self.ration.saturating_sub(count);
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
