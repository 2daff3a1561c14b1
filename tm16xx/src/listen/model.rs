//! What commands and data do to a chip. The listener, the virtual chip and the host tool all use this.

use crate::draw::contains;
use crate::listen::deframer::Field;
use crate::records::{Chip, Opcode};
use crate::{Brightness, Rule};

/// The largest RAM that a description may have.
const MOST_RAM: usize = 32;
const GARBAGE: [u8; MOST_RAM] = [0xA5; MOST_RAM];

/// What the rest of a transaction is, as its first byte decided.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Expect {
    Command,
    Nothing,
    ControlByte,
    /// The second byte of a command that changes nothing here.
    Argument(Opcode),
    /// `written` is whether a byte has come already.
    Data {
        address: u8,
        written: bool,
    },
    Reply,
}

#[derive(Clone, Debug)]
pub struct ChipModel {
    /// Whether to assume the worst wherever datasheets leave room, so as to catch a driver out. If
    /// not, a driver that bends a rule is taken to have got away with it.
    strict: bool,
    ram: [u8; MOST_RAM],
    /// A bit for each byte that still holds what it had at power-on.
    dirty: u32,
    pub mode: Option<u8>,
    /// `Some(true)` for fixed addressing; `None` until a command allows writing.
    fixed: Option<bool>,
    control: Option<u8>,
    /// Whether its clock runs, which is always on a chip that cannot be powered down.
    powered: bool,
    pub on: bool,
    pub brightness: Brightness,
}

impl ChipModel {
    /// A chip that is at work already: on, blank and ready for writes.
    pub const fn running(chip: &Chip) -> Self {
        Self {
            strict: false,
            ram: [0; MOST_RAM],
            dirty: 0,
            mode: chip.protocol.mode,
            fixed: Some(false),
            control: Some(chip.protocol.control.initial),
            powered: true,
            on: true,
            brightness: Brightness::MAX,
        }
    }

    /// A chip that was just powered on, and does no more than its datasheet promises.
    #[cfg(feature = "sim")]
    pub fn powered_on(chip: &Chip) -> Self {
        Self {
            strict: true,
            ram: GARBAGE,
            dirty: all_dirty(chip),
            mode: None,
            fixed: chip.data.is_none().then_some(false),
            control: None,
            powered: chip.protocol.power_up.is_none(),
            on: false,
            brightness: Brightness::MIN,
        }
    }

    pub fn ram(&self, chip: &Chip) -> &[u8] {
        self.ram.get(..chip.leds.len()).unwrap_or_default()
    }

    pub fn is_in_mode(&self, chip: &Chip) -> bool {
        let control = chip.protocol.control;
        let differs = |byte: u8| (byte ^ control.initial) & control.mode_mask != 0;
        self.mode == chip.protocol.mode && !self.control.is_some_and(differs)
    }

    /// Takes a byte from the MCU, and moves `expect` on.
    pub fn receive(&mut self, chip: &Chip, byte: u8, expect: &mut Expect) -> Result<(), Rule> {
        match core::mem::replace(expect, Expect::Nothing) {
            Expect::Command => self.command(chip, chip.as_sent(byte), expect),
            Expect::Nothing | Expect::Reply => Err(Rule::UnexpectedData),
            Expect::ControlByte if chip.control.ends_with(byte) => self.control(chip, byte),
            Expect::ControlByte if !self.strict => {
                self.control(chip, byte).and(Err(Rule::UnknownCommand))
            }
            Expect::Argument(opcode) if opcode.ends_with(byte) => Ok(()),
            Expect::ControlByte | Expect::Argument(_) => Err(Rule::UnknownCommand),
            Expect::Data { address, written } => {
                let step = u8::from(self.fixed != Some(true));
                *expect = Expect::Data { address: address.saturating_add(step), written: true };
                self.write(chip, address.into(), byte, written)
            }
        }
    }

    /// Takes a field of a chip that has a framing.
    pub fn take(&mut self, chip: &Chip, field: Field) -> Result<(), Rule> {
        match field {
            Field::UnknownId(_) => Err(Rule::UnknownCommand),
            Field::Command(code) => self.framed_command(chip, chip.as_sent(code)),
            Field::Address(address) if address >= chip.words() => Err(Rule::AddressPastRam),
            Field::Id(_) | Field::Address(_) => Ok(()),
            Field::Word { address, value } if chip.protocol.word_bits() == 8 => {
                self.write(chip, address.into(), value, false)
            }
            Field::Word { address, value } => self.write_nibble(chip, address, value),
        }
    }

    /// A mode command only sets the bias and the commons. Powering down may lose RAM.
    fn framed_command(&mut self, chip: &Chip, code: u8) -> Result<(), Rule> {
        let control = chip.protocol.control;
        if contains(chip.modes, code) {
            self.mode = Some(code);
        } else if control.is_power_down(code) {
            (self.powered, self.on) = (false, false);
            if self.strict {
                (self.ram, self.dirty) = (GARBAGE, all_dirty(chip));
            }
        } else if chip.protocol.power_up == Some(code) {
            self.powered = true;
            return self.control.map_or(Ok(()), |byte| self.control(chip, byte));
        } else {
            return self.command(chip, code, &mut Expect::Nothing);
        }
        Ok(())
    }

    fn write_nibble(&mut self, chip: &Chip, address: u8, nibble: u8) -> Result<(), Rule> {
        let (index, dirty) = (usize::from(address / 2), self.dirty);
        let (old, leds) =
            self.ram.get(index).zip(chip.leds.get(index)).ok_or(Rule::AddressPastRam)?;
        if address % 2 != 0 {
            return self.write(chip, index, old & 0x0F | nibble << 4, false);
        }
        let outcome = self.write(chip, index, old & 0xF0 | nibble, false);
        // The byte's other half is still to come.
        if *leds > 0x0F {
            self.dirty = dirty;
        }
        outcome
    }

    fn write(&mut self, chip: &Chip, address: usize, byte: u8, again: bool) -> Result<(), Rule> {
        let protocol = &chip.protocol;
        let allowed = match self.fixed.filter(|_| !protocol.control_first || self.control.is_some())
        {
            None => Err(Rule::WriteModeNotSet),
            Some(_) if again && protocol.reach == 0 => Err(Rule::UnexpectedData),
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

    fn command(&mut self, chip: &Chip, byte: u8, expect: &mut Expect) -> Result<(), Rule> {
        let is = |opcode: &Opcode| opcode.starts_with(byte);
        if contains(chip.modes, byte) {
            self.set_mode(byte);
        } else if chip.key_scan.is_some_and(|scan| scan.command == byte) {
            (self.fixed, *expect) = (self.fixed.filter(|_| chip.data.is_none()), Expect::Reply);
        } else if chip.data.as_ref().is_some_and(is) {
            self.fixed = Some(is_fixed(chip, byte)?);
        } else if is(&chip.control) && chip.control.argument.is_some() {
            *expect = Expect::ControlByte;
        } else if is(&chip.control) {
            return self.control(chip, byte);
        } else if let Some(address) = chip.address_of(byte) {
            *expect = Expect::Data { address, written: false };
        } else if chip.address.as_ref().is_some_and(is) {
            *expect = Expect::Data { address: u8::MAX, written: false };
            return Err(Rule::AddressPastRam);
        } else {
            let extra = chip.extras.iter().copied().find(is).ok_or(Rule::UnknownCommand)?;
            *expect = extra.argument.map_or(Expect::Nothing, |_| Expect::Argument(extra));
        }
        Ok(())
    }

    /// Any mode command may blank the display, and one that changes the mode may clear RAM.
    fn set_mode(&mut self, mode: u8) {
        let changed = self.mode.replace(mode) != Some(mode);
        self.on &= !self.strict;
        for (address, byte) in (0..).zip(&mut self.ram) {
            if self.strict && changed && self.dirty.wrapping_shr(address) & 1 == 0 {
                *byte = 0;
            }
        }
    }

    fn control(&mut self, chip: &Chip, byte: u8) -> Result<(), Rule> {
        let control = &chip.protocol.control;
        (self.control, self.on) = (Some(byte), self.powered && control.is_on(byte));
        self.brightness = control.step(byte).and_then(Brightness::new).unwrap_or(self.brightness);
        match self.on {
            true if !self.is_in_mode(chip) => Err(Rule::OnInWrongMode),
            // A chip that wants this command first cannot have been cleared before it.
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
        // With one way of addressing, a field that has lost its other value must stay as it is.
        (auto, _) if auto == Some(byte) => Ok(false),
        _ => Err(Rule::UnknownCommand),
    }
}
