//! A chip in one mode.

use super::Protocol;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chip {
    pub wires: Wires,
    pub timing: Timing,
    pub protocol: Protocol,
    /// For each byte of RAM, the bits that drive an LED.
    pub leds: &'static [u8],
    /// The mode command of each of the chip's modes.
    pub modes: &'static [u8],
    pub data: Option<Opcode>,
    pub control: Opcode,
    /// Every byte that looks like an address command, within RAM or not.
    pub address: Option<Opcode>,
    pub extras: &'static [Opcode],
    pub key_scan: Option<KeyScan>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wires {
    ThreeWire,
    TwoWire { high_bit_first: bool, ninth_clock: bool, acknowledge: Acknowledge },
    Uart { parity: Parity },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Acknowledge {
    Full,
    UntilRise,
    Never,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parity {
    None,
    Odd,
    Even,
}

/// How to recognise a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Opcode {
    pub byte: u8,
    /// The constant bits of the second byte, if there is one.
    pub argument: Option<u8>,
    /// The bits that vary, in the last byte.
    pub fields: u8,
}

/// The description's figures. Times are in nanoseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    pub clock_period: u32,
    pub read_clock_period: u32,
    pub clock_low: u32,
    pub clock_high: u32,
    pub data_setup: u32,
    pub data_hold: u32,
    pub clock_to_strobe: u32,
    pub strobe_high: u32,
    pub start_stop: u32,
    pub read_wait: u32,
    pub output_delay: u32,
    pub power_on: u32,
    pub frame_gap: u32,
    pub byte_gap: u32,
    pub baud: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KeyScan {
    pub command: u8,
    pub bytes: u8,
    /// The reply is the code of a key, and not a bit for each.
    pub coded: bool,
    pub keys: &'static [KeyBits],
}

/// A key is down when `reply[byte] & mask` is one of `values`: its own, and then the one that it
/// shares with other keys, or its own again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KeyBits {
    pub byte: u8,
    pub mask: u8,
    pub values: [u8; 2],
}

impl Opcode {
    pub(crate) const fn starts_with(self, byte: u8) -> bool {
        let varying = if self.argument.is_some() { 0 } else { self.fields };
        byte & !varying == self.byte
    }

    pub(crate) fn ends_with(self, byte: u8) -> bool {
        self.argument == Some(byte & !self.fields)
    }
}

impl Timing {
    pub(crate) const fn period(self, reading: bool) -> u32 {
        if reading { self.read_clock_period } else { self.clock_period }
    }
}

impl KeyBits {
    pub fn is_down(self, reply: &[u8]) -> bool {
        let [own, shared] = self.values;
        let bits = reply.get(usize::from(self.byte)).map(|byte| byte & self.mask);
        bits == Some(own) || bits == Some(shared)
    }
}
