//! What the reader of each format provides.

use super::error::Error;
use super::limits::{MAX_CHANNELS, MAX_NAME_BYTES};
use crate::output::printable::printable;

/// What a file may leave unsaid.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Samples a second, from [`parse_sample_rate`](super::parse_sample_rate). A rate that the file
    /// states takes precedence.
    pub sample_rate: Option<u64>,
    /// The names of the channels to keep, if a VCD has too many.
    pub wanted: Vec<String>,
}

/// The levels at a time on the file's own clock.
#[derive(Clone, Copy)]
pub struct Record {
    pub at_ps: i128,
    pub levels: u64,
}

pub trait Source {
    /// Time never falls, but times and levels may repeat. The last record marks the end.
    fn next_record(&mut self) -> Result<Option<Record>, Error>;

    fn remark(&self) -> Option<String> {
        None
    }
}

/// A file whose header has been read.
pub struct Opened {
    pub channels: Vec<String>,
    pub sample_rate: Option<u64>,
    pub source: Box<dyn Source>,
}

/// Checks the names against the limits, and makes them printable.
pub fn checked_channels(names: &[String]) -> Result<Vec<String>, Error> {
    let help = "save only the digital channels that are on the bus";
    if names.is_empty() {
        return Err(Error::new("the file has no logic channels", help));
    }
    if names.len() > MAX_CHANNELS {
        let cause = format!("the file has more than {MAX_CHANNELS} channels");
        return Err(Error::new(cause, help));
    }
    if names.iter().any(|name| name.len() > MAX_NAME_BYTES) {
        return Err(Error::oversized("the name of a channel", MAX_NAME_BYTES));
    }
    Ok(names.iter().map(|name| printable(name)).collect())
}
