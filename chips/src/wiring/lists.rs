//! Pins in order: `GRID8-1`, or `[SEG1-8, SEG13]`.

use crate::file_rule::FileRule;
use crate::input::mapping::Placed;
use crate::input::report::Report;
use crate::input::scalar::{self, RANGE_MARKS};
use crate::input::tree::Node;
use crate::label::Label;
use crate::problem::Problem;
use crate::signal::Kind;

/// No chip has more LEDs than this, so a longer list only costs time.
pub const MAX_LIST_LENGTH: usize = 256;

/// One pin or a range, or a list of those. There is at least one pin.
pub fn read(node: &Node, kinds: &[Kind], report: &mut Report) -> Option<Vec<Placed<Label>>> {
    let pins = report.flawless(|report| {
        let mut pins = Vec::new();
        for item in node.one_or_many() {
            let Some(labels) = item.parse(|text| parse(text, kinds), report) else { continue };
            pins.extend(labels.value.into_iter().map(|label| item.placed(label)));
            report.check(&item.place, check_length(pins.len()))?;
        }
        Some(pins)
    })?;
    report.check(&node.place, check_not_empty(pins.len(), "pin")).map(|()| pins)
}

/// Parses pins and ranges with commas between them, so that they can be pasted from an error message.
pub fn parse(text: &str, kinds: &[Kind]) -> Result<Vec<Label>, Problem> {
    let mut labels = Vec::new();
    for part in text.split(',').map(str::trim) {
        let range =
            range(part).filter(|range| range.iter().all(|l| kinds.contains(&l.signal.kind)));
        labels.extend(range.ok_or_else(|| not_pins(part, kinds))?);
        check_length(labels.len())?;
    }
    Ok(labels)
}

/// One pin, or a range in the direction in which it is written.
pub fn range(text: &str) -> Option<Vec<Label>> {
    // `GRID-1` is one pin.
    if let Some(label) = Label::recognise(text) {
        return Some(vec![label]);
    }
    let (first, last) = text.rsplit_once(RANGE_MARKS)?;
    let (first, last) = (Label::recognise(first.trim())?, last.trim());
    let end = Label::recognise(last).filter(|end| end.signal.kind == first.signal.kind);
    let from = first.signal.number;
    let to = end.map(|end| end.signal.number).or_else(|| last.parse().ok())?;
    let mut labels: Vec<Label> =
        (from.min(to)..=from.max(to)).map(|number| first.renumbered(number)).collect();
    if from > to {
        labels.reverse();
    }
    Some(labels)
}

fn not_pins(text: &str, kinds: &[Kind]) -> Problem {
    let kind = kinds.first().unwrap_or(&Kind::Grid);
    let help = match scalar::byte(text) {
        Ok(count @ 2..) => format!(
            "name the pins in order, not how many there are: `{kind}1-{count}`, or a list such \
             as `[{kind}2, {kind}1]`"
        ),
        _ => format!("name a pin such as `{kind}1`, or a range such as `{kind}1-4`"),
    };
    FileRule::BadValue.broken(format!("`{text}` is not a pin that fits here"), help)
}

pub fn check_length(length: usize) -> Result<(), Problem> {
    if length <= MAX_LIST_LENGTH {
        return Ok(());
    }
    let message = format!("this stands for more than {MAX_LIST_LENGTH} pins or LEDs");
    Err(FileRule::Limit.broken(message, "check the ends of each range"))
}

pub fn check_not_empty(length: usize, noun: &str) -> Result<(), Problem> {
    match length {
        0 => {
            Err(FileRule::BadValue
                .broken("this list is empty", format!("list at least one {noun}")))
        }
        _ => Ok(()),
    }
}
