//! `segments` and `digits`.

use super::claims::{Claims, OUTPUTS, order_pair};
use super::model::{Digit, MOST_DIGITS, SEGMENT_NAMES};
use crate::input::fields::{Fields, Placed};
use crate::input::report::Report;
use crate::input::tree::{Node, Value};
use crate::problem::Problem;
use crate::rule::Rule;
use crate::signal::Signal;

const KEYS: &[&str] =
    &["a", "b", "c", "d", "e", "f", "g", "dp", "g1", "g2", "h", "j", "k", "l", "m", "n"];
const ONLY_FOURTEEN: &[&str] = KEYS.split_at(8).1;

/// The pins that all regular digits share.
struct Segments {
    pins: Vec<(&'static str, Placed<Signal>)>,
    fourteen: bool,
}

/// A broken digit is left blank, so that the count stays right.
pub fn read(file: &Fields<'_>, claims: &mut Claims, report: &mut Report) -> Vec<Digit> {
    let node = match file.get("segments") {
        Some(_) => file.require("digits", "[GRID1, GRID2]", report),
        None => file.get("digits"),
    };
    let mut items = node.and_then(|node| node.list(report)).unwrap_or_default();
    if let Some(extra) = items.get(MOST_DIGITS) {
        let message = format!("there are more than {MOST_DIGITS} digits");
        report.add(&extra.place, Rule::Limit.broken(message, "describe some of them as icons"));
        items = &items[..MOST_DIGITS];
    }
    let segments = match items.iter().any(|item| matches!(item.value, Value::Text(_))) {
        true => file.require("segments", "{ a: SEG1, b: SEG2, ... }", report),
        false => file.get("segments"),
    };
    let segments = segments.and_then(|node| report.flawless(|report| read_segments(node, report)));

    let mut read_digit = |(index, item): (usize, &Node)| {
        let owner = |segment: &str| format!("segment {segment} of digit {}", index + 1);
        match item.value {
            Value::Map(_) => read_irregular(item, owner, claims, report),
            _ => read_regular(item, segments.as_ref(), owner, claims, report),
        }
    };
    items.iter().enumerate().map(|item| read_digit(item).unwrap_or_default()).collect()
}

fn read_segments(node: &Node, report: &mut Report) -> Option<Segments> {
    let body = report.flawless(|report| node.fields(KEYS, report))?;
    let fourteen = report.check(&node.place, is_fourteen(&body))?;
    let mut pins: Vec<(&str, Placed<Signal>)> = Vec::new();
    for &name in KEYS {
        let required =
            name != "dp" && if fourteen { name != "g" } else { !ONLY_FOURTEEN.contains(&name) };
        let node = if required { body.require(name, "SEG1", report) } else { body.get(name) };
        let parse = |text: &str| {
            let signal = Signal::parse(text, &OUTPUTS)?;
            check_segment_pin(name, signal, &pins).map(|()| signal)
        };
        pins.extend(node.and_then(|node| node.parse(parse, report)).map(|pin| (name, pin)));
    }
    Some(Segments { pins, fourteen })
}

/// A fault here would otherwise show once for every digit.
fn check_segment_pin(
    name: &str,
    signal: Signal,
    earlier: &[(&str, Placed<Signal>)],
) -> Result<(), Problem> {
    if let Some((other, _)) = earlier.iter().find(|(_, pin)| pin.value == signal) {
        let message = format!("segments {other} and {name} are both on {signal}");
        return Err(Rule::LedClaimedTwice.broken(message, "give each segment its own pin"));
    }
    match earlier.first() {
        Some((other, pin)) if pin.value.kind != signal.kind => Err(Rule::PinPair.broken(
            format!("segment {name} is on {signal}, but segment {other} is on {}", pin.value),
            "put all segments on SEG pins and the digits on GRID pins, or the other way round",
        )),
        _ => Ok(()),
    }
}

fn is_fourteen(body: &Fields<'_>) -> Result<bool, Problem> {
    match ONLY_FOURTEEN.iter().find(|name| body.get(name).is_some()) {
        Some(name) if body.get("g").is_some() => Err(Rule::BadValue.broken(
            format!("`g` belongs to 7-segment digits, and `{name}` to 14-segment digits"),
            "the point is called `dp`; the middle bar of a 14-segment digit is `g1` and `g2`",
        )),
        found => Ok(found.is_some()),
    }
}

fn bit_of(name: &str) -> usize {
    let name = if name == "g1" { "g" } else { name };
    SEGMENT_NAMES.iter().position(|known| *known == name).unwrap_or_default()
}

fn read_regular(
    node: &Node,
    segments: Option<&Segments>,
    owner: impl Fn(&str) -> String,
    claims: &mut Claims,
    report: &mut Report,
) -> Option<Digit> {
    let common = node.parse(|text| Signal::parse(text, &OUTPUTS), report)?;
    let mut digit = Digit { fourteen: segments?.fourteen, ..Digit::default() };
    for (name, pin) in &segments?.pins {
        let pins = order_pair([common.clone(), pin.clone()], OUTPUTS, &node.place, report)?;
        digit.leds[bit_of(name)] =
            Some(report.check(&node.place, claims.claim(pins, &owner(name)))?);
    }
    Some(digit)
}

/// It may lack segments, as the leading "1" of a meter does.
fn read_irregular(
    node: &Node,
    owner: impl Fn(&str) -> String,
    claims: &mut Claims,
    report: &mut Report,
) -> Option<Digit> {
    let body = node.fields(KEYS, report)?;
    let mut digit =
        Digit { fourteen: report.check(&node.place, is_fourteen(&body))?, ..Digit::default() };
    for (name, entry) in &body.found {
        digit.leds[bit_of(name)] = claims.claim_pair(&entry.node, &owner(name), report);
    }
    Some(digit)
}
