//! From a board to the records that the runtime works from. The macro prints these, and the tool
//! uses them as they are.

mod chip;
mod grids;
mod panel;
mod settings;
