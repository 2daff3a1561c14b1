//! Decodes the start of a capture under one guess at its channels, and scores the result.

use std::collections::BTreeSet;
use std::convert::Infallible;

use tm16xx::Rule;
use tm16xx::sim::engine::{self, Wires};
use tm16xx_chips::Chip;

use super::follower::{Event, Follower, loses_bits};
use super::modes::ModeWatch;
use super::naming::{Meaning, meaning};
use super::probes::{Line, Probes, levels};

/// The edges that are kept of each channel: some 250 bytes, on a clock.
pub const MOST_EDGES: usize = 4096;
/// A guess is given up once it is this far behind.
const HOPELESS: i64 = -64;

/// The first edges of each channel.
pub struct Excerpt {
    pub first_levels: u64,
    pub edges: Vec<Vec<u64>>,
    pub end_ps: u64,
    pub period_ps: u64,
}

pub struct Trial {
    pub probes: Probes,
    pub glitch_ps: u64,
    pub modes: ModeWatch,
    /// Known commands, and the bytes of those that were flawless.
    sense: i64,
    /// Unknown commands and broken bytes.
    nonsense: i64,
    commands: BTreeSet<u8>,
    moves_data: bool,
}

impl Excerpt {
    /// The width of a channel's shorter pulses, unless nearly all of those are glitches.
    pub fn short_pulse_ps(&self, channel: usize) -> u64 {
        let mut widths: Vec<u64> = self.edges[channel].windows(2).map(|it| it[1] - it[0]).collect();
        widths.sort_unstable();
        widths.get(widths.len() / 4).copied().unwrap_or(0)
    }

    /// The widths to try the glitch filter at, the most filtering first. It never takes a pulse
    /// that the chip allows, unless that is one sample long on a much slower bus.
    pub fn glitch_widths(&self, chip: &engine::Chip, probes: Probes) -> Vec<u64> {
        let timing = chip.timing;
        let allowed_ps = match chip.wires {
            Wires::Uart { .. } => 500_000_000_000 / u64::from(timing.baud.max(1)),
            _ => u64::from(timing.clock_low.min(timing.clock_high)) * 1000,
        };
        let busiest = probes[Line::busiest(chip.wires) as usize];
        let usual_ps = busiest.map_or(0, |channel| self.short_pulse_ps(channel));
        let spike_ps = allowed_ps.max(self.period_ps * 3 / 2).min(usual_ps / 3);
        // Ringing on every edge makes the usual pulse a glitch.
        let ringing_ps = allowed_ps / 4;
        let mut widths = vec![spike_ps.max(ringing_ps), spike_ps, 0];
        widths.dedup();
        widths
    }

    /// The time up to which these channels' edges are all known.
    fn end_for(&self, probes: Probes) -> u64 {
        let last_kept = |channel: usize| self.edges[channel].get(MOST_EDGES - 1).copied();
        probes.into_iter().flatten().filter_map(last_kept).min().unwrap_or(self.end_ps)
    }
}

impl Trial {
    pub fn run(
        (chip, record): (&Chip, &engine::Chip),
        excerpt: &Excerpt,
        probes: Probes,
        glitch_ps: u64,
    ) -> Self {
        let (modes, commands) = (ModeWatch::default(), BTreeSet::new());
        let mut trial =
            Self { probes, glitch_ps, modes, sense: 0, nonsense: 0, commands, moves_data: false };
        let mut levels = levels(probes, excerpt.first_levels);
        let mut follower = Follower::new(*record, levels, glitch_ps, excerpt.period_ps);
        let mut edges = probes.map(|probe| probe.map_or(&[][..], |it| &excerpt.edges[it]));
        let end_ps = excerpt.end_for(probes);
        while let Some(&at_ps) = edges.iter().filter_map(|edges| edges.first()).min()
            && at_ps <= end_ps
            && trial.score() > HOPELESS
        {
            for (edges, level) in edges.iter_mut().zip(&mut levels) {
                if edges.first() == Some(&at_ps) {
                    (*edges, *level) = (&edges[1..], !*level);
                }
            }
            let Ok(()) = follower.push(at_ps, levels, &mut |event| trial.count(chip, event));
        }
        let Ok(_) = follower.finish(end_ps, &mut |event| trial.count(chip, event));
        trial
    }

    pub fn score(&self) -> i64 {
        self.sense - self.nonsense
    }

    /// Whether this is more likely than not the chip's traffic. A stuck line makes one command.
    pub fn is_plausible(&self) -> bool {
        self.score() > 0 && (self.moves_data || self.commands.len() > 1)
    }

    /// Whether chance and regular signals are ruled out.
    pub fn is_convincing(&self) -> bool {
        self.sense > 4 * self.nonsense && self.moves_data && self.commands.len() > 1
    }

    fn count(&mut self, chip: &Chip, event: Event<'_>) -> Result<(), Infallible> {
        match event {
            Event::Violation(it) => {
                self.nonsense += i64::from(loses_bits(&it.rule));
            }
            Event::Transaction { transaction, broken, chip: state } => {
                let meaning = meaning(chip, &transaction.bytes);
                if matches!(meaning, Meaning::Unknown) {
                    self.nonsense += 1;
                    return Ok(());
                }
                let length = transaction.bytes.len() + transaction.reply.len();
                let is_whole =
                    !broken.iter().any(|it| loses_bits(it) || *it == Rule::UnexpectedData);
                self.sense += 1 + if is_whole { length.min(32) as i64 } else { 0 };
                self.moves_data |= length > 1 && is_whole;
                self.commands.extend(transaction.bytes.first());
                self.modes.observe(chip, &transaction.bytes, state.ram());
            }
        }
        Ok(())
    }
}
