//! Writes out an entry of a chip's `pins` such as `1-4: SW1-4` as one entry for each pin.
//!
//! This happens before files are merged, so that a range replaces or removes inherited pins one by
//! one, and a single pin replaces one of an inherited range.

use super::report::Report;
use super::scalar::{self, RANGE_MARKS};
use super::tree::{Entry, Node, Value};
use crate::file_rule::FileRule;
use crate::names::MAX_NAME_CHARS;
use crate::problem::Problem;

/// A pin's number is a `u8`.
const MAX_PINS: usize = u8::MAX as usize;

pub fn expand(entries: Vec<Entry>, report: &mut Report) -> Vec<Entry> {
    let mut pins = Vec::new();
    for entry in entries {
        if !entry.key.contains(RANGE_MARKS) {
            pins.push(entry);
        } else if pins.len() > MAX_PINS {
            let message = format!("there are more than {MAX_PINS} pins");
            report.add(&entry.place, FileRule::Limit.broken(message, "list each pin once"));
            break;
        } else {
            pins.extend(expand_entry(&entry, report).unwrap_or_default());
        }
    }
    pins
}

fn expand_entry(entry: &Entry, report: &mut Report) -> Option<Vec<Entry>> {
    let parse_number = |text: &str| scalar::number_in(text, 1..=u8::MAX);
    let numbers = entry.parse_key(|text| scalar::sequence(text, parse_number), report)?.value;
    let values = match entry.node.value {
        Value::Removed => vec![Value::Removed; numbers.len()],
        _ => {
            let labels = entry.node.parse(|text| labels(text, numbers.len()), report)?;
            labels.value.into_iter().map(Value::Text).collect()
        }
    };
    let pin = |(number, value): (&u8, Value)| Entry {
        key: number.to_string(),
        place: entry.place.clone(),
        node: Node { value, place: entry.node.place.clone() },
    };
    Some(numbers.iter().zip(values).map(pin).collect())
}

/// The label of each of `count` pins. Each function in `text` is a range of that many, such as
/// `SEG1-4`, or is the same on every pin, such as `NC`.
fn labels(text: &str, count: usize) -> Result<Vec<String>, Problem> {
    check_length(text)?;
    let mut labels = vec![Vec::new(); count];
    for function in text.split('/').map(str::trim) {
        let names = spelt_out(function).unwrap_or_else(|| vec![function.to_owned(); count]);
        if names.len() != count {
            return Err(FileRule::BadValue.broken(
                format!(
                    "`{function}` names {} pins, but there are {count} pin numbers",
                    names.len()
                ),
                "make the two ranges equally long",
            ));
        }
        labels.iter_mut().zip(names).for_each(|(label, name)| label.push(name));
    }
    Ok(labels.iter().map(|functions| functions.join("/")).collect())
}

/// The names in `SW1-4`, `SW4-SW1` or `A-G`, in the order written.
fn spelt_out(text: &str) -> Option<Vec<String>> {
    let (first, last) = text.rsplit_once(RANGE_MARKS)?;
    let (first, last) = (first.trim(), last.trim());
    if let (&[from], &[to]) = (first.as_bytes(), last.as_bytes()) {
        if from.is_ascii_alphabetic() && to.is_ascii_alphabetic() {
            return Some(
                scalar::counting(from, to).iter().map(|&it| char::from(it).into()).collect(),
            );
        }
    }
    let stem = first.trim_end_matches(|c: char| c.is_ascii_digit());
    let has_stem = last.get(..stem.len()).is_some_and(|it| it.eq_ignore_ascii_case(stem));
    let end = if has_stem { &last[stem.len()..] } else { last };
    let numbers = scalar::counting(first[stem.len()..].parse().ok()?, end.parse().ok()?);
    Some(numbers.iter().map(|number| format!("{stem}{number}")).collect())
}

/// The label is copied for each pin, so a long one would cost much memory.
fn check_length(text: &str) -> Result<(), Problem> {
    if text.len() <= MAX_NAME_CHARS {
        return Ok(());
    }
    let message = format!("the label of a range of pins has more than {MAX_NAME_CHARS} characters");
    Err(FileRule::Limit.broken(message, "shorten it, or list the pins one by one"))
}
