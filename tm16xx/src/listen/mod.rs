//! The receiving end: what a chip makes of the transactions that it is sent.
//!
//! The `Listener`, the virtual chip and the host tool all keep one `ChipModel`. Bytes go to it
//! directly, and the bits of a chip with a framing go through a `Deframer` first. What the chip
//! would not accept comes back as a `Rule`.

pub mod deframer;
pub mod listener;
pub mod model;
pub mod rule;
