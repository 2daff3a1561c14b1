//! sigrok's session files: a zip of metadata and chunks of raw samples.
//!
//! `archive` finds the parts, and `metadata` gives the channels and the sample rate. `chunks` joins
//! the samples into one stream, which this file scans for changes.

mod archive;
mod chunks;
mod metadata;
mod rationed;

use self::archive::Archive;
use self::chunks::Chunks;
use self::metadata::Metadata;
use super::error::Error;
use super::progress::WatchedFile;
use super::rate::time_of_sample;
use super::source::{Opened, Options, Record, Source, checked_channels};

const BUFFER_BYTES: usize = 64 * 1024;
const WORD_BYTES: usize = size_of::<u64>();

pub fn open(file: WatchedFile, options: &Options) -> Result<Opened, Error> {
    let mut archive = Archive::open(&file.file)?;
    let metadata = Metadata::parse(&archive.metadata()?)?;
    let (bits, names): (Vec<usize>, Vec<String>) = metadata.probes.into_iter().unzip();
    let channels = checked_channels(&names)?;
    let rate = (metadata.sample_rate.or(options.sample_rate))
        .ok_or_else(|| Error::no_sample_rate("the session file states no sample rate"))?;
    let chunks = archive.chunks(&metadata.chunk_name)?;
    let source = Box::new(Samples {
        chunks: Chunks::new(file, chunks),
        buffer: vec![0; BUFFER_BYTES + WORD_BYTES],
        start: 0,
        end: 0,
        sample_bytes: metadata.sample_bytes,
        mask: bits.iter().fold(0, |mask, bit| mask | 1 << bit),
        spread: (metadata.sample_bytes.is_power_of_two())
            .then(|| u64::MAX / (u64::MAX >> (64 - 8 * metadata.sample_bytes))),
        bits,
        rate,
        count: 0,
        last: None,
    });
    Ok(Opened { channels, sample_rate: Some(rate), source })
}

struct Samples {
    chunks: Chunks,
    /// Has a spare word at its end, so that a sample of any size loads as one word.
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    sample_bytes: usize,
    /// The bit of each channel within a sample.
    bits: Vec<usize>,
    mask: u64,
    /// Multiplying a sample by this fills a word with copies of it. It is `None` if a word does not
    /// hold a whole number of samples.
    spread: Option<u64>,
    rate: u64,
    count: u64,
    last: Option<u64>,
}

impl Source for Samples {
    fn next_record(&mut self) -> Result<Option<Record>, Error> {
        loop {
            if let Some(sample) = self.next_different() {
                self.last = Some(sample);
                return Ok(Some(self.record(self.count - 1, sample)));
            }
            if !self.refill()? {
                return Ok(self.last.take().map(|sample| self.record(self.count, sample)));
            }
        }
    }
}

impl Samples {
    fn next_different(&mut self) -> Option<u64> {
        self.skip_repeats();
        while self.start + self.sample_bytes <= self.end {
            let sample = u64::from_le_bytes(*self.buffer[self.start..].first_chunk()?) & self.mask;
            self.start += self.sample_bytes;
            self.count += 1;
            if self.last != Some(sample) {
                return Some(sample);
            }
        }
        None
    }

    /// Passes over whole words of the last sample. Nearly every sample repeats the one before.
    fn skip_repeats(&mut self) {
        let (Some(last), Some(spread)) = (self.last, self.spread) else { return };
        let (words, _) = self.buffer[self.start..self.end].as_chunks();
        let repeats = |word: &&[u8; WORD_BYTES]| {
            u64::from_le_bytes(**word) & (self.mask * spread) == last * spread
        };
        let bytes = words.iter().take_while(repeats).count() * WORD_BYTES;
        self.start += bytes;
        self.count += (bytes >> self.sample_bytes.trailing_zeros()) as u64;
    }

    fn refill(&mut self) -> Result<bool, Error> {
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        let count = self.chunks.read(&mut self.buffer[self.end..BUFFER_BYTES])?;
        if count == 0 && self.end > 0 {
            return Err(Error::damaged("the session file ends in the middle of a sample"));
        }
        self.end += count;
        Ok(count > 0)
    }

    fn record(&self, index: u64, sample: u64) -> Record {
        let levels = self.bits.iter().rev().fold(0, |levels, bit| levels << 1 | sample >> bit & 1);
        Record { at_ps: time_of_sample(index, self.rate), levels }
    }
}
