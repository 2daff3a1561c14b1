//! `modes`: which pins are grids and which are segments.

use super::bit_fields::shift_into;
use super::model::{Mode, Pin, label_of};
use super::pins::{check_pin_exists, check_shared_pin};
use super::ram;
use crate::file_rule::FileRule;
use crate::input::mapping::{Mapping, Placed};
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node, Value};
use crate::label::Label;
use crate::names::{Name, fold};
use crate::problem::Problem;
use crate::signal::{Kind, Signal};

const MAX_MODES: usize = 64;
const KEYS: [&str; 5] = ["code", "grids", "commons", "segments", "bias"];
const AXES: [(&str, Kind); 2] = [("grids", Kind::Grid), ("segments", Kind::Seg)];

/// Where the chip takes a mode's `code`.
#[derive(Clone, Copy, PartialEq)]
pub enum Selector {
    Nowhere,
    Command { opcode: u8, mask: u8 },
    Control { mask: u8 },
}

/// A mode's `command` and `control_bits`.
type Code = (Option<u8>, u8);

/// An argument is `None` if its section of the file had an error. The rules that need that section
/// are then skipped, so that one mistake gives one message.
pub fn read(
    node: &Node,
    selector: Option<Selector>,
    pins: Option<&[Pin]>,
    ram: Option<&ram::Draft>,
    report: &mut Report,
) -> Option<Vec<Mode>> {
    let entries = node.entries(report)?;
    report.check(&node.place, check_mode_count(entries.len(), selector))?;
    let mut modes: Vec<Mode> = Vec::new();
    let mut codes: Vec<(Code, Name)> = Vec::new();
    let mut blamed = Vec::new();
    for entry in entries {
        let Some(body) = entry.node.mapping(&KEYS, report) else {
            continue;
        };
        let code = selector.and_then(|selector| read_code(&body, selector, &codes, report));
        let axes = check_commons(&body).and_then(|()| check_not_counts(&entry.key, &body));
        if report.check(body.place, axes).is_none() {
            continue;
        }
        let bias = body.get("bias").and_then(|node| Some(node.parse(scalar::bias, report)?.value));
        let signals = read_signals(&body, pins.unwrap_or_default(), report);
        let usable = check_signals(&signals, pins, ram, &mut blamed, report);
        if let Some(mode) = build(entry, code.unwrap_or_default(), bias, &usable, report) {
            if let Some(ram) = ram {
                ram.check_leds(&mode, &mut blamed, report);
            }
            codes.extend(code.map(|code| (code, mode.name.clone())));
            modes.push(mode);
        }
    }
    Some(modes)
}

fn check_mode_count(count: usize, selector: Option<Selector>) -> Result<(), Problem> {
    match (count, selector) {
        (0, _) => Err(FileRule::MissingKey.broken("there are no modes", "describe at least one")),
        (2.., Some(Selector::Nowhere)) => Err(FileRule::ModeCodeCollision.broken(
            "there are several modes, but nothing to choose one",
            "keep one mode, or add a `mode` command, or a `mode` field to a `control` command \
             that has an `argument`",
        )),
        (count, _) if count > MAX_MODES => Err(FileRule::Limit
            .broken(format!("there are more than {MAX_MODES} modes"), "keep the ones in use")),
        _ => Ok(()),
    }
}

fn read_code(
    body: &Mapping<'_>,
    selector: Selector,
    earlier: &[(Code, Name)],
    report: &mut Report,
) -> Option<Code> {
    let (opcode, mask, instead) = match selector {
        Selector::Nowhere => return None,
        Selector::Command { opcode, mask } => {
            (Some(opcode), mask, "remove the mode command with `commands: { mode: null }`")
        }
        Selector::Control { mask } => (None, mask, "remove the control command's `mode` field"),
    };
    let parse = |text: &str| {
        let bits = shift_into(mask, scalar::number(text)?)?;
        let code = opcode.map_or((None, bits), |opcode| (Some(opcode | bits), 0));
        check_mode_code(code, earlier).map(|()| code)
    };
    Some(body.require_or("code", "0x00", instead, report)?.parse(parse, report)?.value)
}

fn check_mode_code(code: Code, earlier: &[(Code, Name)]) -> Result<(), Problem> {
    earlier.iter().find(|(other, _)| *other == code).map_or(Ok(()), |(_, name)| {
        let name = name.camel();
        Err(FileRule::ModeCodeCollision.broken(
            format!("this code already selects mode {name}"),
            format!("use another code; if that mode is inherited, remove it with `{name}: null`"),
        ))
    })
}

fn check_commons(body: &Mapping<'_>) -> Result<(), Problem> {
    let Some(node) = body.get("commons") else { return Ok(()) };
    if body.get("grids").is_some() {
        return Err(
            FileRule::MisplacedKey.broken("`commons` is an LCD's word for `grids`", "keep one")
        );
    }
    let Value::Text(text) = &node.value else { return Ok(()) };
    match scalar::byte(text) {
        Ok(count @ 2..) => Err(FileRule::CountForPins.broken(
            format!("a number here is one pin, not a count: `commons: {count}`"),
            format!("write `commons: 0-{}` for that many pins", count - 1),
        )),
        _ => Ok(()),
    }
}

/// `grids: 4` is the one pin GRID4, but is easily meant as four grids.
fn check_not_counts(name: &str, body: &Mapping<'_>) -> Result<(), Problem> {
    let bare = AXES.map(|(key, _)| match &body.get(key)?.value {
        Value::Text(text) => scalar::byte(text).ok().filter(|&number| number > 1),
        _ => None,
    });
    let both = bare.iter().all(Option::is_some);
    let (mut written, mut ranges, mut pins) = (Vec::new(), Vec::new(), Vec::new());
    for (((key, kind), number), count) in AXES.into_iter().zip(bare).zip(counts_in(name)) {
        if let Some(number) = number.filter(|_| both || number == count) {
            written.push(format!("`{key}: {number}`"));
            ranges.push(format!("`{key}: 1-{number}`"));
            pins.push(format!("`{key}: {kind}{number}`"));
        }
    }
    if written.is_empty() {
        return Ok(());
    }
    let [written, ranges, pins] = [written, ranges, pins].map(|parts| parts.join(" and "));
    Err(FileRule::CountForPins.broken(
        format!("a number here is one pin, not a count: {written}"),
        format!("write {ranges} for that many pins, or {pins} for the one pin"),
    ))
}

/// The counts of grids and segments in a mode's name, such as the 4 and the 8 of `Grid4Seg8`.
fn counts_in(name: &str) -> [Option<u8>; 2] {
    let name = fold(name);
    let (grids, segments) = name.split_at(name.find('s').unwrap_or(0));
    let count = |text: &str, kind: Kind| {
        Signal::recognise(text).filter(|signal| signal.kind == kind).map(|signal| signal.number)
    };
    [count(grids, Kind::Grid), count(segments, Kind::Seg)]
}

/// A mode with `commons` drives every SEG pin, unless it lists them.
fn read_signals(body: &Mapping<'_>, pins: &[Pin], report: &mut Report) -> Vec<Placed<Signal>> {
    let mut signals: Vec<Placed<Signal>> = Vec::new();
    let commons = body.get("commons");
    for (key, kind) in AXES {
        let key = if commons.is_some() && kind == Kind::Grid { "commons" } else { key };
        if let (Some(commons), None) = (commons, body.get(key)) {
            let all = pins.iter().flat_map(Pin::outputs).filter(|signal| signal.kind == kind);
            let all: Vec<Placed<Signal>> = all.map(|signal| commons.placed(signal)).collect();
            if all.is_empty() && !pins.is_empty() {
                let problem =
                    FileRule::UnknownPin.broken("the chip has no SEG pins", "list them in `pins`");
                report.add(body.place, problem);
            }
            signals.extend(all);
            continue;
        }
        let Some(node) = body.require(key, "1-4", report) else { continue };
        if node.one_or_many().is_empty() {
            report.add(
                &node.place,
                FileRule::BadValue.broken(format!("`{key}` is empty"), "list at least one pin"),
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

/// Reads pin numbers that are written as `1-8, 13` or `SEG1-SEG8`.
fn parse_numbers(text: &str, kind: Kind) -> Result<Vec<u8>, Problem> {
    let end =
        |text: &str| scalar::byte(text).or_else(|_| Ok(Label::parse(text, &[kind])?.signal.number));
    let mut is_listed = [false; 256];
    for part in text.split(',') {
        scalar::range(part, end)?.for_each(|number| is_listed[usize::from(number)] = true);
    }
    Ok((0..=u8::MAX).filter(|&number| is_listed[usize::from(number)]).collect())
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
        let label = label_of(pins.unwrap_or_default(), *signal);
        let known = pins
            .map_or(Ok(()), |pins| check_pin_exists(pins, label))
            .and_then(|()| ram.map_or(Ok(()), |ram| ram.check_mapped(label)));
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
    (command, control_bits): Code,
    bias: Option<u8>,
    signals: &[Signal],
    report: &mut Report,
) -> Option<Mode> {
    let numbers = |kind: Kind| {
        (0..=u8::MAX).filter(|&number| signals.contains(&kind.numbered(number))).collect()
    };
    let name = entry.parse_key(Name::for_type, report)?.value;
    Some(Mode {
        name,
        command,
        control_bits,
        grids: numbers(Kind::Grid),
        segments: numbers(Kind::Seg),
        bias,
    })
}
