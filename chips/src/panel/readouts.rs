//! `readouts`: the groups of digits that each show one value.

use std::ops::Range;

use super::model::Readout;
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::scalar;
use crate::names::Name;
use crate::problem::Problem;

/// `digit_count` is `None` if the digits are broken, so that their number is not known.
pub fn read(file: &Mapping<'_>, digit_count: Option<usize>, report: &mut Report) -> Vec<Readout> {
    let mut readouts: Vec<Readout> = Vec::new();
    for entry in file.section("readouts", report) {
        let name = entry.parse_key(Name::for_type, report);
        let digits = entry.node.parse(|text| parse_digits(text, digit_count, &readouts), report);
        if let (Some(name), Some(digits)) = (name, digits) {
            readouts.push(Readout { name: name.value, digits: digits.value });
        }
    }
    readouts
}

/// `3` or `0-2`, which includes both ends.
fn parse_digits(
    text: &str,
    digit_count: Option<usize>,
    earlier: &[Readout],
) -> Result<Range<u8>, Problem> {
    let range = scalar::range(text, |end| parse_digit(end, digit_count))?;
    let digits = *range.start()..range.end().saturating_add(1);
    let overlaps =
        |other: &&Readout| other.digits.start < digits.end && digits.start < other.digits.end;
    match earlier.iter().find(overlaps) {
        None => Ok(digits),
        Some(other) => Err(FileRule::BadValue.broken(
            format!(
                "digit {} is already in readout `{}`",
                digits.start.max(other.digits.start),
                other.name.label()
            ),
            "give each digit to one readout; a range includes both ends, and `null` removes an \
             inherited readout",
        )),
    }
}

fn parse_digit(text: &str, digit_count: Option<usize>) -> Result<u8, Problem> {
    let digit = scalar::byte(text).map_err(|_| {
        FileRule::BadValue.broken(
            format!("`{text}` is not the number of a digit"),
            "count digits from 0 on the left, as in `0-2`",
        )
    })?;
    match digit_count {
        Some(count) if usize::from(digit) >= count => Err(FileRule::BadValue.broken(
            format!("there is no digit {digit} among {count} digit(s)"),
            "count digits from 0 on the left; a range includes both ends",
        )),
        _ => Ok(digit),
    }
}
