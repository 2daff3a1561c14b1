//! The commands that a chip latches, and what their bits mean to the driver.
//!
//! Each such command has a slot. The slots are numbered in the order in which they are sent:
//!
//! 1. the commands of the file's `start`, and then the mode command;
//! 2. the kept commands that `start` does not name, which are sent only once a user has chosen them;
//! 3. the command that dims the display, unless that is the control command;
//! 4. the control command, which switches the display;
//! 5. the command that enters standby, if there is one, which is sent only during standby.
//!
//! The methods marked `inline(always)` are called on constants. A call would need the whole record
//! in memory, which on AVR is RAM, and costs up to 190 B of flash.

use crate::literal::records;
use crate::{Job, Series};

records! {
    pub struct Settings {
        /// The byte of each slot of the first group, unless a user has chosen another.
        pub opening: &'static [u8],
        /// For each slot before the control command's, the byte that precedes it if its command has
        /// two. The list is empty if none has.
        pub opcodes: &'static [Option<u8>],
        pub dimmer: Dimmer,
        pub control: Control,
        pub standby: Option<Standby>,
    }

    /// The field that dims the display.
    pub struct Dimmer {
        pub slot: u8,
        /// The byte of that slot at first, at full brightness.
        pub initial: u8,
        /// The field's bits. The mask is 0 on a chip that cannot be dimmed.
        pub mask: u8,
        /// The bits for each of the eight steps of `Brightness`.
        pub steps: Series,
        /// The bits for each of the chip's own levels, dimmest first.
        pub levels: &'static [u8],
    }

    /// The byte that switches the display.
    pub struct Control {
        pub slot: u8,
        /// The command that goes before it, if it is not a command itself.
        pub opcode: Option<u8>,
        /// On, at full brightness, in the layout's mode.
        pub initial: u8,
        pub mode_mask: u8,
        /// The bits that switch the display. On a chip that is switched off by dimming it, these are
        /// the dimmer's bits.
        pub switch_mask: u8,
        pub on: u8,
        pub off: u8,
        /// Bits such as standby, which darken the display unless they are as in `awake`.
        pub awake_mask: u8,
        pub awake: u8,
        /// Those bits during standby. They equal `awake` if this byte has no standby.
        pub asleep: u8,
    }

    /// A standby that has commands of its own. Such a chip is in standby at power-on.
    pub struct Standby {
        pub enter: u8,
        /// The command that leaves standby. The `opening` commands always include it.
        pub leave: u8,
        /// Whether the chip takes nothing but these two commands during standby.
        pub is_deaf: bool,
        pub loses_ram: bool,
        /// Whether pressing a key ends the standby, as `leave` does.
        pub key_wakes: bool,
    }
}

impl Settings {
    /// The slot after the control command's, which exists if there is a `standby`.
    pub const fn standby_slot(&self) -> u8 {
        self.control.slot + 1
    }

    pub const fn slots(&self) -> u8 {
        self.standby_slot() + self.standby.is_some() as u8
    }

    /// What `byte` does, if its command can enter or leave standby. That command may have another
    /// value, which does neither.
    #[inline(always)]
    pub const fn standby_job(self, byte: u8) -> Job {
        match self.standby {
            Some(standby) if byte == standby.enter || byte == standby.leave => Job::Standby,
            _ => Job::OneOff,
        }
    }

    /// Whether the control byte holds the brightness too.
    pub const fn control_dims(&self) -> bool {
        self.dimmer.slot == self.control.slot
    }

    /// Whether the only way to switch the display off is a brightness of nothing.
    pub const fn switches_by_dimming(&self) -> bool {
        self.control_dims() && self.control.switch_mask == self.dimmer.mask
    }
}

impl Control {
    #[inline(always)]
    pub const fn is_on(self, byte: u8) -> bool {
        !self.is_switched_off(byte) && byte & self.awake_mask == self.awake
    }

    #[inline(always)]
    pub const fn is_switched_off(self, byte: u8) -> bool {
        byte & self.switch_mask == self.off
    }

    #[inline(always)]
    pub const fn switched_off(self, byte: u8) -> u8 {
        byte & !self.switch_mask | self.off
    }
}

impl Dimmer {
    #[inline(always)]
    pub const fn dimmed(self, byte: u8, step: u8) -> u8 {
        byte & !self.mask | self.steps.get(step)
    }

    /// Which of the chip's own levels `byte` sets, if any.
    #[inline(always)]
    pub fn level(self, byte: u8) -> Option<usize> {
        self.levels.iter().position(|&level| level == byte & self.mask)
    }

    /// The step that is nearest to the level that `byte` sets.
    #[inline(always)]
    pub fn step(self, byte: u8) -> Option<u8> {
        let (level, top) = (self.level(byte)?, self.levels.len() - 1);
        Some((7 * level + top / 2).checked_div(top).unwrap_or(7) as u8)
    }
}
