//! The chips that send the high bit first, on an I²C peripheral.

use core::{fmt, mem};

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::hal::{AsyncDelayNs, AsyncHalI2c};
use super::packet::drain_us;
#[blocking_and_async]
use super::{AsyncBus, AsyncReadBus};
use super::{BusError, Sealed};
use crate::I2cChip;

/// An embedded-hal `I2c`, at no more than the generated `timing::MAX_CLOCK_HZ`.
///
/// ```
/// use tm16xx::bus::I2c;
///
/// tm16xx::tm16xx! { mod front { chip: TM1650, mode: Grid4Seg8 } }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let chip = tm16xx::sim::VirtualChip::<front::Layout>::new();
/// # let (i2c, delay) = (chip.i2c(100_000), chip.delay());
/// let bus = I2c::new(i2c, delay);
/// let mut display = front::Display::new(bus);
/// display.init()?;
/// display.show(1234)?;
/// # assert_eq!((chip.text().trim(), chip.violations()), ("1234", vec![]));
/// # Ok(())
/// # }
/// ```
///
/// An HT16K33 has one address, which [`Display::with_address`](crate::Display::with_address)
/// chooses, so several can share a bus.
///
/// A TM1650 and its relatives have no address of their own. Each command byte is a 7-bit address
/// and a read bit, so one chip takes several addresses, which the generated `I2C_ADDRESSES` lists.
/// Other devices can share the bus if they have none of those; a second such chip cannot.
///
/// Most peripherals give up at a byte that is not acknowledged. If a chip turns out to give no
/// acknowledge, drive it with [`TwoWire`](super::TwoWire).
///
/// Also use `TwoWire` if your own chip file has no `device_address`, and has a command with no
/// `argument`. That command is an address with no data, which some HALs cannot send.
///
/// Drop an async call only if the HAL's transfers are safe to cancel, which embedded-hal-async does
/// not promise. The next call waits for the transfer that was cut. The next write is then sent three
/// times, because a HAL can lose the first two.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct I2c<B, T> {
    i2c: B,
    delay: T,
    /// A transfer's future was dropped, and no write has finished since.
    cut: bool,
}

/// How many times the first write after a dropped future is sent. Only the last copy counts.
///
/// embedded-hal has no call for a lone stop, and a transfer of no bytes hangs embassy-rp, so a real
/// write has to end the transfer that was cut. If that transfer is still open, embassy-rp sends the
/// first copy as more of its data. If it ended by itself, embassy-rp takes its stop for the first
/// copy's and returns too soon, so the second copy runs into the first.
const COPIES_AFTER_CUT: u8 = 3;

/// What can go wrong on an [`I2c`] bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum I2cError<E> {
    /// The error of the peripheral. A missing chip gives one of the kind `NoAcknowledge`.
    I2c(E),
}

impl<B, T> I2c<B, T> {
    /// Takes the peripheral, and a delay for the chip's power-on wait.
    pub const fn new(i2c: B, delay: T) -> Self {
        Self { i2c, delay, cut: false }
    }

    /// Gives back the peripheral and the delay.
    pub fn release(self) -> (B, T) {
        (self.i2c, self.delay)
    }
}

impl<B, T> Sealed for I2c<B, T> {}

#[blocking_and_async]
impl<L: I2cChip, B: AsyncHalI2c, T: AsyncDelayNs> AsyncBus<L> for I2c<B, T> {
    type Error = I2cError<B::Error>;

    async fn pause(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }

    /// A HAL ends a transfer that fails, but one whose future was dropped may still be running.
    async fn reset(&mut self) -> Result<(), Self::Error> {
        if self.cut {
            self.delay.delay_us(const { drain_us::<L>() }).await;
        }
        Ok(())
    }

    async fn write(&mut self, command: u8, data: &[u8]) -> Result<(), Self::Error> {
        let mut copies = if mem::replace(&mut self.cut, true) { COPIES_AFTER_CUT } else { 1 };
        loop {
            let outcome = self.i2c.write(command >> 1, data).await;
            copies -= 1;
            if copies == 0 {
                self.cut = false;
                return outcome.map_err(I2cError::I2c);
            }
        }
    }
}

#[blocking_and_async]
impl<L: I2cChip, B: AsyncHalI2c, T: AsyncDelayNs> AsyncReadBus<L> for I2c<B, T> {
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error> {
        // A read begins with a start of its own, so it is not lost. The next write still can be.
        let was_cut = mem::replace(&mut self.cut, true);
        let outcome = self.i2c.read(command >> 1, reply).await;
        self.cut = was_cut;
        outcome.map_err(I2cError::I2c)
    }
}

impl<E: fmt::Debug> fmt::Display for I2cError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::I2c(error) = self;
        write!(f, "the I²C transfer failed: {error:?}")
    }
}

impl<E: fmt::Debug> core::error::Error for I2cError<E> {}
impl<E: fmt::Debug> BusError for I2cError<E> {}
impl<E> Sealed for I2cError<E> {}
