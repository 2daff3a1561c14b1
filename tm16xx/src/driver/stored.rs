//! The settings that the chip should have. Every operation on a setting edits them here first, and
//! the link then sends the slots that it touched. The record `Settings` explains the slots.

use core::ops::Range;

use crate::records::{Control, Dimmer, Settings};
use crate::{Brightness, Layout};

/// A flag in `Stored::step`, for a chip with a separate dimming command. It says that a user chose the
/// level with that command, so the step must not replace the level.
const LEVEL_IS_CHOSEN: u8 = 0x80;
/// A flag in `Stored::step`, set while a chip that has no on/off bit is off. The stored control byte
/// keeps the level to come back at, and only the byte that is sent is darkened.
const IS_DIMMED_TO_OFF: u8 = 0x40;

/// `control` and `step` are fields of their own because `is_on` and `with_brightness` are `const`,
/// and a `const fn` cannot look inside `L::Chosen`.
#[derive(Debug)]
pub struct Stored<L: Layout> {
    control: u8,
    /// The step of `Brightness` that was last set, with the two flags above. The step cannot be read
    /// back from the control byte, since a chip may have fewer levels than eight.
    step: u8,
    /// For each other slot, the byte that a user has chosen.
    chosen: L::Chosen,
}

impl<L: Layout> Stored<L> {
    const SETTINGS: Settings = L::CHIP.protocol.settings;
    const CONTROL: Control = Self::SETTINGS.control;
    const DIMMER: Dimmer = Self::SETTINGS.dimmer;

    /// The slots that switching touches: the control command, and the standby that may follow it.
    pub const SWITCH_SLOTS: Range<u8> = Self::CONTROL.slot..Self::SETTINGS.slots();

    pub const fn new() -> Self {
        Self {
            control: Self::CONTROL.initial,
            step: Brightness::MAX.level(),
            chosen: L::NONE_CHOSEN,
        }
    }

    pub const fn is_on(&self) -> bool {
        Self::CONTROL.is_on(self.control_byte())
    }

    const fn control_byte(&self) -> u8 {
        let is_off =
            const { Self::SETTINGS.switches_by_dimming() } && self.step & IS_DIMMED_TO_OFF != 0;
        if is_off { Self::CONTROL.switched_off(self.control) } else { self.control }
    }

    pub const fn brightness(&self) -> Brightness {
        Brightness::from_step(self.step)
    }

    /// Whether the chip is to be in a standby that has commands of its own.
    pub fn is_in_standby(&self) -> bool {
        let slot = const { Self::SETTINGS.standby_slot() };
        self.chosen(slot).is_some()
    }

    /// Whether the chip is to be in a standby in which it ignores all else.
    #[inline]
    pub fn is_deaf(&self) -> bool {
        let can_be_deaf = const { matches!(Self::SETTINGS.standby, Some(it) if it.is_deaf) };
        can_be_deaf && self.is_in_standby()
    }

    /// The byte to send for `slot`, if any.
    #[inline]
    pub fn byte(&self, slot: u8) -> Option<u8> {
        if slot == Self::CONTROL.slot {
            return Some(self.control_byte());
        }
        let chosen = self.chosen(slot);
        if slot == Self::DIMMER.slot && self.step & LEVEL_IS_CHOSEN == 0 {
            return Some(Self::DIMMER.dimmed(chosen.unwrap_or(Self::DIMMER.initial), self.step));
        }
        chosen.or(const { Self::SETTINGS.opening }.get(usize::from(slot)).copied())
    }

    /// The byte that goes before that of `slot`, if its command has two.
    #[inline]
    pub fn opcode(slot: u8) -> Option<u8> {
        if slot == Self::CONTROL.slot {
            return Self::CONTROL.opcode;
        }
        const { Self::SETTINGS.opcodes }.get(usize::from(slot)).copied().flatten()
    }

    /// Stores a whole command.
    #[inline]
    pub fn set(&mut self, slot: u8, byte: u8) {
        if let Some(step) = Self::DIMMER.step(byte).filter(|_| slot == Self::DIMMER.slot) {
            self.step =
                step | if const { Self::SETTINGS.control_dims() } { 0 } else { LEVEL_IS_CHOSEN };
        }
        if slot != Self::CONTROL.slot {
            return self.choose(slot, Some(byte));
        }
        let is_off = Self::CONTROL.is_switched_off(byte);
        let has_no_level = const { Self::SETTINGS.switches_by_dimming() } && is_off;
        let kept = if has_no_level { Self::DIMMER.mask } else { 0 };
        self.control = byte & !kept | self.control & kept;
        // Only `switch_on` lights a display that is in standby, since the chip must be started.
        if is_off || self.is_in_standby() {
            self.switch_off();
        } else if const { Self::SETTINGS.switches_by_dimming() } {
            self.step &= !IS_DIMMED_TO_OFF;
        }
    }

    /// As `set`, but the step stays as it is unless `byte` changes the level. On a chip with few
    /// levels, several steps share each.
    #[inline]
    pub fn modify(&mut self, slot: u8, old: u8, byte: u8) {
        let step = self.step;
        self.set(slot, byte);
        if slot == Self::DIMMER.slot && (old ^ byte) & Self::DIMMER.mask == 0 {
            self.step = step;
        }
    }

    /// Stores a brightness. The display stays on, off or in standby, as it was.
    pub const fn dim(&mut self, brightness: Brightness) {
        let dimmed = Self::DIMMER.dimmed(self.control, brightness.level());
        if const { Self::SETTINGS.switches_by_dimming() } {
            (self.control, self.step) = (dimmed, self.step & IS_DIMMED_TO_OFF | brightness.level());
            return;
        }
        self.step = brightness.level();
        if const { Self::SETTINGS.control_dims() } {
            // A chip file may put the on/off bit among the bits of the level, so that bit is kept.
            let switch = Self::CONTROL.switch_mask;
            self.control = dimmed & !switch | self.control & switch;
        }
    }

    /// Ends any kind of standby too.
    #[inline]
    pub fn switch_on(&mut self) {
        self.leave_standby();
        let Control { switch_mask, on, awake_mask, awake, .. } = Self::CONTROL;
        self.control = self.control & !awake_mask | awake;
        if const { Self::SETTINGS.switches_by_dimming() } {
            self.step &= !IS_DIMMED_TO_OFF;
        } else {
            self.control = self.control & !switch_mask | on;
        }
    }

    #[inline]
    pub const fn switch_off(&mut self) {
        if const { Self::SETTINGS.switches_by_dimming() } {
            self.step |= IS_DIMMED_TO_OFF;
        } else {
            self.control = Self::CONTROL.switched_off(self.control);
        }
    }

    /// Switches the display off, and chooses whichever kind of standby the chip has.
    #[inline]
    pub fn enter_standby(&mut self) {
        self.switch_off();
        let Control { awake, asleep, .. } = Self::CONTROL;
        self.control = self.control & !(awake ^ asleep) | asleep & !awake;
        let enter = const { Self::SETTINGS.standby }.map(|standby| standby.enter);
        self.choose(const { Self::SETTINGS.standby_slot() }, enter);
    }

    /// Ends a standby that has commands of its own, and leaves the display off.
    #[inline]
    pub fn leave_standby(&mut self) {
        self.choose(const { Self::SETTINGS.standby_slot() }, None);
    }

    #[inline]
    fn chosen(&self, slot: u8) -> Option<u8> {
        self.chosen.as_ref().get(usize::from(slot)).copied().flatten()
    }

    #[inline]
    fn choose(&mut self, slot: u8, byte: Option<u8>) {
        if let Some(chosen) = self.chosen.as_mut().get_mut(usize::from(slot)) {
            *chosen = byte;
        }
    }
}
