//! How long a bit-banged bus waits.

use tm16xx_macros::blocking_and_async;

use super::Sealed;
#[blocking_and_async]
use super::hal::AsyncDelayNs;
use crate::layout::Timing;

/// The speed of a bit-banged bus: [`FullSpeed`] or [`Slowed`]. It is sealed.
///
/// It is a type so that at full speed every wait is a constant, which a delay can inline.
pub trait Pace: Sealed {
    #[doc(hidden)]
    fn stretch(&self, ns: u32) -> u32;
}

/// As fast as the chip's description allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct FullSpeed;

/// With a minimum time between edges, set by `with_half_period_ns`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Slowed(pub(super) u32);

impl Sealed for FullSpeed {}
impl Sealed for Slowed {}

impl Pace for FullSpeed {
    #[inline(always)]
    fn stretch(&self, ns: u32) -> u32 {
        ns
    }
}

impl Pace for Slowed {
    #[inline(always)]
    fn stretch(&self, ns: u32) -> u32 {
        max(ns, self.0)
    }
}

#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Timer<T, P> {
    pub delay: T,
    pub pace: P,
}

#[blocking_and_async]
impl<T: AsyncDelayNs, P: Pace> Timer<T, P> {
    /// Waiting 0 ns marks a gap that only a slowed bus needs.
    #[inline(always)]
    pub async fn wait_async(&mut self, ns: u32) {
        let ns = self.pace.stretch(ns);
        if ns > 0 {
            self.delay.delay_ns(ns).await;
        }
    }
}

/// The two halves of a clock cycle, long enough for every rule even if pins switch in no time.
#[derive(Clone, Copy)]
pub(super) struct Cycle {
    pub low: u32,
    pub high: u32,
}

impl Cycle {
    /// Data changes `data_delay` into the low half. The chip's own output, where it has one, must
    /// settle within that half too.
    pub const fn new(timing: Timing, reading: bool, data_delay: u32) -> Self {
        let period = timing.period(reading);
        let low = max(
            timing.clock_low,
            max(data_delay.saturating_add(timing.data_setup), timing.output_delay),
        );
        let high = max(timing.clock_high, timing.data_hold);
        // The period can exceed the two minimums. The slack goes to the shorter half first.
        let longer_low = max(low, period.saturating_sub(max(high, period / 2)));
        Self { low: longer_low, high: max(high, period.saturating_sub(longer_low)) }
    }
}

#[inline(always)]
const fn max(a: u32, b: u32) -> u32 {
    if a > b { a } else { b }
}
