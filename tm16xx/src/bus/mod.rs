//! The ways to reach a chip. Make one of these buses from your HAL's pins or peripheral, and give
//! it to `Display::new` or `Unbuffered::new`. A `&mut` to a bus is a bus too. Each bus also serves
//! the async drivers, if its delay and peripheral are async.
//!
//! | Bus | Takes | Reads keys |
//! | --- | --- | --- |
//! | [`ThreeWire`] | DIO, CLK and STB pins, and a delay | If DIO is open drain and an `InputPin` too |
//! | [`Spi`] | An `SpiBus`, the STB pin and a delay | Through MISO |
//! | [`SpiDevice`] | An `SpiDevice` and a delay | Through MISO |
//! | [`TwoWire`] | DIO and CLK pins, and a delay | If DIO is open drain and an `InputPin` too |
//! | [`I2c`] | An `I2c` and a delay | Yes |
//! | [`Uart`] | An embedded-io `Write` and a delay | No |
//! | [`SoftUart`] | An output pin and an exact delay | No |
//! | [`Custom`] | Your own [`Transport`] and a delay | If it is a [`ReadTransport`] |
//!
//! The delay can be [`Spin`], or any HAL's delay that counts microseconds.

// The driver hands a bus one transaction at a time, through the hidden methods of `Bus` and
// `ReadBus`. Each bus has a file of its own. `wait` works out its waits from the chip's timing at
// compile time, and `pace` chooses between cautious and fast waits for the bit-banged buses.
// `pieces` cuts a transaction up for `ThreeWire`, and `packet` gathers one for a peripheral. `dio`,
// `shared`, `sync_shared` and `spin` are pins and delays that users can give to a bus.

mod borrowed;
mod custom;
mod dio;
mod i2c;
mod pace;
mod packet;
pub(crate) mod pieces;
mod shared;
mod soft_uart;
mod spi;
mod spi_device;
mod spin;
#[cfg(feature = "critical-section")]
mod sync_shared;
mod three_wire;
mod transport;
pub(crate) mod two_wire;
mod uart;
pub(crate) mod wait;

use embedded_hal::digital::OutputPin;
use tm16xx_macros::blocking_and_async;

pub use self::custom::{Custom, TransportError};
pub use self::dio::{ReadableDio, SplitPin};
pub use self::i2c::{I2c, I2cError};
#[doc(hidden)]
pub use self::pace::FullSpeed;
pub use self::pace::{ExactDelay, Fastest, Forgiving, HalfPeriod, Pace, Slowed};
pub use self::shared::Shared;
pub use self::soft_uart::SoftUart;
pub use self::spi::{Spi, SpiError};
pub use self::spi_device::{HeldStrobe, SpiDevice};
pub use self::spin::Spin;
#[cfg(feature = "critical-section")]
pub use self::sync_shared::SyncShared;
pub use self::three_wire::{ThreeWire, ThreeWireError};
#[cfg(feature = "async")]
pub use self::transport::{AsyncReadTransport, AsyncTransport};
pub use self::transport::{ReadTransport, Transport};
pub use self::two_wire::{TwoWire, TwoWireError};
pub use self::uart::{EachByte, Uart, UartError};
use crate::Layout;
use crate::asm::fence;

/// The error of any of the buses. It is sealed.
pub trait BusError: core::error::Error + Sealed {}

/// A bus that can write to the chip of layout `L`, within that chip's timing. It is sealed.
#[blocking_and_async]
#[allow(async_fn_in_trait, reason = "sealed, and used only with concrete types")]
pub trait AsyncBus<L: Layout>: Sealed {
    /// What can go wrong.
    type Error: BusError;

    /// Waits on the bus's delay, and leaves the wires alone.
    #[doc(hidden)]
    async fn pause(&mut self, us: u32);

    /// Brings the wires to idle from any state, ending whatever transaction is open.
    #[doc(hidden)]
    async fn reset(&mut self) -> Result<(), Self::Error>;

    /// Sends one transaction on an idle bus. After an error, the bus needs a `reset`. For a write
    /// to RAM, the arguments come from `pieces::write_of`.
    #[doc(hidden)]
    async fn write(&mut self, command: u8, data: &[u8]) -> Result<(), Self::Error>;
}

/// A bus that can also read from the chip. It is sealed.
#[blocking_and_async]
#[allow(async_fn_in_trait, reason = "sealed, and used only with concrete types")]
pub trait AsyncReadBus<L: Layout>: AsyncBus<L> {
    /// Sends `command` on an idle bus, and fills `reply` with the chip's answer.
    #[doc(hidden)]
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error>;
}

type PinError<P> = <P as embedded_hal::digital::ErrorType>::Error;

/// Sets a pin's level, as `set_state` does. The fences stop an AVR's compiler from merging the two
/// branches into one read-modify-write of the whole port, which is slower and which an interrupt
/// could split.
#[inline]
fn drive<P: OutputPin>(pin: &mut P, high: bool) -> Result<(), P::Error> {
    if !high {
        return pin.set_low();
    }
    fence();
    let outcome = pin.set_high();
    fence();
    outcome
}

mod sealed {
    pub trait Sealed {}
}
pub(crate) use sealed::Sealed;

/// The names that `blocking_and_async` switches between.
pub(crate) mod hal {
    pub use embedded_hal::delay::DelayNs;
    pub use embedded_hal::i2c::I2c as HalI2c;
    pub use embedded_hal::spi::{SpiBus, SpiDevice as HalSpiDevice};
    #[cfg(feature = "async")]
    pub use embedded_hal_async::{
        delay::DelayNs as AsyncDelayNs,
        i2c::I2c as AsyncHalI2c,
        spi::{SpiBus as AsyncSpiBus, SpiDevice as AsyncHalSpiDevice},
    };
    pub use embedded_io::Write;
    #[cfg(feature = "async")]
    pub use embedded_io_async::Write as AsyncWrite;
}
