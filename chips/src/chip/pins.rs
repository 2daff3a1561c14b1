//! `pins`: the package, and which functions share a pin.

use super::model::{Pin, label_of, pin_of};
use crate::file_rule::FileRule;
use crate::input::mapping::Placed;
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node, Value};
use crate::label::{Label, Style, label_ranges};
use crate::problem::Problem;
use crate::signal::{Kind, Signal};
use crate::wiring::lists::{self, check_length};

pub fn read(node: &Node, report: &mut Report) -> Option<Vec<Pin>> {
    let written = match &node.value {
        Value::List(items) => read_list(items, report)?,
        _ => node.entries(report)?.into_iter().filter_map(|e| read_numbered(e, report)).collect(),
    };
    let is_usual = |kind: &Kind| {
        let mut labels = written.iter().flat_map(|pin| pin.value.labels());
        labels.any(|label| {
            matches!(label.style, Style::Usual | Style::Dig) && label.signal.kind == *kind
        })
    };
    let usual: Vec<Kind> =
        [Kind::Grid, Kind::Seg, Kind::KeyInput].into_iter().filter(is_usual).collect();
    let has_letters =
        written.iter().flat_map(|pin| pin.value.labels()).any(|it| it.style == Style::Letter);

    let mut pins: Vec<Pin> = Vec::new();
    for Placed { value: pin, place } in written {
        let mut signals = Vec::new();
        for label in pin.labels().filter(|&label| is_function(label, &usual, has_letters, &pins)) {
            if !signals.contains(&label.signal) {
                insert_in_order(&mut signals, label.signal, |&signal| signal);
            }
        }
        for &signal in &signals {
            report.check(&place, check_duplicate_pin(&pins, signal));
        }
        insert_in_order(&mut pins, Pin { signals, ..pin }, |pin| pin.number);
    }
    Some(pins)
}

/// Inserts `item` into a sorted list, after any item that is equal to it. The lists are short, and
/// each use of `sort` would add to the compile time of every user's build.
pub fn insert_in_order<T, K: Ord>(items: &mut Vec<T>, item: T, key: fn(&T) -> K) {
    items.insert(items.partition_point(|other| key(other) <= key(&item)), item);
}

fn read_numbered(entry: &Entry, report: &mut Report) -> Option<Placed<Pin>> {
    let number = entry.parse_key(|text| scalar::number_in(text, 1..=u8::MAX), report);
    let label = entry.node.text(report)?.to_owned();
    Some(entry.node.placed(Pin { number: Some(number?.value), label, signals: Vec::new() }))
}

/// Reads `pins` as a list without pin numbers, in which a range stands for several pins.
fn read_list(items: &[Node], report: &mut Report) -> Option<Vec<Placed<Pin>>> {
    let mut pins = Vec::new();
    for item in items {
        let Some(text) = item.text(report) else { continue };
        let labels = match lists::range(text) {
            Some(range) if range.len() > 1 => range.iter().map(Label::to_string).collect(),
            _ => vec![text.to_owned()],
        };
        let pin = |label: String| item.placed(Pin { number: None, label, signals: Vec::new() });
        pins.extend(labels.into_iter().map(pin));
        report.check(&item.place, check_length(pins.len()))?;
    }
    Some(pins)
}

/// Whether a part of a label is a function of the pin, and not a remark.
///
/// Beside SEG pins, the `A` of `SEG3/A` is only a remark. So is `KI` beside K pins, `COM1`
/// beside GRID pins, and `ROW1` beside SEG pins or letters.
/// `usual` holds the kinds that the table spells in the usual way.
fn is_function(label: Label, usual: &[Kind], has_letters: bool, earlier: &[Pin]) -> bool {
    let stands_in = !usual.contains(&label.signal.kind);
    match label.style {
        Style::Usual | Style::Dig => true,
        Style::Letter | Style::Com => stands_in,
        Style::Row => stands_in && !has_letters,
        // A file that describes no keys may label several pins `KI`, which is then no duplicate.
        Style::Ki | Style::OnlyKi => stands_in && pin_of(earlier, label.signal).is_none(),
    }
}

fn check_duplicate_pin(pins: &[Pin], signal: Signal) -> Result<(), Problem> {
    pin_of(pins, signal).map_or(Ok(()), |pin| {
        let pin = pin.number.map_or("another pin".to_owned(), |number| format!("pin {number}"));
        Err(FileRule::DuplicatePin.broken(
            format!("{} is already on {pin}", label_of(pins, signal)),
            "give each function to one pin; `null` removes an inherited pin",
        ))
    })
}

pub fn check_pin_exists(pins: &[Pin], label: Label) -> Result<(), Problem> {
    if pin_of(pins, label.signal).is_some() {
        return Ok(());
    }
    let kind = label.signal.kind;
    let alike = (0..=u8::MAX).map(|number| kind.numbered(number));
    let labels: Vec<Label> = (alike.filter(|&signal| pin_of(pins, signal).is_some()))
        .map(|signal| label_of(pins, signal))
        .collect();
    Err(FileRule::UnknownPin.broken(
        format!("the chip has no {label}"),
        format!("its `pins` table has {}", label_ranges(kind, &labels)),
    ))
}

/// `in_use` holds the functions that were named before `signal`.
pub fn check_shared_pin(pins: &[Pin], signal: Signal, in_use: &[Signal]) -> Result<(), Problem> {
    let Some(pin) = pin_of(pins, signal) else { return Ok(()) };
    pin.outputs().find(|other| *other != signal && in_use.contains(other)).map_or(Ok(()), |other| {
        let [one, other] = [signal, other].map(|signal| label_of(pins, signal));
        let pin = pin.number.map_or("on one pin".to_owned(), |number| format!("pin {number}"));
        Err(FileRule::SharedPin.broken(
            format!("{one} and {other} are both {pin}"),
            format!("a pin does one job at a time: use either {one} or {other}"),
        ))
    })
}
