//! A delay that counts CPU cycles.

#[cfg(feature = "async")]
use core::{
    pin::Pin,
    task::{Context, Poll},
};

#[cfg(feature = "async")]
use super::hal::AsyncDelayNs;
use super::hal::DelayNs;
use crate::asm;

/// A delay that needs no timer. It counts the cycles of a CPU that runs at no more than `HZ`.
///
/// ```
/// use embedded_hal::delay::DelayNs;
///
/// let mut delay = tm16xx::bus::Spin::<16_000_000>;
/// delay.delay_us(10);
/// ```
///
/// # Accuracy
///
/// `Spin` is never early. It runs a loop in which each round needs the result of the previous round
/// and ends in a branch. No MCU finishes two such rounds in a cycle, not even a Cortex-M7, which
/// issues two instructions at once. So a round is counted as one cycle, except on the targets whose
/// timing is fixed:
///
/// | Target | A round counts as | So a wait takes |
/// | --- | --- | --- |
/// | AVR | Its exact length | Exactly as long as asked, if that is a constant |
/// | `thumbv6m` | 3 cycles | 1 to 1.4 times as long on a Cortex-M0, M0+ or M1 |
/// | Other ARM, and RV32 | 1 cycle | Up to 4 times as long on a Cortex-M3 or M4 |
/// | Any other, such as Xtensa | 1 cycle | Several times as long, since the count goes through memory |
///
/// Interrupts and slow flash add to those times, so use a timer to keep the time of day.
///
/// Two kinds of CPU are faster than their target says. **Give `Spin` twice the clock rate** on the
/// LGT8F328P of many Arduino Nano clones, where `rjmp` is reported to take one cycle instead of
/// two. Give it three times the rate if a `thumbv6m` build runs on a larger Cortex-M.
///
/// # As an async delay
///
/// A wait of less than a millisecond does not yield, because a bus's few microseconds are shorter
/// than a task switch. It spins as soon as the method is called. A longer wait is rounded up to
/// whole milliseconds and yields after each, so other tasks run during a chip's power-on time. The
/// CPU does not sleep meanwhile, and the time that the other tasks take is added to the wait.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spin<const HZ: u32>;

// Everything here is inlined, so that a constant time compiles to the loop alone, with no
// arithmetic.
impl<const HZ: u32> Spin<HZ> {
    #[inline(always)]
    fn wait<const PER_SECOND: u32>(amount: u32) {
        let cycles = Self::cycles::<PER_SECOND>(amount);
        for _ in 0..(cycles >> 32) as u32 {
            asm::spin(u32::MAX);
            asm::spin(1);
        }
        asm::spin(cycles as u32);
    }

    /// `amount * HZ / PER_SECOND`, rounded up, without a division at run time.
    #[inline(always)]
    const fn cycles<const PER_SECOND: u32>(amount: u32) -> u64 {
        let (amount, unit) = (amount as u64, PER_SECOND as u64);
        let (whole, rest) = const { ((HZ / PER_SECOND) as u64, (HZ % PER_SECOND) as u64) };
        let fraction = const { (((HZ % PER_SECOND) as u64) << 32) / PER_SECOND as u64 };
        // `fraction` was rounded down, so `part` can be up to two cycles short. The last two terms
        // add those back.
        let part = (amount * fraction) >> 32;
        let short = amount * rest - part * unit;
        amount * whole + part + (short > 0) as u64 + (short > unit) as u64
    }
}

impl<const HZ: u32> DelayNs for Spin<HZ> {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        Self::wait::<1_000_000_000>(ns);
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        Self::wait::<1_000_000>(us);
    }

    #[inline(always)]
    fn delay_ms(&mut self, ms: u32) {
        Self::wait::<1_000>(ms);
    }
}

#[cfg(feature = "async")]
impl<const HZ: u32> AsyncDelayNs for Spin<HZ> {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) -> impl Future<Output = ()> {
        LongWait::<HZ, 1_000_000_000>::start(ns)
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) -> impl Future<Output = ()> {
        LongWait::<HZ, 1_000_000>::start(us)
    }

    #[inline(always)]
    fn delay_ms(&mut self, ms: u32) -> impl Future<Output = ()> {
        LongWait::<HZ, 1_000>::start(ms)
    }
}

/// What remains of an async wait, in a unit of which `PER_SECOND` make a second. Each poll spins
/// for a millisecond, and then yields.
#[cfg(feature = "async")]
struct LongWait<const HZ: u32, const PER_SECOND: u32>(u32);

#[cfg(feature = "async")]
impl<const HZ: u32, const PER_SECOND: u32> LongWait<HZ, PER_SECOND> {
    const MILLISECOND: u32 = PER_SECOND / 1000;

    /// Finishes a short wait now, while `amount` is still a constant. Stored in a future it would
    /// be a variable, which costs an AVR 64-bit multiplications in every wait.
    #[inline(always)]
    fn start(amount: u32) -> Self {
        if amount >= Self::MILLISECOND {
            return Self(amount);
        }
        Spin::<HZ>::wait::<PER_SECOND>(amount);
        Self(0)
    }
}

#[cfg(feature = "async")]
impl<const HZ: u32, const PER_SECOND: u32> Future for LongWait<HZ, PER_SECOND> {
    type Output = ();

    // One copy serves every wait, which saves about 170 B on AVR.
    #[inline(never)]
    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<()> {
        if self.0 == 0 {
            return Poll::Ready(());
        }
        Spin::<HZ>::wait::<1_000>(1);
        self.0 = self.0.saturating_sub(Self::MILLISECOND);
        context.waker().wake_by_ref();
        Poll::Pending
    }
}

#[cfg(test)]
mod tests {
    use super::Spin;

    fn check<const HZ: u32, const PER_SECOND: u32>() {
        let spread = (0..32).flat_map(|shift| [u32::MAX >> shift, 0x9E37_79B9 >> shift]);
        for amount in (0..3000).chain(spread) {
            let exact = (u64::from(amount) * u64::from(HZ)).div_ceil(PER_SECOND.into());
            assert_eq!(Spin::<HZ>::cycles::<PER_SECOND>(amount), exact, "{amount} at {HZ} Hz");
        }
    }

    #[test]
    fn cycles_are_the_division_rounded_up() {
        check::<16_000_000, 1_000_000_000>();
        check::<16_000_000, 1_000>();
        check::<7_372_800, 1_000_000_000>();
        check::<7_372_800, 1_000_000>();
        check::<32_768, 1_000>();
        check::<{ u32::MAX }, 1_000_000_000>();
    }
}
