//! A validated chip.

use std::collections::HashMap;
use std::ops::RangeInclusive;

pub use tm16xx_records::{Acknowledge, Control, Dimmer, Framing, Parity, Pattern, Standby, Timing};

use super::voltages::{InputHigh, Supply};
use crate::label::{Label, Style, label_ranges};
use crate::names::Name;
use crate::signal::{Kind, Led, Signal};
use crate::wiring::segments::Segments;

/// A chip that has passed every rule, with all of its modes and names. `records::Chip` is what
/// firmware gets of it, for one mode.
#[derive(Clone, Debug, PartialEq)]
pub struct Chip {
    /// ASCII letters, digits and separators only.
    pub name: String,
    /// Free text: escape it before showing it.
    pub datasheet: Option<String>,
    /// Its place among the most common chips, from 1, if it is one of them.
    pub rank: Option<u8>,
    /// The supply range, if the file gives it.
    pub supply: Option<Supply>,
    /// The level that counts as high, if the file gives it.
    pub input_high: Option<InputHigh>,
    /// How it is wired to the MCU.
    pub bus: Bus,
    /// The 7-bit I²C addresses that it can be wired to, the default first. If there are none, each
    /// transaction starts with its command.
    pub device_addresses: Vec<u8>,
    /// How it answers each byte. `Never` on a bus without a ninth clock.
    pub acknowledge: Acknowledge,
    /// `None` on any bus but a UART.
    pub parity: Parity,
    /// The package's pins.
    pub pins: Vec<Pin>,
    /// How the datasheet wires a digit. For an LCD, no pins are listed.
    pub segments: Segments,
    /// The address map.
    pub ram: Ram,
    /// Its modes, of which there is at least one.
    pub modes: Vec<Mode>,
    /// Every command, for the builders. An address command given by `codes` is not among them.
    pub commands: Vec<Command>,
    /// How RAM is written.
    pub protocol: WriteCommands,
    /// What the chip latches, and how it is started.
    pub settings: DeclaredSettings,
    /// The limits on the bus.
    pub timing: Timing,
    /// Present if the chip has key inputs.
    pub keys: Option<KeyTable>,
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
    /// Two wires, high bit first, with a ninth clock. The first byte is an address and R/W.
    I2c,
    /// One wire, written only.
    Uart,
}

/// One pin of the package.
#[derive(Clone, Debug, PartialEq)]
pub struct Pin {
    /// Counted from 1, if the file gives pin numbers.
    pub number: Option<u8>,
    /// As written. Free text: escape it before showing it.
    pub label: String,
    /// Its GRID, SEG and key functions; none for power and bus pins.
    pub signals: Vec<Signal>,
}

/// Where each LED lives in display RAM.
#[derive(Clone, Debug, PartialEq)]
pub struct Ram {
    /// The size.
    pub bytes: u8,
    /// The bits at each address: 8, or 4 for two addresses to a byte.
    pub word_bits: u8,
    /// Whether more than one data byte may follow an address.
    pub burst: bool,
    /// Whether a burst goes on from address 0 after the end.
    pub wraps: bool,
    /// An LED's bit, counted from the start of RAM, is the sum of its two pins' offsets.
    pub offsets: HashMap<Signal, usize>,
}

/// One division of the shared pins into grids and segments.
#[derive(Clone, Debug, PartialEq)]
pub struct Mode {
    /// What `mode:` calls it.
    pub name: Name,
    /// The byte that selects it, if the chip has a mode command.
    pub command: Option<u8>,
    /// Its code, shifted into the control byte, if the mode is chosen there; else 0.
    pub control_bits: u8,
    /// GRID numbers, ascending.
    pub grids: Vec<u8>,
    /// SEG numbers, ascending.
    pub segments: Vec<u8>,
    /// An LCD's bias: 3 for 1/3.
    pub bias: Option<u8>,
}

/// What the driver uses a command for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Selects the display mode.
    Mode,
    /// Selects how writes are addressed.
    Data,
    /// Switches the display, and dims it unless another command does.
    Control,
    /// Dims the display, and does not switch it.
    Dimming,
    /// Starts a write.
    Address,
    /// Any other command. It may be kept, or named by `start` or `standby`.
    Extra,
}

/// A command of one byte, or of two.
#[derive(Clone, Debug, PartialEq)]
pub struct Command {
    /// The name of its builder.
    pub name: Name,
    /// What it is for.
    pub role: Role,
    /// The first byte, with every field 0.
    pub opcode: u8,
    /// The second byte with every field 0, if there is one. The fields are then in it.
    pub argument: Option<u8>,
    /// The bits that vary.
    pub fields: Vec<BitField>,
    /// The bits that the chip ignores, in the byte that holds the fields.
    pub ignored: u8,
    /// Whether the driver stores it, and sends it again after a fault.
    pub is_kept: bool,
    /// The length of the chip's answer. A command that has one is called a query.
    pub reply_bytes: Option<u8>,
}

/// Adjacent bits of a command.
#[derive(Clone, Debug, PartialEq)]
pub struct BitField {
    /// Its name.
    pub name: Name,
    /// Its bits within the byte.
    pub mask: u8,
    /// Its named values, shifted into place.
    pub values: Vec<(Name, u8)>,
    /// Its initial value, shifted into place.
    pub default: u8,
    /// Present if firmware can set it to a number.
    pub number: Option<Number>,
    /// The file's `levels` or `range` of the brightness, shifted into place; empty if it gives none.
    pub(crate) levels: Vec<u8>,
    /// The file's `lit`: the only value of this field that does not darken the display.
    pub(crate) lit: Option<u8>,
}

/// The numbers that a field can be set to.
#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    /// The lowest and the highest.
    pub range: RangeInclusive<u8>,
    /// The field's bits for each of them, shifted into place.
    pub bits: Vec<u8>,
    /// The method that takes a constant, unless its name is taken.
    pub setter: Option<String>,
    /// The method that checks a number at run time, unless its name is taken.
    pub try_setter: Option<String>,
}

/// The commands that write RAM, as whole bytes.
#[derive(Clone, Debug, PartialEq)]
pub struct WriteCommands {
    /// Present if transactions are not whole bytes.
    pub framing: Option<Framing>,
    /// The data command for bursts; `None` if the chip has no data command.
    pub auto_increment: Option<u8>,
    /// The data command for single bytes, if there is one.
    pub fixed_address: Option<u8>,
    /// The first bytes that the chip takes as data commands, if it has others than `data`.
    pub data_group: Option<Pattern>,
    /// The command byte of each RAM address; with a framing, the address itself.
    pub addresses: Vec<u8>,
    /// The opcode and mask of the address command, unless it is given by `codes`.
    pub address_field: Option<(u8, u8)>,
}

/// What the chip latches, and how it is started. `lower` gives the records their slots.
#[derive(Clone, Debug, PartialEq)]
pub struct DeclaredSettings {
    /// The commands that ready the chip, before its mode is set.
    pub start: Vec<Invocation>,
    /// Whether the chip takes RAM writes only after a control command.
    pub control_first: bool,
    /// Whether a mode command may blank the display and clear RAM.
    pub mode_blanks: bool,
    /// The control byte, with the bits that choose a mode left at 0.
    pub control: Control,
    /// The field that dims the display.
    pub dimmer: Dimmer,
    /// Present if standby has commands of its own.
    pub standby: Option<Standby>,
}

/// A command with a value for each field, such as `tone.off`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Invocation {
    /// The command's place in `Chip::commands`.
    pub command: usize,
    /// The byte that holds the fields.
    pub byte: u8,
}

/// How keys are read.
#[derive(Clone, Debug, PartialEq)]
pub struct KeyTable {
    /// The read command.
    pub command: u8,
    /// The bits of it that the chip ignores.
    pub ignored: u8,
    /// The length of the reply.
    pub bytes: u8,
    /// Whether the reply is the code of one key, and not a bit for each.
    pub coded: bool,
    /// The code for no key.
    pub idle: u8,
    /// If a read clears the keys, the nanoseconds until a key that is held shows again; else 0.
    pub rescan: u32,
    /// Every key of the matrix.
    pub keys: Vec<Key>,
}

/// A key, pressed when `reply[byte] & mask == value`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key {
    /// The K or SEG pin that reads it.
    pub input: Label,
    /// The KS or GRID pin that scans it.
    pub scan: Label,
    /// Which byte of the reply.
    pub byte: u8,
    /// Which bits of that byte.
    pub mask: u8,
    /// What they hold while the key is down.
    pub value: u8,
    /// The code that means this key together with others, if there is one.
    pub also: Option<u8>,
}

impl Chip {
    /// Its voltages as a phrase, such as `supply 5 V, high from 0.7 VDD`, if it gives any.
    pub fn voltages(&self) -> Option<String> {
        let supply = self.supply.map(|range| format!("supply {range}"));
        let high = self.input_high.map(|level| format!("high from {level}"));
        supply.into_iter().chain(high).reduce(|supply, high| format!("{supply}, {high}"))
    }

    /// The pin that carries `signal`.
    pub fn pin_of(&self, signal: Signal) -> Option<&Pin> {
        pin_of(&self.pins, signal)
    }

    /// What the file calls `signal`: `A`, `DP` or `DIG1`, or else `SEG1` or `GRID1`.
    pub fn name_of(&self, signal: Signal) -> String {
        label_of(&self.pins, signal).to_string()
    }

    /// What the pin of `signal` does in a mode that lacks `signal`: `pin 11 is GRID5`.
    pub fn other_job(&self, signal: Signal, mode: &Mode) -> String {
        let pin = self.pin_of(signal);
        let job = pin.and_then(|pin| pin.outputs().find(|other| mode.has(*other)));
        let job = job.map_or("unused".to_owned(), |other| self.name_of(other));
        match pin.and_then(|pin| pin.number) {
            Some(number) => format!("pin {number} is {job}"),
            None => format!("its pin is {job}"),
        }
    }

    /// An LED in the file's names for its pins: `COM0/SEG6`.
    pub fn name_of_led(&self, led: Led) -> String {
        led.signals().map(|signal| self.name_of(signal)).join("/")
    }

    /// Lists ascending pins briefly, in the file's names for them: `A-G, DP`.
    pub fn pin_ranges(&self, kind: Kind, numbers: &[u8]) -> String {
        let label = |&number: &u8| label_of(&self.pins, kind.numbered(number));
        label_ranges(kind, &numbers.iter().map(label).collect::<Vec<_>>())
    }
}

pub(crate) fn pin_of(pins: &[Pin], signal: Signal) -> Option<&Pin> {
    pins.iter().find(|pin| pin.signals.contains(&signal))
}

/// Whether the grids are called COM.
pub(crate) fn has_commons(pins: &[Pin]) -> bool {
    let mut signals = pins.iter().flat_map(|pin| &pin.signals);
    signals.any(|&signal| label_of(pins, signal).style == Style::Com)
}

pub(crate) fn label_of(pins: &[Pin], signal: Signal) -> Label {
    let labels = pin_of(pins, signal).into_iter().flat_map(Pin::labels);
    let written = labels.filter(|label| label.signal == signal);
    // The `COM1` of `COM1/GRID1` is only a remark, as is the `ROW1` of `ROW1/SEG1`.
    written
        .min_by_key(|label| matches!(label.style, Style::Com | Style::Row))
        .unwrap_or(signal.into())
}

impl Bus {
    /// What a file calls it.
    pub fn name(self) -> &'static str {
        match self {
            Self::ThreeWire => "three-wire",
            Self::TwoWire => "two-wire",
            Self::TwoWireAck => "two-wire-ack",
            Self::I2c => "i2c",
            Self::Uart => "uart",
        }
    }
}

impl Key {
    /// Its pins as the chip's file names them: `KI1 and DIG1`.
    pub fn pins(&self) -> String {
        format!("{} and {}", self.input, self.scan)
    }

    pub(crate) fn is_on(&self, input: Label, scan: Label) -> bool {
        (self.input.signal, self.scan.signal) == (input.signal, scan.signal)
    }
}

impl Pin {
    /// Each part of its label that reads as a pin, whether or not it is among `signals`.
    pub(crate) fn labels(&self) -> impl Iterator<Item = Label> {
        self.label.split('/').filter_map(|part| Label::from_datasheet(part.trim()))
    }

    /// Its GRID and SEG functions.
    pub fn outputs(&self) -> impl Iterator<Item = Signal> {
        self.signals.iter().copied().filter(|signal| matches!(signal.kind, Kind::Grid | Kind::Seg))
    }
}

impl Ram {
    /// Where `led` is, in bits from the start of RAM.
    pub fn bit_of(&self, led: Led) -> Option<usize> {
        led.signals().iter().map(|pin| self.offsets.get(pin)).sum()
    }

    /// The number by which the runtime knows an LED of a mode.
    pub fn number_of(&self, led: Led) -> u8 {
        // Validation has put every LED of a mode inside a RAM of at most 256 bits.
        self.bit_of(led).and_then(|bit| bit.try_into().ok()).unwrap_or_default()
    }

    /// What a GRID or a SEG adds to the number of each of its LEDs.
    pub fn offset_of(&self, pin: Signal) -> u8 {
        self.offsets.get(&pin).map_or(0, |&offset| offset as u8)
    }

    /// How many addresses there are.
    pub fn words(&self) -> u8 {
        self.bytes * (8 / self.word_bits)
    }

    /// The RAM with every LED of `mode` lit.
    pub fn image(&self, mode: &Mode) -> Vec<u8> {
        let mut ram = vec![0; self.bytes.into()];
        for bit in mode.leds().map(|led| self.number_of(led)) {
            ram[usize::from(bit / 8)] |= 1 << (bit % 8);
        }
        ram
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

    pub(crate) fn field(&self, name: &str) -> Option<&BitField> {
        self.fields.iter().find(|field| field.name.is(name))
    }

    /// The byte that holds its fields, with each at its default.
    pub fn initial(&self) -> u8 {
        let constant = self.argument.unwrap_or(self.opcode);
        self.fields.iter().fold(constant, |byte, field| byte | field.default)
    }

    /// The byte that goes before the one with its fields, if it has two.
    pub fn prefix(&self) -> Option<u8> {
        self.argument.map(|_| self.opcode)
    }

    /// Whether `byte` can be its first.
    pub fn starts_with(&self, byte: u8) -> bool {
        self.first_bytes().matches(byte)
    }

    /// The bytes that can be its first.
    pub(crate) fn first_bytes(&self) -> Pattern {
        let varying = if self.argument.is_some() { 0 } else { self.field_bits() };
        Pattern::exactly(self.opcode).freeing(varying)
    }

    /// The bits of the named value, in whichever field it is.
    pub(crate) fn value(&self, name: &str) -> Option<u8> {
        self.field_with(name).map(|(_, bits)| bits)
    }

    /// The field that has the named value, and that value's bits.
    pub(crate) fn field_with(&self, value: &str) -> Option<(&BitField, u8)> {
        self.fields.iter().find_map(|field| Some((field, field.value(value)?)))
    }
}

impl BitField {
    pub(crate) fn value(&self, name: &str) -> Option<u8> {
        self.values.iter().find(|(known, _)| known.is(name)).map(|&(_, bits)| bits)
    }

    /// Every value of the bits of `mask`, counting up.
    pub(crate) fn every_value(mask: u8) -> Vec<u8> {
        (0..=u8::MAX).filter(|bits| bits & !mask == 0).collect()
    }
}
