//! Why a capture cannot be read.

use std::{fmt, io};

use super::limits::MAX_CAPTURE_DAYS;
use crate::output::printable::{printable, quoted};

pub const SALEAE_HELP: &str = "in Logic, export the raw data of the digital channels as CSV";
pub const SPREADSHEET_HELP: &str = "give the analyser's own file, or save the sheet as CSV";

/// A cause and the way out, both safe to print. Neither names the file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// What is wrong.
    pub cause: String,
    /// What to do about it.
    pub help: String,
}

impl Error {
    pub(super) fn new(cause: impl AsRef<str>, help: impl AsRef<str>) -> Self {
        Self { cause: printable(cause.as_ref()), help: printable(help.as_ref()) }
    }

    pub(super) fn damaged(cause: impl AsRef<str>) -> Self {
        Self::new(cause, "copy the file again, or save the capture again")
    }

    pub(super) fn wrong_format(cause: impl AsRef<str>) -> Self {
        let help = "give a VCD, a sigrok .sr file, CSV from sigrok or Saleae Logic, or a \
                    transaction of hex on each line";
        Self::new(cause, help)
    }

    /// `text` stands where a `kind` of value should.
    pub(super) fn not_a(kind: &str, text: impl AsRef<[u8]>, help: &str) -> Self {
        Self::new(format!("{} is not a {kind}", quoted(text)), help)
    }

    pub(super) fn oversized(what: &str, max_bytes: usize) -> Self {
        Self::new(
            format!("{what} is longer than {max_bytes} bytes"),
            "check that this is the right file, and save only the channels of the bus",
        )
    }

    pub(super) fn no_samples() -> Self {
        Self::new("the file holds no samples", "record and save the capture again")
    }

    pub(super) fn no_sample_rate(cause: &str) -> Self {
        Self::new(cause, "give the rate that it was recorded at with --sample-rate")
    }

    pub(super) fn too_long() -> Self {
        Self::new(
            format!("the capture lasts more than {MAX_CAPTURE_DAYS} days"),
            "check its sample rate and the unit of its times",
        )
    }

    pub(super) fn on_line(self, line: u64) -> Self {
        Self { cause: format!("line {line}: {}", self.cause), ..self }
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::UnexpectedEof => Self::damaged("the file is cut short"),
            _ => Self::new(
                format!("cannot read the file: {error}"),
                "check the path, and that you may read it",
            ),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}; {}", self.cause, self.help)
    }
}

impl std::error::Error for Error {}
