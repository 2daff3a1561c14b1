//! Tells the formats apart by their first bytes.

use std::fs::File;
use std::io::{Cursor, Read, Seek};
use std::path::Path;

use super::changes::Capture;
use super::error::{Error, SALEAE_HELP, SPREADSHEET_HELP};
use super::progress::{Progress, WatchedFile};
use super::sniffed::{Layout, Sniffed};
use super::source::Options;
use super::text::{self, Text};
use super::{csv, session, vcd};

/// Enough to see past a long comment.
const BYTES_TO_JUDGE: u64 = 32 * 1024;

pub enum Input {
    Levels(Capture),
    Bytes(Sniffed),
}

pub fn open(path: &Path, options: &Options) -> Result<(Input, Progress), Error> {
    let progress = Progress::new(size_of_file(path)?);
    let mut file = File::open(path)?;
    let start = read_start(&mut file)?;
    refuse_known_strangers(&start)?;
    file.rewind()?;
    let file = WatchedFile { file, progress: progress.clone() };
    let input = if start.starts_with(b"PK\x03\x04") || start.starts_with(b"PK\x05\x06") {
        Input::Levels(Capture::new(session::open(file, options)?)?)
    } else {
        open_text(text::decode(file, &start)?, options)?
    };
    Ok((input, progress))
}

fn open_text(mut text: Text, options: &Options) -> Result<Input, Error> {
    let start = read_start(&mut text)?;
    if start.contains(&0) {
        return Err(Error::wrong_format("this is a binary file of an unknown kind"));
    }
    let text = Box::new(Cursor::new(start.clone()).chain(text));
    let opened = if vcd::is_start(&start) {
        vcd::open(text, options)?
    } else if let Some(layout) = Layout::of(whole_lines(&start))? {
        return Ok(Input::Bytes(Sniffed::new(text, layout)));
    } else {
        csv::open(text, options)?
    };
    Capture::new(opened).map(Input::Levels)
}

fn whole_lines(start: &[u8]) -> &[u8] {
    let is_cut = start.len() as u64 == BYTES_TO_JUDGE;
    let end = memchr::memrchr2(b'\n', b'\r', start).filter(|_| is_cut);
    &start[..end.unwrap_or(start.len())]
}

/// Comes before opening, which would block on a pipe.
fn size_of_file(path: &Path) -> Result<u64, Error> {
    let metadata = path.metadata()?;
    if metadata.is_dir() {
        return Err(Error::wrong_format("this is a directory"));
    }
    if !metadata.is_file() {
        let cause = "this is a pipe or a device, which cannot be read twice";
        return Err(Error::new(cause, "save the capture to a file first"));
    }
    match metadata.len() {
        0 => Err(Error::new("the file is empty", "save the capture again")),
        size => Ok(size),
    }
}

fn read_start(reader: &mut impl Read) -> Result<Vec<u8>, Error> {
    let mut start = Vec::new();
    reader.take(BYTES_TO_JUDGE).read_to_end(&mut start)?;
    Ok(start)
}

fn refuse_known_strangers(start: &[u8]) -> Result<(), Error> {
    let refuse = |cause: &str, help: &str| Err(Error::new(cause, help));
    match start {
        [b'%', b'P', b'D', b'F', ..] => Err(Error::wrong_format("this is a PDF")),
        [0x89, b'P', b'N', b'G', ..] | [0xFF, 0xD8, 0xFF, ..] => {
            Err(Error::wrong_format("this is a picture"))
        }
        [0x1F, 0x8B, ..] => refuse("this is compressed with gzip", "unpack it first"),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => refuse("this is an Office document", SPREADSHEET_HELP),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            refuse("this text is in UTF-32", "save it as UTF-8")
        }
        _ if start.starts_with(b"<SALEAE>") => {
            refuse("this is Saleae's binary export", SALEAE_HELP)
        }
        _ => Ok(()),
    }
}
