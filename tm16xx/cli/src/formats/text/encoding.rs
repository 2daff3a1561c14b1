//! Tells the encodings apart.

use std::io::{Read, Seek};

use super::utf16::Utf16;
use crate::formats::error::Error;
use crate::formats::progress::WatchedFile;

/// UTF-8, without a byte-order mark.
pub type Text = Box<dyn Read>;

pub fn decode(mut file: WatchedFile, start: &[u8]) -> Result<Text, Error> {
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
