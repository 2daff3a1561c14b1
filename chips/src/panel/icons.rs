//! `icons`, and the colon among them.

use super::claims::{Claims, Owner, led_of};
use super::model::{Digit, Icon, Panel};
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node, Value};
use crate::names::{Name, fold};
use crate::problem::Problem;
use crate::signal::Led;
use crate::wiring::pairs::{LED, Pair};
use crate::wiring::segments::POINT;

/// Adds the icons and the colon's place to a `panel` that has its digits. If the digits had
/// errors, they are not `sound`, and the rules that depend on them are skipped.
pub fn read(
    file: &Mapping<'_>,
    panel: &mut Panel,
    sound: bool,
    claims: &mut Claims,
    report: &mut Report,
) {
    let entries = file.section("icons", report);
    let has_colon = entries.iter().any(|entry| is_colon(entry));
    let digits = if sound { u8::try_from(panel.digits.len()).ok() } else { None };
    let colon_after = report.flawless(|report| read_colon_after(file, has_colon, digits, report));
    let point = file.get("colon_is_point").and_then(|node| {
        node.parse(scalar::flag, report).filter(|flag| flag.value)?;
        let left = digit_left_of(colon_after.as_deref().filter(|_| sound)?);
        Some((report.check(&node.place, left)?, &node.place))
    });
    panel.colon_after = colon_after.unwrap_or_default();

    for entry in entries {
        let point = point.filter(|_| is_colon(entry));
        let name = entry.parse_key(Name::for_type, report);
        let leds = report.flawless(|report| {
            let (pairs, takes) = read_pairs(&entry.node, report)?;
            let mut leds = Vec::new();
            for (node, pair) in pairs {
                let led = led_of(&pair);
                let is_point =
                    point.is_some_and(|(at, _)| panel.digits[at].leds[POINT] == Some(led));
                if takes && sound {
                    report.check(&node.place, take(&mut panel.digits, &pair))?;
                }
                if takes || is_point {
                    claims.release(led);
                }
                let owner = Owner::Icon(entry.key.clone());
                leds.push(report.check(&node.place, claims.claim(&pair, owner))?);
            }
            Some(leds)
        });
        if let (Some((at, place)), Some(leds)) = (point, &leds) {
            let point = &mut panel.digits[at].leds[POINT];
            *point = report.check(place, as_point(leds, *point));
        }
        // A broken icon stays, without LEDs, so that a lamp that names it is not blamed too.
        panel
            .icons
            .extend(name.map(|name| Icon { name: name.value, leds: leds.unwrap_or_default() }));
    }
}

fn is_colon(entry: &Entry) -> bool {
    fold(&entry.key) == "colon"
}

/// Each LED with the node that names it, and whether they are taken from digits.
fn read_pairs<'a>(node: &'a Node, report: &mut Report) -> Option<(Vec<(&'a Node, Pair)>, bool)> {
    let takes = matches!(node.value, Value::Map(_));
    let node = match takes {
        true => node.mapping(&["takes"], report)?.require("takes", "[GRID1, SEG8]", report)?,
        false => node,
    };
    Some((LED.read_all(node, report)?, takes))
}

/// Removes the LED from the digit that has it.
fn take(digits: &mut [Digit], pair: &Pair) -> Result<(), Problem> {
    let is_taken = |(_, led): &(usize, Led)| *led == led_of(pair);
    let owner = digits.iter_mut().find(|digit| digit.all_leds().any(|led| is_taken(&led)));
    let remove = |digit: &mut Digit| {
        *digit = Digit::new(digit.fourteen, digit.all_leds().filter(|led| !is_taken(led)));
    };
    owner.map(remove).ok_or_else(|| {
        let [grid, seg] = pair.each_ref().map(|pin| pin.value);
        FileRule::NothingToTake.broken(
            format!("no digit has {grid}/{seg} to give"),
            format!("check the pins; a free LED needs no `takes`, just `[{grid}, {seg}]`"),
        )
    })
}

/// For each colon, how many digits are to its left. `digits` is the number of digits, if that is known.
fn read_colon_after(
    file: &Mapping<'_>,
    has_colon: bool,
    digits: Option<u8>,
    report: &mut Report,
) -> Option<Vec<u8>> {
    let Some(node) = file.get("colon_after") else {
        return Some(has_colon.then_some(digits?.saturating_sub(2)).into_iter().collect());
    };
    if !has_colon {
        let help = "add `colon: [GRID1, SEG8]`, with its own pins, under `icons`";
        report
            .add(&node.place, FileRule::MissingKey.broken("there is no icon named `colon`", help));
    }
    let positions = 0..=digits.unwrap_or(u8::MAX);
    let position = |item: &Node| item.parse(|t| scalar::number_in(t, positions.clone()), report);
    let mut colon_after = Vec::new();
    for position in node.one_or_many().iter().filter_map(position) {
        if !colon_after.contains(&position.value) {
            colon_after.push(position.value);
        }
    }
    Some(colon_after)
}

fn digit_left_of(colon_after: &[u8]) -> Result<usize, Problem> {
    let (message, help) = match colon_after {
        [after @ 1..=u8::MAX] => return Ok(usize::from(after - 1)),
        [] => ("there is no colon to be a point", "add an icon named `colon`, with one LED"),
        [_] => ("no digit is to the left of the colon", "say where it is with `colon_after`"),
        _ => ("several colons cannot be one point", "remove this, or keep one `colon_after`"),
    };
    Err(FileRule::ColonAsPoint.broken(message, help))
}

/// The colon's one LED, to be the point of the digit on its left. `own` is the point that this digit
/// has so far.
fn as_point(colon: &[Led], own: Option<Led>) -> Result<Led, Problem> {
    match (colon, own) {
        ([led], Some(own)) if own != *led => Err(FileRule::ColonAsPoint.broken(
            format!("the digit left of the colon has a point of its own, {own}"),
            "remove this, or check `colon_after`; if that point is not fitted, leave out its `dp`",
        )),
        ([led], _) => Ok(*led),
        _ => Err(FileRule::ColonAsPoint.broken(
            format!("the colon has {} LEDs, but a point is one", colon.len()),
            "remove this, and name the dot that is also a point under `point_after`",
        )),
    }
}
