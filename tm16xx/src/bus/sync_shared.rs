//! One pin for several buses, which an interrupt or another task may use.

use core::cell::RefCell;

use critical_section::Mutex;

use super::shared::lend_pin;

/// **Needs the feature `critical-section`.** Lends a pin to several buses, as
/// [`Shared`](super::Shared) does. A `&SyncShared<P>` is also
/// `Send`, so the displays that use it can live in a `static` mutex or an RTIC resource.
///
/// It guards one access to the pin, not a transaction. **Calls on displays that share a pin must
/// not interleave**, so put all of those displays under one lock.
///
/// It cannot lend a delay, because that would wait with interrupts off. Give each bus its own copy
/// of a [`Spin`](super::Spin) instead.
///
/// ```
/// use embedded_hal::digital::{InputPin, OutputPin};
/// use tm16xx::bus::{Spin, SyncShared, TwoWire};
///
/// tm16xx::tm16xx! { mod clock { chip: TM1637, panel: FourDigitClock } }
///
/// fn resource(
///     dios: [impl OutputPin + InputPin + Send; 2],
///     clk: &'static SyncShared<impl OutputPin + Send>,
/// ) -> impl Send {
///     dios.map(|dio| clock::Display::new(TwoWire::new(dio, clk, Spin::<16_000_000>)))
/// }
/// # fn main() {}
/// ```
#[derive(Debug)]
pub struct SyncShared<P>(Mutex<RefCell<P>>);

impl<P> SyncShared<P> {
    /// Wraps a pin.
    pub const fn new(pin: P) -> Self {
        Self(Mutex::new(RefCell::new(pin)))
    }

    /// Gives back the pin.
    pub fn release(self) -> P {
        self.0.into_inner().into_inner()
    }

    fn with<R>(&self, fallback: R, call: impl FnOnce(&mut P) -> R) -> R {
        critical_section::with(|section| {
            self.0.borrow(section).try_borrow_mut().map_or(fallback, |mut pin| call(&mut pin))
        })
    }
}

lend_pin!(SyncShared);

#[cfg(feature = "defmt")]
impl<P> defmt::Format for SyncShared<P> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "SyncShared");
    }
}
