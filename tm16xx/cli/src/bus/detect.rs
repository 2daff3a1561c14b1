//! Finds which channel is which, by decoding the start of the capture in every likely way.

use std::cmp::Reverse;

use tm16xx::sim::engine;
use tm16xx_chips::Chip;

use super::probes::{Line, Probes};
use super::trial::{Excerpt, MOST_EDGES, Trial};
use crate::capture::{Capture, Error};

/// Enough for every order of three lines among 16 busy channels.
const MOST_GUESSES: usize = 16 * 15 * 14;

pub struct Detector<'a> {
    pub chip: &'a Chip,
    pub record: &'a engine::Chip,
    /// What the user has said.
    pub told: Probes,
    pub glitch_ps: Option<u64>,
}

pub struct Detection {
    pub best: Trial,
    /// Channels that would also do for the private line: other chips on the same bus.
    pub rivals: Vec<usize>,
    pub excerpt: Excerpt,
}

impl Detector<'_> {
    /// Reads only as far as it must. A channel is tried as the clock once it has enough edges, so
    /// that a busy spare channel cannot crowd out a bus that starts late.
    pub fn run(&self, capture: &mut Capture) -> Result<Option<Detection>, Error> {
        let names = capture.channels().to_vec();
        let first_levels = capture.next().transpose()?.map_or(0, |first| first.levels);
        let edges = vec![Vec::new(); names.len()];
        let mut excerpt = Excerpt { first_levels, edges, end_ps: 0, period_ps: 0 };
        let (mut levels, mut trials, mut guessed) = (first_levels, Vec::new(), 0);
        let mut untried = u64::MAX >> (u64::BITS as usize - names.len());
        while untried != 0 && !trials.iter().any(|trial| self.is_enough(trial)) {
            let mut ready = untried;
            if let Some(change) = capture.next().transpose()? {
                ready = 0;
                for channel in members((change.levels ^ levels) & untried) {
                    excerpt.edges[channel].push(change.at_ps);
                    ready |= u64::from(excerpt.edges[channel].len() == MOST_EDGES) << channel;
                }
                levels = change.levels;
            }
            if ready != 0 {
                excerpt.end_ps = capture.end_ps();
                excerpt.period_ps = capture.estimated_period_ps().unwrap_or(0);
                for probes in members(ready).flat_map(|clock| self.guesses(&excerpt, clock)) {
                    let is_stated = self.vouched(probes, &names) == self.lines().count();
                    guessed += 1;
                    if is_stated || guessed <= MOST_GUESSES {
                        let trial = self.try_out(&excerpt, probes);
                        trials.extend(trial.filter(|trial| is_stated || trial.is_plausible()));
                    }
                }
                untried &= !ready;
            }
        }
        Ok(self.choose(trials, &names, excerpt))
    }

    fn lines(&self) -> impl Iterator<Item = Line> {
        Line::of(self.record.wires).iter().copied()
    }

    fn is_enough(&self, trial: &Trial) -> bool {
        trial.is_convincing() || trial.probes == self.told
    }

    /// How many of its channels the user or their own names vouch for.
    fn vouched(&self, probes: Probes, names: &[String]) -> usize {
        let is_named = |line: Line| {
            probes[line as usize].is_some_and(|channel| line.is_called(&names[channel]))
        };
        self.lines().filter(|&line| self.told[line as usize].is_some() || is_named(line)).count()
    }

    /// The ways to fill the other lines, if `clock` is the busiest.
    fn guesses(&self, excerpt: &Excerpt, clock: usize) -> Vec<Probes> {
        let edges = |channel: usize| excerpt.edges[channel].len();
        let mut guesses = vec![Probes::default()];
        for line in self.lines() {
            let is_busiest = line == Line::busiest(self.record.wires);
            let fits = |&channel: &usize| match self.told[line as usize] {
                _ if is_busiest != (channel == clock) => false,
                Some(told) => channel == told,
                None if line == Line::Stb => (1..=edges(clock) / 2).contains(&edges(channel)),
                None => edges(channel) > 0,
            };
            let mut longer = Vec::new();
            for channel in (0..excerpt.edges.len()).filter(fits) {
                for mut guess in guesses.iter().copied().filter(|it| !it.contains(&Some(channel))) {
                    guess[line as usize] = Some(channel);
                    longer.push(guess);
                }
            }
            guesses = longer;
        }
        guesses
    }

    /// Filters glitches, unless the traffic makes more sense with them.
    fn try_out(&self, excerpt: &Excerpt, probes: Probes) -> Option<Trial> {
        let widths = match self.glitch_ps {
            Some(width) => vec![width],
            None => excerpt.glitch_widths(self.record, probes),
        };
        let run = |width| Trial::run((self.chip, self.record), excerpt, probes, width);
        widths.into_iter().map(run).min_by_key(|trial| Reverse(trial.score()))
    }

    fn choose(
        &self,
        mut trials: Vec<Trial>,
        names: &[String],
        excerpt: Excerpt,
    ) -> Option<Detection> {
        trials.sort_by_key(|it| {
            (it.is_convincing(), it.is_plausible(), self.vouched(it.probes, names), it.score())
        });
        let best = trials.pop()?;
        let private = Line::private(self.record.wires) as usize;
        let shares_bus = |it: &&Trial| {
            (0..3).all(|line| line == private || it.probes[line] == best.probes[line])
        };
        let rivals = trials.iter().filter(|it| it.is_convincing()).filter(shares_bus);
        let rivals = rivals.filter_map(|trial| trial.probes[private]).collect();
        Some(Detection { best, rivals, excerpt })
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
