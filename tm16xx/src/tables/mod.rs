//! Constant tables that generated code fills in, and that stay in flash on an AVR. None of this is
//! public API.
//!
//! `table` is a table of bytes, and `wiring` uses one to say which LEDs form each digit.

#![allow(missing_docs)]

mod table;
mod wiring;

pub use table::Table;
pub use wiring::Wiring;
