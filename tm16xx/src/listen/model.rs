//! What commands and data do to a chip. The listener, the virtual chip and the host tool all use this.

use crate::draw::contains;
use crate::listen::deframer::Chunk;
use crate::records::{Chip, Job, MAX_RAM_BYTES, MAX_SLOTS, Opcode, Operation};
use crate::{Brightness, Rule};

const GARBAGE: [u8; MAX_RAM_BYTES] = [0xA5; MAX_RAM_BYTES];

/// What the next byte of a transaction is, as the earlier ones decided.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Expect {
    /// The 7-bit address of a chip that has one, and the read bit.
    DeviceAddress,
    Command,
    Nothing,
    /// The second byte of this command.
    Argument(Opcode),
    /// `written` is whether a byte has come already.
    Data {
        address: u8,
        written: bool,
    },
    /// The chip's reply to a read.
    Reply,
    /// The rest of a transaction that the chip acknowledges and ignores.
    Anything,
    /// The rest of a transaction for another device on the bus.
    AnotherDevice,
}

impl Expect {
    /// What a transaction to `chip` starts with.
    pub const fn first(chip: &Chip) -> Self {
        if chip.protocol.has_device_address() { Self::DeviceAddress } else { Self::Command }
    }
}

/// The state of one chip. `Chosen` has an entry for each slot of its settings.
#[derive(Clone, Debug)]
pub struct ChipModel<Chosen = [Option<u8>; MAX_SLOTS]> {
    /// Whether to assume the worst wherever datasheets leave room, so as to catch a driver out. If
    /// not, a driver that bends a rule is taken to have got away with it.
    strict: bool,
    ram: [u8; MAX_RAM_BYTES],
    /// A bit for each byte that still holds what it had at power-on.
    dirty: u32,
    /// The device address that it answers to, if it has one.
    pub address: Option<u8>,
    /// What the last command was for, which decides what a read gets.
    pub last_job: Option<Job>,
    pub mode: Option<u8>,
    /// `Some(true)` for fixed addressing; `None` until a command allows writing.
    fixed: Option<bool>,
    control: Option<u8>,
    /// The byte last heard for each other setting.
    chosen: Chosen,
    /// Whether it is in a standby that has commands of its own.
    is_stopped: bool,
    pub on: bool,
    pub brightness: Brightness,
}

#[cfg(feature = "sim")]
impl ChipModel {
    /// A chip that was just powered on, and does no more than its datasheet promises.
    pub fn powered_on(chip: &Chip) -> Self {
        Self {
            strict: true,
            ram: GARBAGE,
            dirty: all_dirty(chip),
            address: chip.protocol.device_addresses.first().copied(),
            last_job: None,
            mode: None,
            fixed: chip.protocol.auto_increment.is_none().then_some(false),
            control: None,
            chosen: [None; MAX_SLOTS],
            is_stopped: chip.protocol.settings.standby.is_some(),
            on: false,
            brightness: Brightness::MIN,
        }
    }

    /// The byte last heard for the setting in `slot`.
    pub fn setting(&self, chip: &Chip, slot: u8) -> Option<u8> {
        let is_control = slot == chip.protocol.settings.control.slot;
        if is_control { self.control } else { self.chosen.get(usize::from(slot)).copied()? }
    }

    /// Ends a standby, if a key does that on this chip.
    pub fn press_key(&mut self, chip: &Chip) {
        if let Some(standby) =
            chip.protocol.settings.standby.filter(|it| it.key_wakes && self.is_stopped)
        {
            // The rules are for what a driver sends, so a key breaks none.
            let _ = self.standby(chip, standby.leave);
        }
    }

    /// Whether it is in either kind of standby.
    pub fn is_in_standby(&self, chip: &Chip) -> bool {
        let control = chip.protocol.settings.control;
        let standby_bits = control.awake ^ control.asleep;
        let is_asleep = |byte: u8| standby_bits != 0 && (byte ^ control.asleep) & standby_bits == 0;
        self.is_stopped || self.control.is_some_and(is_asleep)
    }
}

impl<Chosen> ChipModel<Chosen> {
    /// A chip that is at work already: on, blank and ready for writes.
    pub const fn running(chip: &Chip, none_chosen: Chosen) -> Self {
        Self {
            strict: false,
            ram: [0; MAX_RAM_BYTES],
            dirty: 0,
            address: chip.protocol.device_addresses.first().copied(),
            last_job: None,
            mode: chip.protocol.mode,
            fixed: Some(false),
            control: Some(chip.protocol.settings.control.initial),
            chosen: none_chosen,
            is_stopped: false,
            on: true,
            brightness: Brightness::MAX,
        }
    }
}

impl<Chosen: AsMut<[Option<u8>]>> ChipModel<Chosen> {
    pub fn ram(&self, chip: &Chip) -> &[u8] {
        self.ram.get(..chip.leds.len()).unwrap_or_default()
    }

    pub fn is_in_mode(&self, chip: &Chip) -> bool {
        let control = chip.protocol.settings.control;
        let differs = |byte: u8| (byte ^ control.initial) & control.mode_mask != 0;
        self.mode == chip.protocol.mode && !self.control.is_some_and(differs)
    }

    /// Takes a byte from the MCU, and moves `expect` on.
    pub fn receive(&mut self, chip: &Chip, byte: u8, expect: &mut Expect) -> Result<(), Rule> {
        match core::mem::replace(expect, Expect::Nothing) {
            Expect::DeviceAddress => {
                *expect = match (self.address == Some(byte >> 1), byte & 1) {
                    (false, _) => Expect::AnotherDevice,
                    (true, 0) => Expect::Command,
                    (true, _) => Expect::Reply,
                };
                Ok(())
            }
            Expect::Command => self.command(chip, byte, expect),
            Expect::Nothing | Expect::Reply => Err(Rule::UnexpectedData),
            Expect::Argument(opcode) => self.argument(chip, opcode, byte),
            Expect::Data { address, written } => {
                let next = address.saturating_add(u8::from(self.fixed != Some(true)));
                let wraps = chip.protocol.wraps && next == chip.words();
                *expect = Expect::Data { address: if wraps { 0 } else { next }, written: true };
                self.write(chip, address.into(), byte, written)
            }
            rest @ (Expect::Anything | Expect::AnotherDevice) => {
                *expect = rest;
                Ok(())
            }
        }
    }

    /// Takes a chunk of a chip that has a framing.
    pub fn take(&mut self, chip: &Chip, chunk: Chunk) -> Result<(), Rule> {
        match chunk {
            Chunk::UnknownId(_) => Err(Rule::UnknownCommand),
            Chunk::Command(code) => self.command(chip, code, &mut Expect::Nothing),
            Chunk::Address(address) if address >= chip.words() => Err(Rule::AddressPastRam),
            Chunk::Id(_) | Chunk::Address(_) => Ok(()),
            Chunk::Word { .. } if self.is_deaf(chip) => Err(Rule::SentInStandby),
            Chunk::Word { address, value } if chip.protocol.word_bits() == 8 => {
                self.write(chip, address.into(), value, false)
            }
            Chunk::Word { address, value } => self.write_nibble(chip, address, value),
        }
    }

    fn is_deaf(&self, chip: &Chip) -> bool {
        self.is_stopped && chip.protocol.settings.standby.is_some_and(|standby| standby.is_deaf)
    }

    fn command(&mut self, chip: &Chip, byte: u8, expect: &mut Expect) -> Result<(), Rule> {
        self.last_job = None;
        let Operation { byte, job, opcode } = chip.operation(byte).ok_or(Rule::UnknownCommand)?;
        if job != Job::Standby && self.is_deaf(chip) {
            *expect = Expect::Anything;
            return Err(Rule::SentInStandby);
        }
        self.last_job = Some(job);
        if chip.protocol.ends_data_command(byte) {
            self.fixed = None;
        }
        if let Some(opcode) = opcode.filter(|opcode| opcode.argument.is_some()) {
            *expect = Expect::Argument(opcode);
            return Ok(());
        }
        match job {
            Job::Mode if contains(chip.modes, byte) => self.set_mode(chip, byte),
            Job::Mode => return Err(Rule::UnknownCommand),
            Job::Data => self.fixed = Some(is_fixed(chip, byte)?),
            Job::Write { address } => {
                *expect = Expect::Data { address, written: false };
                return if address < chip.words() { Ok(()) } else { Err(Rule::AddressPastRam) };
            }
            Job::ReadKeys => {
                // The read command takes the place of a data command, on a chip that has them.
                self.fixed = self.fixed.filter(|_| chip.protocol.auto_increment.is_none());
                *expect = self.after_read_command();
            }
            Job::Query { .. } => *expect = self.after_read_command(),
            Job::Setting { slot } => return self.set(chip, slot, byte),
            Job::Standby => return self.standby(chip, byte),
            Job::OneOff => {}
        }
        Ok(())
    }

    /// Behind a device address, the reply comes in a transaction of its own.
    fn after_read_command(&self) -> Expect {
        if self.address.is_some() { Expect::Nothing } else { Expect::Reply }
    }

    fn argument(&mut self, chip: &Chip, opcode: Opcode, byte: u8) -> Result<(), Rule> {
        let is_known = if opcode.ends_with(byte) { Ok(()) } else { Err(Rule::UnknownCommand) };
        match opcode.job {
            Job::Setting { slot } if is_known.is_ok() || !self.strict => {
                self.set(chip, slot, byte).and(is_known)
            }
            _ => is_known,
        }
    }

    fn write_nibble(&mut self, chip: &Chip, address: u8, nibble: u8) -> Result<(), Rule> {
        let (index, dirty) = (usize::from(address / 2), self.dirty);
        let (old, leds) =
            self.ram.get(index).zip(chip.leds.get(index)).ok_or(Rule::AddressPastRam)?;
        if address % 2 != 0 {
            return self.write(chip, index, old & 0x0F | nibble << 4, false);
        }
        let outcome = self.write(chip, index, old & 0xF0 | nibble, false);
        // Drivers write upward, so a byte counts as clean once its high half has been written.
        if *leds > 0x0F {
            self.dirty = dirty;
        }
        outcome
    }

    /// `again` is whether a byte has followed the same address command already.
    fn write(&mut self, chip: &Chip, address: usize, byte: u8, again: bool) -> Result<(), Rule> {
        let protocol = &chip.protocol;
        let allowed = match self.fixed.filter(|_| !protocol.control_first || self.control.is_some())
        {
            None => Err(Rule::WriteModeNotSet),
            Some(_) if again && !protocol.takes_bursts() => Err(Rule::UnexpectedData),
            Some(_) => Ok(()),
        };
        if self.strict {
            allowed?;
        }
        let place = self.ram.get_mut(address).filter(|_| address < chip.leds.len());
        *place.ok_or(Rule::AddressPastRam)? = byte;
        self.dirty &= !1_u32.wrapping_shl(address as u32);
        if again && self.fixed == Some(true) { Err(Rule::BurstAtFixedAddress) } else { allowed }
    }

    /// Any mode command may blank the display, and one that changes the mode may clear RAM.
    fn set_mode(&mut self, chip: &Chip, mode: u8) {
        let changed = self.mode.replace(mode) != Some(mode);
        let blanks = self.strict && chip.protocol.mode_blanks;
        self.on &= !blanks;
        for (address, byte) in (0..).zip(&mut self.ram) {
            if blanks && changed && self.dirty.wrapping_shr(address) & 1 == 0 {
                *byte = 0;
            }
        }
    }

    fn set(&mut self, chip: &Chip, slot: u8, byte: u8) -> Result<(), Rule> {
        let settings = &chip.protocol.settings;
        if slot == settings.dimmer.slot {
            self.brightness =
                settings.dimmer.step(byte).map_or(self.brightness, Brightness::from_step);
        }
        if slot == settings.control.slot {
            self.control = Some(byte);
            return self.switch(chip);
        }
        if let Some(chosen) = self.chosen.as_mut().get_mut(usize::from(slot)) {
            *chosen = Some(byte);
        }
        Ok(())
    }

    fn standby(&mut self, chip: &Chip, byte: u8) -> Result<(), Rule> {
        let Some(standby) = chip.protocol.settings.standby else { return Ok(()) };
        self.is_stopped = byte == standby.enter;
        if self.is_stopped && standby.loses_ram && self.strict {
            (self.ram, self.dirty) = (GARBAGE, all_dirty(chip));
        }
        self.switch(chip)
    }

    /// Lights or darkens the display, as the control byte and standby have it.
    fn switch(&mut self, chip: &Chip) -> Result<(), Rule> {
        let is_on = |byte: u8| chip.protocol.settings.control.is_on(byte);
        self.on = !self.is_stopped && self.control.is_some_and(is_on);
        match self.on {
            true if !self.is_in_mode(chip) => Err(Rule::OnInWrongMode),
            // A chip that wants the control command first cannot have been cleared before it.
            true if self.dirty != 0 && !chip.protocol.control_first => Err(Rule::OnWithDirtyRam),
            _ => Ok(()),
        }
    }
}

fn all_dirty(chip: &Chip) -> u32 {
    chip.leds.iter().rev().fold(0, |bits, &leds| bits << 1 | u32::from(leds != 0))
}

/// Whether a data command chooses fixed addressing.
fn is_fixed(chip: &Chip, byte: u8) -> Result<bool, Rule> {
    match (chip.protocol.auto_increment, chip.protocol.fixed_address) {
        (Some(auto), Some(fixed)) => Ok((byte ^ fixed) & (fixed ^ auto) == 0),
        // A chip with one way of addressing has one data command, even if it inherited the field
        // that chooses between two.
        (auto, _) if auto == Some(byte) => Ok(false),
        _ => Err(Rule::UnknownCommand),
    }
}
