//! Decides whether traffic is a display's, and says on what evidence.
//!
//! Each transaction, as one chip heard it, gets a `Grade`. `Facts` counts the grades and a few
//! other plain facts. `conclusion::judge` alone decides from those counts, and `wording` puts its
//! reasons into sentences. Nothing here reads a file.
//!
//! A `Fit` holds the facts for one chip, together with the `Faults` by which chips of one protocol
//! are ranked.

mod conclusion;
mod facts;
mod faults;
mod fit;
mod grade;
#[cfg(test)]
mod tests;
mod wording;

pub use self::conclusion::{Conclusion, Judgement};
pub use self::faults::Weight;
pub use self::fit::Fit;
