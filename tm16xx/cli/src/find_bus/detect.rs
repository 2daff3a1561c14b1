//! Finds the bus and its channels, by decoding part of the capture in every likely way.

use std::cmp::Reverse;
use std::ptr;

use super::excerpt::{Excerpt, WINDOW};
use super::trial::{Guess, Trial};
use crate::decode::{Candidate, Line, Probes, lines};
use crate::formats::{Capture, Error};

/// The most guesses for one clock and one kind of bus. It covers every choice of DIO and STB among
/// 16 busy channels.
const MAX_GUESSES: usize = 15 * 14;
/// The guesses that may be spent on later windows of channels that have been tried once. Each window
/// of the file earns one more guess, so that searching costs about as much as reading.
const LATE_GUESSES: usize = 200;

pub struct Detector<'a> {
    /// A chip for each kind of bus that is to be tried. A tie goes to the first.
    representatives: Vec<&'a Candidate>,
    /// The channels that the user has named.
    told: Probes,
    glitch_ps: Option<u64>,
    names: Vec<String>,
    pub excerpt: Excerpt,
    trials: Vec<Trial<'a>>,
}

pub struct Detection<'a> {
    pub best: Trial<'a>,
    /// The representatives that score as well as `best` on the same channels, including its own.
    pub peers: Vec<&'a Candidate>,
    /// For each other chip that shares a line with `best`, the lines that it does not share.
    pub rivals: Vec<Vec<(Line, usize)>>,
}

impl<'a> Detector<'a> {
    pub fn new(
        representatives: Vec<&'a Candidate>,
        told: Probes,
        glitch_ps: Option<u64>,
        names: &[String],
    ) -> Self {
        let (names, excerpt) = (names.to_vec(), Excerpt::new(0, 0));
        Self { representatives, told, glitch_ps, names, excerpt, trials: Vec::new() }
    }

    /// Reads only as far as it must. A channel is tried as the clock each time that it has filled a
    /// window, so that neither a busy spare channel nor noise can hide a bus that starts late.
    pub fn run(&mut self, capture: &mut Capture) -> Result<Option<Detection<'a>>, Error> {
        let mut levels = capture.next().transpose()?.map_or(0, |first| first.levels);
        self.excerpt = Excerpt::new(self.names.len(), levels);
        let (mut tried, mut untried, mut late_guesses) = (0_u64, 0, 0);
        let mut changes = 0;
        loop {
            let change = capture.next().transpose()?;
            let mut ready = if change.is_none() { untried } else { 0 };
            if let Some(change) = change {
                for channel in members(change.levels ^ levels) {
                    ready |= u64::from(self.excerpt.push(channel, change.at_ps)) << channel;
                }
                untried = (untried | change.levels ^ levels) & !ready;
                levels = change.levels;
                changes += 1;
                let may_try_again = late_guesses < LATE_GUESSES + changes / WINDOW;
                ready &= if may_try_again { u64::MAX } else { !tried };
                if ready == 0 {
                    continue;
                }
            }
            self.excerpt.end_ps = capture.end_ps();
            self.excerpt.period_ps = capture.estimated_period_ps().unwrap_or(0);
            for clock in members(ready) {
                let guesses = self.guesses(clock);
                late_guesses += if tried >> clock & 1 == 1 { guesses.len() } else { 0 };
                self.try_out(clock, &guesses);
            }
            tried |= ready;
            let is_enough =
                |it: &Trial<'_>| it.fit.judgement().is_certain() || it.guess.probes == self.told;
            if change.is_none() || self.trials.iter().any(is_enough) {
                return Ok(self.choose(untried & !ready));
            }
        }
    }

    /// How many of the guess's channels were named by the user, or are called after their line.
    fn vouched(&self, guess: Guess<'_>) -> usize {
        let is_vouched = |&(line, channel): &(Line, usize)| {
            self.told[line as usize].is_some() || line.is_called(&self.names[channel])
        };
        lines(guess.probes).filter(is_vouched).count()
    }

    fn is_stated(&self, guess: Guess<'_>) -> bool {
        self.vouched(guess) == lines(guess.probes).count()
    }

    /// The ways to choose channels for the other lines of each bus, with `clock` as its busiest line.
    fn guesses(&self, clock: usize) -> Vec<Guess<'a>> {
        let edges: Vec<usize> =
            (0..self.names.len()).map(|it| self.excerpt.count(it, clock)).collect();
        let of_representative = |&representative: &&'a Candidate| {
            let mut all = vec![Probes::default()];
            for &line in Line::of(representative.record.wires) {
                let is_busiest = line == Line::busiest(representative.record.wires);
                let fits = |&channel: &usize| match self.told[line as usize] {
                    _ if is_busiest != (channel == clock) => false,
                    Some(told) => channel == told,
                    None if line == Line::Stb => {
                        (1..=edges[clock].min(WINDOW) / 2).contains(&edges[channel])
                    }
                    None => edges[channel] > 0,
                };
                let mut longer = Vec::new();
                for channel in (0..edges.len()).filter(fits) {
                    for mut probes in all.iter().copied().filter(|it| !it.contains(&Some(channel)))
                    {
                        probes[line as usize] = Some(channel);
                        longer.push(probes);
                    }
                }
                all = longer;
            }
            let mut guesses: Vec<Guess<'a>> =
                all.into_iter().map(|probes| Guess { representative, probes, clock }).collect();
            let last_channel =
                |it: Guess<'_>| lines(it.probes).map(|it| it.1).filter(|&it| it != clock).max();
            guesses.sort_by_cached_key(|&it| (!self.is_stated(it), last_channel(it)));
            guesses.truncate(MAX_GUESSES);
            guesses
        };
        self.representatives.iter().flat_map(of_representative).collect()
    }

    fn try_out(&mut self, clock: usize, guesses: &[Guess<'a>]) {
        for alike in
            guesses.chunk_by(|one, other| ptr::eq(one.representative, other.representative))
        {
            let widths = match self.glitch_ps {
                Some(width) => vec![width],
                None => self.excerpt.glitch_widths(&alike[0].representative.record, clock),
            };
            for &guess in alike {
                let Some(trial) = Trial::best(guess, &self.excerpt, &widths) else { continue };
                if trial.fit.judgement().is_a_bus() || self.is_stated(trial.guess) {
                    self.keep(trial);
                }
            }
        }
    }

    /// Keeps only the best window of each guess, so that memory does not grow with the file.
    fn keep(&mut self, trial: Trial<'a>) {
        let is_same_guess = |it: &&mut Trial<'_>| {
            it.guess.probes == trial.guess.probes
                && ptr::eq(it.guess.representative, trial.guess.representative)
        };
        match self.trials.iter_mut().find(is_same_guess) {
            Some(earlier) if trial.merit(0) > earlier.merit(0) => *earlier = trial,
            Some(_) => {}
            None => self.trials.push(trial),
        }
    }

    /// `untried` has a bit for each channel that has not yet been tried as the clock.
    fn choose(&mut self, untried: u64) -> Option<Detection<'a>> {
        let merit = |&index: &usize| {
            let trial = &self.trials[index];
            let place =
                self.representatives.iter().position(|&it| ptr::eq(it, trial.guess.representative));
            (trial.merit(self.vouched(trial.guess)), Reverse(place))
        };
        let best = self.trials.remove((0..self.trials.len()).max_by_key(merit)?);
        let is_peer = |it: &&Trial<'_>| {
            let outcome = |it: &Trial<'_>| {
                (it.guess.probes, it.guess.representative.chip.bus, it.fit.score())
            };
            outcome(it) == outcome(&best)
        };
        let peers = self
            .trials
            .iter()
            .chain([&best])
            .filter(is_peer)
            .map(|it| it.guess.representative)
            .collect();

        let rivals = self.rivals(&best, untried);
        Some(Detection { best, peers, rivals })
    }

    fn rivals(&mut self, best: &Trial<'a>, untried: u64) -> Vec<Vec<(Line, usize)>> {
        let shares_line = |it: &Guess<'_>| {
            lines(it.probes).any(|own| lines(best.guess.probes).any(|it| it == own))
        };
        for clock in members(untried).filter(|&it| !best.guess.probes.contains(&Some(it))) {
            let guesses: Vec<Guess<'a>> =
                self.guesses(clock).into_iter().filter(shares_line).collect();
            self.try_out(clock, &guesses);
        }
        // Under the right clock and strobe, any channel gives whole bytes, and some are commands.
        // So a second data line must be faultless to count as another chip's.
        let strobe = |it: &Trial<'_>| it.guess.probes[Line::Stb as usize];
        let is_borrowed = |it: &Trial<'_>| {
            strobe(it).is_some()
                && strobe(it) == strobe(best)
                && it.fit.facts.exact + it.fit.facts.inconclusive < it.fit.facts.transactions()
        };
        self.trials.retain(|it| {
            it.fit.judgement().is_certain() && shares_line(&it.guess) && !is_borrowed(it)
        });
        self.trials.sort_by_key(|it| Reverse(it.fit.score()));
        let mut taken: Vec<usize> = best.guess.probes.into_iter().flatten().collect();
        let mut rivals = Vec::new();
        for trial in &self.trials {
            // A second probe on one wire is no second chip.
            let edges = &self.excerpt.edges;
            let is_new =
                |&(_, channel): &(Line, usize)| taken.iter().all(|&it| edges[it] != edges[channel]);
            let own: Vec<(Line, usize)> = lines(trial.guess.probes).filter(is_new).collect();
            taken.extend(own.iter().map(|it| it.1));
            rivals.extend(Some(own).filter(|own| !own.is_empty()));
        }
        rivals
    }
}

/// The channels whose bits are set.
fn members(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        lowest
    })
}
