//! A broken rule.

use core::fmt;

use crate::Rule;

/// One occasion on which a rule was broken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Violation {
    /// Which rule.
    pub rule: Rule,
    /// When, in virtual time.
    pub at_ns: u64,
    /// For a timing rule, how much time was missing. It is 0 for any other.
    pub short_by_ns: u64,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} violated at {} ns", self.rule, self.at_ns)
    }
}
