//! `pins`: the package, and which functions share a pin.

use super::model::Pin;
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::Node;
use crate::problem::Problem;
use crate::rule::Rule;
use crate::signal::{Signal, pin_ranges};

pub fn read(node: &Node, report: &mut Report) -> Option<Vec<Pin>> {
    let mut pins: Vec<Pin> = Vec::new();
    for entry in node.entries(report)? {
        let number = entry.parse_key(|text| scalar::number_in(text, 1..=u8::MAX), report);
        let (Some(number), Some(label)) = (number, entry.node.text(report)) else {
            continue;
        };
        let mut signals: Vec<Signal> =
            label.split('/').filter_map(|part| Signal::recognise(part.trim())).collect();
        signals.sort();
        signals.dedup();
        for &signal in &signals {
            report.check(&entry.node.place, check_duplicate_pin(&pins, signal));
        }
        pins.push(Pin { number: number.value, signals });
    }
    pins.sort_by_key(|pin| pin.number);
    Some(pins)
}

fn check_duplicate_pin(pins: &[Pin], signal: Signal) -> Result<(), Problem> {
    pins.iter().find(|pin| pin.signals.contains(&signal)).map_or(Ok(()), |pin| {
        Err(Rule::DuplicatePin.broken(
            format!("{signal} is already on pin {}", pin.number),
            "give each function to one pin; `null` removes an inherited pin",
        ))
    })
}

pub fn check_pin_exists(pins: &[Pin], signal: Signal) -> Result<(), Problem> {
    let all = pins.iter().flat_map(|pin| &pin.signals);
    let mut numbers: Vec<u8> = all.filter(|s| s.kind == signal.kind).map(|s| s.number).collect();
    if numbers.contains(&signal.number) {
        return Ok(());
    }
    numbers.sort_unstable();
    Err(Rule::UnknownPin.broken(
        format!("the chip has no {signal}"),
        format!("its `pins` table has {}", pin_ranges(signal.kind, &numbers)),
    ))
}

/// `in_use` holds the functions that were named before `signal`.
pub fn check_shared_pin(pins: &[Pin], signal: Signal, in_use: &[Signal]) -> Result<(), Problem> {
    for pin in pins.iter().filter(|pin| pin.signals.contains(&signal)) {
        if let Some(other) = pin.outputs().find(|other| *other != signal && in_use.contains(other))
        {
            return Err(Rule::SharedPin.broken(
                format!("{signal} and {other} are both pin {}", pin.number),
                format!("a pin does one job at a time: use either {signal} or {other}"),
            ));
        }
    }
    Ok(())
}
