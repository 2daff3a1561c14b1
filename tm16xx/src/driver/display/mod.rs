//! The driver that keeps the chip in step with a frame and with the stored settings.
//!
//! A `Display` holds the frame that the chip should show. Its `link` holds the settings and what the
//! chip was last sent, and its `state` says how far the chip can be trusted to have them. This file
//! flushes the frame, with the help of `image`. The other methods are in `start`, `settings` and
//! `commands`.

mod commands;
mod image;
mod link;
mod settings;
mod start;
mod state;

use core::ops::Range;

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use self::link::AsyncLink;
use self::state::{Event, State};
#[blocking_and_async]
use crate::bus::AsyncBus;
use crate::driver::route::Route;
use crate::{Content, Frame, HasAddress, HasDigits, I2cAddress, Layout};

/// A chip on a bus, and the frame that it should show. Use it through the alias in your generated
/// module.
///
/// ```
/// use tm16xx::{Brightness, bus::ThreeWire, sim::VirtualChip};
///
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let chip = VirtualChip::<front::Layout>::new();
/// let bus = ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
///
/// let mut display = front::Display::new(bus);
/// display.init()?;
/// display.show(-42)?;
/// display.set_brightness(Brightness::of::<2>())?;
/// assert_eq!(chip.text(), " -42");
/// # Ok(())
/// # }
/// ```
///
/// # After an error
///
/// A method fails only if the bus does, and the frame and the settings survive the failure. The next
/// [`flush`](Self::flush), and the next change of a setting by any method, send everything again. A
/// chip that was [resumed](Self::resume) and not yet flushed keeps its picture, so there a change of
/// a setting sends only the settings.
///
/// Typed writes, one-off commands and key reads still send only themselves, and leave that repair
/// for later.
#[derive(Debug)]
pub struct Display<L: Layout, B> {
    link: Link<L, B>,
    frame: Frame<L>,
}

/// [`Display`] with futures, for a bus whose delay and peripheral are async.
///
/// ```
/// use tm16xx::{Brightness, bus::AsyncBus};
///
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// async fn run<B: AsyncBus<front::Layout>>(bus: B) -> Result<(), B::Error> {
///     let mut display = front::AsyncDisplay::new(bus);
///     display.init().await?;
///     display.show(-42).await?;
///     display.set_brightness(Brightness::of::<2>()).await
/// }
/// # fn main() {}
/// ```
///
/// Dropping a future counts as [an error](Display#after-an-error), and is repaired in the same way.
/// That is safe on the pin buses, and on a peripheral whose HAL is safe to cancel.
///
/// # What HALs do after a drop
///
/// The cases of embassy-rp were run on an emulator, and the others were found by reading the source:
///
/// | HAL | After a future is dropped | What the next flush does |
/// | --- | --- | --- |
/// | embassy-nrf 0.11 | DMA goes on using the dropped buffer | Repairs the picture, but cannot repair memory that a key read overwrote |
/// | embassy-stm32 0.6 | I²C sends no stop | Ends the open transfer with its first write |
/// | embassy-rp 0.10 | I²C can lose the next two writes | Sends its first write three times |
/// | embassy-rp 0.10 | SPI goes on sending from its FIFO | Waits for the FIFO to empty |
/// | Embassy's shared SPI device | The bus is unlocked while the transfer may still be open | Repairs the picture |
/// | embedded-hal-bus | Chip select stays low | Raises chip select |
#[cfg(feature = "async")]
#[derive(Debug)]
pub struct AsyncDisplay<L: Layout, B> {
    link: AsyncLink<L, B>,
    frame: Frame<L>,
}

#[blocking_and_async]
impl<L: Layout, B> AsyncDisplay<L, B> {
    /// Takes the bus, and sends nothing yet.
    pub const fn new(bus: B) -> Self
    where
        B: AsyncBus<L>,
    {
        Self { link: AsyncLink::new(bus), frame: Frame::new() }
    }

    /// Chooses the chip's 7-bit I²C address, and sends nothing yet. Without this call it is the
    /// first of the generated `I2C_ADDRESSES`. One that the chip cannot have fails `cargo check`.
    #[must_use]
    pub const fn with_address<const ADDRESS: u8>(mut self) -> Self
    where
        L: HasAddress<ADDRESS>,
    {
        self.link.port.route = L::ROUTE_THERE;
        self
    }

    /// As [`with_address`](Self::with_address), for an address that is chosen at run time.
    #[must_use]
    pub fn at_address(mut self, address: I2cAddress<L>) -> Self {
        self.link.port.route = self.link.port.route.to(address.into());
        self
    }

    /// Gives the bus back. The chip goes on showing what it was last sent.
    pub fn release(self) -> B {
        self.link.port.bus
    }

    /// The frame, with any changes that have not been flushed yet.
    pub const fn frame(&self) -> &Frame<L> {
        &self.frame
    }

    /// The frame, to draw on or to replace.
    pub const fn frame_mut(&mut self) -> &mut Frame<L> {
        &mut self.frame
    }

    fn take_changes(&mut self) -> Range<u8> {
        image::take_changes::<L>(&self.frame.ram, &mut self.link.shown)
    }
}

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncDisplay<L, B> {
    /// Draws `content` on all of the digits, as [`Frame::show`] does, and flushes.
    pub async fn show(&mut self, content: impl Content) -> Result<(), B::Error>
    where
        L: HasDigits,
    {
        self.frame.show(content);
        self.flush().await
    }

    /// Sends what has changed in the frame, as briefly as the chip allows: nothing if nothing did,
    /// two bytes for one changed byte, and 13 bits for an LCD's nibble.
    ///
    /// After a key read or a fixed-address write, one more byte restores auto-increment. Before
    /// `init`, after an error and after a mode command sent by hand, this is a
    /// [`refresh`](Self::refresh).
    pub async fn flush(&mut self) -> Result<(), B::Error> {
        if self.link.state() != State::Synced {
            // Assigning the whole frame would link `memcpy`, which takes 384 B on an AVR.
            while !self.take_changes().is_empty() {}
            return self.link.send_all::<false>().await;
        }
        let operation = self.link.open();
        loop {
            let changed = self.take_changes();
            let end = changed.end;
            // A chip that is deaf in standby gets all of RAM when it is switched on.
            if end > 0 && !self.link.stored.is_deaf() {
                self.link.write(const { L::CHIP.protocol.auto_increment }, changed).await?;
            }
            // `take_changes` looks `max_burst_step` words beyond its last change. If that covered
            // the rest of RAM, there is no need to search again.
            let searched = end.saturating_add(const { L::CHIP.protocol.max_burst_step });
            if end == 0 || searched >= const { L::CHIP.words() } {
                break;
            }
        }
        self.link.close(operation, Event::Flushed);
        Ok(())
    }

    /// Sends the mode, the whole frame and the stored settings again. A chip can be reset by a
    /// glitch without the driver knowing, so call this now and then in a noisy appliance. The
    /// display is dark for one command at most. The chip's start-up commands are repeated too, and
    /// on an LCD chip they end a tone.
    ///
    /// It does not repeat the power-on wait: call `init` if you switched the chip's supply.
    pub async fn refresh(&mut self) -> Result<(), B::Error> {
        self.link.note(Event::RamInDoubt);
        self.flush().await
    }
}

#[cfg(feature = "defmt")]
#[blocking_and_async]
impl<L: Layout, B> defmt::Format for AsyncDisplay<L, B> {
    fn format(&self, f: defmt::Formatter<'_>) {
        let brightness = self.link.stored.brightness();
        defmt::write!(f, "Display({}, {}, on: {=bool})", self.frame, brightness, self.is_on());
    }
}
