//! Checks a panel's pins against a chip, and chooses the mode.

use super::model::{Panel, unnamed_keys};
use crate::chip::model::{Chip, Key, Mode};
use crate::chip::pins::{check_pin_exists, check_shared_pin};
use crate::input::fields::Placed;
use crate::input::report::Report;
use crate::names::Name;
use crate::problem::Problem;
use crate::rule::Rule;
use crate::signal::{Signal, pin_ranges};

/// A panel whose pins have not been checked against a chip yet.
pub struct Draft {
    /// Still without its keys.
    pub panel: Panel,
    /// The first mention of each GRID and SEG.
    pub outputs: Vec<Placed<Signal>>,
    pub keys: Vec<(Name, [Placed<Signal>; 2])>,
}

/// Without a `named` mode, takes the one with the fewest grids that has every pin.
pub fn fit<'a>(
    draft: Draft,
    chip: &'a Chip,
    named: Option<&'a Mode>,
    report: &mut Report,
) -> Option<(&'a Mode, Panel)> {
    let mut used: Vec<Signal> = Vec::new();
    let mut modes: Vec<&Mode> =
        named.map_or_else(|| chip.modes.iter().collect(), |mode| vec![mode]);
    for Placed { value: signal, place } in &draft.outputs {
        let result = check_pin_exists(&chip.pins, *signal)
            .and_then(|()| check_shared_pin(&chip.pins, *signal, &used))
            .and_then(|()| check_pin_in_mode(chip, *signal, &modes));
        if report.check(place, result).is_some() {
            used.push(*signal);
            modes.retain(|mode| mode.has(*signal));
        }
    }
    let mut keys: Vec<(Name, Key)> = Vec::new();
    for (name, [input, scan]) in draft.keys {
        let key = find_key(chip, input.value, scan.value, &keys);
        keys.extend(report.check(&input.place, key).map(|key| (name, key)));
    }
    if keys.is_empty() {
        keys = unnamed_keys(chip);
    }
    let mode = modes.into_iter().min_by_key(|mode| mode.grids.len())?;
    Some((mode, Panel { keys, ..draft.panel }))
}

/// `modes` are the ones still in the running.
fn check_pin_in_mode(chip: &Chip, signal: Signal, modes: &[&Mode]) -> Result<(), Problem> {
    if modes.iter().any(|mode| mode.has(signal)) {
        return Ok(());
    }
    let offer = |mode: &&Mode| {
        format!("{} has {}", mode.name.camel(), pin_ranges(signal.kind, mode.pins(signal.kind)))
    };
    let offers: Vec<String> = modes.iter().map(offer).collect();
    let mut help = offers.join("; ");
    let others: Vec<String> =
        chip.modes.iter().filter(|mode| mode.has(signal)).map(|mode| mode.name.camel()).collect();
    if !others.is_empty() {
        help += &format!(". {signal} is in {}", others.join(", "));
    }
    let pin = chip.pin_of(signal).map_or(0, |pin| pin.number);
    let message = match modes {
        [mode] => format!("mode {} does not drive {signal} (pin {pin})", mode.name.camel()),
        _ => format!("no mode drives {signal} (pin {pin}) along with the pins before it"),
    };
    Err(Rule::PinNotInMode.broken(message, help))
}

fn find_key(
    chip: &Chip,
    input: Signal,
    scan: Signal,
    named: &[(Name, Key)],
) -> Result<Key, Problem> {
    check_pin_exists(&chip.pins, input)?;
    check_pin_exists(&chip.pins, scan)?;
    let is_it = |key: &Key| (key.input, key.scan) == (input.number, scan.number);
    if let Some((other, _)) = named.iter().find(|(_, key)| is_it(key)) {
        let message = format!("the key on {input} and {scan} is already `{}`", other.snake());
        return Err(Rule::KeyClash.broken(message, "give each key one name"));
    }
    chip.keys.iter().flat_map(|scan| &scan.keys).copied().find(is_it).ok_or_else(|| {
        Rule::UnknownPin.broken(
            format!("{} reads no key on {input} and {scan}", chip.name),
            "use a pair from the `keys` table of the chip's file",
        )
    })
}
