//! One pin or delay for several buses.

use core::cell::RefCell;

use embedded_hal::delay::DelayNs;

/// Lends a pin or a blocking delay to several buses: a `&Shared<T>` does what the `T` does. This
/// is how three-wire chips share CLK and DIO, each with its own STB, and how two-wire chips share
/// CLK, each with its own DIO.
///
/// Drive every STB high before the first `init`, or that chip hears what is meant for the others.
/// With async displays, let each call finish before starting a call on another display. If you drop
/// a call's future, flush that display before you use the others.
///
/// ```
/// use tm16xx::bus::{Shared, ThreeWire};
///
/// tm16xx::tm16xx! { mod digits { chip: TM1616 } }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let chip = tm16xx::sim::VirtualChip::<digits::Layout>::new();
/// # let other = chip.beside::<digits::Layout>();
/// # let (dio, clk, delay, stb1, stb2) = (chip.dio(), chip.clk(), chip.delay(), chip.stb(), other.stb());
/// let (dio, clk, delay) = (Shared::new(dio), Shared::new(clk), Shared::new(delay));
/// let mut left = digits::Display::new(ThreeWire::new(&dio, &clk, stb1, &delay));
/// let mut right = digits::Display::new(ThreeWire::new(&dio, &clk, stb2, &delay));
/// left.init()?;
/// right.init()?;
/// # assert!(chip.is_on() && other.is_on());
/// # Ok(())
/// # }
/// ```
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Shared<T>(RefCell<T>);

impl<T> Shared<T> {
    /// Wraps a pin or a delay.
    pub const fn new(inner: T) -> Self {
        Self(RefCell::new(inner))
    }

    /// Gives back the pin or the delay.
    pub fn release(self) -> T {
        self.0.into_inner()
    }

    /// A borrow lasts for one call, so only a `T` that calls its own wrapper can find it taken.
    /// That case returns `fallback`, which keeps a panic out of the firmware.
    fn with<R>(&self, fallback: R, call: impl FnOnce(&mut T) -> R) -> R {
        self.0.try_borrow_mut().map_or(fallback, |mut inner| call(&mut inner))
    }
}

/// Implements the pin traits for `&$wrapper<T>`, by passing each call through the wrapper's `with`.
macro_rules! lend_pin {
    ($wrapper:ident) => {
        const _: () = {
            use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

            impl<T: ErrorType> ErrorType for &$wrapper<T> {
                type Error = T::Error;
            }

            impl<T: OutputPin> OutputPin for &$wrapper<T> {
                fn set_low(&mut self) -> Result<(), T::Error> {
                    self.with(Ok(()), T::set_low)
                }

                fn set_high(&mut self) -> Result<(), T::Error> {
                    self.with(Ok(()), T::set_high)
                }
            }

            impl<T: InputPin> InputPin for &$wrapper<T> {
                fn is_high(&mut self) -> Result<bool, T::Error> {
                    self.with(Ok(false), T::is_high)
                }

                fn is_low(&mut self) -> Result<bool, T::Error> {
                    self.with(Ok(true), T::is_low)
                }
            }
        };
    };
}
#[cfg(feature = "critical-section")]
pub(super) use lend_pin;

lend_pin!(Shared);

impl<T: DelayNs> DelayNs for &Shared<T> {
    fn delay_ns(&mut self, ns: u32) {
        self.with((), |delay| delay.delay_ns(ns));
    }

    // The default methods would call `delay_ns`, which some HALs get wrong.
    fn delay_us(&mut self, us: u32) {
        self.with((), |delay| delay.delay_us(us));
    }

    fn delay_ms(&mut self, ms: u32) {
        self.with((), |delay| delay.delay_ms(ms));
    }
}
