//! A validated chip.

use std::collections::BTreeMap;

use crate::names::Name;
use crate::signal::{Kind, Led, Signal};

/// A chip that has passed every rule.
#[derive(Clone, Debug, PartialEq)]
pub struct Chip {
    /// ASCII letters, digits and separators only.
    pub name: String,
    /// Free text: escape it before showing it.
    pub datasheet: Option<String>,
    /// How it is wired to the MCU.
    pub bus: Bus,
    /// The package's pins.
    pub pins: Vec<Pin>,
    /// The address map.
    pub ram: Ram,
    /// At least one.
    pub modes: Vec<Mode>,
    /// Every command, for the builders.
    pub commands: Vec<Command>,
    /// The bytes that the driver itself sends.
    pub protocol: Protocol,
    /// The limits on the bus.
    pub timing: Timing,
    /// Present if the chip has key inputs.
    pub keys: Option<KeyScan>,
}

/// The wires between the MCU and the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bus {
    /// STB, CLK and data.
    ThreeWire,
    /// CLK and data, with start and stop conditions.
    TwoWire,
    /// As `TwoWire`, and the chip acknowledges each byte.
    TwoWireAck,
}

/// One pin of the package.
#[derive(Clone, Debug, PartialEq)]
pub struct Pin {
    /// Counted from 1.
    pub number: u8,
    /// Its GRID, SEG and key functions; none for power and bus pins.
    pub signals: Vec<Signal>,
}

/// Where each LED lives in display RAM.
#[derive(Clone, Debug, PartialEq)]
pub struct Ram {
    /// The size.
    pub bytes: u8,
    /// The address of each GRID's first byte.
    pub grids: BTreeMap<u8, u8>,
    /// The bit of each SEG, counted from bit 0 of that byte.
    pub segments: BTreeMap<u8, u8>,
}

/// One division of the shared pins into grids and segments.
#[derive(Clone, Debug, PartialEq)]
pub struct Mode {
    /// What `mode:` calls it.
    pub name: Name,
    /// The byte that selects it, if the chip has a mode command.
    pub command: Option<u8>,
    /// GRID numbers, ascending.
    pub grids: Vec<u8>,
    /// SEG numbers, ascending.
    pub segments: Vec<u8>,
}

/// What the driver uses a command for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Selects the display mode.
    Mode,
    /// Selects how writes are addressed.
    Data,
    /// Switches the display and dims it.
    Control,
    /// Starts a write.
    Address,
    /// Nothing; only the user sends it.
    Extra,
}

/// A one-byte command.
#[derive(Clone, Debug, PartialEq)]
pub struct Command {
    /// The name of its builder.
    pub name: Name,
    /// What it is for.
    pub role: Role,
    /// The byte with every field 0.
    pub opcode: u8,
    /// The bits that vary.
    pub fields: Vec<Field>,
}

/// Adjacent bits of a command.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// Its name.
    pub name: Name,
    /// Its bits within the byte.
    pub mask: u8,
    /// Its named values, shifted into place.
    pub values: Vec<(Name, u8)>,
}

/// The commands that the driver needs, as whole bytes.
#[derive(Clone, Debug, PartialEq)]
pub struct Protocol {
    /// The data command for bursts.
    pub auto_increment: u8,
    /// The data command for single bytes, if there is one.
    pub fixed_address: Option<u8>,
    /// Display on, at level 0.
    pub on: u8,
    /// Display off, at level 0.
    pub off: u8,
    /// The bits of the control command that hold the level.
    pub brightness_mask: u8,
    /// The command for address 0.
    pub address: u8,
    /// The bits of that command that hold the address.
    pub address_mask: u8,
}

/// Minimum times in nanoseconds; 0 where one does not apply.
#[derive(Clone, Debug, PartialEq)]
pub struct Timing {
    /// From one CLK rise to the next.
    pub clock_period: u32,
    /// The same, during a key read.
    pub read_clock_period: u32,
    /// CLK low.
    pub clock_low: u32,
    /// CLK high.
    pub clock_high: u32,
    /// From a data change to the CLK rise.
    pub data_setup: u32,
    /// From the CLK rise to a data change.
    pub data_hold: u32,
    /// From the last CLK rise to the STB rise.
    pub clock_to_strobe: u32,
    /// STB high.
    pub strobe_high: u32,
    /// On each side of a start or stop condition.
    pub start_stop: u32,
    /// From the read command's last CLK rise to the next fall.
    pub read_wait: u32,
    /// From a CLK fall until the chip's output is valid.
    pub output_delay: u32,
    /// From power-on to the first command.
    pub power_on: u32,
}

/// How keys are read.
#[derive(Clone, Debug, PartialEq)]
pub struct KeyScan {
    /// The read command.
    pub command: u8,
    /// The length of the reply.
    pub bytes: u8,
    /// Whether the reply is the code of one key, and not a bit for each.
    pub coded: bool,
    /// Every key of the matrix.
    pub keys: Vec<Key>,
}

/// A key, pressed when `reply[byte] & mask == value`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key {
    /// Its K number.
    pub input: u8,
    /// Its KS number.
    pub scan: u8,
    /// Which byte of the reply.
    pub byte: u8,
    /// Which bits of that byte.
    pub mask: u8,
    /// What they hold while the key is down.
    pub value: u8,
}

impl Chip {
    /// The pin that carries `signal`.
    pub fn pin_of(&self, signal: Signal) -> Option<&Pin> {
        self.pins.iter().find(|pin| pin.signals.contains(&signal))
    }
}

impl Pin {
    /// Its GRID and SEG functions.
    pub fn outputs(&self) -> impl Iterator<Item = Signal> {
        self.signals.iter().copied().filter(|signal| matches!(signal.kind, Kind::Grid | Kind::Seg))
    }
}

impl Ram {
    /// Where `led` is, in bits from the start of RAM.
    pub fn bit_of(&self, led: Led) -> Option<usize> {
        Some(
            usize::from(*self.grids.get(&led.grid)?) * 8
                + usize::from(*self.segments.get(&led.seg)?),
        )
    }
}

impl Mode {
    /// The numbers of its pins of one kind.
    pub fn pins(&self, kind: Kind) -> &[u8] {
        match kind {
            Kind::Grid => &self.grids,
            Kind::Seg => &self.segments,
            Kind::KeyInput | Kind::KeyScan => &[],
        }
    }

    /// Whether the mode drives `signal`.
    pub fn has(&self, signal: Signal) -> bool {
        self.pins(signal.kind).contains(&signal.number)
    }

    /// Every LED that the mode can light.
    pub fn leds(&self) -> impl Iterator<Item = Led> {
        self.grids.iter().flat_map(|&grid| self.segments.iter().map(move |&seg| Led { grid, seg }))
    }
}

impl Command {
    /// The bits that any of its fields covers.
    pub fn field_bits(&self) -> u8 {
        self.fields.iter().fold(0, |bits, field| bits | field.mask)
    }

    pub(crate) fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name.is(name))
    }

    /// The whole byte with the named value set.
    pub(crate) fn with(&self, value: &str) -> Option<u8> {
        let mut values = self.fields.iter().flat_map(|field| &field.values);
        values.find(|(name, _)| name.is(value)).map(|(_, bits)| self.opcode | bits)
    }
}
