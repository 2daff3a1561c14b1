//! The driver: keeps the chip in step with a frame.

use core::hint::black_box;
use core::mem::replace;

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use crate::bus::{AsyncBus, AsyncReadBus};
use crate::command::Action;
use crate::keys::Keys;
use crate::{Brightness, Command, Frame, HasKeys, Layout};

/// How much is known about the chip. Every operation sets `Lost` first and something better last,
/// so a failure and a dropped future both leave the truth behind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Link {
    /// The power-on wait is still to come.
    Cold,
    /// The bus may be in the middle of a transaction.
    Lost,
    /// The bus is idle, but the chip's contents are unknown.
    Idle,
    /// The chip holds what the driver last sent.
    Synced,
}

/// A chip on a bus, and the frame that it should show. Use it through the alias in your generated
/// module.
///
/// `Display` blocks. `AsyncDisplay`, with the feature `async`, has the same methods as futures.
///
/// Every method that returns a `Result` fails only if the bus does. Nothing is lost when it does,
/// or when a future is dropped: the next [`flush`](Self::flush) sends everything again.
#[blocking_and_async]
#[derive(Debug)]
pub struct AsyncDisplay<L: Layout, B> {
    bus: B,
    frame: Frame<L>,
    /// The RAM as last sent.
    shown: L::Ram,
    /// The display-control command that is in force, or is to be.
    control: u8,
    /// The last data or key-read command, which decides what a write does.
    data_command: u8,
    link: Link,
}

#[blocking_and_async]
impl<L: Layout, B> AsyncDisplay<L, B> {
    /// Takes the bus, and sends nothing yet.
    pub fn new(bus: B) -> Self
    where
        B: AsyncBus<L>,
    {
        // Hidden from the compiler, so that it links no `memset`.
        let zero = black_box(0);
        Self {
            bus,
            frame: Frame { ram: L::blank(zero) },
            shown: L::blank(zero),
            control: L::PROTOCOL.on | L::PROTOCOL.brightness_mask,
            data_command: L::PROTOCOL.auto_increment,
            link: Link::Cold,
        }
    }

    /// Gives the bus back. The chip goes on showing what it was last sent.
    pub fn release(self) -> B {
        self.bus
    }

    /// The frame, with any changes that have not been flushed yet.
    pub const fn frame(&self) -> &Frame<L> {
        &self.frame
    }

    /// The frame, to draw on or to replace.
    pub const fn frame_mut(&mut self) -> &mut Frame<L> {
        &mut self.frame
    }

    /// The level last set, which lasts through off and on.
    pub const fn brightness(&self) -> Brightness {
        Brightness::from_command(self.control, L::PROTOCOL.brightness_mask)
    }

    /// Whether the display was last switched on. A new one counts as on.
    pub const fn is_on(&self) -> bool {
        self.control & (L::PROTOCOL.on ^ L::PROTOCOL.off) == L::PROTOCOL.on & !L::PROTOCOL.off
    }

    fn switch(&mut self, command: u8) {
        let switch = L::PROTOCOL.on ^ L::PROTOCOL.off;
        self.control = self.control & !switch | command & switch;
    }
}

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncDisplay<L, B> {
    /// Waits out the chip's power-on time if it has one, sets the mode, clears all of its RAM and
    /// switches the display on. The frame is kept, and shows at the next flush.
    pub async fn init(&mut self) -> Result<(), B::Error> {
        self.link = Link::Cold;
        self.switch(L::PROTOCOL.on);
        self.sync(0).await
    }

    /// Sends what has changed in the frame, in the fewest bytes: none if nothing did, and two for
    /// one changed byte.
    ///
    /// After a key read or a fixed-address write, one more byte restores auto-increment. Before
    /// `init`, after an error and after a mode command sent by hand, this is a
    /// [`refresh`](Self::refresh).
    #[inline(always)]
    pub async fn flush(&mut self) -> Result<(), B::Error> {
        self.sync(u8::MAX).await
    }

    /// Sends the mode, the whole frame and the brightness again. A chip can be reset by a glitch
    /// without the driver knowing, so call this now and then in a noisy appliance.
    ///
    /// It does not repeat the power-on wait: call `init` if you switched the chip's supply.
    pub async fn refresh(&mut self) -> Result<(), B::Error> {
        if self.link == Link::Synced {
            self.link = Link::Idle;
        }
        self.flush().await
    }

    /// Sets the brightness. It does not switch the display on.
    pub async fn set_brightness(&mut self, brightness: Brightness) -> Result<(), B::Error> {
        let mask = L::PROTOCOL.brightness_mask;
        self.control = self.control & !mask | brightness.level() << mask.trailing_zeros();
        self.send_control().await
    }

    /// Switches the display on, at the brightness it had.
    pub async fn on(&mut self) -> Result<(), B::Error> {
        self.switch(L::PROTOCOL.on);
        self.send_control().await
    }

    /// Switches the display off. RAM is kept, and can still be flushed to.
    pub async fn off(&mut self) -> Result<(), B::Error> {
        self.switch(L::PROTOCOL.off);
        self.send_control().await
    }

    /// Sends one command from the generated `cmd` module, and keeps track of what it did.
    ///
    /// A write is preceded by its data command unless that is already in force. It changes the
    /// frame too, so that a flush does not undo it. Bits that drive no LED are sent as 0.
    ///
    /// A mode command may blank the display until the next control command or flush.
    pub async fn send(&mut self, command: impl Command<L>) -> Result<(), B::Error> {
        let mut link = self.wake().await?;
        match command.action() {
            Action::Mode(byte) => {
                link = Link::Idle;
                self.command(byte).await?;
            }
            Action::Data(byte) => {
                self.data_command = byte;
                self.command(byte).await?;
            }
            Action::Control(byte) => {
                self.control = byte;
                self.command(byte).await?;
            }
            Action::Extra(byte) => self.command(byte).await?,
            Action::Write { data_command, address, bytes } => {
                self.write(data_command, address, bytes).await?;
            }
        }
        self.link = link;
        Ok(())
    }

    /// Reads which keys are down. A [`Debouncer`](crate::keys::Debouncer) turns the result into
    /// events.
    pub async fn read_keys(&mut self) -> Result<Keys<L>, B::Error>
    where
        L: HasKeys,
        B: AsyncReadBus<L>,
    {
        let link = self.wake().await?;
        let mut reply = L::Reply::default();
        self.data_command = L::KEY_SCAN.command;
        self.bus.read(L::KEY_SCAN.command, reply.as_mut()).await?;
        self.link = link;
        Ok(Keys::decode(reply.as_ref()))
    }

    async fn send_control(&mut self) -> Result<(), B::Error> {
        if self.link != Link::Synced {
            return self.flush().await;
        }
        self.link = Link::Lost;
        self.command(self.control).await?;
        self.link = Link::Synced;
        Ok(())
    }

    /// Makes the chip's RAM equal to the frame, with each byte masked by `visible`. This is all of
    /// `init`, `flush` and `refresh`, so that firmware holds the loop once.
    async fn sync(&mut self, visible: u8) -> Result<(), B::Error> {
        let everything = self.link != Link::Synced;
        if everything {
            self.reset_bus().await?;
            if let Some(mode) = L::PROTOCOL.mode {
                self.command(mode).await?;
            }
        }
        self.link = Link::Lost;

        // Unchanged bytes since the last one sent. Sending one again costs the same as a new
        // address and saves a transaction, so it takes two to close a burst.
        let mut gap = 2_u8;
        let (mut address, mut previous) = (0, 0);
        while let Some(&byte) = self.frame.as_bytes().get(usize::from(address))
            && let Some(shown) = self.shown.as_mut().get_mut(usize::from(address))
        {
            let byte = byte & visible;
            if replace(shown, byte) != byte || everything {
                if gap > 1 {
                    self.open_write(L::PROTOCOL.auto_increment, address).await?;
                } else if gap == 1 {
                    self.bus.send(previous).await?;
                }
                self.bus.send(byte).await?;
                gap = 0;
            } else {
                gap += 1;
                if gap == 2 {
                    self.bus.close().await?;
                }
                previous = byte;
            }
            address += 1;
        }
        if gap < 2 {
            self.bus.close().await?;
        }

        // Control comes last: RAM is random at power-on, and a mode command may blank the display.
        if everything {
            self.command(self.control).await?;
        }
        self.link = Link::Synced;
        Ok(())
    }

    /// The frame takes the bytes first, so that it has all of them even if the bus fails.
    async fn write(&mut self, data_command: u8, address: u8, bytes: &[u8]) -> Result<(), B::Error> {
        let (start, leds) = (usize::from(address), L::LEDS);
        let masked =
            || bytes.iter().zip(leds.as_ref().iter().skip(start)).map(|(byte, leds)| byte & leds);
        for image in [self.frame.ram.as_mut(), self.shown.as_mut()] {
            image.iter_mut().skip(start).zip(masked()).for_each(|(stored, byte)| *stored = byte);
        }
        self.open_write(data_command, address).await?;
        for byte in masked() {
            self.bus.send(byte).await?;
        }
        self.bus.close().await
    }

    #[inline(always)]
    async fn open_write(&mut self, data_command: u8, address: u8) -> Result<(), B::Error> {
        if replace(&mut self.data_command, data_command) != data_command {
            self.command(data_command).await?;
        }
        self.bus.open(L::PROTOCOL.address_command(address)).await
    }

    async fn command(&mut self, command: u8) -> Result<(), B::Error> {
        self.bus.open(command).await?;
        self.bus.close().await
    }

    /// Readies the bus for one command, and returns the link to restore once that is sent.
    async fn wake(&mut self) -> Result<Link, B::Error> {
        if matches!(self.link, Link::Idle | Link::Synced) {
            return Ok(replace(&mut self.link, Link::Lost));
        }
        self.reset_bus().await?;
        Ok(Link::Idle)
    }

    async fn reset_bus(&mut self) -> Result<(), B::Error> {
        if L::TIMING.power_on > 0 && self.link == Link::Cold {
            self.bus.pause(L::TIMING.power_on).await;
        }
        self.link = Link::Lost;
        // No data command has this value, so the next write sends its own.
        self.data_command = L::PROTOCOL.address;
        self.bus.reset().await
    }
}

#[cfg(feature = "defmt")]
#[blocking_and_async]
impl<L: Layout, B> defmt::Format for AsyncDisplay<L, B> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Display({}, {}, on: {=bool})",
            self.frame,
            self.brightness(),
            self.is_on()
        );
    }
}
