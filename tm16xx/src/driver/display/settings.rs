//! Switching, dimming and the other settings. Each method stores its change first, so that a failure
//! cannot lose it, and then has `deliver` send it.

use core::ops::Range;

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::AsyncDisplay;
use super::state::{Event, Means};
#[blocking_and_async]
use crate::bus::AsyncBus;
use crate::driver::brightness::Dimming;
use crate::driver::stored::Stored;
use crate::records::Settings;
use crate::{Brightness, Layout, Setting};

#[blocking_and_async]
impl<L: Layout, B> AsyncDisplay<L, B> {
    const SETTINGS: Settings = L::CHIP.protocol.settings;

    /// Chooses the brightness to start at, and sends nothing yet. On a chip without brightness
    /// this does not compile, as [`set_brightness`](Self::set_brightness) explains.
    #[must_use]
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

    /// Stores that the chip is in standby, and returns the slots to send.
    pub(super) fn enter_standby(&mut self) -> Range<u8> {
        // The slots are chosen first, because the chip hears that the display is off before it goes deaf.
        let slots = self.unless_deaf(Stored::<L>::SWITCH_SLOTS);
        self.link.stored.enter_standby();
        slots
    }

    /// Stores that the chip has left a standby with commands of its own. The chip may have missed
    /// writes or lost its RAM, so the next flush has to send everything. The exception is a chip that
    /// is still resumed: any write during standby would have ended that state, so its picture holds.
    pub(super) fn leave_standby(&mut self) {
        if self.link.stored.is_in_standby() && !self.link.state().is_resumed() {
            self.link.note(Event::RamInDoubt);
        }
        self.link.stored.leave_standby();
    }

    /// Stores that the display is on, and returns the slots to send. They start at `first`, unless
    /// the chip has to be started.
    fn switch_on(&mut self, first: u8) -> Range<u8> {
        self.leave_standby();
        self.link.stored.switch_on();
        // Firmware that resumed may have left the chip in standby. Starting the chip without its RAM
        // keeps the picture, which the frame does not have.
        let must_start =
            const { Self::SETTINGS.standby.is_some() } && self.link.state().is_resumed();
        (if must_start { 0 } else { first })..const { Self::SETTINGS.slots() }
    }

    /// Returns `slots`, unless the chip is in a standby in which it ignores commands. Then it returns
    /// only the standby's slot, which is sent again in case the last attempt to send it failed.
    fn unless_deaf(&self, slots: Range<u8>) -> Range<u8> {
        match self.link.stored.is_deaf() {
            true => const { Self::SETTINGS.standby_slot()..Self::SETTINGS.slots() },
            false => slots,
        }
    }

    /// The slots that a change to the setting in `slot` has to send.
    pub(super) fn touched_by(&self, slot: u8) -> Range<u8> {
        let is_control = slot == const { Self::SETTINGS.control.slot };
        self.unless_deaf(if is_control { Stored::<L>::SWITCH_SLOTS } else { slot..slot + 1 })
    }
}

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncDisplay<L, B> {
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
        self.deliver(self.touched_by(const { Self::SETTINGS.dimmer.slot }), Means::Shortcut).await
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
        self.deliver(slots, Means::Shortcut).await
    }

    /// Switches the display on, with the picture and the brightness that it had. It ends standby.
    pub async fn on(&mut self) -> Result<(), B::Error> {
        let slots = self.switch_on(const { Self::SETTINGS.control.slot });
        self.deliver(slots, Means::Shortcut).await
    }

    /// Switches the display off. RAM is kept, and can still be flushed to.
    pub async fn off(&mut self) -> Result<(), B::Error> {
        self.link.stored.switch_off();
        self.deliver(self.unless_deaf(Stored::<L>::SWITCH_SLOTS), Means::Shortcut).await
    }

    /// Switches the display off, and puts the chip in the state in which it draws the least
    /// current. On a chip with no such state, this is [`off`](Self::off).
    ///
    /// [`on`](Self::on) ends it. What is flushed or set in the meantime appears then.
    pub async fn standby(&mut self) -> Result<(), B::Error> {
        let slots = self.enter_standby();
        self.deliver(slots, Means::Shortcut).await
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
    /// `resume`, or a control command given to [`send`](Self::send). Before that, it sends everything
    /// as [`flush`](Self::flush) does. A new display counts as on.
    pub async fn modify<S: Setting<L>>(
        &mut self,
        change: impl FnOnce(S) -> S,
    ) -> Result<(), B::Error> {
        let old = self.link.stored.byte(S::SLOT).map_or(S::DEFAULT, S::from_stored);
        self.link.stored.modify(S::SLOT, old.to_stored(), change(old).to_stored());
        self.deliver(self.touched_by(S::SLOT), Means::Modify).await
    }

    /// Sends the settings in `slots`, which have just been changed, and whatever else the chip needs.
    // Inlining lets the compiler leave out the repair, as the top of `display/commands.rs` explains.
    #[inline(always)]
    pub(super) async fn deliver(&mut self, slots: Range<u8>, means: Means) -> Result<(), B::Error> {
        if self.link.state().needs_flush(means) {
            return self.flush().await;
        }
        let is_control = slots.start == const { Self::SETTINGS.control.slot };
        let event = match means {
            Means::Send if is_control => Event::SwitchedByHand,
            _ => Event::SentSettings,
        };
        self.link.send_settings(slots, event).await
    }
}
