//! Takes out pulses that are too short to be meant. Every other edge keeps its time.

use super::probes::Levels;

pub struct GlitchFilter {
    pub shortest_ps: u64,
    seen: Levels,
    passed: Levels,
    /// For each line, an edge that may yet turn out to start a glitch.
    held: [Option<u64>; 3],
    pub removed: u64,
}

impl GlitchFilter {
    /// Pulses of `shortest_ps` and longer pass.
    pub fn new(shortest_ps: u64, levels: Levels) -> Self {
        Self { shortest_ps, seen: levels, passed: levels, held: [None; 3], removed: 0 }
    }

    /// The next change that is known to be no glitch, once the lines have been watched until `now_ps`.
    pub fn release(&mut self, now_ps: u64) -> Option<(u64, Levels)> {
        let at_ps = self.held.into_iter().flatten().min()?;
        if now_ps - at_ps < self.shortest_ps {
            return None;
        }
        for (held, level) in self.held.iter_mut().zip(&mut self.passed) {
            *level ^= held.take_if(|held| *held == at_ps).is_some();
        }
        Some((at_ps, self.passed))
    }

    /// Call [`release`](Self::release) first, until it has nothing left for this time.
    pub fn push(&mut self, at_ps: u64, levels: Levels) {
        for (line, held) in self.held.iter_mut().enumerate() {
            if levels[line] != self.seen[line] {
                self.removed += u64::from(held.is_some());
                *held = held.xor(Some(at_ps));
            }
        }
        self.seen = levels;
    }
}

#[cfg(test)]
mod tests {
    use std::iter;

    use super::GlitchFilter;

    /// Each change is a time and the levels of two lines.
    fn filtered(changes: &[(u64, u8, u8)]) -> (Vec<(u64, u8, u8)>, u64) {
        let (mut filter, mut passed) = (GlitchFilter::new(10, [true; 3]), Vec::new());
        for &(at, first, second) in changes {
            passed.extend(iter::from_fn(|| filter.release(at)));
            filter.push(at, [first == 1, second == 1, true]);
        }
        passed.extend(iter::from_fn(|| filter.release(u64::MAX)));
        let passed = passed.iter().map(|(at, levels)| (*at, levels[0].into(), levels[1].into()));
        (passed.collect(), filter.removed)
    }

    #[test]
    fn close_edges_of_different_lines_keep_their_order() {
        let changes = [(5, 1, 0), (6, 0, 0), (16, 1, 1), (26, 0, 1)];
        assert_eq!(filtered(&changes), (changes.to_vec(), 0));
    }

    #[test]
    fn a_spike_goes_and_ringing_leaves_one_edge() {
        assert_eq!(filtered(&[(5, 0, 1), (8, 0, 0), (14, 1, 0)]), (vec![(8, 1, 0)], 1));
        assert_eq!(filtered(&[(5, 0, 1), (6, 1, 1), (7, 0, 1)]), (vec![(7, 0, 1)], 1));
    }
}
