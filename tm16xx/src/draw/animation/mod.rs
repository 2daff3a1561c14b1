//! Pictures that change with time: `scroll` moves the cells of a `moving_text` through a field, and
//! `blink` hides LEDs.
//!
//! Neither reads a clock. The caller asks for each step, and then flushes the frame.

pub mod blink;
pub mod moving_text;
pub mod scroll;
