//! What the readers of text share.
//!
//! `encoding` turns the file into UTF-8, `lines` splits that into lines, and `cells` splits a line
//! of a table into cells. `date` parses a cell that holds a timestamp.

pub mod cells;
pub mod date;
mod encoding;
pub mod lines;
mod utf16;

pub use self::encoding::{Text, decode};
