//! What a pass over a file reports, whether the file holds edges or bytes.

use tm16xx::Rule;
use tm16xx::sim::Violation;
use tm16xx::sim::engine::{self, Eavesdropper, Levels, Transaction};

use crate::output::units::Moment;

pub enum Event<'a> {
    Violation(Violation, Origin),
    Transaction(Heard<'a>),
}

/// A transaction, and what one chip made of it.
#[derive(Clone, Copy)]
pub struct Heard<'a> {
    pub transaction: &'a Transaction,
    /// Each rule that the transaction broke, apart from the minimum times.
    pub broken: &'a [Rule],
    /// The chip's state after the transaction.
    pub state: &'a Eavesdropper,
    pub origin: Origin,
}

/// Where a transaction is in a text file, which stands in for its time if the file has no times.
#[derive(Clone, Copy, Default)]
pub struct Origin {
    pub line: Option<u64>,
    pub follows_blank: bool,
}

impl Heard<'_> {
    pub fn lost_bits(self) -> bool {
        self.broken.iter().any(loses_bits)
    }
}

impl Origin {
    pub fn moment(self, time_ns: u64) -> Moment {
        Moment { time_ns, line: self.line }
    }
}

/// Whether breaking `rule` means that part of a byte was dropped.
pub fn loses_bits(rule: &Rule) -> bool {
    matches!(rule, Rule::UnfinishedByte | Rule::Framing)
}

/// A virtual chip that is given whole transactions instead of edges.
pub struct Replayer(Eavesdropper);

impl Replayer {
    pub fn new(chip: engine::Chip) -> Self {
        Self(Eavesdropper::new(chip, Levels { dio: true, clk: true, stb: true }, 0))
    }

    pub fn play<E>(
        &mut self,
        given: &Transaction,
        origin: Origin,
        mut sink: impl FnMut(Event<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        self.0.replay(given);
        let mut broken = Vec::new();
        for violation in self.0.take_violations() {
            broken.extend(Some(violation.rule).filter(|rule| !broken.contains(rule)));
            sink(Event::Violation(violation, origin))?;
        }
        let Some(mut transaction) = self.0.take_transactions().pop() else { return Ok(()) };
        (transaction.dropped, transaction.unacknowledged) = (given.dropped, given.unacknowledged);
        let (transaction, broken) = (&transaction, &broken[..]);
        sink(Event::Transaction(Heard { transaction, broken, state: &self.0, origin }))
    }
}
