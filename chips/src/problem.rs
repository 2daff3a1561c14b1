//! What a validation rule returns when it is broken.

use crate::rule::Rule;

/// A broken rule and the way out, not yet tied to a place.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Problem {
    pub rule: Rule,
    pub message: String,
    pub help: String,
}

impl Rule {
    pub(crate) fn broken(self, message: impl Into<String>, help: impl Into<String>) -> Problem {
        Problem { rule: self, message: message.into(), help: help.into() }
    }
}
