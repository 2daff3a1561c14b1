//! Reads a user's file as a stream, in constant memory: the levels that a logic analyser recorded,
//! or the bytes that something sniffed.
//!
//! `format` tells the formats apart by their content. `session`, `vcd` and `csv` each give a
//! `Source` of levels, which `changes` reduces to the moments when a level changes. `sniffed` gives
//! whole transactions instead. `text` holds what the text formats share. Opening a file reads only
//! its header, so it is cheap to make several passes.

mod changes;
mod csv;
mod decimal;
mod error;
mod format;
mod limits;
mod meter;
mod period;
mod progress;
mod rate;
mod session;
mod sniffed;
mod source;
#[cfg(test)]
mod tests;
mod text;
mod vcd;

pub use self::changes::Capture;
pub use self::error::Error;
pub use self::format::{Input, open};
pub use self::meter::Meter;
pub use self::progress::Progress;
pub use self::rate::parse_sample_rate;
pub use self::sniffed::{Packet, Sniffed, Sniffer, Stream};
pub use self::source::Options;
