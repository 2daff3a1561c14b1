//! `modes`: which pins are grids and which are segments.

use super::commands::shift_into;
use super::model::{Command, Mode, Pin, Role};
use super::pins::{check_pin_exists, check_shared_pin};
use super::ram;
use crate::input::fields::{Fields, Placed};
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node};
use crate::names::Name;
use crate::problem::Problem;
use crate::rule::Rule;
use crate::signal::{Kind, Signal};

const MOST_MODES: usize = 64;

/// A section that is `None` is broken, and the rules that need it are skipped.
pub fn read(
    node: &Node,
    commands: Option<&[Placed<Command>]>,
    pins: Option<&[Pin]>,
    ram: Option<&ram::Draft>,
    report: &mut Report,
) -> Option<Vec<Mode>> {
    let entries = node.entries(report)?;
    let command = commands.map(|all| all.iter().map(|c| &c.value).find(|c| c.role == Role::Mode));
    report.check(&node.place, check_mode_count(entries.len(), command))?;
    let mut modes: Vec<Mode> = Vec::new();
    let mut blamed = Vec::new();
    for entry in entries {
        let Some(body) = entry.node.fields(&["code", "grids", "segments"], report) else {
            continue;
        };
        let command =
            command.flatten().and_then(|command| read_code(&body, command, &modes, report));
        let signals = read_signals(&body, report);
        let usable = check_signals(&signals, pins, ram, &mut blamed, report);
        if let Some(mode) = build(entry, command, &usable, report) {
            if let Some(ram) = ram {
                ram.check_leds(&mode, &mut blamed, report);
            }
            modes.push(mode);
        }
    }
    Some(modes)
}

fn check_mode_count(count: usize, command: Option<Option<&Command>>) -> Result<(), Problem> {
    match (count, command) {
        (0, _) => Err(Rule::MissingKey.broken("there are no modes", "describe at least one")),
        (2.., Some(None)) => Err(Rule::ModeCodeCollision.broken(
            "there are several modes, but no `mode` command to choose one",
            "keep one mode, or add the command",
        )),
        (count, _) if count > MOST_MODES => Err(Rule::Limit
            .broken(format!("there are more than {MOST_MODES} modes"), "keep the ones in use")),
        _ => Ok(()),
    }
}

fn read_code(
    body: &Fields<'_>,
    command: &Command,
    earlier: &[Mode],
    report: &mut Report,
) -> Option<u8> {
    let parse = |text: &str| {
        let byte = command.opcode | shift_into(command.field_bits(), scalar::number(text)?)?;
        check_mode_code(byte, earlier).map(|()| byte)
    };
    let instead = "remove the mode command with `commands: { mode: null }`";
    Some(body.require_or("code", "0x00", instead, report)?.parse(parse, report)?.value)
}

fn check_mode_code(byte: u8, earlier: &[Mode]) -> Result<(), Problem> {
    earlier.iter().find(|mode| mode.command == Some(byte)).map_or(Ok(()), |mode| {
        let name = mode.name.camel();
        Err(Rule::ModeCodeCollision.broken(
            format!("this code already selects mode {name}"),
            format!("use another code; if that mode is inherited, remove it with `{name}: null`"),
        ))
    })
}

fn read_signals(body: &Fields<'_>, report: &mut Report) -> Vec<Placed<Signal>> {
    let mut signals: Vec<Placed<Signal>> = Vec::new();
    for (key, kind) in [("grids", Kind::Grid), ("segments", Kind::Seg)] {
        let Some(node) = body.require(key, "1-4", report) else { continue };
        if node.one_or_many().is_empty() {
            report.add(
                &node.place,
                Rule::BadValue.broken(format!("`{key}` is empty"), "list at least one pin"),
            );
        }
        for item in node.one_or_many() {
            let Some(numbers) = item.parse(|text| parse_numbers(text, kind), report) else {
                continue;
            };
            for signal in numbers.value.into_iter().map(|number| kind.numbered(number)) {
                if !signals.iter().any(|known| known.value == signal) {
                    signals.push(Placed { value: signal, place: item.place.clone() });
                }
            }
        }
    }
    signals
}

/// `1-8, 13` or `SEG1-SEG8`.
fn parse_numbers(text: &str, kind: Kind) -> Result<Vec<u8>, Problem> {
    let end = |text: &str| scalar::byte(text).or_else(|_| Ok(Signal::parse(text, &[kind])?.number));
    let mut numbers = Vec::new();
    for part in text.split(',') {
        numbers.extend(scalar::range(part, end)?);
        numbers.sort_unstable();
        numbers.dedup();
    }
    Ok(numbers)
}

/// The signals that pass the pin rules. One that the chip lacks is reported once, in `blamed`.
fn check_signals(
    signals: &[Placed<Signal>],
    pins: Option<&[Pin]>,
    ram: Option<&ram::Draft>,
    blamed: &mut Vec<Signal>,
    report: &mut Report,
) -> Vec<Signal> {
    let mut usable = Vec::new();
    let mut faulty_place = None;
    for Placed { value: signal, place } in signals {
        if blamed.contains(signal) || faulty_place == Some(place) {
            continue;
        }
        let known = pins
            .map_or(Ok(()), |pins| check_pin_exists(pins, *signal))
            .and_then(|()| ram.map_or(Ok(()), |ram| ram.check_mapped(*signal)));
        if report.check(place, known).is_none() {
            blamed.push(*signal);
            faulty_place = Some(place);
        } else if report
            .check(place, check_shared_pin(pins.unwrap_or_default(), *signal, &usable))
            .is_some()
        {
            usable.push(*signal);
        }
    }
    usable
}

fn build(
    entry: &Entry,
    command: Option<u8>,
    signals: &[Signal],
    report: &mut Report,
) -> Option<Mode> {
    let numbers = |kind: Kind| {
        let mut numbers: Vec<u8> =
            signals.iter().filter(|s| s.kind == kind).map(|s| s.number).collect();
        numbers.sort_unstable();
        numbers
    };
    let name = entry.parse_key(Name::for_type, report)?.value;
    Some(Mode { name, command, grids: numbers(Kind::Grid), segments: numbers(Kind::Seg) })
}
