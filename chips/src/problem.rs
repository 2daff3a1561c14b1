//! What a validation rule returns when it is broken.

use crate::file_rule::FileRule;

/// A broken rule with the help for it, not yet tied to a place.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Problem {
    pub rule: FileRule,
    pub message: String,
    pub help: String,
}

impl FileRule {
    pub(crate) fn broken(self, message: impl Into<String>, help: impl Into<String>) -> Problem {
        Problem { rule: self, message: message.into(), help: help.into() }
    }
}
