//! Finds the parts of a session in its zip.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};

use zip::result::ZipError;
use zip::{CompressionMethod, ZipArchive};

use super::chunks::Chunk;
use super::rationed::Rationed;
use crate::formats::error::{Error, SALEAE_HELP, SPREADSHEET_HELP};
use crate::formats::limits::{MAX_CHUNKS, MAX_DIRECTORY_BYTES, MAX_HEADER_BYTES};

/// The record that ends a zip, with the longest comment that it can have.
const MAX_END_RECORD_BYTES: u64 = 22 + 0xFFFF;
const END_SIGNATURE: &[u8] = b"PK\x05\x06";
const ENTRY_COUNT_OFFSET: usize = 10;

pub struct Archive<'a> {
    zip: ZipArchive<Rationed<&'a File>>,
}

impl<'a> Archive<'a> {
    pub fn open(file: &'a File) -> Result<Self, Error> {
        check_end_record(file)?;
        let zip = ZipArchive::new(Rationed::new(file, MAX_DIRECTORY_BYTES));
        let zip = zip.map_err(|error| match error {
            ZipError::Io(error) if error.kind() == io::ErrorKind::QuotaExceeded => {
                Error::oversized("the zip's directory", MAX_DIRECTORY_BYTES)
            }
            error => damaged(error),
        })?;
        Ok(Self { zip })
    }

    pub fn metadata(&mut self) -> Result<String, Error> {
        if !self.has("metadata") {
            return Err(self.not_a_session());
        }
        let version = self.read_text("version")?;
        if !matches!(version.trim(), "1" | "2") {
            let cause = "the session file is of a version other than 1 or 2";
            return Err(Error::new(cause, "export the capture as VCD"));
        }
        self.read_text("metadata")
    }

    /// Version 1 has one chunk, `name`. Version 2 has `name-1`, `name-2` and so on.
    pub fn chunks(mut self, name: &str) -> Result<Vec<Chunk>, Error> {
        if let Some(index) = self.zip.index_for_name(name) {
            return Ok(vec![self.locate(index)?]);
        }
        let prefix = format!("{name}-");
        let names = self.zip.file_names_raw();
        let count = names.filter(|name| name.starts_with(prefix.as_bytes())).count();
        let chunk = |number: usize| match self.zip.index_for_name(&format!("{prefix}{number}")) {
            Some(index) => self.locate(index),
            None => Err(Error::damaged(format!("chunk {number} of the samples is missing"))),
        };
        (1..=count).map(chunk).collect()
    }

    fn has(&self, name: &str) -> bool {
        self.zip.index_for_name(name).is_some()
    }

    fn not_a_session(&self) -> Error {
        let (cause, help) = if self.has("meta.json") {
            ("this is a Saleae .sal file, whose format is not public", SALEAE_HELP)
        } else if self.has("[Content_Types].xml") || self.has("mimetype") {
            ("this is a spreadsheet or another office document", SPREADSHEET_HELP)
        } else {
            ("this is a zip, but not a sigrok session", "unpack it, or export the capture as VCD")
        };
        Error::new(cause, help)
    }

    fn read_text(&mut self, name: &str) -> Result<String, Error> {
        let mut bytes = Vec::new();
        let file = self.zip.by_name(name).map_err(damaged)?;
        file.take(MAX_HEADER_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(damaged)?;
        if bytes.len() > MAX_HEADER_BYTES {
            return Err(Error::oversized(&format!("the session's `{name}`"), MAX_HEADER_BYTES));
        }
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }

    fn locate(&mut self, index: usize) -> Result<Chunk, Error> {
        let file = self.zip.by_index_raw(index).map_err(damaged)?;
        let deflated = match file.compression() {
            CompressionMethod::Stored => false,
            CompressionMethod::Deflated => true,
            _ => return Err(damaged("it is compressed in a way that sigrok does not use")),
        };
        let start = file.data_start().ok_or_else(|| damaged("a chunk has no data"))?;
        Ok(Chunk { start, stored_bytes: file.compressed_size(), deflated, crc: file.crc32() })
    }
}

/// Left alone, `zip` would search all of a truncated file, and load a directory of any length.
fn check_end_record(mut file: &File) -> Result<(), Error> {
    let mut tail = Vec::new();
    file.seek(SeekFrom::Start(file.metadata()?.len().saturating_sub(MAX_END_RECORD_BYTES)))?;
    file.take(MAX_END_RECORD_BYTES).read_to_end(&mut tail)?;
    let count = memchr::memmem::rfind(&tail, END_SIGNATURE)
        .and_then(|record| tail.get(record + ENTRY_COUNT_OFFSET..)?.first_chunk())
        .ok_or_else(|| Error::damaged("the file is a zip that is cut short"))?;
    if usize::from(u16::from_le_bytes(*count)) > MAX_CHUNKS {
        let cause = format!("the session has more than {MAX_CHUNKS} chunks");
        return Err(Error::new(cause, "export the capture as VCD"));
    }
    Ok(())
}

fn damaged(cause: impl Display) -> Error {
    Error::damaged(format!("the session file is damaged ({cause})"))
}
