//! Decodes a window of a capture under one guess at its bus and channels.

use std::cmp::Reverse;
use std::convert::Infallible;

use super::excerpt::Excerpt;
use crate::decode::{Candidate, Event, Follower, Probes, loses_bits};
use crate::judge::Fit;

/// A guess is given up once it is this untidy.
const HOPELESS: u64 = 64;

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

    /// With how many glitches it took out.
    fn run(guess: Guess<'a>, excerpt: &Excerpt, glitch_ps: u64) -> (Self, u64) {
        let (levels, changes) = excerpt.window(guess.probes, guess.clock);
        let mut follower =
            Follower::new(guess.representative.record, levels, glitch_ps, excerpt.period_ps);
        let (mut trial, mut losses) = (Self { guess, glitch_ps, fit: Fit::default() }, 0);
        for (at_ps, levels) in changes {
            let Ok(()) = follower.push(at_ps, levels, &mut |it| trial.count(it, &mut losses));
            if trial.fit.untidiness() + losses > HOPELESS {
                break;
            }
        }
        let Ok(left) = follower.finish(excerpt.end_ps, &mut |it| trial.count(it, &mut losses));
        trial.fit.add_fragments(losses);
        (trial, left.glitches)
    }

    /// `losses` counts the broken bytes that no transaction accounts for.
    fn count(&mut self, event: Event<'_>, losses: &mut u64) -> Result<(), Infallible> {
        match event {
            Event::Violation(violation, _) => *losses += u64::from(loses_bits(&violation.rule)),
            Event::Transaction(heard) => {
                *losses = losses.saturating_sub(heard.lost_bits().into());
                self.fit.add(self.guess.representative, heard, 1);
            }
        }
        Ok(())
    }
}
