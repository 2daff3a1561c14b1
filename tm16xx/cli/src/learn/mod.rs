//! Works out a panel's wiring from the LEDs that were lit and what a person read.
//!
//! `settled` picks the pictures out of the traffic, and `reading` parses what the person read.
//! `Observations` holds both. `solve` has `align` pair them, and `search` list each `Wiring` that
//! fits the pairs. Exactly one wiring becomes a `panel_file`. If there are several, `ambiguity`
//! says what is open, and if there is none, `contradiction` looks for a reading to blame.
//! `explanation` puts either into words.

mod align;
mod ambiguity;
mod contradiction;
mod evidence;
mod explanation;
mod marks;
mod observations;
mod panel_file;
mod reading;
mod search;
mod settled;
mod shapes;
mod solve;
#[cfg(test)]
mod tests;
mod wiring;

pub use self::align::Solution;
pub use self::observations::Observations;
pub use self::reading::{Reading, parse_readings};
pub use self::settled::{MAX_PICTURES, Picture, Selection, Settler};
pub use self::solve::Unsolved;
pub use self::wiring::LEGIBLE;
