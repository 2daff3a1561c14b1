//! Reads chip and panel descriptions and validates them into a plain model.
//!
//! This crate serves the `tm16xx!` macro. Depend on `tm16xx` instead: the Rust interface here
//! may change in any release. The YAML formats do not.

mod board;
mod chip;
mod input;
mod names;
mod panel;
mod report;
mod rule;
mod signal;

pub use board::{Board, Request, load};
pub use chip::model::{
    Bus, Chip, Command, Field, Key, KeyScan, Mode, Pin, Protocol, Ram, Role, Timing,
};
pub use input::builtin::chip_names;
pub use input::source::Reference;
pub use names::Name;
pub use panel::model::{Digit, Icon, Led, Panel, SEGMENT_NAMES};
pub use report::{Error, Part};
pub use rule::Rule;
pub use signal::{Kind, Signal, pin_ranges};
