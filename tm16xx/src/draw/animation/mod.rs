//! Pictures that change with time: moving text, and blinking LEDs.
//!
//! Neither reads a clock. The caller asks for each step, and then flushes the frame.

pub mod blink;
pub mod scroll;
