//! Feeds the virtual chip's decoder, and keeps count of what it could not use.

use std::mem;

use tm16xx::Rule;
use tm16xx::sim::engine::{self, Eavesdropper};

use super::event::{Event, Heard, Origin, loses_bits};
use super::glitch::GlitchFilter;
use super::leftovers::Leftovers;
use super::probes::{Levels, Line};

pub struct Follower {
    filter: GlitchFilter,
    chip: Eavesdropper,
    levels: Levels,
    has_begun: bool,
    /// The rules that were broken since the last transaction, each with the last time it was.
    broken: Vec<(Rule, u64)>,
    /// How often bits were dropped since the last transaction.
    losses: u64,
    leftovers: Leftovers,
}

impl Follower {
    pub fn new(chip: engine::Chip, levels: Levels, glitch_ps: u64, period_ps: u64) -> Self {
        Self {
            filter: GlitchFilter::new(glitch_ps, levels),
            chip: Eavesdropper::new(chip, by_name(levels), tolerance_ns(period_ps)),
            levels,
            has_begun: false,
            broken: Vec::new(),
            losses: 0,
            leftovers: Leftovers::default(),
        }
    }

    pub fn push<E>(
        &mut self,
        at_ps: u64,
        levels: Levels,
        sink: &mut impl FnMut(Event<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        self.release(at_ps, sink)?;
        self.filter.push(at_ps, levels);
        Ok(())
    }

    /// How often bits have been dropped so far that belonged to no transaction.
    pub fn fragments(&self) -> u64 {
        self.leftovers.fragments + self.losses
    }

    pub fn finish<E>(
        mut self,
        end_ps: u64,
        sink: &mut impl FnMut(Event<'_>) -> Result<(), E>,
    ) -> Result<Leftovers, E> {
        self.release(u64::MAX, sink)?;
        self.observe(end_ps, self.levels, sink)?;
        self.count_fragments(false);
        let unfinished = self.chip.open_transaction().cloned();
        let (glitches, glitch_ps) = (self.filter.removed, self.filter.shortest_ps);
        Ok(Leftovers { glitches, glitch_ps, unfinished, ..self.leftovers })
    }

    fn release<E>(
        &mut self,
        now_ps: u64,
        sink: &mut impl FnMut(Event<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        while let Some((at_ps, levels)) = self.filter.release(now_ps) {
            self.observe(at_ps, levels, sink)?;
        }
        Ok(())
    }

    fn observe<E>(
        &mut self,
        at_ps: u64,
        levels: Levels,
        sink: &mut impl FnMut(Event<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let was_open = self.chip.open_transaction().is_some();
        let before = mem::replace(&mut self.levels, levels);
        self.chip.observe(at_ps / 1000, by_name(levels));
        self.has_begun |= was_open;
        if !was_open && levels[Line::Clk as usize] && !before[Line::Clk as usize] {
            match self.has_begun {
                true => self.leftovers.clocks_between += 1,
                false => self.leftovers.clocks_before_first += 1,
            }
        }
        for violation in self.chip.take_violations() {
            self.losses += u64::from(loses_bits(&violation.rule));
            if violation.short_by_ns == 0 {
                self.broken.retain(|(rule, _)| *rule != violation.rule);
                self.broken.push((violation.rule, violation.at_ns));
            }
            sink(Event::Violation(violation, Origin::default()))?;
        }
        for transaction in &self.chip.take_transactions() {
            let own = self.broken.drain(..).filter(|&(_, at_ns)| at_ns > transaction.start_ns);
            let broken: Vec<Rule> = own.map(|(rule, _)| rule).collect();
            self.count_fragments(broken.iter().any(loses_bits));
            let (broken, state, origin) = (&broken[..], &self.chip, Origin::default());
            sink(Event::Transaction(Heard { transaction, broken, state, origin }))?;
        }
        Ok(())
    }

    /// Ends a run of losses. `is_last_explained` is whether a transaction accounts for the last.
    fn count_fragments(&mut self, is_last_explained: bool) {
        let fragments = mem::take(&mut self.losses).saturating_sub(is_last_explained.into());
        self.leftovers.fragments += fragments;
        self.leftovers.fragment_runs += u64::from(fragments > 0);
    }
}

fn by_name([dio, clk, stb]: Levels) -> engine::Levels {
    engine::Levels { dio, clk, stb }
}

/// How far a measured time may be off. Sampling misjudges it by less than one period, and rounding
/// each end to nanoseconds may add to that.
fn tolerance_ns(period_ps: u64) -> u64 {
    match period_ps % 1000 {
        0 => (period_ps / 1000).saturating_sub(1),
        _ => period_ps / 1000 + 2,
    }
}
