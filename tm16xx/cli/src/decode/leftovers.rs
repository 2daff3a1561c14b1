//! What the decoder skipped.

use tm16xx::sim::engine::Transaction;

use crate::output::units::{Hex, Moment, Span, counted};

#[derive(Default)]
pub struct Leftovers {
    pub glitches: u64,
    pub glitch_ps: u64,
    pub clocks_before_first: u64,
    pub clocks_between: u64,
    /// How often bits were dropped that belonged to no transaction.
    pub fragments: u64,
    /// The number of runs of those fragments, with no transaction inside a run.
    pub fragment_runs: u64,
    /// The transaction that the capture ends in.
    pub unfinished: Option<Transaction>,
    /// How many lines of text were not read as bytes, and the first of them.
    pub unread: Option<(u64, u64)>,
}

/// The activity on a bus's lines that made no transaction.
#[derive(Clone, Copy, Default)]
pub struct Strays {
    pub clocks: u64,
    pub fragments: u64,
    pub fragment_runs: u64,
}

impl Leftovers {
    pub fn strays(&self) -> Strays {
        let Self { fragments, fragment_runs, .. } = *self;
        Strays { clocks: self.clocks_before_first + self.clocks_between, fragments, fragment_runs }
    }

    /// A phrase for each kind of thing that was skipped.
    pub fn described(&self) -> Vec<String> {
        let width = Span(self.glitch_ps.div_ceil(1000));
        let (unread, first_unread) = self.unread.unwrap_or_default();
        let counts = [
            (unread, "line", format!("without a transaction, from line {first_unread}")),
            (self.clocks_before_first, "clock", "before the first whole transaction".into()),
            (self.clocks_between, "clock", "outside this chip's transactions".into()),
            (self.glitches, "glitch", format!("shorter than {width}")),
        ];
        let counts = counts.into_iter().filter(|(count, ..)| *count > 0);
        let unfinished = self.unfinished.iter().map(|Transaction { start_ns, bytes, .. }| {
            let start = Moment { time_ns: *start_ns, line: None };
            format!("the transaction from {start}, which the capture ends in: [{}]", Hex(bytes))
        });
        let phrase = |(count, noun, rest)| format!("{} {rest}", counted(count, noun));
        counts.map(phrase).chain(unfinished).collect()
    }
}
