//! The pieces that all of the tool's text is made of.
//!
//! Results go to stdout, and everything else goes to stderr through `messages`. Text that came from
//! a user's file passes through `printable` first. `units` and `table` format numbers and columns.

pub mod messages;
pub mod printable;
pub mod table;
pub mod units;
