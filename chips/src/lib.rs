//! Reads chip and panel descriptions and validates them into a plain model.
//!
//! This crate serves the `tm16xx!` macro. Depend on `tm16xx` instead: the Rust interface here
//! may change in any release. The YAML formats do not.
//!
//! The modules form layers. Each uses only those before it, and no files import each other in a
//! circle:
//!
//! 1. `file_rule` and `problem`: what can be wrong. `leak` makes the lists of records.
//! 2. `names`, `signal` and `label`: names, pins and LEDs, and how pins are spelt.
//! 3. `input`: from a file to a tree of text. `error` renders the problems found in one.
//! 4. `wiring`: the lists of pins that both kinds of file have.
//! 5. `chip`: a chip's model and rules.
//! 6. `panel`: a panel's model and rules.
//! 7. `board`: a chip, a mode and a panel together.
//! 8. `lower`: a board as the runtime's records.

mod board;
mod chip;
mod error;
mod file_rule;
mod input;
mod label;
mod leak;
mod lower;
mod names;
mod panel;
mod problem;
mod signal;
mod wiring;

pub use board::{Board, Request, load, load_chip};
pub use chip::model::{
    Acknowledge, BitField, Bus, Chip, Command, DeclaredSettings, Invocation, Key, KeyTable, Mode,
    Number, Parity, Pin, Ram, Role, Timing, WriteCommands,
};
pub use chip::voltages::{InputHigh, Supply};
pub use error::{Error, Part};
pub use file_rule::FileRule;
pub use input::builtin::{chip_names, original_of, panel_names};
pub use input::source::Reference;
pub use label::Label;
pub use lower::Builder;
pub use names::Name;
pub use panel::model::{Digit, Icon, LampRow, Matrix, Panel, Readout, Shape};
pub use signal::{Kind, Led, Signal};
pub use tm16xx_records as records;
pub use wiring::segments::{SEGMENT_NAMES, Segments};
