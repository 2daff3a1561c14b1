//! What whole bytes do to the chip.

use std::vec::Vec;

use super::Rule;
use crate::layout::{About, Protocol};
use crate::{Brightness, Layout};

const GARBAGE: u8 = 0xA5;

/// What the rest of a transaction is, as its first byte decided.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Expect {
    Command,
    Nothing,
    /// `written` is whether a byte has come already.
    Data {
        address: usize,
        written: bool,
    },
    Reply,
}

#[derive(Debug)]
pub struct Registers {
    pub about: About,
    protocol: Protocol,
    leds: Vec<u8>,
    pub ram: Vec<u8>,
    dirty: Vec<bool>,
    pub mode: Option<u8>,
    /// `Some(true)` for fixed addressing; `None` until a data command allows writing.
    fixed: Option<bool>,
    pub on: bool,
    pub brightness: Brightness,
    /// Indexes of the keys that are down, oldest first.
    pub pressed: Vec<u8>,
}

impl Registers {
    pub fn new<L: Layout>() -> Self {
        let mut registers = Self {
            about: L::ABOUT,
            protocol: L::PROTOCOL,
            leds: L::LEDS.as_ref().to_vec(),
            ram: Vec::new(),
            dirty: Vec::new(),
            mode: None,
            fixed: None,
            on: false,
            brightness: Brightness::MIN,
            pressed: Vec::new(),
        };
        registers.reset();
        registers
    }

    pub fn reset(&mut self) {
        self.ram = std::vec![GARBAGE; self.leds.len()];
        self.dirty = self.leds.iter().map(|&leds| leds != 0).collect();
        (self.mode, self.fixed, self.on, self.brightness) = (None, None, false, Brightness::MIN);
    }

    /// The RAM as it lights LEDs: nothing while the display is off or in another mode.
    pub fn lit(&self) -> Vec<u8> {
        let shining = self.on && self.mode == self.protocol.mode;
        self.ram
            .iter()
            .zip(&self.leds)
            .map(|(byte, leds)| if shining { byte & leds } else { 0 })
            .collect()
    }

    /// Takes a byte from the MCU, and moves `expect` on.
    pub fn receive(&mut self, byte: u8, expect: &mut Expect) -> Result<(), Rule> {
        match *expect {
            Expect::Command => self.command(byte, expect),
            Expect::Nothing | Expect::Reply => Err(Rule::UnexpectedData),
            Expect::Data { address, written } => {
                let fixed = self.fixed.ok_or(Rule::WriteModeNotSet)?;
                *expect = Expect::Data { address: address + usize::from(!fixed), written: true };
                *self.ram.get_mut(address).ok_or(Rule::AddressPastRam)? = byte;
                self.dirty[address] = false;
                if fixed && written { Err(Rule::BurstAtFixedAddress) } else { Ok(()) }
            }
        }
    }

    fn command(&mut self, byte: u8, expect: &mut Expect) -> Result<(), Rule> {
        let Protocol { auto_increment, fixed_address, address, address_mask, .. } = self.protocol;
        let is = |(opcode, fields): (u8, u8)| byte & !fields == opcode;
        *expect = Expect::Nothing;
        if self.about.modes.contains(&byte) {
            // Some chips blank only when the mode changes. A driver cannot count on that.
            (self.mode, self.on) = (Some(byte), false);
        } else if self.about.key_scan.is_some_and(|scan| scan.command == byte) {
            (self.fixed, *expect) = (None, Expect::Reply);
        } else if is(self.about.data) {
            let choice = fixed_address.map(|fixed| is_set(byte, fixed, auto_increment));
            // With one way of addressing, a field that has lost its other value must stay as it is.
            if choice.is_none() && byte != auto_increment {
                return Err(Rule::UnknownCommand);
            }
            self.fixed = Some(choice == Some(true));
        } else if is(self.about.control) {
            return self.control(byte);
        } else if is((address, address_mask)) {
            let address = usize::from((byte & address_mask) >> address_mask.trailing_zeros());
            *expect = Expect::Data { address, written: false };
            self.ram.get(address).ok_or(Rule::AddressPastRam)?;
        } else if !self.about.extras.iter().copied().any(is) {
            return Err(Rule::UnknownCommand);
        }
        Ok(())
    }

    fn control(&mut self, byte: u8) -> Result<(), Rule> {
        self.on = is_set(byte, self.protocol.on, self.protocol.off);
        self.brightness = Brightness::from_command(byte, self.protocol.brightness_mask);
        match self.on {
            true if self.mode != self.protocol.mode => Err(Rule::OnInWrongMode),
            true if self.dirty.contains(&true) => Err(Rule::OnWithDirtyRam),
            _ => Ok(()),
        }
    }

    /// Bits that belong to no key read as 1, so that a driver must mask them.
    pub fn key_reply(&self) -> Vec<u8> {
        let Some(scan) = self.about.key_scan else { return Vec::new() };
        let mut reply = std::vec![u8::MAX; scan.bytes.into()];
        for (index, key) in (0..).zip(scan.keys) {
            let byte = &mut reply[usize::from(key.byte)];
            if !scan.coded && !self.pressed.contains(&index) {
                *byte &= !key.mask;
            } else if scan.coded && self.pressed.first() == Some(&index) {
                *byte = key.value;
            }
        }
        reply
    }
}

/// Whether `byte` agrees with `this` wherever `this` and `other` differ.
fn is_set(byte: u8, this: u8, other: u8) -> bool {
    (byte ^ this) & (this ^ other) == 0
}
