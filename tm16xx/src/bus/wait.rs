//! From a chip's minimum times to what a bus asks of its delay. All of it runs at compile time.

use crate::records::{Timing, max};

const NANOS_PER_SECOND: u64 = 1_000_000_000;
/// How early a HAL's `delay_us` may return. The figure is avr-hal's, and also covers one tick of a
/// 1 MHz timer.
const EARLY_NS: u32 = 1_250;
/// One tick of a 32.768 kHz timer. Only waits of a millisecond or more allow for losing such a
/// tick, since it would make the short ones many times longer.
const SLOW_TICK_NS: u32 = 30_518;

/// What to ask of any HAL's `delay_us`, so that at least `ns` pass. `delay_ns` is no use, as HALs
/// round it down, divide at run time or mistake its unit.
#[inline]
pub(crate) const fn at_least_us(ns: u32) -> u32 {
    let early = match ns {
        0 => return 0,
        1..1_000_000 => EARLY_NS,
        // avr-hal splits a long wait into pieces of 4 ms, and each piece is slightly short.
        _ => SLOW_TICK_NS + ns / 1024,
    };
    ns.saturating_add(early).div_ceil(1000)
}

/// What to ask of `delay_us`, so that a line that was just released rises and then `ns` pass.
#[inline]
pub(super) const fn after_rise_us(rise_ns: u32, ns: u32) -> u32 {
    at_least_us(ns.saturating_add(rise_ns))
}

/// What a pace allows for, beyond the chip's minimum times.
#[derive(Clone, Copy, Debug)]
pub enum Margins {
    /// Waits are in microseconds, for any HAL and slow lines.
    Forgiving { half_period_ns: u32 },
    /// Waits are in nanoseconds, for an exact delay and instant edges.
    Exact { cpu_hz: u32 },
}

impl Margins {
    pub(super) const fn is_exact(self) -> bool {
        matches!(self, Self::Exact { .. })
    }

    /// Adds to `ns` the time that a released line takes to rise, if this pace allows for slow
    /// lines.
    pub(super) const fn after_rise(self, timing: Timing, ns: u32) -> u32 {
        if self.is_exact() { ns } else { ns.saturating_add(timing.rise) }
    }

    /// What to ask of the delay between two edges that must be `ns` apart. The code from one edge
    /// to the next has at least `instructions` instructions, whose time need not be waited again.
    pub(super) const fn wait(self, ns: u32, instructions: u64) -> u32 {
        match self {
            Self::Forgiving { half_period_ns } => at_least_us(max(ns, half_period_ns)),
            // Only an AVR is sure to take a cycle for each instruction, and to switch a pin at
            // once.
            Self::Exact { cpu_hz: hz @ 1.. } if cfg!(target_arch = "avr") => {
                let cycles = (ns as u64 * hz as u64).div_ceil(NANOS_PER_SECOND);
                (cycles.saturating_sub(instructions) * NANOS_PER_SECOND / hz as u64) as u32
            }
            Self::Exact { .. } => ns,
        }
    }

    /// How many nanoseconds a result of [`wait`](Self::wait) stands for.
    pub(super) const fn in_ns(self, amount: u32) -> u32 {
        if self.is_exact() { amount } else { amount.saturating_mul(1000) }
    }
}

/// Stops the build if a bus would leave CLK still for `pause_ns`, and the chip does not allow that.
///
/// A trait bound cannot compare two numbers on stable Rust, so `cargo check` does not see this.
pub(super) const fn assert_clock_keeps_moving(timing: Timing, pause_ns: u32) {
    assert!(
        timing.max_clock_half == 0 || pause_ns < timing.max_clock_half,
        "this bus would pause CLK for longer than the chip's `timing::MAX_CLOCK_HALF_NS`: \
         use a pin bus with a shorter half period"
    );
}

/// The two halves of a clock cycle in nanoseconds, long enough for every rule even if the MCU
/// switches its pins in no time.
#[derive(Clone, Copy)]
pub(super) struct Cycle {
    pub low: u32,
    pub high: u32,
}

impl Cycle {
    /// Data changes `data_delay` into the low half. The chip's own output, where it has one, must
    /// settle within that half too.
    pub const fn new(timing: Timing, margins: Margins, reading: bool, data_delay: u32) -> Self {
        let period = timing.period(reading);
        let settled = max(data_delay.saturating_add(timing.data_setup), timing.output_delay);
        let low = max(timing.clock_low, margins.after_rise(timing, settled));
        let high = margins.after_rise(timing, max(timing.clock_high, timing.data_hold));
        // The period can exceed the two minimums. The slack goes to the shorter half first.
        let longer_low = max(low, period.saturating_sub(max(high, period / 2)));
        Self { low: longer_low, high: max(high, period.saturating_sub(longer_low)) }
    }
}
