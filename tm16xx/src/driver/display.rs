//! The driver: keeps the chip in step with a frame.

use core::ops::Range;

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::link::AsyncLink;
use super::link::State;
#[blocking_and_async]
use crate::bus::{AsyncBus, AsyncReadBus};
use crate::driver::brightness::Dimming;
use crate::driver::command::Action;
use crate::keys::Keys;
use crate::records::{Control, GridByte};
use crate::{Brightness, Command, Content, Frame, HasDigits, HasKeys, Layout};

/// A chip on a bus, and the frame that it should show. Use it through the alias in your generated
/// module.
///
/// `Display` blocks. `AsyncDisplay`, with the feature `async`, has the same methods as futures.
///
/// Every method that returns a `Result` fails only if the bus does. The frame and the settings are
/// not lost when it does, or when a future is dropped: the next [`flush`](Self::flush) sends
/// everything again.
#[blocking_and_async]
#[derive(Debug)]
pub struct AsyncDisplay<L: Layout, B> {
    link: AsyncLink<L, B>,
    frame: Frame<L>,
    /// The control byte that is in force, or is to be.
    control: u8,
    /// Kept apart, since a chip may have fewer levels, or be switched off by dimming it.
    brightness: Brightness,
}

#[blocking_and_async]
impl<L: Layout, B> AsyncDisplay<L, B> {
    const CONTROL: Control = L::CHIP.protocol.control;

    /// Takes the bus, and sends nothing yet.
    pub const fn new(bus: B) -> Self
    where
        B: AsyncBus<L>,
    {
        Self {
            link: AsyncLink::new(bus),
            frame: Frame::new(),
            control: Self::CONTROL.initial,
            brightness: Brightness::MAX,
        }
    }

    /// Chooses the brightness to start at, and sends nothing yet.
    #[must_use]
    #[inline]
    pub const fn with_brightness<ChipMustHaveBrightness>(mut self, brightness: Brightness) -> Self
    where
        L: Dimming<ChipMustHaveBrightness>,
    {
        self.dim(brightness);
        self
    }

    /// Gives the bus back. The chip goes on showing what it was last sent.
    pub fn release(self) -> B {
        self.link.bus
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
    pub const fn brightness<ChipMustHaveBrightness>(&self) -> Brightness
    where
        L: Dimming<ChipMustHaveBrightness>,
    {
        self.brightness
    }

    /// Whether the display was last switched on, and is not in standby. A new one counts as on.
    pub const fn is_on(&self) -> bool {
        Self::CONTROL.is_on(self.control)
    }

    /// Leaves the display on, off or in standby, as it is.
    const fn dim(&mut self, brightness: Brightness) {
        self.brightness = brightness;
        self.control = Self::CONTROL.redimmed(self.control, brightness.level());
    }

    #[inline]
    fn switch(&mut self, on: bool) {
        // A chip that leaves a power-down must be started again, and may have lost its RAM.
        if on && Self::CONTROL.is_power_down(self.control) {
            self.link.state = self.link.state.min(State::Idle);
        }
        self.control = match on {
            true => Self::CONTROL.switched_on(self.control, self.brightness.level()),
            false => Self::CONTROL.switched_off(self.control),
        };
    }

    /// Copies the frame's first changes to `shown`, and returns their addresses. Changes go together
    /// while sending the words between them is the shorter way.
    // Apart from its caller, the loop keeps to an AVR's free registers.
    #[inline(never)]
    fn take_changes(&mut self) -> Range<u8> {
        let (mut start, mut end, mut address) = (0, 0, 0);
        for at in 0..const { L::CHIP.words() as usize } {
            let (at, word) = match const { L::CHIP.protocol.word_bits() } {
                8 => (at, 0xFF),
                _ => (at / 2, if at % 2 == 0 { 0x0F } else { 0xF0 }),
            };
            let (Some(&byte), Some(shown)) =
                (self.frame.ram.as_ref().get(at), self.link.shown.as_mut().get_mut(at))
            else {
                break;
            };
            if byte & word != *shown & word {
                if end == 0 {
                    start = address;
                } else if address - end >= const { L::CHIP.protocol.reach } {
                    break;
                }
                (*shown, end) = (*shown & !word | byte & word, address + 1);
            }
            address += 1;
        }
        start..end
    }

    /// Notes what `action` is to do, before the bus has a chance to fail.
    fn record(&mut self, action: Action<'_>) -> Range<u8> {
        match action {
            Action::Control(_) if Self::CONTROL.is_power_down(self.control) => {}
            Action::Control(byte) if Self::CONTROL.is_power_down(byte) => self.control = byte,
            Action::Control(byte) => {
                self.control = byte;
                let step = Self::CONTROL.step(byte);
                self.brightness = step.and_then(Brightness::new).unwrap_or(self.brightness);
            }
            Action::Write { address, bytes, .. } => {
                let images = self.frame.ram.as_mut().iter_mut().zip(self.link.shown.as_mut());
                let places = images.zip(const { L::CHIP.leds }).skip(address.into());
                for (((frame, shown), leds), byte) in places.zip(bytes) {
                    (*frame, *shown) = (byte & leds, byte & leds);
                }
                return address..address.wrapping_add(bytes.len() as u8);
            }
            Action::ScatteredGrids { first, width, bytes, .. } if const { !L::GRIDS.is_contiguous } =>
            {
                return self.scatter(first, width, bytes);
            }
            _ => {}
        }
        0..0
    }

    /// Puts the grids' values where the RAM map has them, and returns the addresses that they span.
    fn scatter(&mut self, first: u8, width: usize, bytes: &[u8]) -> Range<u8> {
        let (mut start, mut end) = (u8::MAX, 0);
        for (grid, value) in (first..u8::MAX).zip(bytes.chunks(width.max(1))) {
            for (&byte, &GridByte { offset, leds }) in value.iter().zip(const { L::GRIDS.bytes }) {
                let address = const { L::GRIDS.addresses }.get(grid).saturating_add(offset);
                for ram in [&mut self.frame.ram, &mut self.link.shown] {
                    if let Some(stored) = ram.as_mut().get_mut(usize::from(address)) {
                        *stored = *stored & !leds | byte & leds;
                        (start, end) = (start.min(address), end.max(address + 1));
                    }
                }
            }
        }
        start.min(end)..end
    }
}

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncDisplay<L, B> {
    /// Waits out the chip's power-on time if it has one, sets the mode, clears all of its RAM and
    /// switches the display on. The frame is kept, and shows at the next flush.
    pub async fn init(&mut self) -> Result<(), B::Error> {
        self.link.state = State::Cold;
        self.switch(true);
        self.link.shown = L::BLANK;
        self.link.send_all(self.control, true).await
    }

    /// Takes the place of [`init`](Self::init) for a chip that is at work already, as when the MCU
    /// wakes from deep sleep and the chip kept its supply. It neither waits nor clears anything.
    ///
    /// What the chip shows stays until the first flush, which is a [`refresh`](Self::refresh). A
    /// brightness that is set before then takes effect at once. An LCD chip may have been left
    /// powered down, so there `on` and `off` flush too.
    pub async fn resume(&mut self) -> Result<(), B::Error> {
        self.link.state = State::Lost;
        self.link.reset().await?;
        let may_be_down = const { Self::CONTROL.power_down.is_some() };
        self.link.state = if may_be_down { State::Idle } else { State::Resumed };
        Ok(())
    }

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
        let synced = self.link.state == State::Synced;
        loop {
            let Range { start, end } = self.take_changes();
            if synced && end > 0 {
                self.link.state = State::Lost;
                self.link.write(const { L::CHIP.protocol.auto_increment }, start..end).await?;
            }
            // A change within reach of `end` would have been taken too.
            if end == 0
                || end.saturating_add(const { L::CHIP.protocol.reach }) >= const { L::CHIP.words() }
            {
                break;
            }
        }
        if !synced {
            return self.link.send_all(self.control, false).await;
        }
        self.link.state = State::Synced;
        Ok(())
    }

    /// Sends the mode, the whole frame and the brightness again. A chip can be reset by a glitch
    /// without the driver knowing, so call this now and then in a noisy appliance. The display is
    /// dark for one command at most. It repeats an LCD chip's start-up commands too, which end a tone.
    ///
    /// It does not repeat the power-on wait: call `init` if you switched the chip's supply.
    pub async fn refresh(&mut self) -> Result<(), B::Error> {
        if self.link.state == State::Synced {
            self.link.state = State::Idle;
        }
        self.flush().await
    }

    /// Sets the brightness. It does not switch the display on.
    ///
    /// The type parameter is inferred. On a chip without brightness it cannot be, and the call does
    /// not compile.
    pub async fn set_brightness<ChipMustHaveBrightness>(
        &mut self,
        brightness: Brightness,
    ) -> Result<(), B::Error>
    where
        L: Dimming<ChipMustHaveBrightness>,
    {
        self.dim(brightness);
        self.send_control().await
    }

    /// Follows a setting from 0 to 100: 0 switches the display off, and anything else switches it
    /// on at [`Brightness::from_percent`].
    pub async fn set_percent<ChipMustHaveBrightness>(&mut self, percent: u8) -> Result<(), B::Error>
    where
        L: Dimming<ChipMustHaveBrightness>,
    {
        self.dim(Brightness::from_percent(percent));
        self.switch(percent > 0);
        self.send_control().await
    }

    /// Switches the display on, at the brightness it had. It ends standby or a power-down, as `init` does.
    pub async fn on(&mut self) -> Result<(), B::Error> {
        self.switch(true);
        self.send_control().await
    }

    /// Switches the display off. RAM is kept, and can still be flushed to.
    pub async fn off(&mut self) -> Result<(), B::Error> {
        self.switch(false);
        self.send_control().await
    }

    /// Sends one command from the generated `cmd` module, and keeps track of what it did. If the
    /// bus fails, the next flush has the same effect, unless the command is one that the driver has
    /// no use for and so cannot repeat.
    ///
    /// A write is preceded by its data command unless that is already in force. It changes the
    /// frame too, so that a flush does not undo it. Bits that drive no LED are sent as 0.
    ///
    /// A mode command may blank the display until the next control command or flush. After a
    /// power-down, a control command does nothing: only [`on`](Self::on) and `init` end it.
    pub async fn send(&mut self, command: impl Command<L>) -> Result<(), B::Error> {
        let action = command.action();
        let written = self.record(action);
        let link = &mut self.link;
        let mut state = link.wake().await?;
        match action {
            Action::Mode(byte) => {
                state = State::Idle;
                link.command(byte).await?;
            }
            Action::Data(byte) => {
                link.data_command = byte;
                link.command(byte).await?;
            }
            Action::Control(_) => link.control(self.control).await?,
            Action::Extra { opcode, byte } => link.command_with(opcode, byte).await?,
            Action::Write { data_command, .. } | Action::ScatteredGrids { data_command, .. } => {
                link.write(data_command, written).await?;
            }
        }
        link.state = state;
        Ok(())
    }

    /// Reads which keys are down. A [`Debouncer`](crate::keys::Debouncer) turns the result into
    /// events.
    pub async fn read_keys(&mut self) -> Result<Keys<L>, B::Error>
    where
        L: HasKeys,
        B: AsyncReadBus<L>,
    {
        let state = self.link.wake().await?;
        let mut reply = L::Reply::default();
        self.link.data_command = L::KEY_SCAN.command;
        self.link.bus.read(L::KEY_SCAN.command, reply.as_mut()).await?;
        self.link.state = state;
        Ok(Keys::decode(reply.as_ref()))
    }

    async fn send_control(&mut self) -> Result<(), B::Error> {
        let state = self.link.state;
        if state < State::Resumed {
            return self.flush().await;
        }
        self.link.state = State::Lost;
        self.link.control(self.control).await?;
        self.link.state = state;
        Ok(())
    }
}

#[cfg(feature = "defmt")]
#[blocking_and_async]
impl<L: Layout, B> defmt::Format for AsyncDisplay<L, B> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Display({}, {}, on: {=bool})", self.frame, self.brightness, self.is_on());
    }
}
