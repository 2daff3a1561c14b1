//! Delays on virtual time: an exact one, and models of real ones.

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::pause::pause_async;
#[blocking_and_async]
use crate::bus::hal::AsyncDelayNs;
use crate::bus::{ExactDelay, Sealed};
use crate::sim::wire::bench::SharedBench;

const NANOS_PER_SECOND: u128 = 1_000_000_000;

/// A delay that moves virtual time on, exactly, and takes no real time. It stands in for
/// [`Spin`](crate::bus::Spin), so `full_speed` takes it too.
///
/// As an async delay it is pending once before time moves, so that a test can drop a future there.
#[derive(Clone, Debug)]
pub struct Delay {
    pub(in crate::sim) bench: SharedBench,
}

#[blocking_and_async]
impl AsyncDelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        pause_async().await;
        self.bench.borrow_mut().wait(ns.into());
    }
}

impl Sealed for Delay {}
impl ExactDelay<0> for Delay {}

/// How a real HAL's delay differs from an exact one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DelayKind {
    /// Rounds up to whole microseconds and returns 1.25 µs early, as avr-hal does at 16 MHz.
    AvrHal,
    /// Waits for the nth next tick of a timer at this many hertz, as embassy-time, rp2040-hal and
    /// esp-hal do.
    Ticks(u32),
    /// `Ticks` at its worst. Each wait begins just before a tick, as it can after an interrupt, and
    /// so is one tick short.
    EarlyTicks(u32),
    /// Takes nanoseconds as microseconds, as the timers of stm32f1xx-hal and stm32f4xx-hal do.
    NanosAsMicros,
    /// Rounds down to whole microseconds, as nrf51-hal's timer does.
    RoundsDown,
    /// Oversleeps by 100 µs, as a thread on Linux may.
    Sleeps,
}

/// A delay on virtual time that has the faults of a [`DelayKind`].
#[derive(Clone, Debug)]
pub struct HalDelay {
    pub(in crate::sim) bench: SharedBench,
    pub(in crate::sim) kind: DelayKind,
}

impl HalDelay {
    fn wait(&self, ns: u64) {
        let mut bench = self.bench.borrow_mut();
        let taken = match self.kind {
            DelayKind::AvrHal => ns.next_multiple_of(1000).saturating_sub(1250),
            DelayKind::Ticks(hertz) => until_tick(bench.now(), ns, hertz, 0),
            DelayKind::EarlyTicks(hertz) => until_tick(0, ns, hertz, 1),
            DelayKind::NanosAsMicros => ns,
            DelayKind::RoundsDown => ns / 1000 * 1000,
            DelayKind::Sleeps => ns + 100_000,
        };
        bench.wait(taken);
    }
}

/// The time from `now` to the tick that ends a wait of `ns`, if the wait ends `early` ticks too
/// soon.
fn until_tick(now: u64, ns: u64, hertz: u32, early: u128) -> u64 {
    let (now, hertz) = (u128::from(now), u128::from(hertz.max(1)));
    let ticks = (u128::from(ns) * hertz).div_ceil(NANOS_PER_SECOND).saturating_sub(early);
    let end = ((now * hertz / NANOS_PER_SECOND + ticks) * NANOS_PER_SECOND).div_ceil(hertz);
    end.saturating_sub(now) as u64
}

#[blocking_and_async]
impl AsyncDelayNs for HalDelay {
    async fn delay_ns(&mut self, ns: u32) {
        pause_async().await;
        self.wait(u64::from(ns) * if self.kind == DelayKind::NanosAsMicros { 1000 } else { 1 });
    }

    async fn delay_us(&mut self, us: u32) {
        pause_async().await;
        self.wait(u64::from(us) * 1000);
    }

    async fn delay_ms(&mut self, ms: u32) {
        pause_async().await;
        self.wait(u64::from(ms) * 1_000_000);
    }
}
