//! A delay that counts CPU cycles.

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::hal::AsyncDelayNs;
use crate::asm;

/// A delay that needs no timer: it counts the cycles of a CPU that runs at `HZ`, at most.
///
/// It is a `DelayNs` for any use, blocking and async. As an async one it does not yield, which is
/// right for a bus's few microseconds.
///
/// It is never early. It runs a loop in which each round needs the result of the one before and
/// ends in a branch. No MCU gets through two such rounds in a cycle, not even a Cortex-M7, which
/// issues two instructions at once. So a round is counted as one cycle, except where the target's
/// timing is fixed:
///
/// | Target | A round counts as | So a wait takes |
/// | --- | --- | --- |
/// | AVR | What it takes | Exactly as long, if it is a constant |
/// | `thumbv6m`, whose cores are the Cortex-M0, M0+ and M1 | 3 cycles | 1 to 1.4 times as long |
/// | Any other | 1 cycle | Up to 4 times as long on a Cortex-M3 or M4 |
///
/// Interrupts and slow flash only add to that, so use a timer to keep the time of day.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spin<const HZ: u32>;

// Everything here is inlined, so that a constant time leaves only the loop.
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
        // This is less than two short.
        let part = (amount * fraction) >> 32;
        let short = amount * rest - part * unit;
        amount * whole + part + (short > 0) as u64 + (short > unit) as u64
    }
}

#[blocking_and_async]
impl<const HZ: u32> AsyncDelayNs for Spin<HZ> {
    #[inline(always)]
    async fn delay_ns(&mut self, ns: u32) {
        Self::wait::<1_000_000_000>(ns);
    }

    #[inline(always)]
    async fn delay_us(&mut self, us: u32) {
        Self::wait::<1_000_000>(us);
    }

    #[inline(always)]
    async fn delay_ms(&mut self, ms: u32) {
        Self::wait::<1_000>(ms);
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
