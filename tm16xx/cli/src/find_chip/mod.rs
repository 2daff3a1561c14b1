//! Finds which chip a file's traffic is for, or checks the chip that the user named.
//!
//! `identify` gets a way to read the file from `find_bus`. `ranking` then plays examples of the
//! traffic to every chip on that bus, and keeps those that fit best. The result is an `Identity`,
//! with notes on stderr that explain the choice. If no chip fits, `refusal` says why.

mod identify;
mod ranking;
mod refusal;

pub use self::identify::identify;
