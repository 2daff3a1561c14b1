//! All that is known of how some traffic suits one chip.

use tm16xx_chips::Chip;

use super::conclusion::{Judgement, judge};
use super::facts::Facts;
use super::faults::{Faults, Weight};
use super::grade::Grade;
use crate::decode::{Action, Candidate, Count, Examples, Heard, Meaning, ModeWatch};

#[derive(Clone, Default)]
pub struct Fit {
    pub facts: Facts,
    pub modes: ModeWatch,
    faults: Faults,
}

impl Fit {
    pub fn of(candidate: &Candidate, examples: &Examples) -> Self {
        let mut fit = Self::default();
        examples.replay(candidate.record, |heard, count| fit.add(candidate, heard, count));
        fit.facts.strays = examples.strays;
        fit
    }

    pub fn add(&mut self, candidate: &Candidate, heard: Heard<'_>, count: Count) {
        let meaning = Meaning::new(candidate, heard.transaction);
        let grade = Grade::of(candidate, heard, meaning);
        self.facts.add(&candidate.chip, heard, meaning, grade, count);
        // A transaction that lost bits may have lost them anywhere, and is no fault of the chip.
        // But if its fields are not bytes, the lost bits are an SPI port's padding at the end.
        if !heard.lost_bits() || !candidate.takes_whole_bytes() {
            self.faults.add(heard, meaning, &candidate.chip);
        }
        if meaning.action != Action::Unknown {
            self.modes.observe(heard, meaning);
        }
    }

    pub fn judgement(&self) -> Judgement {
        judge(&self.facts)
    }

    /// How much of the traffic is explained, less how much is not. It only breaks ties, between
    /// ways of reading the same edges that lead to the same conclusion. Higher is better.
    pub fn score(&self) -> i64 {
        let facts = &self.facts;
        let explained = facts.exact + facts.exact_bytes + facts.padded + facts.inconclusive;
        let unexplained = facts.misfits + facts.for_other_devices + facts.broken_bytes();
        explained as i64 - unexplained as i64
    }

    /// Ranks the chips for which the traffic is a display's. Lower is better.
    pub fn weight(&self, chip: &Chip) -> Weight {
        self.faults.weight(chip, &self.modes)
    }

    /// Ranks the chips of equal weight. Lower is better.
    pub fn harmless_faults(&self) -> usize {
        self.faults.harmless()
    }

    /// The faults that have weight as a phrase, if there are any.
    pub fn described_faults(&self, chip: &Chip) -> Option<String> {
        let phrases = self.faults.described(chip, &self.modes);
        (!phrases.is_empty()).then(|| phrases.join("; "))
    }
}
