//! Decodes a window of a capture under one guess at its bus and channels.

use std::cmp::Reverse;
use std::convert::Infallible;

use super::excerpt::Excerpt;
use crate::decode::{Candidate, Count, Event, Follower, Probes};
use crate::judge::Fit;

/// A trial stops early once broken bytes outnumber whole transactions by this many. Nearly all
/// guesses are wrong, so this is what keeps the search fast.
const MAX_BROKEN_BYTES: u64 = 64;

/// `representative` stands for every chip that frames bytes as it does.
#[derive(Clone, Copy)]
pub struct Guess<'a> {
    pub representative: &'a Candidate,
    pub probes: Probes,
    /// The channel of the busiest line.
    pub clock: usize,
}

pub struct Trial<'a> {
    pub guess: Guess<'a>,
    pub glitch_ps: u64,
    pub fit: Fit,
}

impl<'a> Trial<'a> {
    /// Filters glitches, unless the traffic makes more sense with them.
    pub fn best(guess: Guess<'a>, excerpt: &Excerpt, widths_ps: &[u64]) -> Option<Self> {
        let mut trials: Vec<Self> = Vec::new();
        for &width_ps in widths_ps {
            let (trial, glitches) = Self::run(guess, excerpt, width_ps);
            trials.push(trial);
            // A narrower filter would take out nothing either.
            if glitches == 0 {
                break;
            }
        }
        trials.into_iter().min_by_key(|trial| Reverse(trial.fit.score()))
    }

    /// Orders trials, the best last. `vouched` is how many of the guess's channels the user or
    /// their own names vouch for.
    pub fn merit(&self, vouched: usize) -> impl Ord + use<> {
        let judgement = self.fit.judgement();
        let conclusion = (judgement.is_certain(), judgement.is_display(), judgement.is_a_bus());
        // If there is no display, the busiest bus is the one to tell the user about.
        let traffic = if judgement.is_display() { 0 } else { self.fit.facts.bytes };
        (conclusion, vouched, traffic, self.fit.score())
    }

    /// Gives the trial, and the number of glitches that the filter took out.
    fn run(guess: Guess<'a>, excerpt: &Excerpt, glitch_ps: u64) -> (Self, u64) {
        let (levels, changes) = excerpt.window(guess.probes, guess.clock);
        let mut follower =
            Follower::new(guess.representative.record, levels, glitch_ps, excerpt.period_ps);
        let mut trial = Self { guess, glitch_ps, fit: Fit::default() };
        for (at_ps, levels) in changes {
            let Ok(()) = follower.push(at_ps, levels, &mut |event| trial.add(event));
            let facts = &trial.fit.facts;
            let excess = (2 * facts.unfinished).saturating_sub(facts.transactions());
            if excess + follower.fragments() > MAX_BROKEN_BYTES {
                break;
            }
        }
        let Ok(leftovers) = follower.finish(excerpt.end_ps, &mut |event| trial.add(event));
        trial.fit.facts.strays = leftovers.strays();
        (trial, leftovers.glitches)
    }

    fn add(&mut self, event: Event<'_>) -> Result<(), Infallible> {
        if let Event::Transaction(heard) = event {
            self.fit.add(self.guess.representative, heard, Count::ONE);
        }
        Ok(())
    }
}
