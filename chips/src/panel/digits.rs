//! `digits`: regular ones, banks of them, and ones that are spelt out.

use tm16xx_records::MAX_DIGITS;

use super::claims::{Claims, Owner};
use super::model::Digit;
use super::repeat;
use crate::chip::model::{Chip, label_of};
use crate::file_rule::FileRule;
use crate::input::mapping::{Mapping, Placed};
use crate::input::report::Report;
use crate::input::tree::{Node, Value};
use crate::label::Label;
use crate::problem::Problem;
use crate::signal::OUTPUTS;
use crate::wiring::lists;
use crate::wiring::pairs::{LED, Pair};
use crate::wiring::segments::{
    self, KEYS, POINT, Segments, bit_of, check_point_is_one, is_fourteen, name_of,
};

/// Where regular digits get their segment pins.
enum Source<'a> {
    File(Box<Segments<Placed<Label>>>),
    Datasheet(&'a Chip),
    /// The pins could not be read, and that has been reported.
    Broken,
}

/// A digit as the file has it: each LED with its segment, and the node that names it.
struct SpeltOut<'a> {
    leds: Vec<(&'static str, &'a Node, Pair)>,
    fourteen: bool,
}

/// The digits so far. A broken one is left blank, so that the count stays right.
struct Row<'a> {
    digits: Vec<Digit>,
    claims: &'a mut Claims,
    report: &'a mut Report,
}

pub fn read(
    file: &Mapping<'_>,
    chip: Option<&Chip>,
    claims: &mut Claims,
    report: &mut Report,
) -> Vec<Digit> {
    let node = match file.get("segments") {
        Some(_) => file.require("digits", "[GRID1, GRID2]", report),
        None => file.get("digits"),
    };
    let source = match (file.get("segments"), chip) {
        (Some(node), _) => read_source(node, report),
        (None, Some(chip)) => Source::Datasheet(chip),
        (None, None) => Source::Broken,
    };
    let mut row = Row { digits: Vec::new(), claims, report };
    for item in node.map(Node::one_or_many).unwrap_or_default() {
        match item.value {
            Value::Map(_) if item.has_key("digits") || item.has_key("segments") => {
                row.add_bank(item, &source);
            }
            Value::Map(_) => row.add_irregular(item),
            _ => row.add_regular(item, &source),
        }
        if row.report.check(&item.place, check_digit_count(row.digits.len())).is_none() {
            break;
        }
    }
    row.digits
}

fn read_source<'a>(node: &Node, report: &mut Report) -> Source<'a> {
    segments::read(node, report).map_or(Source::Broken, |pins| Source::File(Box::new(pins)))
}

impl Row<'_> {
    fn add_bank(&mut self, node: &Node, shared: &Source<'_>) {
        let Some(body) = node.mapping(&["digits", "segments"], self.report) else { return };
        let own = body.get("segments").map(|node| read_source(node, self.report));
        if let Some(digits) = body.require("digits", "GRID1-4", self.report) {
            self.add_regular(digits, own.as_ref().unwrap_or(shared));
        }
    }

    fn add_regular(&mut self, node: &Node, source: &Source<'_>) {
        let Some(commons) = lists::read(node, &OUTPUTS, self.report) else {
            return self.digits.push(Digit::default());
        };
        // The digits of a range share their faults, so only the first digit's are reported.
        let mut source = source;
        for common in &commons {
            let digit = self.regular(common, source);
            if digit.is_none() {
                source = &Source::Broken;
            }
            self.digits.push(digit.unwrap_or_default());
        }
    }

    fn regular(&mut self, common: &Placed<Label>, source: &Source<'_>) -> Option<Digit> {
        let place = &common.place;
        let segments = match source {
            Source::File(segments) => segments.map(Clone::clone),
            Source::Datasheet(chip) => {
                self.report.check(place, check_suits_datasheet(common.value, chip))?;
                let placed = |value: Label| Placed { value, place: place.clone() };
                chip.segments.map(|&signal| placed(label_of(&chip.pins, signal)))
            }
            Source::Broken => return self.report.already_reported(),
        };
        let mut leds = Vec::new();
        for (bit, pin) in segments.all() {
            let pair = self.report.check(place, LED.order(common, pin))?;
            let owner = self.owner(name_of(bit, segments.fourteen));
            let led = match source {
                Source::Datasheet(_) if bit == POINT => self.claims.claim_if_driven(&pair, owner),
                _ => self.claims.claim(&pair, owner),
            };
            leds.push((bit, self.report.check(place, led)?));
        }
        Some(Digit::new(segments.fourteen, leds))
    }

    /// Adds a digit that is spelt out LED by LED, and its repeats. It may lack segments, as the
    /// leading "1" of a meter does.
    fn add_irregular(&mut self, node: &Node) {
        let Some((first, shifts)) = self.report.flawless(|report| read_irregular(node, report))
        else {
            return self.digits.push(Digit::default());
        };
        // The repeats share their faults, so only the first digit's are reported.
        let mut is_sound = true;
        for shift in [None].into_iter().chain(shifts.iter().map(Some)) {
            let digit = is_sound.then(|| self.irregular(&first, shift)).flatten();
            is_sound = digit.is_some();
            self.digits.push(digit.unwrap_or_default());
        }
    }

    fn irregular(&mut self, first: &SpeltOut<'_>, shift: Option<&Placed<i16>>) -> Option<Digit> {
        let mut leds = Vec::new();
        for (name, node, pair) in &first.leds {
            let pair = shift.map_or_else(|| Ok(pair.clone()), |shift| repeat::shifted(pair, shift));
            let owner = self.owner(name);
            // A repeat copies the first digit's elements, but the file does not name its point.
            let led = pair.and_then(|pair| match shift.is_some() && *name == "dp" {
                true => self.claims.claim(&pair, owner),
                false => self.claims.claim_named(&pair, owner),
            });
            let led = match shift {
                Some(shift) => Some(self.report.check(&shift.place, led)?),
                None => self.report.check(&node.place, led),
            };
            leds.extend(led.map(|led| (bit_of(name), led)));
        }
        (leds.len() == first.leds.len()).then(|| Digit::new(first.fourteen, leds))
    }

    fn owner(&self, name: &'static str) -> Owner {
        Owner::Segment { name, digit: self.digits.len() }
    }
}

/// Reads a digit that is spelt out, and how far each of its repeats is shifted along the SEG pins.
fn read_irregular<'a>(
    node: &'a Node,
    report: &mut Report,
) -> Option<(SpeltOut<'a>, Vec<Placed<i16>>)> {
    let body = node.mapping(&[KEYS, &repeat::KEYS].concat(), report)?;
    let fourteen = report.check(&node.place, is_fourteen(&body))?;
    let mut leds = Vec::new();
    for &(name, entry) in body.found.iter().filter(|(name, _)| KEYS.contains(name)) {
        let Some(pairs) = report.flawless(|report| LED.read_all(&entry.node, report)) else {
            continue;
        };
        report.check(&entry.node.place, check_point_is_one(name, pairs.len()));
        leds.extend(pairs.into_iter().map(|(node, pair)| (name, node, pair)));
    }
    Some((SpeltOut { leds, fourteen }, repeat::read(&body, report)?))
}

fn check_digit_count(count: usize) -> Result<(), Problem> {
    if count <= MAX_DIGITS {
        return Ok(());
    }
    let message = format!("there are more than {MAX_DIGITS} digits");
    Err(FileRule::Limit.broken(message, "describe some of them as icons"))
}

fn check_suits_datasheet(common: Label, chip: &Chip) -> Result<(), Problem> {
    let kind = common.signal.kind;
    if chip.segments.pins.iter().all(Option::is_none) {
        return Err(FileRule::MissingKey.broken(
            format!("{common} alone does not say where the segments of an LCD's digit are"),
            "spell the digit out, as in `{ a: COM3/SEG0, b: COM2/SEG0, ..., repeat: 4, step: 2 }`",
        ));
    }
    if chip.segments.pins.iter().flatten().all(|pin| pin.kind != kind) {
        return Ok(());
    }
    let other = OUTPUTS[usize::from(kind == OUTPUTS[0])];
    Err(FileRule::MissingKey.broken(
        format!("`segments` is missing, and the datasheet's do not suit a digit on {common}"),
        format!("add the pins of a to g, for example `segments: {other}1-7`"),
    ))
}
