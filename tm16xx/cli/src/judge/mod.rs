//! Judges how well traffic suits a chip.
//!
//! A `Fit` is fed each transaction as one chip heard it. It says whether the traffic is of that
//! chip's protocol at all, and collects the `Faults` by which chips of one protocol are ranked.

mod faults;
mod fit;

pub use self::faults::Weight;
pub use self::fit::Fit;
