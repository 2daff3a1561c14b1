//! Finds which chip a file's traffic is for, or checks the chip that the user named.
//!
//! An `Inquiry` has `find_bus` search the file, and sums up what it found as `Evidence`.
//! `verdict::decide` alone decides from that evidence, and `wording` puts the cause of a bad verdict
//! into sentences. `identify` runs those three steps, and gives an `Identity`. `ranking` plays
//! examples of the traffic to every chip on a bus, and keeps the chips that fit best. Once the whole
//! file has been read, `review` warns of what does not fit the chip.

mod identify;
mod inquiry;
mod ranking;
mod review;
#[cfg(test)]
mod tests;
mod verdict;
mod wording;

pub use self::identify::identify;
