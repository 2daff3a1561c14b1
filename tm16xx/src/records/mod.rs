//! The plain data that generated code fills in. None of it is public API.
//!
//! Firmware reads these records only as constants, so it holds no copy of them. The virtual chip
//! and the host tool read the same records at run time.

#![allow(missing_docs)]

mod chip;
mod panel;
mod protocol;
mod table;

pub use chip::{Acknowledge, Chip, KeyBits, KeyScan, Opcode, Parity, Timing, Wires};
pub use panel::{Digit, Leds, Panel, Shape, Wiring};
pub use protocol::{Control, Protocol, Series};
pub use table::Table;
