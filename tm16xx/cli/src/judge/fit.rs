//! The one measure of how traffic suits a chip. It finds the channels, tells another protocol, and
//! ranks the chips.

use std::collections::BTreeSet;

use tm16xx::Rule;
use tm16xx_chips::{Bus, Chip, Role};

use super::faults::{Faults, Weight};
use crate::decode::{Action, Candidate, Examples, Heard, Meaning, ModeWatch};

/// The bytes of one transaction that count towards the score.
const MOST_CREDIT: usize = 32;
const LONGEST_CLEAR: usize = 16;
const MEMORY_ADDRESS_BYTES: usize = 3;

#[derive(Clone, Default)]
pub struct Fit {
    pub modes: ModeWatch,
    faults: Faults,
    pub transactions: u64,
    /// Transactions that start just as the datasheet has them.
    recognised: u64,
    /// Those of them that have no more data than they should.
    pub understood: u64,
    /// Those with an unknown command, or with data that it does not take.
    misunderstood: u64,
    /// Known commands, and the bytes of those that were whole and exact.
    sense: u64,
    unknown: u64,
    /// How often part of a byte was dropped, in a transaction or not.
    broken_bytes: u64,
    /// What the understood do.
    actions: BTreeSet<Action>,
    moves_data: bool,
    /// Whether more than a fill is written.
    draws: bool,
    switches_on: bool,
    pub lacks_acknowledge: bool,
    /// Whether other devices are to be expected on the wires.
    is_shared: bool,
}

impl Fit {
    pub fn of(candidate: &Candidate, examples: &Examples) -> Self {
        let mut fit = Self::default();
        examples.replay(candidate.record, |heard, count| fit.add(candidate, heard, count));
        fit
    }

    /// Takes a transaction that came `count` times.
    pub fn add(&mut self, candidate: &Candidate, heard: Heard<'_>, count: u64) {
        let Heard { transaction, broken, .. } = heard;
        let meaning = Meaning::new(candidate, transaction);
        let (lost_bits, has_surplus) = (heard.lost_bits(), broken.contains(&Rule::UnexpectedData));
        self.transactions += count;
        self.broken_bytes += count * u64::from(lost_bits);
        self.is_shared = candidate.chip.bus == Bus::I2c;
        // An SPI port has to pad a framed transaction, which spoils nothing before the padding.
        if !lost_bits || candidate.chip.protocol.framing.is_some() {
            self.faults.add(heard, meaning, &candidate.chip);
        }
        if meaning.action == Action::Unknown {
            (self.unknown, self.misunderstood) = (self.unknown + count, self.misunderstood + count);
            return;
        }
        let length = transaction.bytes.len() + transaction.reply.len();
        let is_whole = !lost_bits && !has_surplus;
        let credit =
            if is_whole && meaning.spare_bits() == 0 { length.min(MOST_CREDIT) } else { 0 };
        self.sense += count * (1 + credit as u64);
        self.moves_data |= is_whole && meaning.data.len() + transaction.reply.len() > 0;
        self.modes.observe(heard, meaning);
        let is_refused = broken.contains(&Rule::UnknownCommand);
        self.misunderstood += count * u64::from(has_surplus || is_refused);
        if is_refused || proves_nothing(meaning) {
            return;
        }
        self.recognised += count;
        self.draws |= meaning.drawn().next().is_some();
        self.switches_on |=
            heard.state.is_on() && meaning.commands().any(|it| it.0.role == Role::Control);
        if !has_surplus {
            self.understood += count;
            self.actions.insert(meaning.action);
            self.lacks_acknowledge |= transaction.unacknowledged;
        }
    }

    /// Takes bits that were dropped with no whole byte before them.
    pub fn add_fragments(&mut self, count: u64) {
        self.broken_bytes += count;
    }

    /// Higher is better, among guesses at the same edges or bytes.
    pub fn score(&self) -> i64 {
        self.sense as i64 - self.nonsense() as i64
    }

    /// Lower is better, among chips of the traffic's protocol.
    pub fn weight(&self, chip: &Chip) -> Weight {
        self.faults.weight(chip, &self.modes)
    }

    /// The same, among those of one weight.
    pub fn hints(&self) -> usize {
        self.faults.hints()
    }

    /// What has weight, as a phrase.
    pub fn objections(&self, chip: &Chip) -> Option<String> {
        self.faults
            .described(chip, &self.modes)
            .into_iter()
            .reduce(|all, it| format!("{all}; {it}"))
    }

    /// Whether the edges make whole bytes, whatever those mean.
    pub fn is_tidy(&self) -> bool {
        self.transactions > 4 * self.broken_bytes
    }

    /// By how much the broken bytes outnumber the whole transactions.
    pub fn untidiness(&self) -> u64 {
        (2 * self.broken_bytes).saturating_sub(self.transactions)
    }

    /// Whether the channels are more likely right than not. A stuck line makes one command.
    pub fn is_plausible(&self) -> bool {
        self.score() > 0 && (self.moves_data || self.actions.len() > 1)
    }

    /// Whether this is the chip's protocol, if not for this very chip. Some of any other protocol
    /// makes sense by chance. Timing does not count, since appliances get away with much.
    pub fn is_own_protocol(&self) -> bool {
        let Self { understood, misunderstood, transactions, .. } = *self;
        // Some drivers pad their commands, or clock once too often.
        let is_sloppy = self.draws
            && 5 * self.recognised > 4 * transactions
            && (self.switches_on || (self.is_telling() && 5 * understood > 4 * transactions));
        if is_sloppy || !self.is_tidy() {
            return is_sloppy;
        }
        let is_flawless = misunderstood == 0
            && 2 * understood > transactions
            && (self.is_telling() || !self.lacks_acknowledge);
        let margin = if self.actions.len() > 1 { 1 } else { 4 };
        let prevails = understood > margin * misunderstood && self.moves_data && self.is_telling();
        let sets_up = self.actions.iter().any(|it| !matches!(it, Action::Write { .. }));
        let is_among_others = self.draws
            && self.actions.len() > 2
            && (self.is_shared || (sets_up && 4 * understood > transactions));
        is_flawless || prevails || is_among_others
    }

    /// Whether chance and regular signals are ruled out, so that the rest of the file need not be
    /// searched.
    pub fn is_convincing(&self) -> bool {
        let is_enough = self.actions.len() > 1 || (self.is_telling() && self.understood >= 8);
        self.sense > 4 * self.nonsense()
            && 2 * self.understood > self.transactions
            && self.moves_data
            && is_enough
            && self.is_own_protocol()
    }

    /// Whether it does more than a counter, or the polling of one register, could seem to.
    fn is_telling(&self) -> bool {
        let is_usual = |it: &Action| matches!(it, Action::Write { address: 0 } | Action::KeyRead);
        self.actions.len() > 1 || self.actions.iter().any(is_usual)
    }

    fn nonsense(&self) -> u64 {
        self.unknown + self.broken_bytes
    }
}

/// Most bytes are a command if bits are ignored, and anything may follow the ID of a read. An SPI
/// memory is read with what looks like a write of its address, and then far too many blanks.
fn proves_nothing(meaning: Meaning<'_>) -> bool {
    let reads_memory =
        meaning.data.len() > LONGEST_CLEAR && meaning.drawn().all(|it| it < MEMORY_ADDRESS_BYTES);
    meaning.spare_bits() != 0 || meaning.action == Action::RamRead || reads_memory
}
