//! Reads chip and panel descriptions and validates them into a plain model.
//!
//! This crate serves the `tm16xx!` macro. Depend on `tm16xx` instead: the Rust interface here
//! may change in any release. The YAML formats do not.
//!
//! The modules form layers. Each uses only those before it, and no files import each other in a
//! circle:
//!
//! 1. `rule` and `problem`: what can be wrong.
//! 2. `names` and `signal`: names, pins and LEDs.
//! 3. `input`: from a file to a tree of text. `error` renders the problems found in one.
//! 4. `chip`: a chip's model and rules.
//! 5. `panel`: a panel's model and rules.
//! 6. `board`: a chip, a mode and a panel together.

mod board;
mod chip;
mod error;
mod input;
mod names;
mod panel;
mod problem;
mod rule;
mod signal;

pub use board::{Board, Request, load};
pub use chip::model::{
    Bus, Chip, Command, Field, Key, KeyScan, Mode, Pin, Protocol, Ram, Role, Timing,
};
pub use error::{Error, Part};
pub use input::builtin::chip_names;
pub use input::source::Reference;
pub use names::Name;
pub use panel::model::{Digit, Icon, Panel, SEGMENT_NAMES};
pub use rule::Rule;
pub use signal::{Kind, Led, Signal, pin_ranges};
