//! The driver that sends what it is given, and keeps no copy of it.

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::port::AsyncPort;
use super::port::Needs;
use super::route::Route;
use super::sendable::Sendable;
#[blocking_and_async]
use crate::bus::{AsyncBus, AsyncReadBus};
use crate::keys::Keys;
use crate::{HasAddress, HasKeys, I2cAddress, Layout, Query, Script, Startup};

/// A chip on a bus, to which you send commands, scripts and frames. Use it through the alias in your
/// generated module.
///
/// ```
/// use tm16xx::{bus::ThreeWire, sim::VirtualChip};
///
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let chip = VirtualChip::<front::Layout>::new();
/// let bus = ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
///
/// let mut driver = front::Unbuffered::new(bus);
/// driver.init()?;
/// let mut frame = front::Frame::new();
/// frame.show(-42);
/// driver.send(&frame)?;
/// driver.send(front::cmd::grid(front::Grid::G1, 0x79))?;
/// assert_eq!(chip.text(), "E-42");
/// # Ok(())
/// # }
/// ```
///
/// It takes less flash and RAM than [`Display`](crate::Display), because it remembers neither the
/// picture nor the settings. After an error, the next call first brings the bus to idle. What was
/// being sent is not repeated: send it again, or start the chip again if it may have lost power.
#[derive(Debug)]
pub struct Unbuffered<L: Layout, B> {
    port: Port<L, B>,
}

/// [`Unbuffered`] with futures, for a bus whose delay and peripheral are async.
///
/// ```
/// use tm16xx::bus::AsyncBus;
///
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// async fn greet<B: AsyncBus<front::Layout>>(bus: B) -> Result<(), B::Error> {
///     let mut driver = front::AsyncUnbuffered::new(bus);
///     driver.init().await?;
///     driver.send(&tm16xx::frame!(front::Frame, "HELO")).await
/// }
/// # fn main() {}
/// ```
///
/// Dropping a future counts as an error, so the next call first brings the bus to idle. That is safe
/// on the pin buses, and on a peripheral whose HAL is safe to cancel.
#[cfg(feature = "async")]
#[derive(Debug)]
pub struct AsyncUnbuffered<L: Layout, B> {
    port: AsyncPort<L, B>,
}

#[blocking_and_async]
impl<L: Layout, B> AsyncUnbuffered<L, B> {
    /// Takes the bus, and sends nothing yet.
    pub const fn new(bus: B) -> Self
    where
        B: AsyncBus<L>,
    {
        Self { port: AsyncPort::new(bus, Needs::Reset) }
    }

    /// Chooses the chip's 7-bit I²C address, and sends nothing yet. Without this call it is the
    /// first of the generated `I2C_ADDRESSES`. One that the chip cannot have fails `cargo check`.
    #[must_use]
    pub const fn with_address<const ADDRESS: u8>(mut self) -> Self
    where
        L: HasAddress<ADDRESS>,
    {
        self.port.route = L::ROUTE_THERE;
        self
    }

    /// As [`with_address`](Self::with_address), for an address that is chosen at run time.
    #[must_use]
    pub fn at_address(mut self, address: I2cAddress<L>) -> Self {
        self.port.route = self.port.route.to(address.into());
        self
    }

    /// Gives the bus back. The chip goes on showing what it was last sent.
    pub fn release(self) -> B {
        self.port.bus
    }
}

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncUnbuffered<L, B> {
    /// Waits out the chip's power-on time if it has one, sets the mode, clears all of RAM and
    /// switches the display on at full brightness. These are the bytes of
    /// [`Display::init`](crate::Display::init).
    pub async fn init(&mut self) -> Result<(), B::Error> {
        self.port.needs = Needs::PowerOnWait;
        self.send(Script::<L>::from_bytes(L::INIT)).await
    }

    /// Takes the place of [`init`](Self::init): waits out the power-on time, and sends `startup`.
    pub async fn init_with(&mut self, startup: Startup<L>) -> Result<(), B::Error> {
        self.port.needs = Needs::PowerOnWait;
        self.send(Script::from(startup)).await
    }

    /// Sends a command from the generated `cmd` module, a [`Script`], a [`Startup`], or a borrowed
    /// [`Frame`](crate::Frame) as all of RAM. It does not wait for the chip's power-on time.
    ///
    /// Each write comes after its data command. Its bits go out exactly as given, even those that
    /// drive no LED; use `checked` to have those refused.
    ///
    /// If the chip's RAM map puts two grids in one byte, a write to only one of them clears the
    /// other's bits of that byte.
    pub async fn send(&mut self, sendable: impl Sendable<L>) -> Result<(), B::Error> {
        let mut cursor = sendable.start();
        while let Some((first, data)) = sendable.next_transaction(&mut cursor) {
            self.port.write(first, data).await?;
        }
        Ok(())
    }

    /// Reads which keys are down. A [`Debouncer`](crate::keys::Debouncer) turns the result into
    /// events.
    pub async fn read_keys(&mut self) -> Result<Keys<L>, B::Error>
    where
        L: HasKeys,
        B: AsyncReadBus<L>,
    {
        self.port.read_keys().await
    }

    /// Sends a command that has a `reply` in the chip file, and returns the chip's answer.
    pub async fn read<Q: Query<L>>(&mut self, query: Q) -> Result<Q::Reply, B::Error>
    where
        B: AsyncReadBus<L>,
    {
        let mut reply = Q::Reply::default();
        self.port.read(query.command(), reply.as_mut()).await?;
        Ok(reply)
    }
}

#[cfg(feature = "defmt")]
#[blocking_and_async]
impl<L: Layout, B> defmt::Format for AsyncUnbuffered<L, B> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Unbuffered(bus is idle: {=bool})", self.port.needs == Needs::Nothing);
    }
}
