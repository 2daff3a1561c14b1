//! Decides whether traffic is a display's, and says on what evidence.
//!
//! Each transaction, as one chip heard it, gets a `Grade`. `Facts` counts the grades and a few
//! other plain facts. `conclusion::judge` alone decides from those counts, and `wording` puts its
//! reasons into sentences. Nothing here reads a file.
//!
//! A `Fit` holds the facts for one chip, together with the `Faults` by which chips of one protocol
//! are ranked.
//!
//! Parts of any signal look like commands by chance. So the tool asks for three *clues*, and names those that it
//! found. Each of these is one clue:
//!
//! | Kind | Clues |
//! | --- | --- |
//! | Commands | Each different command, up to three |
//! | Writes | Any write; a write of more than all zeros or all ones; a second start address; a third start address |
//! | Pictures | A whole picture in one write; three different whole pictures; bytes in the shapes of numerals |
//! | LCD writes | Three different writes whose numbers of bits suit an LCD chip and are not whole bytes |
//! | Keys | A key read; three key reads; a key reply that keeps coming back |
//!
//! At least a quarter of the transactions must also fit the chip. The tool asks for more clues in three cases:
//! more than a third of the transactions do not fit, most transactions end in padding, or other traffic shares
//! the wires. Timing does not count, because appliances break many timing rules and still work.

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
