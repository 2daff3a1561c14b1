//! Tells where one update of the display ends, since many drivers write a digit at a time.

use std::collections::BTreeSet;

use super::event::Heard;
use super::meaning::Meaning;

/// How long a picture must stay for a person to see it.
pub const SETTLE_NS: u64 = 5_000_000;

#[derive(Default)]
pub struct Updates {
    /// The addresses that the update in hand has written.
    written: BTreeSet<usize>,
    last_write_ns: u64,
}

impl Updates {
    /// Whether an update ended before this transaction. An update ends at a pause or a blank line,
    /// and when an address is written again.
    pub fn has_ended(&mut self, heard: Heard<'_>, meaning: Meaning<'_>) -> bool {
        let Heard { transaction, origin, .. } = heard;
        let addresses = meaning.written();
        let has_ended = origin.follows_blank
            || transaction.start_ns.saturating_sub(self.last_write_ns) >= SETTLE_NS
            || self.written.range(addresses.clone()).next().is_some();
        if has_ended {
            self.written.clear();
        }
        if !addresses.is_empty() {
            self.last_write_ns = transaction.end_ns;
            self.written.extend(addresses);
        }
        has_ended
    }
}
