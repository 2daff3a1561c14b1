//! Checks a panel's pins against a chip, and chooses the mode.

use super::model::{Panel, unnamed_keys};
use crate::chip::keys::find_key;
use crate::chip::model::{Chip, Key, Mode, label_of};
use crate::chip::pins::{check_pin_exists, check_shared_pin};
use crate::file_rule::FileRule;
use crate::input::mapping::Placed;
use crate::input::report::Report;
use crate::label::{Label, Style};
use crate::names::Name;
use crate::problem::Problem;
use crate::signal::Signal;
use crate::wiring::pairs::Pair;

/// The bias to prefer when the panel gives none: 1/3, which most LCDs need.
const USUAL_BIAS: u8 = 3;

/// A panel whose pins have not been checked against a chip yet.
pub struct Draft {
    /// The panel has no keys yet, and may have points that the mode does not drive.
    pub panel: Panel,
    pub bias: Option<Placed<u8>>,
    /// The first mention of each GRID and SEG that the panel needs.
    pub outputs: Vec<Placed<Label>>,
    pub keys: Vec<(Name, Pair)>,
}

/// Returns the mode and the finished panel. Unless the macro call has `named` a mode, it is the mode
/// with the fewest grids among those that have the panel's bias and all of its pins.
pub fn fit<'a>(
    draft: Draft,
    chip: &'a Chip,
    named: Option<&'a Mode>,
    report: &mut Report,
) -> Option<(&'a Mode, Panel)> {
    let mut used: Vec<Signal> = Vec::new();
    let mut modes: Vec<&Mode> =
        named.map_or_else(|| chip.modes.iter().collect(), |mode| vec![mode]);
    if let Some(Placed { value: bias, place }) = &draft.bias {
        modes = report.check(place, at_bias(chip, *bias, &modes)).unwrap_or(modes);
    }
    // Each place in the file is blamed once, so that a range that runs too far is one mistake.
    let mut blamed = Vec::new();
    for Placed { value: label, place } in &draft.outputs {
        if blamed.contains(&place) {
            continue;
        }
        let signal = label.signal;
        let result = check_letter(chip, *label)
            .and_then(|()| check_pin_exists(&chip.pins, *label))
            .and_then(|()| check_shared_pin(&chip.pins, signal, &used))
            .and_then(|()| check_pin_in_mode(chip, signal, &modes));
        if report.check(place, result).is_some() {
            used.push(signal);
            modes.retain(|mode| mode.has(signal));
        } else {
            blamed.push(place);
        }
    }
    let mut keys: Vec<(Name, Key)> = Vec::new();
    for (name, [input, scan]) in draft.keys {
        let key = unclaimed_key(chip, input.value, scan.value, &keys);
        keys.extend(report.check(&input.place, key).map(|key| (name, key)));
    }
    if keys.is_empty() {
        keys = unnamed_keys(chip);
    }
    let mode =
        modes.into_iter().min_by_key(|mode| (mode.grids.len(), mode.bias != Some(USUAL_BIAS)))?;
    let mut panel = Panel { keys, ..draft.panel };
    // Only a point from the datasheet's wiring can be outside the mode.
    for led in panel.digits.iter_mut().flat_map(|digit| &mut digit.leds) {
        *led = led.filter(|led| led.signals().iter().all(|signal| mode.has(*signal)));
    }
    Some((mode, panel))
}

fn at_bias<'a>(chip: &Chip, bias: u8, modes: &[&'a Mode]) -> Result<Vec<&'a Mode>, Problem> {
    let suits = |mode: &&Mode| mode.bias == Some(bias);
    if modes.iter().any(suits) {
        return Ok(modes.iter().copied().filter(suits).collect());
    }
    let offer = |mode: &Mode| Some(format!("{} has 1/{}", mode.name.camel(), mode.bias?));
    let offers: Vec<String> = chip.modes.iter().filter_map(offer).collect();
    let message = match modes {
        [mode] => format!("mode {} does not have a bias of 1/{bias}", mode.name.camel()),
        _ => format!("no mode of {} has a bias of 1/{bias}", chip.name),
    };
    let help =
        if offers.is_empty() { "`bias` is only for an LCD".into() } else { offers.join("; ") };
    Err(FileRule::UnknownMode.broken(message, help))
}

/// The letter `A` stands for SEG1. It is refused on a chip whose datasheet has segment a elsewhere,
/// because it would mislead there.
fn check_letter(chip: &Chip, label: Label) -> Result<(), Problem> {
    let signal = label.signal;
    let segment = chip.segments.pins.get(usize::from(signal.number).wrapping_sub(1));
    if label.style != Style::Letter
        || label_of(&chip.pins, signal) == label
        || segment == Some(&Some(signal))
    {
        return Ok(());
    }
    Err(FileRule::UnknownPin.broken(
        format!("{} has no pin called {label}", chip.name),
        format!("{label} stands for {signal}, but that segment is elsewhere; name the pin itself"),
    ))
}

/// `modes` are those that have all of the panel's earlier pins.
fn check_pin_in_mode(chip: &Chip, signal: Signal, modes: &[&Mode]) -> Result<(), Problem> {
    if modes.iter().any(|mode| mode.has(signal)) {
        return Ok(());
    }
    let name = chip.name_of(signal);
    let offer = |mode: &&Mode| {
        format!(
            "{} has {}",
            mode.name.camel(),
            chip.pin_ranges(signal.kind, mode.pins(signal.kind))
        )
    };
    let offers: Vec<String> = modes.iter().map(offer).collect();
    let mut help = offers.join("; ");
    let others: Vec<String> =
        chip.modes.iter().filter(|mode| mode.has(signal)).map(|mode| mode.name.camel()).collect();
    if !others.is_empty() {
        help += &format!(". {name} is in {}", others.join(", "));
    }
    let number = chip.pin_of(signal).and_then(|pin| pin.number);
    let pin = number.map_or(String::new(), |number| format!(" (pin {number})"));
    let message = match modes {
        [mode] => format!("mode {} does not drive {name}{pin}", mode.name.camel()),
        _ => format!("no mode drives {name}{pin} along with the pins before it"),
    };
    Err(FileRule::PinNotInMode.broken(message, help))
}

fn unclaimed_key(
    chip: &Chip,
    input: Label,
    scan: Label,
    named: &[(Name, Key)],
) -> Result<Key, Problem> {
    for label in [input, scan] {
        check_letter(chip, label)?;
        check_pin_exists(&chip.pins, label)?;
    }
    let keys = chip.keys.as_ref().map_or(&[][..], |scan| &scan.keys);
    let key = keys[find_key(keys, input, scan)?];
    check_one_name(key, named).map(|()| key)
}

fn check_one_name(key: Key, named: &[(Name, Key)]) -> Result<(), Problem> {
    named.iter().find(|(_, other)| *other == key).map_or(Ok(()), |(other, _)| {
        let other = other.label();
        Err(FileRule::KeyClash.broken(
            format!("the key on {} is already `{other}`", key.pins()),
            format!("give each key one name; if that one is inherited, add `{other}: null`"),
        ))
    })
}
