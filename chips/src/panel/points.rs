//! `point_after`: points that do not follow the pattern of their digits.

use super::claims::{Claims, Owner};
use super::model::Digit;
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node};
use crate::problem::Problem;
use crate::wiring::pairs::{LED, Pair};
use crate::wiring::segments::POINT;

/// A digit's index, and the LED of its point with the node that names it.
type Point<'a> = (usize, (&'a Node, Pair));

/// Gives `digits` the points of `point_after`, in place of any points that they had.
pub fn read(file: &Mapping<'_>, digits: &mut [Digit], claims: &mut Claims, report: &mut Report) {
    let mut points: Vec<Point<'_>> = Vec::new();
    for entry in file.section("point_after", report) {
        let more = report.flawless(|report| read_entry(entry, digits.len(), &points, report));
        points.extend(more.into_iter().flatten());
    }
    // All the old points are released before any new one is claimed, so that a digit can have the
    // LED that was its neighbour's.
    let replaced = points.iter().filter_map(|&(digit, _)| digits[digit].leds[POINT].take());
    replaced.for_each(|led| claims.release(led));
    for (digit, (node, pair)) in points {
        let led = claims.claim_named(&pair, Owner::Segment { name: "dp", digit });
        digits[digit].leds[POINT] = report.check(&node.place, led);
    }
}

fn read_entry<'a>(
    entry: &'a Entry,
    digits: usize,
    earlier: &[Point<'_>],
    report: &mut Report,
) -> Option<Vec<Point<'a>>> {
    let indexes = entry.parse_key(|text| parse_indexes(text, digits, earlier), report);
    let leds = report.flawless(|report| LED.read_all(&entry.node, report))?;
    let indexes = indexes?.value;
    report.check(&entry.node.place, check_one_each(indexes.len(), leds.len()))?;
    Some(indexes.into_iter().zip(leds).collect())
}

/// Turns `3` or `1-3`, which count the digits to the left of each point, into the digits' indexes.
fn parse_indexes(text: &str, digits: usize, earlier: &[Point<'_>]) -> Result<Vec<usize>, Problem> {
    let counts = scalar::sequence(text, |end| parse_count(end, digits))?;
    let indexes: Vec<usize> = counts.into_iter().map(|count| usize::from(count) - 1).collect();
    match earlier.iter().find(|(index, _)| indexes.contains(index)) {
        None => Ok(indexes),
        Some((index, _)) => Err(FileRule::DuplicateKey.broken(
            format!("the point after {} digit(s) is given twice", index + 1),
            "keep one; `null` removes an inherited entry",
        )),
    }
}

fn parse_count(text: &str, digits: usize) -> Result<u8, Problem> {
    Some(scalar::byte(text)?).filter(|&count| (1..=digits).contains(&count.into())).ok_or_else(
        || {
            FileRule::BadValue.broken(
                format!("no point can come after {text} of {digits} digit(s)"),
                "give how many digits are to the left of the point, from 1",
            )
        },
    )
}

fn check_one_each(points: usize, leds: usize) -> Result<(), Problem> {
    if points == leds {
        return Ok(());
    }
    let message = format!("this gives {leds} LED(s) for {points} point(s)");
    Err(FileRule::BadValue.broken(message, "give one LED for each point, in the same order"))
}
