//! Judges the chip again once the whole file has been read.

use super::identify::Identity;
use super::ranking::{Ranked, Ranking};
use super::wording::{better_chips, forgotten_stride};
use crate::decode::{Candidate, Examples, Meaning, StrayBits, builtins};
use crate::output::messages::{note, warning};

impl Identity<'_> {
    /// Warns of what does not fit the chip, and gives any chip that fits better.
    pub fn review(&self, examples: &Examples) -> Option<&'static Candidate> {
        let own = Ranked::new(self.candidate, examples);
        let (name, faults) = (own.name(), own.fit.described_faults(&self.candidate.chip)?);
        let has_edges = self.recording.sampling().is_some();
        let is_rival = |it: &&Candidate| match has_edges {
            true => it.frames_like(self.candidate),
            false => it.address() == self.candidate.address(),
        };
        let rivals: Vec<&Candidate> = builtins().iter().filter(is_rival).collect();
        let better = Ranking::new(&rivals, examples).filter(|it| own.is_worse_than(it.best()));
        // A chip with more segments hides a forgotten stride, and so only seems to fit better.
        match (stride_if_forgotten(&own, examples).filter(|_| self.is_named), &better) {
            (Some(stride), _) => warning(forgotten_stride(&name, &faults, stride)),
            (None, Some(ranking)) => warning(better_chips(&name, &faults, ranking)),
            (None, None) if self.is_named => {
                note(format!("for {name}, the traffic has {faults}; no built-in chip fits better"))
            }
            (None, None) => {}
        }
        better.map(|ranking| ranking.best().candidate)
    }
}

/// The bytes that each grid has, if some write seems to give each grid only one, and stray bits
/// are the only fault.
fn stride_if_forgotten(own: &Ranked<'_>, examples: &Examples) -> Option<usize> {
    let Ranked { candidate, fit, .. } = own;
    let mode = fit.modes.latest(&candidate.chip)?;
    let mut stride = None;
    examples.replay(candidate.record, |heard, _| {
        let meaning = Meaning::new(candidate, heard.transaction);
        stride =
            stride.or_else(|| StrayBits::of(&candidate.chip, mode, meaning)?.forgotten_stride());
    });
    stride.filter(|_| fit.weight(&candidate.chip).is_only_stray_bits())
}
