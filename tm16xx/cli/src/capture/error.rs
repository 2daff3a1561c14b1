//! Why a capture cannot be read.

use std::{fmt, io};

use super::limits::LONGEST_CAPTURE_DAYS;
use crate::printable;

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// The system could not read the file.
    Unreadable,
    /// It holds no samples.
    Empty,
    /// It is some other kind of file.
    WrongFormat,
    /// It is cut short, or breaks the rules of its format.
    Damaged,
    /// It does not tell when its samples were taken.
    NoTimeBase,
    /// Its times have been rounded until changes ran together.
    PrecisionLost,
    /// It is past one of the [`limits`](super::limits).
    Limit,
}

/// A cause and the way out, both safe to print. Neither names the file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// Its class.
    pub kind: ErrorKind,
    /// What is wrong.
    pub cause: String,
    /// What to do about it.
    pub help: String,
}

impl ErrorKind {
    pub(super) fn because(self, cause: impl AsRef<str>, help: impl AsRef<str>) -> Error {
        Error { kind: self, cause: printable(cause.as_ref()), help: printable(help.as_ref()) }
    }
}

impl Error {
    pub(super) fn damaged(cause: impl AsRef<str>) -> Self {
        ErrorKind::Damaged.because(cause, "copy the file again, or save the capture again")
    }

    pub(super) fn wrong_format(cause: impl AsRef<str>) -> Self {
        let help = "give a VCD, a sigrok .sr file, or CSV from sigrok or Saleae Logic";
        ErrorKind::WrongFormat.because(cause, help)
    }

    pub(super) fn oversized(what: &str, most_bytes: usize) -> Self {
        ErrorKind::Limit.because(
            format!("{what} is longer than {most_bytes} bytes"),
            "check that this is the right file, and save only the channels of the bus",
        )
    }

    pub(super) fn no_samples() -> Self {
        ErrorKind::Empty.because("the file holds no samples", "record and save the capture again")
    }

    pub(super) fn no_sample_rate(cause: &str) -> Self {
        ErrorKind::NoTimeBase.because(cause, "give the sample rate that it was recorded at")
    }

    pub(super) fn too_long() -> Self {
        ErrorKind::Limit.because(
            format!("the capture lasts more than {LONGEST_CAPTURE_DAYS} days"),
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
            _ => ErrorKind::Unreadable.because(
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
