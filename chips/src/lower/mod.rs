//! From a board to the records that the runtime works from. The macro prints these, and the tool
//! uses them as they are.
//!
//! `chip` makes the chip's record, and `settings` the slots and the order of start-up within it.
//! `builders` says what each typed command starts from. `grids` makes the map for writes by grid,
//! and `panel` the panel's record.

mod builders;
mod chip;
mod digit_map;
mod grids;
mod panel;
mod settings;

pub use builders::Builder;
