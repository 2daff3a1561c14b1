//! Joins a session's chunks into one stream.
//!
//! `zip`'s own reader borrows its archive, and so cannot be kept from one call to the next.

use std::io::{self, Read, Seek, SeekFrom, Take};
use std::vec;

use flate2::Crc;
use flate2::read::DeflateDecoder;

use crate::formats::error::Error;
use crate::formats::progress::WatchedFile;

/// Where a chunk lies in the zip.
#[derive(Clone, Copy, Default)]
pub struct Chunk {
    pub start: u64,
    pub stored_bytes: u64,
    pub deflated: bool,
    pub crc: u32,
}

pub struct Chunks {
    decoder: DeflateDecoder<Take<WatchedFile>>,
    /// The chunk that is being read. Before the first, it is an empty chunk.
    current: Chunk,
    crc: Crc,
    rest: vec::IntoIter<Chunk>,
}

impl Chunks {
    pub fn new(file: WatchedFile, chunks: Vec<Chunk>) -> Self {
        Self {
            decoder: DeflateDecoder::new(file.take(0)),
            current: Chunk::default(),
            crc: Crc::new(),
            rest: chunks.into_iter(),
        }
    }

    /// Gives 0 only after the last chunk.
    pub fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Error> {
        loop {
            let count = match self.current.deflated {
                true => self.decoder.read(buffer),
                false => self.decoder.get_mut().read(buffer),
            };
            let count = count.map_err(|error| {
                Error::damaged(format!("the session's samples cannot be unpacked ({error})"))
            })?;
            if count > 0 {
                self.crc.update(&buffer[..count]);
                return Ok(count);
            }
            if self.crc.sum() != self.current.crc {
                return Err(Error::damaged("the session's samples do not match their checksum"));
            }
            match self.rest.next() {
                Some(chunk) => self.begin(chunk)?,
                None => return Ok(0),
            }
        }
    }

    fn begin(&mut self, chunk: Chunk) -> io::Result<()> {
        let mut file = self.decoder.get_ref().get_ref().try_clone()?;
        file.seek(SeekFrom::Start(chunk.start))?;
        self.decoder.reset(file.take(chunk.stored_bytes));
        self.crc.reset();
        self.current = chunk;
        Ok(())
    }
}
