//! The driver: keeps the chip in step with a frame and with the stored settings.

use core::ops::Range;

use tm16xx_macros::blocking_and_async;

use super::brightness::Dimming;
use super::command::Action;
use super::image;
#[blocking_and_async]
use super::link::AsyncLink;
use super::route::Route;
use super::state::State;
use super::stored::Stored;
#[blocking_and_async]
use crate::bus::{AsyncBus, AsyncReadBus};
use crate::keys::Keys;
use crate::records::Settings;
use crate::{Brightness, Command, Content, Frame, HasAddress, HasDigits, HasKeys, Layout, Setting};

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
/// `Display` blocks. `AsyncDisplay`, with the feature `async`, has the same methods as futures.
///
/// Every method that returns a `Result` fails only if the bus does. The frame and the settings
/// survive a failure, and the next [`flush`](Self::flush) sends everything again. They survive a
/// dropped future too, on the pin buses and on a peripheral whose HAL is safe to cancel.
#[blocking_and_async]
#[derive(Debug)]
pub struct AsyncDisplay<L: Layout, B> {
    link: AsyncLink<L, B>,
    frame: Frame<L>,
}

#[blocking_and_async]
impl<L: Layout, B> AsyncDisplay<L, B> {
    const SETTINGS: Settings = L::CHIP.protocol.settings;

    /// Takes the bus, and sends nothing yet.
    pub const fn new(bus: B) -> Self
    where
        B: AsyncBus<L>,
    {
        Self { link: AsyncLink::new(bus), frame: Frame::new() }
    }

    /// Chooses the brightness to start at, and sends nothing yet. On a chip without brightness
    /// this does not compile, as [`set_brightness`](Self::set_brightness) explains.
    #[must_use]
    #[inline]
    pub const fn with_brightness<ChipMustHaveBrightness>(mut self, brightness: Brightness) -> Self
    where
        L: Dimming<ChipMustHaveBrightness>,
    {
        self.link.stored.dim(brightness);
        self
    }

    /// Chooses a setting to start with, such as an LCD's clock source, and sends nothing yet. Call
    /// it before `init`, `resume` or the first flush.
    ///
    /// It never switches the display off, although `cmd::control()` starts as off. It does take the
    /// command's brightness, if the command has one.
    #[must_use]
    pub fn with_setting<S: Setting<L>>(mut self, setting: S) -> Self {
        self.link.stored.set(S::SLOT, setting.to_stored());
        if S::SLOT == const { Self::SETTINGS.control.slot } && !self.is_on() {
            self.link.stored.switch_on();
        }
        self
    }

    /// Chooses the chip's 7-bit I²C address, and sends nothing yet. Without this call it is the
    /// first of the generated `I2C_ADDRESSES`. One that the chip cannot have fails `cargo check`.
    #[must_use]
    pub const fn with_address<const ADDRESS: u8>(mut self) -> Self
    where
        L: HasAddress<ADDRESS>,
    {
        self.link.route = L::ROUTE_THERE;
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

    /// The level that was last set. Switching the display off and on does not change it.
    pub const fn brightness<ChipMustHaveBrightness>(&self) -> Brightness
    where
        L: Dimming<ChipMustHaveBrightness>,
    {
        self.link.stored.brightness()
    }

    /// Whether the display was last switched on, and is not in standby. A new one counts as on.
    pub const fn is_on(&self) -> bool {
        self.link.stored.is_on()
    }

    // As a function of its own with one pointer, the loop fits the registers that an AVR need not
    // save, which is about 25 B smaller.
    #[inline(never)]
    fn take_changes(&mut self) -> Range<u8> {
        image::take_changes::<L>(&self.frame.ram, &mut self.link.shown)
    }

    /// Stores that the chip has left a standby with commands of its own. The chip may have missed
    /// writes or lost its RAM, so the next flush has to send everything. The exception is a chip that
    /// is still resumed: any write during standby would have ended that state, so its picture holds.
    #[inline]
    fn leave_standby(&mut self) {
        if self.link.stored.is_in_standby() && !self.link.state.is_resumed() {
            self.link.state = self.link.state.with_unknown_contents();
        }
        self.link.stored.leave_standby();
    }

    /// Stores that the display is on, and returns the slots to send. They start at `first`, unless
    /// the chip has to be started.
    #[inline]
    fn switch_on(&mut self, first: u8) -> Range<u8> {
        self.leave_standby();
        self.link.stored.switch_on();
        // Firmware that resumed may have left the chip in standby. Starting the chip without its RAM
        // keeps the picture, which the frame does not have.
        let must_start = const { Self::SETTINGS.standby.is_some() } && self.link.state.is_resumed();
        (if must_start { 0 } else { first })..const { Self::SETTINGS.slots() }
    }

    /// Returns `slots`, unless the chip is in a standby in which it ignores commands. Then it returns
    /// only the standby's slot, which is sent again in case the last attempt to send it failed.
    ///
    /// To enter standby, call this before storing the standby, or the display is never switched off.
    #[inline]
    fn unless_deaf(&self, slots: Range<u8>) -> Range<u8> {
        match self.link.stored.is_deaf() {
            true => const { Self::SETTINGS.standby_slot()..Self::SETTINGS.slots() },
            false => slots,
        }
    }

    /// The slots that a change to the setting in `slot` has to send.
    #[inline]
    fn touched_by(&self, slot: u8) -> Range<u8> {
        let is_control = slot == const { Self::SETTINGS.control.slot };
        self.unless_deaf(if is_control { Stored::<L>::SWITCH_SLOTS } else { slot..slot + 1 })
    }

    /// Notes what `action` is to do, before the bus has a chance to fail. Returns the slots or the
    /// addresses that it has to send.
    // Inlined, only the arm for the caller's kind of command is linked.
    #[inline(always)]
    fn record(&mut self, action: Action<'_>) -> Range<u8> {
        let is_write = matches!(action, Action::Write { .. } | Action::ScatteredGrids { .. });
        if is_write && self.link.stored.is_deaf() && self.link.state.is_resumed() {
            // The write is held back, and only a flush can deliver it.
            self.link.state = self.link.state.with_unknown_contents();
        }
        let images = [&mut self.frame.ram, &mut self.link.shown];
        match action {
            Action::Write { address, bytes, .. } => image::store::<L>(images, address, bytes),
            Action::ScatteredGrids { first, width, bytes, .. } => {
                image::scatter::<L>(images, first, width, bytes)
            }
            Action::Setting { slot, byte } => {
                self.link.stored.set(slot, byte);
                self.touched_by(slot)
            }
            Action::EnterStandby => {
                let slots = self.unless_deaf(Stored::<L>::SWITCH_SLOTS);
                self.link.stored.enter_standby();
                slots
            }
            Action::LeaveStandby(_) => {
                self.leave_standby();
                0..0
            }
            Action::Mode(_) => {
                self.link.state = self.link.state.with_unknown_contents();
                0..0
            }
            Action::Data(_) | Action::OneOff { .. } => 0..0,
        }
    }
}

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncDisplay<L, B> {
    /// Waits out the chip's power-on time if it has one, sets the mode, clears all of its RAM, sends
    /// the stored settings and switches the display on. The frame is kept, and shows at the next
    /// flush.
    pub async fn init(&mut self) -> Result<(), B::Error> {
        self.link.state = State::COLD;
        self.link.stored.switch_on();
        self.link.shown = L::BLANK;
        self.link.send_all(true).await
    }

    /// Takes the place of [`init`](Self::init) for a chip that is at work already, as when the MCU
    /// wakes from deep sleep and the chip kept its supply. It neither waits nor clears anything.
    ///
    /// The driver cannot read the chip, so it assumes that the display is on and has the settings
    /// that this `Display` was made with. If the firmware left the display off or in standby, call
    /// [`resume_off`](Self::resume_off) or [`resume_standby`](Self::resume_standby) instead.
    ///
    /// What the chip shows stays until the first flush, which is a [`refresh`](Self::refresh). A
    /// setting that is changed before then takes effect at once, and an error does not wipe the
    /// picture. The exception is a chip that may lose its RAM in standby, as LCD chips may: there
    /// a change of setting flushes too.
    pub async fn resume(&mut self) -> Result<(), B::Error> {
        let may_have_lost_ram =
            const { matches!(Self::SETTINGS.standby, Some(it) if it.loses_ram) };
        self.link.state = if may_have_lost_ram { State::LOST } else { State::RESUMING };
        self.link.state = self.link.begin().await?;
        Ok(())
    }

    /// As [`resume`](Self::resume), for firmware that left the display off. The display stays dark
    /// until [`on`](Self::on).
    pub async fn resume_off(&mut self) -> Result<(), B::Error> {
        self.link.stored.switch_off();
        self.resume().await
    }

    /// As [`resume`](Self::resume), for firmware that left the chip in [`standby`](Self::standby).
    /// The chip stays in standby until [`on`](Self::on).
    pub async fn resume_standby(&mut self) -> Result<(), B::Error> {
        self.link.stored.enter_standby();
        self.resume().await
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
        let synced = self.link.state.is_synced();
        loop {
            let Range { start, end } = self.take_changes();
            // A chip that is deaf in standby gets all of RAM when it is switched on.
            if synced && end > 0 && !self.link.stored.is_deaf() {
                self.link.state = State::LOST;
                self.link.write(const { L::CHIP.protocol.auto_increment }, start..end).await?;
            }
            // `take_changes` looks `reach` words beyond its last change. If that covered the rest of
            // RAM, there is no need to search again.
            if end == 0
                || end.saturating_add(const { L::CHIP.protocol.reach }) >= const { L::CHIP.words() }
            {
                break;
            }
        }
        if !synced {
            return self.link.send_all(false).await;
        }
        self.link.state = State::SYNCED;
        Ok(())
    }

    /// Sends the mode, the whole frame and the stored settings again. A chip can be reset by a
    /// glitch without the driver knowing, so call this now and then in a noisy appliance. The
    /// display is dark for one command at most. The chip's start-up commands are repeated too, and
    /// on an LCD chip they end a tone.
    ///
    /// It does not repeat the power-on wait: call `init` if you switched the chip's supply.
    pub async fn refresh(&mut self) -> Result<(), B::Error> {
        self.link.state = self.link.state.with_unknown_contents();
        self.flush().await
    }

    /// Sets the brightness. It does not switch the display on.
    ///
    /// The type parameter is inferred. If the compiler says that it "cannot infer type of the type
    /// parameter `ChipMustHaveBrightness`", the chip has no brightness: remove the call. An LCD's
    /// contrast is set by a resistor, and not by a command.
    pub async fn set_brightness<ChipMustHaveBrightness>(
        &mut self,
        brightness: Brightness,
    ) -> Result<(), B::Error>
    where
        L: Dimming<ChipMustHaveBrightness>,
    {
        self.link.stored.dim(brightness);
        self.send_settings(self.touched_by(const { Self::SETTINGS.dimmer.slot })).await
    }

    /// Follows a setting from 0 to 100: 0 switches the display off, and anything else switches it
    /// on at [`Brightness::from_percent`]. On a chip without brightness this does not compile, as
    /// [`set_brightness`](Self::set_brightness) explains.
    ///
    /// A setting of 0 chooses the dimmest level too, so a later [`on`](Self::on) is at that level.
    pub async fn set_percent<ChipMustHaveBrightness>(&mut self, percent: u8) -> Result<(), B::Error>
    where
        L: Dimming<ChipMustHaveBrightness>,
    {
        self.link.stored.dim(Brightness::from_percent(percent));
        let slots = if percent > 0 {
            self.switch_on(const { Self::SETTINGS.dimmer.slot })
        } else {
            self.link.stored.switch_off();
            self.unless_deaf(const { Self::SETTINGS.dimmer.slot..Self::SETTINGS.slots() })
        };
        self.send_settings(slots).await
    }

    /// Switches the display on, with the picture and the brightness that it had. It ends standby.
    pub async fn on(&mut self) -> Result<(), B::Error> {
        let slots = self.switch_on(const { Self::SETTINGS.control.slot });
        self.send_settings(slots).await
    }

    /// Switches the display off. RAM is kept, and can still be flushed to.
    pub async fn off(&mut self) -> Result<(), B::Error> {
        self.link.stored.switch_off();
        self.send_settings(self.unless_deaf(Stored::<L>::SWITCH_SLOTS)).await
    }

    /// Switches the display off, and puts the chip in the state in which it draws the least
    /// current. On a chip with no such state, this is [`off`](Self::off).
    ///
    /// [`on`](Self::on) ends it. What is drawn or set in the meantime appears then.
    pub async fn standby(&mut self) -> Result<(), B::Error> {
        let slots = self.record(Action::EnterStandby);
        self.send_settings(slots).await
    }

    /// Changes some fields of a setting, and keeps the others. `change` gets the setting that is
    /// in force, where a builder such as `cmd::control()` starts from off at the dimmest level.
    ///
    /// ```
    /// # tm16xx::tm16xx! { mod front { chip: TM1616 } }
    /// # fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let chip = tm16xx::sim::VirtualChip::<front::Layout>::new();
    /// # let bus = tm16xx::bus::ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
    /// # let mut display = front::Display::new(bus);
    /// use front::cmd;
    ///
    /// display.init()?;
    /// display.modify(|control: cmd::Control| control.brightness(tm16xx::Brightness::of::<3>()))?;
    /// display.modify(cmd::Control::off)?;
    /// assert!(chip.take_transactions().ends_with(&[vec![0x8B], vec![0x83]]));
    /// # Ok(())
    /// # }
    /// ```
    ///
    /// A closure needs its parameter's type, as above, because that says which setting to change.
    ///
    /// It sends only that setting, provided that the chip has been started: by `init`, a flush,
    /// `resume`, or a control command given to [`send`](Self::send). Before that, and after an
    /// error, it sends everything as [`flush`](Self::flush) does. A new display counts as on.
    pub async fn modify<S: Setting<L>>(
        &mut self,
        change: impl FnOnce(S) -> S,
    ) -> Result<(), B::Error> {
        let old = self.link.stored.byte(S::SLOT).map_or(S::DEFAULT, S::from_stored);
        self.link.stored.modify(S::SLOT, old.to_stored(), change(old).to_stored());
        let slots = self.touched_by(S::SLOT);
        if !self.link.state.is_started_by_hand() {
            return self.send_settings(slots).await;
        }
        let state = self.link.begin().await?;
        self.link.send_slots(slots).await?;
        self.link.state = state;
        Ok(())
    }

    /// Sends one command from the generated `cmd` module, and keeps track of what it did. If the
    /// bus fails, the next flush has the same effect. A one-off command, such as a tone, is the
    /// exception: the driver does not keep it, and never repeats it.
    ///
    /// It does not start the chip. Without [`init`](Self::init), send the mode command, then all of
    /// RAM, and only then switch the display on. Otherwise it lights what RAM held at power-on.
    ///
    /// A write is preceded by its data command unless that is already in force. It changes the
    /// frame too, so that a flush does not undo it. Bits that drive no LED are sent as 0; use
    /// `checked` to have them refused.
    ///
    /// A mode command may blank the display until the next control command or flush. In a standby
    /// that has a command of its own, such as `power_down`, a control command cannot switch the
    /// display on: use [`on`](Self::on).
    pub async fn send(&mut self, command: impl Command<L>) -> Result<(), B::Error> {
        let action = command.action();
        let touched = self.record(action);
        let link = &mut self.link;
        let mut state = link.begin().await?;
        match action {
            Action::Data(byte) => {
                link.data_command = byte;
                link.command(byte).await?;
            }
            Action::Mode(byte) | Action::LeaveStandby(byte) => link.command(byte).await?,
            Action::OneOff { opcode, byte } => link.command_with(opcode, byte).await?,
            Action::Setting { .. } | Action::EnterStandby => {
                if touched.start == const { Self::SETTINGS.control.slot } {
                    state = state.after_control_by_hand();
                }
                link.send_slots(touched).await?;
            }
            Action::Write { .. } | Action::ScatteredGrids { .. } if link.stored.is_deaf() => {}
            Action::Write { data_command, .. } | Action::ScatteredGrids { data_command, .. } => {
                link.write(data_command, touched).await?;
            }
        }
        link.state = state;
        Ok(())
    }

    /// Reads which keys are down. A [`Debouncer`](crate::keys::Debouncer) turns the result into
    /// events. A chip that ignores commands in standby is not asked then, and no key is down.
    pub async fn read_keys(&mut self) -> Result<Keys<L>, B::Error>
    where
        L: HasKeys,
        B: AsyncReadBus<L>,
    {
        if self.link.stored.is_deaf() {
            return Ok(Keys::NONE);
        }
        let state = self.link.begin().await?;
        let mut reply = L::Reply::default();
        self.link.data_command = L::KEY_SCAN.command;
        // Behind a device address, the command and the reply are transactions of their own.
        if const { L::CHIP.protocol.has_device_address() } {
            self.link.command(L::KEY_SCAN.command).await?;
        }
        self.link.bus.read(self.link.route.read(L::KEY_SCAN.command), reply.as_mut()).await?;
        self.link.state = state;
        Ok(Keys::decode(reply.as_ref()))
    }

    /// Sends the settings in `slots`, or everything if the chip may not have been started.
    async fn send_settings(&mut self, slots: Range<u8>) -> Result<(), B::Error> {
        let state = self.link.state;
        if !state.is_started() {
            return self.flush().await;
        }
        // This is `Link::begin` without its handling of a cold chip, which cannot occur here and
        // would cost an AVR 12 B, or 30 B in async firmware.
        self.link.state = state.during_command();
        if state == State::RESUMING {
            self.link.reset(state).await?;
        }
        self.link.send_slots(slots).await?;
        self.link.state = state.with_idle_bus();
        Ok(())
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
