//! The check of `startup!`: it follows a chip from power-on, and refuses a list of commands that
//! could leave the panel garbled or dark.
//!
//! The virtual chip judges the same things from the bytes on the wire. The two share no code, so
//! that a test can compare them.

use core::marker::PhantomData;

use crate::Layout;
use crate::driver::command::Action;
use crate::driver::message::Message;
use crate::driver::stored::Stored;
use crate::frame::at;
use crate::records::{Job, Opcode, Protocol, Settings};

/// What the commands so far have done to the chip. A *place* counts the commands from 1.
#[derive(Clone, Copy, Debug)]
pub struct PowerOn<L> {
    has_mode: bool,
    /// A bit for each byte of RAM that has been written.
    written: u64,
    /// A bit for each slot of the chip's `start` whose command has been sent.
    started: u64,
    /// The last control byte.
    control: Option<u8>,
    /// Whether the chip is in a standby that has commands of its own.
    is_stopped: bool,
    /// The place of the last command that switched the display on.
    switched_on_at: Option<usize>,
    /// The place of a mode command that came after that switch-on, and may have blanked the display.
    blanked_at: Option<usize>,
    layout: PhantomData<L>,
}

impl<L: Layout> PowerOn<L> {
    const PROTOCOL: Protocol = L::CHIP.protocol;
    const SETTINGS: Settings = Self::PROTOCOL.settings;

    pub const fn new() -> Self {
        Self {
            has_mode: Self::PROTOCOL.mode.is_none(),
            written: 0,
            started: 0,
            control: None,
            is_stopped: Self::SETTINGS.standby.is_some(),
            switched_on_at: None,
            blanked_at: None,
            layout: PhantomData,
        }
    }

    /// Follows the command at `place`, and returns the reason if it must be refused.
    pub const fn take(&mut self, action: Action<'_>, place: usize) -> Option<Message> {
        let is_deaf = self.is_stopped && matches!(Self::SETTINGS.standby, Some(it) if it.is_deaf);
        if is_deaf && !matches!(action, Action::Command { job: Job::Standby, .. }) {
            let mut message = about(place, "is ignored, because the chip is in standby: put `");
            return Some(*message.text(Self::name_of(Self::waking_slot())).text("` before it"));
        }
        let Action::Command { job, opcode, byte } = action else {
            return self.write(action, place);
        };
        self.note_start_command(opcode, *byte);
        match job {
            Job::Mode => {
                self.has_mode = true;
                if Self::PROTOCOL.mode_blanks && self.switched_on_at.is_some() {
                    self.blanked_at = Some(place);
                }
                None
            }
            Job::Setting { slot } if slot == Self::SETTINGS.control.slot => {
                self.control = Some(*byte);
                self.switch(place)
            }
            Job::Standby => {
                let Some(standby) = Self::SETTINGS.standby else { return None };
                self.is_stopped = *byte == standby.enter;
                if self.is_stopped && standby.loses_ram {
                    self.written = 0;
                }
                self.switch(place)
            }
            _ => None,
        }
    }

    /// Returns the reason if the list must not end here.
    pub const fn finish(self) -> Option<Message> {
        if let Some(slot) = self.first_missing_start_command() {
            let mut message = Message::EMPTY;
            message.text("the start-up leaves out `").text(Self::name_of(slot));
            return Some(*message.text("`, which the chip needs in order to run"));
        }
        let Some(switched_on_at) = self.switched_on_at else { return None };
        if let Some(place) = self.blanked_at {
            let mut message =
                about(place, "sets the mode, which may blank the display, and nothing ");
            message.text("switches the display on again: put it before command ");
            return Some(*message.decimal(switched_on_at));
        }
        if self.is_on() { self.require_ram(switched_on_at) } else { None }
    }

    const fn is_on(&self) -> bool {
        !self.is_stopped && matches!(self.control, Some(byte) if Self::SETTINGS.control.is_on(byte))
    }

    const fn write(&mut self, write: Action<'_>, place: usize) -> Option<Message> {
        if Self::PROTOCOL.control_first && self.control.is_none() {
            let why = "is ignored, because this chip takes writes only after a control command";
            return Some(about(place, why));
        }
        let mut address = 0;
        while address < size_of::<L::Ram>() as u8 {
            self.written |= (write.byte_for::<L>(address).is_some() as u64) << address;
            address += 1;
        }
        None
    }

    /// Judges a command that may have switched the display on.
    const fn switch(&mut self, place: usize) -> Option<Message> {
        if !self.is_on() {
            return None;
        }
        (self.switched_on_at, self.blanked_at) = (Some(place), None);
        if !self.has_mode {
            let why = "switches the display on before the mode is set: put `cmd::mode()` before it";
            return Some(about(place, why));
        }
        // A chip that wants the control command first is written afterwards, which `finish` checks.
        if Self::PROTOCOL.control_first { None } else { self.require_ram(place) }
    }

    /// Refuses the switch-on at `place` if a byte that drives an LED has not been written.
    const fn require_ram(&self, place: usize) -> Option<Message> {
        let mut address = 0;
        while let Some(leds) = at(L::CHIP.leds, address as usize) {
            if leds != 0 && self.written >> address & 1 == 0 {
                let mut message = about(place, "switches the display on before ");
                match Self::grid_at(address) {
                    Some(grid) => message.text(grid).text(" is written, at address ").hex(address),
                    None => message.text("a frame is written, such as `Frame::new()`"),
                };
                return Some(*message.text(": RAM holds random bits at power-on"));
            }
            address += 1;
        }
        None
    }

    /// The name of a grid that has LEDs at `address`. An LCD chip has no grids to name.
    const fn grid_at(address: u8) -> Option<&'static str> {
        let mut grid = 0;
        while let Some(name) = at(L::GRIDS.names, grid as usize) {
            let mut bytes = L::GRIDS.bytes;
            while let [byte, later @ ..] = bytes {
                let place = L::GRIDS.addresses.get(grid).saturating_add(byte.offset);
                if byte.leds != 0 && place == address {
                    return Some(name);
                }
                bytes = later;
            }
            grid += 1;
        }
        None
    }

    const fn note_start_command(&mut self, opcode: Option<u8>, byte: u8) {
        let mut slot = 0;
        while let Some(expected) = at(Self::SETTINGS.opening, slot as usize) {
            let has_same_opcode = match (opcode, Stored::<L>::opcode(slot)) {
                (Some(opcode), Some(expected)) => opcode == expected,
                (opcode, expected) => opcode.is_none() && expected.is_none(),
            };
            self.started |= ((has_same_opcode && byte == expected) as u64) << slot;
            slot += 1;
        }
    }

    const fn first_missing_start_command(&self) -> Option<u8> {
        let mut slot = 0;
        while (slot as usize) < L::START_NAMES.len() {
            if Self::is_needed_to_run(slot) && self.started >> slot & 1 == 0 {
                return Some(slot);
            }
            slot += 1;
        }
        None
    }

    /// Whether the chip needs the command of `start` in `slot`. If the chip file names the command
    /// that leaves standby, that is the one. Otherwise it could be any but a setting, which is a choice.
    const fn is_needed_to_run(slot: u8) -> bool {
        if Self::SETTINGS.standby.is_some() {
            return slot == Self::waking_slot();
        }
        let mut commands = L::CHIP.commands;
        while let [Opcode { job, .. }, later @ ..] = commands {
            if matches!(job, Job::Setting { slot: kept } if *kept == slot) {
                return false;
            }
            commands = later;
        }
        true
    }

    /// The slot of the command that leaves standby, on a chip that has one.
    const fn waking_slot() -> u8 {
        let mut slot = 0;
        while let Some(byte) = at(Self::SETTINGS.opening, slot as usize) {
            let wakes = matches!(Self::SETTINGS.standby, Some(it) if it.leave == byte);
            if wakes && Stored::<L>::opcode(slot).is_none() {
                break;
            }
            slot += 1;
        }
        slot
    }

    const fn name_of(slot: u8) -> &'static str {
        match at(L::START_NAMES, slot as usize) {
            Some(name) => name,
            None => "",
        }
    }
}

const fn about(place: usize, what: &str) -> Message {
    let mut message = Message::EMPTY;
    *message.text("command ").decimal(place).text(" of the start-up ").text(what)
}
