//! Tells the formats apart by their first bytes.

use std::fs::File;
use std::io::{Cursor, Read, Seek};
use std::path::Path;

use super::progress::WatchedFile;
use super::source::Opened;
use super::utf16::Utf16;
use super::{Error, Options, Progress, csv, session, vcd};

const BYTES_TO_JUDGE: u64 = 4096;
pub const SALEAE_HELP: &str = "in Logic, export the raw data of the digital channels as CSV";
pub const SPREADSHEET_HELP: &str = "give the analyser's own file, or save the sheet as CSV";

/// UTF-8, without a byte-order mark.
pub type Text = Box<dyn Read + Send>;

pub fn open(path: &Path, options: &Options) -> Result<(Opened, Progress), Error> {
    let progress = Progress::new(size_of_file(path)?);
    let mut file = File::open(path)?;
    let start = read_start(&mut file)?;
    refuse_known_strangers(&start)?;
    file.rewind()?;
    let file = WatchedFile { file, progress: progress.clone() };
    if start.starts_with(b"PK\x03\x04") || start.starts_with(b"PK\x05\x06") {
        return Ok((session::open(file, options)?, progress));
    }

    let mut text = decode(file, &start)?;
    let start = read_start(&mut text)?;
    if start.contains(&0) {
        return Err(Error::wrong_format("this is a binary file of an unknown kind"));
    }
    let is_vcd = vcd::is_start(&start);
    let text = Box::new(Cursor::new(start).chain(text));
    Ok(match is_vcd {
        true => (vcd::open(text, options)?, progress),
        false => (csv::open(text, options)?, progress),
    })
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

fn decode(mut file: WatchedFile, start: &[u8]) -> Result<Text, Error> {
    let mark_length = match start {
        [0xEF, 0xBB, 0xBF, ..] => 3,
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => 2,
        _ => 0,
    };
    file.seek_relative(mark_length)?;
    // Without a mark, UTF-16 still shows: every format starts with ASCII.
    Ok(match start {
        [0xFF, 0xFE, ..] | [b'\t'..=b'~', 0, b'\t'..=b'~', 0, ..] => {
            Box::new(Utf16::new(file, u16::from_le_bytes))
        }
        [0xFE, 0xFF, ..] | [0, b'\t'..=b'~', 0, b'\t'..=b'~', ..] => {
            Box::new(Utf16::new(file, u16::from_be_bytes))
        }
        _ => Box::new(file),
    })
}
