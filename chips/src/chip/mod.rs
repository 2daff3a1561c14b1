//! Reads a chip file's tree of text, and validates it into the `model`.
//!
//! Each section of the file has a module here, with one function for each of its rules. `commands`
//! is read first as a plain list, in which `first_bytes` checks that the chip can tell them apart.
//! `protocol` then finds in that list the commands that write RAM, `control` those that switch and
//! dim, and `settings` adds `start` and `standby`. `implied` has what released files mean without
//! saying so.

mod bit_fields;
mod bus;
mod commands;
mod control;
mod first_bytes;
mod framing;
mod implied;
pub mod keys;
pub mod model;
mod modes;
mod numbers;
pub mod pins;
mod protocol;
mod ram;
mod roles;
mod settings;
mod standby;
mod start;
mod timing;
pub mod voltages;

use std::path::Path;

use self::commands::Commands;
use self::model::{Chip, Pin, Timing, has_commons, pin_of};
use self::timing::Interface;
use self::voltages::{InputHigh, Supply};
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::scalar::{choice, number_in};
use crate::input::tree::Node;
use crate::names::check_characters;
use crate::signal::Kind;
use crate::wiring::segments::{self, POINT, Segments};

const KEYS: &[&str] = &[
    "format",
    "name",
    "datasheet",
    "extends",
    "rank",
    "supply",
    "input_high",
    "bus",
    "device_address",
    "acknowledge",
    "parity",
    "framing",
    "order",
    "segments",
    "commands",
    "switch",
    "brightness",
    "standby",
    "start",
    "modes",
    "ram",
    "keys",
    "timing",
    "pins",
];
/// The values of `order`, each with whether it puts the control command first.
const ORDERS: [(&str, bool); 2] = [("data-first", false), ("control-first", true)];

pub fn read(node: &Node, report: &mut Report) -> Option<Chip> {
    let file = node.mapping(KEYS, report)?;
    let name = read_name(&file, report);
    let datasheet = file.get("datasheet").and_then(|node| node.text(report));
    let rank = file.parse_or("rank", None, |text| number_in(text, 1..=u8::MAX).map(Some), report);
    let supply = file.parse_or("supply", None, |text| Supply::parse(text).map(Some), report);
    let input_high =
        file.parse_or("input_high", None, |text| InputHigh::parse(text).map(Some), report);
    let bus = bus::read(&file, report);
    let device_addresses = bus.and_then(|bus| bus::read_device_addresses(&file, bus, report));
    let acknowledge = bus.and_then(|bus| bus::read_acknowledge(&file, bus, report));
    let parity = bus.and_then(|bus| bus::read_parity(&file, bus, report));
    let parse_order = |text: &str| choice(text, "an order of commands", &ORDERS);
    let control_first = file.parse_or("order", false, parse_order, report);
    let pins = report.flawless(|report| {
        pins::read(file.require("pins", "{ 1: VDD, 2: SEG1 }", report)?, report)
    });
    let segments = file.get("segments").map(|node| read_segments(node, pins.as_deref(), report));
    let framing = report.flawless(|report| framing::read(&file, bus, report));
    let commands = report.flawless(|report| commands::read(&file, bus, report));
    let commands = commands.filter(|_| framing.is_some());
    let protocol = commands.as_ref().and_then(|it| protocol::derive(it, framing?, report));
    let selector = commands.as_ref().and_then(|it| protocol::selector(it, report));
    let control = commands.as_ref().and_then(|it| control::derive(it, selector, report));
    // The rules that need the commands are skipped while any of the driver's own is broken.
    let (protocol, selector) = protocol.zip(selector).filter(|_| control.is_some()).unzip();
    let commands = commands.filter(|_| protocol.is_some());
    let settings = commands.as_ref().and_then(|commands| {
        settings::read(&file, commands, protocol.as_ref()?, control?, control_first?, report)
    });
    let ram = report.flawless(|report| ram::read(&file, framing?, protocol.as_ref(), report));
    let modes = file
        .require("modes", "{ Grid4Seg8: { code: 0x00, grids: 1-4, segments: 1-8 } }", report)
        .and_then(|node| modes::read(node, selector, pins.as_deref(), ram.as_ref(), report));
    let keys = (file.get("keys").filter(|_| file.get("framing").is_none())).map(|node| {
        keys::read(node, bus::for_commands(&file, bus), commands.as_ref(), pins.as_deref(), report)
    });
    let is_read = keys.is_some() || commands.as_ref().is_some_and(Commands::has_query);
    let interface =
        bus.zip(acknowledge).map(|(bus, acknowledge)| Interface { bus, acknowledge, is_read });
    let timing = file
        .require_by(FileRule::MissingTiming, "timing", "{ max_clock: 1MHz }", None, report)
        .and_then(|node| timing::read(node, interface, report));

    let (ram, mut protocol, modes, pins) = (ram?, protocol?, modes?, pins?);
    let is_lcd = modes.iter().any(|mode| mode.bias.is_some()) || implied::is_lcd(&protocol, &pins);
    protocol.addresses.truncate(ram.map.words().into());
    Some(Chip {
        name: name?,
        datasheet: datasheet.map(str::to_owned),
        rank: rank?,
        supply: supply?,
        input_high: input_high?,
        bus: bus?,
        device_addresses: device_addresses?,
        acknowledge: acknowledge?,
        parity: parity?,
        segments: segments.unwrap_or_else(|| Some(usual_segments(is_lcd, &pins)))?,
        pins,
        ram: ram.map,
        modes,
        commands: commands?.list.into_iter().map(|command| command.value).collect(),
        protocol,
        settings: settings?,
        timing: Timing { rise: voltages::rise_ns(input_high?), ..timing? },
        keys: keys.map_or(Some(None), |keys| keys.map(Some))?,
    })
}

fn read_name(file: &Mapping<'_>, report: &mut Report) -> Option<String> {
    let Some(node) = file.get("name") else {
        let stem = Path::new(&file.place.source.name).file_stem().unwrap_or_default();
        let safe = |c: char| if c.is_ascii_alphanumeric() { c.to_ascii_uppercase() } else { '_' };
        return Some(stem.to_string_lossy().chars().map(safe).collect());
    };
    let name = node.parse(|text| check_characters(text).map(|()| text.to_owned()), report)?;
    Some(name.value)
}

/// An LED digit usually has a-g and the point on SEG1-8. Where a datasheet calls its grids COM, it
/// may count the segments from 0 instead. No wiring is usual for an LCD.
fn usual_segments(is_lcd: bool, pins: &[Pin]) -> Segments {
    let first = u8::from(!has_commons(pins) || pin_of(pins, Kind::Seg.numbered(0)).is_none());
    let pin = |bit: usize| (!is_lcd && bit <= POINT).then(|| Kind::Seg.numbered(bit as u8 + first));
    Segments { pins: std::array::from_fn(pin), extra_pins: Vec::new(), fourteen: false }
}

fn read_segments(node: &Node, pins: Option<&[Pin]>, report: &mut Report) -> Option<Segments> {
    let segments = segments::read(node, report)?;
    for (_, pin) in segments.all() {
        report.check(&pin.place, pins::check_pin_exists(pins?, pin.value))?;
    }
    Some(segments.map(|pin| pin.value.signal))
}
