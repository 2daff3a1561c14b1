//! Reads a chip. Each section has a module, with one function for each of its rules.

mod commands;
mod keys;
pub mod model;
mod modes;
pub mod pins;
mod protocol;
mod ram;
mod timing;

use std::path::Path;

use self::model::{Bus, Chip};
use crate::input::fields::Fields;
use crate::input::report::Report;
use crate::input::tree::Node;
use crate::names::{check_characters, fold, suggest};
use crate::problem::Problem;
use crate::rule::Rule;

const KEYS: &[&str] = &[
    "format",
    "name",
    "datasheet",
    "extends",
    "bus",
    "commands",
    "modes",
    "ram",
    "keys",
    "timing",
    "pins",
];
const BUSES: [(&str, Bus); 3] =
    [("three-wire", Bus::ThreeWire), ("two-wire", Bus::TwoWire), ("two-wire-ack", Bus::TwoWireAck)];

pub fn read(node: &Node, report: &mut Report) -> Option<Chip> {
    let file = node.fields(KEYS, report)?;
    let name = read_name(&file, report);
    let datasheet = file.get("datasheet").and_then(|node| node.text(report));
    let bus = match file.get("bus") {
        Some(node) => node.parse(parse_bus, report).map(|bus| bus.value),
        None => Some(Bus::ThreeWire),
    };
    let pins = report.flawless(|report| {
        pins::read(file.require("pins", "{ 1: VDD, 2: SEG1 }", report)?, report)
    });
    let commands = report.flawless(|report| commands::read(&file, report));
    let protocol = commands.as_ref().and_then(|commands| protocol::derive(commands, report));
    let commands = commands.map(|commands| commands.value).filter(|_| protocol.is_some());
    let ram = report.flawless(|report| {
        let example = "{ bytes: 1, grids: { GRID1: 0x00 }, segments: { SEG1: 0 } }";
        ram::read(file.require("ram", example, report)?, protocol.as_ref(), report)
    });
    let modes = file
        .require("modes", "{ Grid4Seg8: { code: 0x00, grids: 1-4, segments: 1-8 } }", report)
        .and_then(|node| {
            modes::read(node, commands.as_deref(), pins.as_deref(), ram.as_ref(), report)
        });
    let keys =
        file.get("keys").map(|node| keys::read(node, commands.as_deref(), pins.as_deref(), report));
    let timing = file
        .require_by(Rule::MissingTiming, "timing", "{ max_clock: 1MHz }", None, report)
        .and_then(|node| timing::read(node, bus, keys.is_some(), report));

    Some(Chip {
        name: name?,
        datasheet: datasheet.map(str::to_owned),
        bus: bus?,
        pins: pins?,
        ram: ram?.map,
        modes: modes?,
        commands: commands?.into_iter().map(|command| command.value).collect(),
        protocol: protocol?,
        timing: timing?,
        keys: keys.map_or(Some(None), |keys| keys.map(Some))?,
    })
}

fn read_name(file: &Fields<'_>, report: &mut Report) -> Option<String> {
    let Some(node) = file.get("name") else {
        let stem = Path::new(&file.place.source.name).file_stem().unwrap_or_default();
        let safe = |c: char| if c.is_ascii_alphanumeric() { c.to_ascii_uppercase() } else { '_' };
        return Some(stem.to_string_lossy().chars().map(safe).collect());
    };
    let name = node.parse(|text| check_characters(text).map(|()| text.to_owned()), report)?;
    Some(name.value)
}

fn parse_bus(text: &str) -> Result<Bus, Problem> {
    BUSES.iter().find(|(name, _)| fold(name) == fold(text)).map(|&(_, bus)| bus).ok_or_else(|| {
        let help = suggest(text, &BUSES.map(|(name, _)| name));
        Rule::BadValue.broken(format!("`{text}` is not a kind of bus"), help)
    })
}
