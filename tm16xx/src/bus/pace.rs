//! How fast a bit-banged bus runs.

#[cfg(feature = "async")]
use super::hal::AsyncDelayNs;
use super::hal::DelayNs;
use super::wait::{Margins, at_least_us};
use super::{Sealed, Shared, Spin};

/// The speed of a bit-banged bus, and the last parameter of its type. It is sealed.
///
/// The pace is a type so that every wait is a constant, which a delay can inline.
pub trait Pace: Sealed {
    #[doc(hidden)]
    const MARGINS: Margins;

    /// Lengthens a wait to a half period that is known only at run time.
    #[doc(hidden)]
    fn stretch(&self, wait: u32) -> u32 {
        wait
    }

    /// Calls the method of `delay` that takes this pace's unit. Choosing with an `if` would leave
    /// both methods in a future, and so in flash.
    #[cfg(feature = "async")]
    #[doc(hidden)]
    #[inline(always)]
    fn start_delay<T: AsyncDelayNs>(delay: &mut T, us: u32) -> impl Future<Output = ()> {
        delay.delay_us(us)
    }
}

/// The pace of a bus made with `new`. It keeps the chip's timing with any delay that counts
/// microseconds, and with open-drain lines of up to 10 kΩ and 100 pF.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Forgiving;

/// Another name for `Forgiving`. Programs use it for the pace of `new`, so it must be the same type.
#[doc(hidden)]
pub use Forgiving as FullSpeed;

/// The pace of a bus made with `full_speed`. It runs at the chip's own limits, on a CPU at `HZ`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Fastest<const HZ: u32>;

/// The pace that `with_half_period` gives. It is [`Forgiving`], with at least `NS` nanoseconds
/// between edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct HalfPeriod<const NS: u32>;

/// The pace that `with_half_period_ns` gives. It is like [`HalfPeriod`], with a time that is chosen
/// at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Slowed {
    us: u32,
}

impl Slowed {
    #[inline]
    pub(super) const fn new(ns: u32) -> Self {
        Self { us: at_least_us(ns) }
    }
}

impl Sealed for Forgiving {}
impl<const HZ: u32> Sealed for Fastest<HZ> {}
impl<const NS: u32> Sealed for HalfPeriod<NS> {}
impl Sealed for Slowed {}

impl Pace for Forgiving {
    const MARGINS: Margins = Margins::Forgiving { half_period_ns: 0 };
}

impl<const HZ: u32> Pace for Fastest<HZ> {
    const MARGINS: Margins = Margins::Exact { cpu_hz: HZ };

    #[cfg(feature = "async")]
    #[inline(always)]
    fn start_delay<T: AsyncDelayNs>(delay: &mut T, ns: u32) -> impl Future<Output = ()> {
        delay.delay_ns(ns)
    }
}

impl<const NS: u32> Pace for HalfPeriod<NS> {
    const MARGINS: Margins = Margins::Forgiving { half_period_ns: NS };
}

impl Pace for Slowed {
    const MARGINS: Margins = Forgiving::MARGINS;

    fn stretch(&self, us: u32) -> u32 {
        us.max(self.us)
    }
}

/// A delay that `full_speed` can trust with a fraction of a microsecond: [`Spin`], or the virtual
/// chip's delay. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`full_speed` cannot trust `{Self}` with a fraction of a microsecond",
    note = "give it `Spin::<CPU_HZ>`, or use `new`, which takes any delay"
)]
pub trait ExactDelay<const HZ: u32>: Sealed {}

impl<const HZ: u32> Sealed for Spin<HZ> {}
impl<const HZ: u32> ExactDelay<HZ> for Spin<HZ> {}
impl<T> Sealed for &Shared<T> {}
#[diagnostic::do_not_recommend]
impl<const HZ: u32, T: ExactDelay<HZ>> ExactDelay<HZ> for &Shared<T> {}

/// A bit-banged bus's delay, with the pace that says how to use it.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Timer<T, P> {
    pub delay: T,
    pub pace: P,
}

impl<T: DelayNs, P: Pace> Timer<T, P> {
    const HALF_PERIOD_US: u32 = P::MARGINS.wait(0, 0);

    /// Waits for `amount`, which comes from [`Margins::wait`] and is in the unit that the pace
    /// uses.
    // This is inlined so that the delay sees a constant, and needs no arithmetic at run time.
    #[inline(always)]
    pub fn wait(&mut self, amount: u32) {
        match self.pace.stretch(amount) {
            0 => {}
            ns if const { P::MARGINS.is_exact() } => self.delay.delay_ns(ns),
            us if us == Self::HALF_PERIOD_US => self.wait_half_period(),
            us => self.delay.delay_us(us),
        }
    }

    /// Most waits of a slowed bus are one half period. On AVR a call takes less flash than a copy
    /// of the delay's loop, and beside so long a wait its time does not matter.
    #[inline(never)]
    fn wait_half_period(&mut self) {
        self.delay.delay_us(Self::HALF_PERIOD_US);
    }
}

#[cfg(feature = "async")]
impl<T: AsyncDelayNs, P: Pace> Timer<T, P> {
    /// The async form of `wait`. Await the result at once, since a delay may start when it is
    /// called.
    // An `async fn` would store `amount` in its future, where it is no longer a constant.
    #[inline(always)]
    pub fn wait_async(&mut self, amount: u32) -> impl Future<Output = ()> {
        let delay = match self.pace.stretch(amount) {
            0 => None,
            amount => Some(P::start_delay(&mut self.delay, amount)),
        };
        async move {
            if let Some(delay) = delay {
                delay.await;
            }
        }
    }
}
