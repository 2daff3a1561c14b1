//! The settings that the chip should have. Every operation on a setting edits them here first, and
//! the link then sends the slots that it touched. The record `Settings` explains the slots.

use core::ops::Range;

use crate::frame::at;
use crate::records::{Control, Dimmer, Settings, Standby};
use crate::{Brightness, Layout};

/// The control command and the brightness are not in `chosen`, because `is_on` and `with_brightness`
/// are `const`, and a `const fn` cannot look inside `L::Chosen`.
#[derive(Debug)]
pub struct Stored<L: Layout> {
    /// The control byte as it is while the display is on. On a chip that is switched off by dimming
    /// it, this keeps the level to come back at.
    lit: u8,
    is_off: bool,
    /// It cannot be read back from a byte, since a chip may have fewer levels than eight.
    brightness: Brightness,
    /// Whether the user chose the level with a separate dimming command. That level may lie between
    /// two values of `Brightness`, so `brightness` must not replace it.
    level_is_chosen: bool,
    /// For each other slot, the byte that the user has chosen.
    chosen: L::Chosen,
}

impl<L: Layout> Stored<L> {
    const SETTINGS: Settings = L::CHIP.protocol.settings;
    const CONTROL: Control = Self::SETTINGS.control;
    const DIMMER: Dimmer = Self::SETTINGS.dimmer;
    /// The bits of the control byte that do nothing but switch the display.
    const SWITCH_ONLY: u8 =
        if Self::SETTINGS.switches_by_dimming() { 0 } else { Self::CONTROL.switch_mask };

    /// The slots that switching touches: the control command, and the standby that may follow it.
    pub const SWITCH_SLOTS: Range<u8> = Self::CONTROL.slot..Self::SETTINGS.slots();

    pub const fn new() -> Self {
        Self {
            lit: Self::CONTROL.initial,
            is_off: false,
            brightness: Brightness::MAX,
            level_is_chosen: false,
            chosen: L::NONE_CHOSEN,
        }
    }

    pub const fn is_on(&self) -> bool {
        Self::CONTROL.is_on(self.control_byte())
    }

    const fn control_byte(&self) -> u8 {
        if self.is_off { Self::CONTROL.switched_off(self.lit) } else { self.lit }
    }

    pub const fn brightness(&self) -> Brightness {
        self.brightness
    }

    /// Whether the chip is to be in a standby that has commands of its own.
    pub fn is_in_standby(&self) -> bool {
        self.chosen(const { Self::SETTINGS.standby_slot() }).is_some()
    }

    /// Whether the chip is to be in a standby in which it ignores all else.
    pub fn is_deaf(&self) -> bool {
        let can_be_deaf = const { matches!(Self::SETTINGS.standby, Some(it) if it.is_deaf) };
        can_be_deaf && self.is_in_standby()
    }

    /// That standby, if the chip is to be in it.
    // A call would keep the branches of its callers that a chip without such a standby never takes.
    #[inline(always)]
    pub fn deaf_standby(&self) -> Option<Standby> {
        const { Self::SETTINGS.standby }.filter(|_| self.is_deaf())
    }

    /// The byte to send for `slot`, if any.
    pub fn byte(&self, slot: u8) -> Option<u8> {
        self.byte_given(slot, self.chosen(slot))
    }

    /// As `byte`, given the slot's entry in `chosen`.
    pub const fn byte_given(&self, slot: u8, chosen: Option<u8>) -> Option<u8> {
        if slot == Self::CONTROL.slot {
            return Some(self.control_byte());
        }
        if slot == Self::DIMMER.slot && !self.level_is_chosen {
            let byte = if let Some(byte) = chosen { byte } else { Self::DIMMER.initial };
            return Some(Self::DIMMER.dimmed(byte, self.brightness.level()));
        }
        if chosen.is_some() { chosen } else { at(const { Self::SETTINGS.opening }, slot as usize) }
    }

    /// The byte that goes before that of `slot`, if its command has two.
    pub const fn opcode(slot: u8) -> Option<u8> {
        if slot == Self::CONTROL.slot {
            return Self::CONTROL.opcode;
        }
        match at(const { Self::SETTINGS.opcodes }, slot as usize) {
            Some(opcode) => opcode,
            None => None,
        }
    }

    /// Stores a whole command.
    // Inlining lets the compiler leave out the repair, as the top of `display/commands.rs` explains.
    #[inline(always)]
    pub fn set(&mut self, slot: u8, byte: u8) {
        if slot == Self::DIMMER.slot {
            // A named value need not be one of the levels.
            self.brightness =
                Self::DIMMER.step(byte).map_or(self.brightness, Brightness::from_step);
            self.level_is_chosen = true;
        }
        if slot != Self::CONTROL.slot {
            return self.choose(slot, Some(byte));
        }
        let is_off = Self::CONTROL.is_switched_off(byte);
        let kept = if is_off { Self::CONTROL.switch_mask } else { 0 };
        self.lit = byte & !kept | self.lit & kept;
        // Only `switch_on` lights a display that is in standby, since the chip must be started.
        self.is_off = is_off || self.is_in_standby();
    }

    /// As `set`, but the brightness stays as it is unless `byte` changes the level. On a chip with
    /// few levels, several values of `Brightness` share each.
    pub fn modify(&mut self, slot: u8, old: u8, byte: u8) {
        let level = (self.brightness, self.level_is_chosen);
        self.set(slot, byte);
        if slot == Self::DIMMER.slot && (old ^ byte) & Self::DIMMER.mask == 0 {
            (self.brightness, self.level_is_chosen) = level;
        }
    }

    /// Stores a brightness. The display stays on, off or in standby, as it was.
    pub const fn dim(&mut self, brightness: Brightness) {
        (self.brightness, self.level_is_chosen) = (brightness, false);
        if const { Self::SETTINGS.control_dims() } {
            // A chip file may put the on/off bit among the bits of the level, so that bit is kept.
            let dimmed = Self::DIMMER.dimmed(self.lit, brightness.level());
            self.lit = dimmed & !Self::SWITCH_ONLY | self.lit & Self::SWITCH_ONLY;
        }
    }

    /// Ends any kind of standby too.
    pub fn switch_on(&mut self) {
        self.leave_standby();
        let mask = Self::CONTROL.awake_mask | Self::SWITCH_ONLY;
        self.lit = self.lit & !mask | Self::CONTROL.awake | Self::CONTROL.on & Self::SWITCH_ONLY;
        self.is_off = false;
    }

    pub const fn switch_off(&mut self) {
        self.is_off = true;
    }

    /// Switches the display off, and chooses whichever kind of standby the chip has.
    pub fn enter_standby(&mut self) {
        self.switch_off();
        let Control { awake, asleep, .. } = Self::CONTROL;
        self.lit = self.lit & !(awake ^ asleep) | asleep & !awake;
        let enter = const { Self::SETTINGS.standby }.map(|standby| standby.enter);
        self.choose(const { Self::SETTINGS.standby_slot() }, enter);
    }

    /// Ends a standby that has commands of its own, and leaves the display off.
    pub fn leave_standby(&mut self) {
        self.choose(const { Self::SETTINGS.standby_slot() }, None);
    }

    fn chosen(&self, slot: u8) -> Option<u8> {
        self.chosen.as_ref().get(usize::from(slot)).copied().flatten()
    }

    fn choose(&mut self, slot: u8, byte: Option<u8>) {
        if let Some(chosen) = self.chosen.as_mut().get_mut(usize::from(slot)) {
            *chosen = byte;
        }
    }
}
