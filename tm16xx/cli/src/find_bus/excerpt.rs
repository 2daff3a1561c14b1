//! The latest edges of each channel, for guesses to be tried on.

use std::iter;

use tm16xx::sim::engine::{self, Wires};

use crate::decode::{Levels, Probes, levels};

/// The number of clock edges that one trial decodes, which is some 250 bytes. It must be even, so
/// that dropping this many edges leaves a channel's starting level as it was.
pub const WINDOW: usize = 4096;

pub struct Excerpt {
    first_levels: u64,
    pub edges: Vec<Vec<u64>>,
    /// For each channel, the time of the last edge that was dropped.
    known_from_ps: Vec<u64>,
    pub end_ps: u64,
    pub period_ps: u64,
}

impl Excerpt {
    pub fn new(channels: usize, first_levels: u64) -> Self {
        let (edges, known_from_ps) = (vec![Vec::new(); channels], vec![0; channels]);
        Self { first_levels, edges, known_from_ps, end_ps: 0, period_ps: 0 }
    }

    /// Adds an edge, and says whether the channel has now filled another window.
    pub fn push(&mut self, channel: usize, at_ps: u64) -> bool {
        let edges = &mut self.edges[channel];
        edges.push(at_ps);
        if edges.len() == 3 * WINDOW {
            self.known_from_ps[channel] = edges[WINDOW - 1];
            edges.drain(..WINDOW);
        }
        edges.len().is_multiple_of(WINDOW)
    }

    /// The levels at the start of the last window of `clock`, and each change since.
    pub fn window(
        &self,
        probes: Probes,
        clock: usize,
    ) -> (Levels, impl Iterator<Item = (u64, Levels)>) {
        let known_from = probes.into_iter().flatten().map(|channel| self.known_from_ps[channel]);
        let start_ps = known_from.fold(self.window_start_ps(clock), u64::max);
        let mut edges = probes.map(|probe| probe.map_or(&[][..], |it| &self.edges[it]));
        let mut levels = levels(probes, self.first_levels);
        for (edges, level) in edges.iter_mut().zip(&mut levels) {
            let past = edges.partition_point(|&at_ps| at_ps <= start_ps);
            (*edges, *level) = (&edges[past..], *level ^ (past % 2 == 1));
        }
        let first = levels;
        let changes = iter::from_fn(move || {
            let at_ps = *edges.iter().filter_map(|edges| edges.first()).min()?;
            for (edges, level) in edges.iter_mut().zip(&mut levels) {
                if edges.first() == Some(&at_ps) {
                    (*edges, *level) = (&edges[1..], !*level);
                }
            }
            Some((at_ps, levels))
        });
        (first, changes)
    }

    /// How many edges a channel has in the last window of `clock`.
    pub fn count(&self, channel: usize, clock: usize) -> usize {
        let start_ps = self.window_start_ps(clock);
        self.edges[channel].len() - self.edges[channel].partition_point(|&at| at <= start_ps)
    }

    fn window_start_ps(&self, clock: usize) -> u64 {
        self.edges[clock].iter().nth_back(WINDOW).copied().unwrap_or(0)
    }

    /// The lower quartile of a channel's pulse widths. Unlike the minimum, it ignores a few glitches.
    pub fn short_pulse_ps(&self, channel: usize) -> u64 {
        let pulses = self.edges[channel].windows(2).rev().take(WINDOW);
        let mut widths: Vec<u64> = pulses.map(|it| it[1] - it[0]).collect();
        let quarter = widths.len() / 4;
        if widths.is_empty() { 0 } else { *widths.select_nth_unstable(quarter).1 }
    }

    /// The widths to try the glitch filter at, the widest first. None removes a pulse that the chip
    /// allows, except a pulse of one sample on a much slower bus.
    pub fn glitch_widths(&self, chip: &engine::Chip, clock: usize) -> Vec<u64> {
        let timing = chip.timing;
        let allowed_ps = match chip.wires {
            Wires::Uart { .. } => 500_000_000_000 / u64::from(timing.baud.max(1)),
            _ => u64::from(timing.clock_low.min(timing.clock_high)) * 1000,
        };
        let usual_ps = self.short_pulse_ps(clock);
        let spike_ps = allowed_ps.max(self.period_ps * 3 / 2).min(usual_ps / 3);
        // If every edge rings, the usual pulse is itself a glitch, so this width ignores it.
        let ringing_ps = allowed_ps / 4;
        let mut widths = vec![spike_ps.max(ringing_ps), spike_ps, 0];
        widths.dedup();
        widths
    }
}
