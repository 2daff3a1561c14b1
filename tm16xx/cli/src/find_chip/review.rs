//! Judges the chip again once the whole file has been read.

use super::identify::Identity;
use super::ranking::{Ranked, Ranking};
use crate::decode::{Candidate, Examples, builtins};
use crate::output::messages::{note, warning};

impl Identity<'_> {
    /// Judges the chip on the whole file, warns if it fits badly, and gives any that fits better.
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
        match &better {
            Some(ranking) => warning(format!(
                "{name} does not fit: the traffic has {faults}\n\
                 help: these fit better; --chip chooses\n{}",
                ranking.table()
            )),
            None if self.is_named => {
                note(format!("for {name}, the traffic has {faults}; no built-in chip fits better"))
            }
            None => {}
        }
        better.map(|ranking| ranking.best().candidate)
    }
}
