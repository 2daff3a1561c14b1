//! `segments`: the pins that several digits share.

use super::lists;
use crate::file_rule::FileRule;
use crate::input::mapping::{Mapping, Placed};
use crate::input::report::Report;
use crate::input::tree::{Node, Value};
use crate::label::Label;
use crate::problem::Problem;
use crate::signal::{OUTPUTS, Signal};

/// The segments in the order of a glyph's bits. On a 14-segment digit, `g` is called `g1`.
pub const SEGMENT_NAMES: [&str; 15] =
    ["a", "b", "c", "d", "e", "f", "g", "dp", "g2", "h", "j", "k", "l", "m", "n"];
pub const TOP: usize = 0;
pub const BOTTOM: usize = 3;
pub const MIDDLE: usize = 6;
pub const POINT: usize = 7;
pub const RIGHT_MIDDLE: usize = 8;

/// What a file may call a segment.
pub const KEYS: &[&str] =
    &["a", "b", "c", "d", "e", "f", "g", "dp", "g1", "g2", "h", "j", "k", "l", "m", "n"];
pub const ONLY_FOURTEEN: &[&str] = KEYS.split_at(8).1;

/// The pin of each segment of a digit. All are GRID pins, or all are SEG pins.
#[derive(Clone, Debug, PartialEq)]
pub struct Segments<Pin = Signal> {
    /// In the order of [`SEGMENT_NAMES`].
    pub pins: [Option<Pin>; 15],
    /// The pins after the first, of segments that have several. Each has its segment's index in `pins`.
    pub extra_pins: Vec<(usize, Pin)>,
    /// Whether the digit has 14 segments.
    pub fourteen: bool,
}

impl<Pin> Segments<Pin> {
    pub(crate) fn map<Other>(&self, convert: impl Fn(&Pin) -> Other) -> Segments<Other> {
        let pins = self.pins.each_ref().map(|pin| pin.as_ref().map(&convert));
        let extra_pins = self.extra_pins.iter().map(|(bit, pin)| (*bit, convert(pin))).collect();
        Segments { pins, extra_pins, fourteen: self.fourteen }
    }

    /// Every pin, with its segment's place in `pins`.
    pub(crate) fn all(&self) -> impl Iterator<Item = (usize, &Pin)> {
        let firsts =
            self.pins.iter().enumerate().filter_map(|(bit, pin)| Some((bit, pin.as_ref()?)));
        firsts.chain(self.extra_pins.iter().map(|(bit, pin)| (*bit, pin)))
    }
}

type Named = (&'static str, Placed<Label>);

pub fn read(node: &Node, report: &mut Report) -> Option<Segments<Placed<Label>>> {
    report.flawless(|report| {
        let named = match node.value {
            Value::Text(_) | Value::List(_) => read_in_order(node, report)?,
            _ => read_by_name(node, report)?,
        };
        let mut good: Vec<Named> = Vec::new();
        for (name, pin) in named {
            let checked = check_own_pin(name, pin.value, &good)
                .and_then(|()| check_same_kind(name, pin.value, &good));
            good.extend(report.check(&pin.place, checked).map(|()| (name, pin)));
        }
        let fourteen = good.iter().any(|(name, _)| ONLY_FOURTEEN.contains(name));
        let mut segments = Segments { pins: Default::default(), extra_pins: Vec::new(), fourteen };
        for (name, pin) in good {
            match &mut segments.pins[bit_of(name)] {
                Some(_) => segments.extra_pins.push((bit_of(name), pin)),
                first => *first = Some(pin),
            }
        }
        Some(segments)
    })
}

fn read_in_order(node: &Node, report: &mut Report) -> Option<Vec<Named>> {
    let pins = lists::read(node, &[OUTPUTS[1], OUTPUTS[0]], report)?;
    report.check(&node.place, check_seven_or_eight(pins.len()))?;
    Some(KEYS.iter().copied().zip(pins).collect())
}

fn read_by_name(node: &Node, report: &mut Report) -> Option<Vec<Named>> {
    let body = report.flawless(|report| node.mapping(KEYS, report))?;
    let fourteen = report.check(&node.place, is_fourteen(&body))?;
    let read_pins = |&name: &&'static str| {
        let required =
            name != "dp" && if fourteen { name != "g" } else { !ONLY_FOURTEEN.contains(&name) };
        let node = if required { body.require(name, "SEG1", report) } else { body.get(name) };
        let node = node?;
        let pins = lists::read(node, &[OUTPUTS[1], OUTPUTS[0]], report)?;
        report.check(&node.place, check_point_is_one(name, pins.len()))?;
        Some(pins.into_iter().map(move |pin| (name, pin)))
    };
    Some(KEYS.iter().filter_map(read_pins).flatten().collect())
}

/// A point is one LED, though any other segment may be several.
pub fn check_point_is_one(name: &str, leds: usize) -> Result<(), Problem> {
    if name != "dp" || leds == 1 {
        return Ok(());
    }
    let message = format!("this is {leds} LEDs, but a point is one");
    Err(FileRule::BadValue.broken(message, "keep one, and make the others an icon"))
}

fn check_seven_or_eight(count: usize) -> Result<(), Problem> {
    match count {
        7 | 8 => Ok(()),
        _ => Err(FileRule::BadValue.broken(
            format!("this names {count} pin(s), but a digit has 7 segments, or 8 with its point"),
            "list the pins of a to g and then dp, or name each one: `{ a: SEG1, b: SEG2, ... }`",
        )),
    }
}

/// Two segments on one pin are refused here, since the mistake would otherwise be reported for every
/// digit.
fn check_own_pin(name: &str, pin: Label, earlier: &[Named]) -> Result<(), Problem> {
    earlier.iter().find(|(_, other)| other.value.signal == pin.signal).map_or(
        Ok(()),
        |(other, _)| {
            let message = format!("segments {other} and {name} are both on {pin}");
            Err(FileRule::LedClaimedTwice.broken(message, "give each segment its own pin"))
        },
    )
}

fn check_same_kind(name: &str, pin: Label, earlier: &[Named]) -> Result<(), Problem> {
    match earlier.first() {
        Some((other, first)) if first.value.signal.kind != pin.signal.kind => {
            Err(FileRule::PinPair.broken(
                format!("segment {name} is on {pin}, but segment {other} is on {}", first.value),
                "put all segments on SEG pins and the digits on GRID pins, or the other way round",
            ))
        }
        _ => Ok(()),
    }
}

pub fn is_fourteen(body: &Mapping<'_>) -> Result<bool, Problem> {
    match ONLY_FOURTEEN.iter().find(|name| body.get(name).is_some()) {
        Some(name) if body.get("g").is_some() => Err(FileRule::BadValue.broken(
            format!("`g` belongs to 7-segment digits, and `{name}` to 14-segment digits"),
            "the point is called `dp`; the middle bar of a 14-segment digit is `g1` and `g2`",
        )),
        found => Ok(found.is_some()),
    }
}

/// The glyph bit of one of [`KEYS`].
pub fn bit_of(name: &str) -> usize {
    SEGMENT_NAMES.iter().position(|known| *known == name).unwrap_or(MIDDLE)
}

/// What a file calls a glyph bit.
pub fn name_of(bit: usize, fourteen: bool) -> &'static str {
    if fourteen && bit == MIDDLE { "g1" } else { SEGMENT_NAMES[bit] }
}
