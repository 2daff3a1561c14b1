//! Finds how a file is to be read: which channel is on which line, or how its bytes are spelt.
//!
//! For levels, `detect` keeps an `Excerpt` of the latest edges, and runs a `Trial` of each likely
//! guess on it. For sniffed bytes, `search_bytes` tries each spelling, and looks for the usual
//! `mistakes`. Both ask `judge` which guess is best, and return that guess as a `Decoding`.

mod decoding;
mod detect;
mod excerpt;
mod mistakes;
mod search;
mod search_bytes;
mod search_lines;
mod trial;

pub use self::decoding::{Decoding, Search};
pub use self::search::search;
