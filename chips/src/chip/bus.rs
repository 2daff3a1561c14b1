//! `bus`, `device_address`, `acknowledge` and `parity`, and what each bus cannot carry.

use super::model::{Acknowledge, Bus, Parity};
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::scalar::{self, choice};
use crate::problem::Problem;
use crate::wiring::lists::check_not_empty;

const BUSES: [Bus; 5] = [Bus::ThreeWire, Bus::TwoWire, Bus::TwoWireAck, Bus::I2c, Bus::Uart];
const ACKNOWLEDGES: [(&str, Acknowledge); 3] = [
    ("full", Acknowledge::Full),
    ("until-rise", Acknowledge::UntilRise),
    ("never", Acknowledge::Never),
];
const PARITIES: [(&str, Parity); 3] =
    [("none", Parity::None), ("odd", Parity::Odd), ("even", Parity::Even)];

pub fn read(file: &Mapping<'_>, report: &mut Report) -> Option<Bus> {
    let buses = BUSES.map(|bus| (bus.name(), bus));
    file.parse_or("bus", Bus::ThreeWire, |text| choice(text, "a kind of bus", &buses), report)
}

/// The bus, if it sets rules for the first byte of a command. Behind a device address, a command
/// may be any byte.
pub fn for_commands(file: &Mapping<'_>, bus: Option<Bus>) -> Option<Bus> {
    bus.filter(|_| file.get("device_address").is_none())
}

pub fn read_acknowledge(file: &Mapping<'_>, bus: Bus, report: &mut Report) -> Option<Acknowledge> {
    let has_one = matches!(bus, Bus::TwoWireAck | Bus::I2c);
    // A user's file may change the bus of a built-in. An inherited `acknowledge` is then dropped.
    if !has_one && file.get("acknowledge").is_none_or(|node| node.place.is_built_in()) {
        return Some(Acknowledge::Never);
    }
    let parse = |text: &str| {
        check_key_fits("acknowledge", bus, has_one)?;
        let acknowledge = choice(text, "a kind of acknowledge", &ACKNOWLEDGES)?;
        check_ninth_clock(bus, acknowledge).map(|()| acknowledge)
    };
    file.parse_or("acknowledge", Acknowledge::Full, parse, report)
}

pub fn read_parity(file: &Mapping<'_>, bus: Bus, report: &mut Report) -> Option<Parity> {
    if bus == Bus::Uart {
        file.require("parity", "odd", report)?;
    }
    let parse = |text: &str| {
        check_key_fits("parity", bus, bus == Bus::Uart)?;
        choice(text, "a kind of parity", &PARITIES)
    };
    file.parse_or("parity", Parity::None, parse, report)
}

/// One address, a range, or a list of either. The first is the default.
pub fn read_device_addresses(file: &Mapping<'_>, bus: Bus, report: &mut Report) -> Option<Vec<u8>> {
    let Some(node) = file.get("device_address") else { return Some(Vec::new()) };
    report.check(&node.place, check_key_fits("device_address", bus, bus == Bus::I2c))?;
    let mut addresses = Vec::new();
    for item in node.one_or_many() {
        for address in item.parse(|text| scalar::sequence(text, parse_address), report)?.value {
            addresses.extend((!addresses.contains(&address)).then_some(address));
        }
    }
    report.check(&node.place, check_not_empty(addresses.len(), "address"))?;
    Some(addresses)
}

fn parse_address(text: &str) -> Result<u8, Problem> {
    match scalar::byte(text)? {
        address @ ..0x80 => Ok(address),
        byte => Err(FileRule::BadValue.broken(
            format!("{byte:#04X} is not a 7-bit address"),
            format!("if the datasheet includes the read bit, halve it: {:#04X}", byte >> 1),
        )),
    }
}

pub fn check_key_fits(key: &str, bus: Bus, fits: bool) -> Result<(), Problem> {
    if fits {
        return Ok(());
    }
    Err(FileRule::WrongBus.broken(
        format!("the driver cannot honour `{key}` on the {} bus", bus.name()),
        format!("check `bus`, or leave this out; `{key}: null` removes it if it is inherited"),
    ))
}

fn check_ninth_clock(bus: Bus, acknowledge: Acknowledge) -> Result<(), Problem> {
    match (bus, acknowledge) {
        (Bus::TwoWireAck, Acknowledge::Never) => Err(FileRule::WrongBus.broken(
            "a chip on the two-wire-ack bus acknowledges each byte",
            "if this one has no ninth clock, write `bus: two-wire`",
        )),
        _ => Ok(()),
    }
}

/// `bits` are all those that the first byte of a write may have set.
pub fn check_write_bit(bus: Option<Bus>, name: &str, bits: u8) -> Result<(), Problem> {
    if bus != Some(Bus::I2c) || bits & 1 == 0 {
        return Ok(());
    }
    Err(FileRule::ReadWriteBit.broken(
        format!("`{name}` can have bit 0 set, which on the i2c bus starts a read"),
        "give the whole first byte, which is twice the 7-bit address; if the fields are in a \
         second byte, add `argument: 0x00`; if an address goes before each command, give \
         `device_address`",
    ))
}

pub fn check_read_bit(bus: Option<Bus>, byte: u8) -> Result<(), Problem> {
    if bus != Some(Bus::I2c) || byte & 1 == 1 {
        return Ok(());
    }
    Err(FileRule::ReadWriteBit.broken(
        format!("{byte:#04X} has bit 0 clear, which on the i2c bus starts a write"),
        "give the whole first byte of a read, which is twice the 7-bit address plus 1",
    ))
}
