//! Estimates the sample period of a file that lists only its changes.
//!
//! Every gap between changes is a whole number of periods, so their greatest common divisor is
//! the answer, unless the times were rounded: at 24 MHz and 1 ns, the divisor is 1 ns.

const GAPS_KEPT: usize = 256;
/// A coarser step is taken for the period itself, not for rounding.
const MAX_ROUNDING_PS: u64 = 10_000;
/// Below this many steps of rounding, any period fits any gap.
const MIN_STEPS: u64 = 4;
const MAX_CANDIDATES: u64 = 100_000;
/// How likely it may be that a period fits by luck.
const ACCEPTED_CHANCE: f64 = 0.01;

#[derive(Default)]
pub struct PeriodEstimator {
    last_ps: Option<u64>,
    divisor: u64,
    /// The shortest distinct gaps, ascending. They say the most.
    gaps: Vec<u64>,
}

impl PeriodEstimator {
    /// Times must rise.
    pub fn add(&mut self, at_ps: u64) {
        let Some(last_ps) = self.last_ps.replace(at_ps) else { return };
        let gap = at_ps - last_ps;
        if let Err(place) = self.gaps.binary_search(&gap) {
            self.divisor = greatest_common_divisor(gap, self.divisor);
            self.gaps.insert(place, gap);
            self.gaps.truncate(GAPS_KEPT);
        }
    }

    pub fn period_ps(&self) -> Option<u64> {
        let (&shortest, step) = (self.gaps.first()?, self.divisor);
        if step > MAX_ROUNDING_PS || step != 10_u64.pow(step.ilog10()) {
            return Some(step);
        }
        let max_samples = (shortest / step / MIN_STEPS).min(MAX_CANDIDATES);
        Some((1..=max_samples).find_map(|samples| self.fit(samples)).unwrap_or(step))
    }

    /// The period, if the shortest gap can be `samples` long. Each gap narrows its range.
    fn fit(&self, samples: u64) -> Option<u64> {
        let (shortest, error) = (self.gaps[0] as f64, self.divisor as f64);
        let mut count = samples as f64;
        let (mut low, mut high) = ((shortest - error) / count, (shortest + error) / count);
        // Each longer candidate had its own try.
        let mut chance = count;
        for gap in self.gaps.iter().map(|&gap| gap as f64) {
            let (fewest, most) = ((gap - error) / high, (gap + error) / low);
            if fewest.ceil() > most.floor() {
                return None;
            }
            if most - fewest >= 1.0 {
                break;
            }
            if most.floor() != count {
                count = most.floor();
                chance *= most - fewest;
            }
            (low, high) = (low.max((gap - error) / count), high.min((gap + error) / count));
        }
        (chance < ACCEPTED_CHANCE).then(|| low.midpoint(high).round() as u64)
    }
}

fn greatest_common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}
