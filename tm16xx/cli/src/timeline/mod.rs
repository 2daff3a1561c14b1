//! What `decode` prints: the transactions and the pictures, and then a summary.
//!
//! `writer` turns each event of a pass into `entries`, which print as text or as a line of JSON.
//! For text, `digest` leaves out repeats and half-drawn pictures. `summary` comes last.

mod digest;
mod entries;
mod summary;
mod writer;

pub use self::writer::{Kind, Style, Timeline};
