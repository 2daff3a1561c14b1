//! How both chip and panel files write pins.
//!
//! `lists` reads pins and ranges of pins. `pairs` builds on it to read the two pins of an LED or a key,
//! and `segments` to read the pins that several digits share.

pub mod lists;
pub mod pairs;
pub mod segments;
