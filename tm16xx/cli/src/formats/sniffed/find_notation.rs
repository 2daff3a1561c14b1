//! Tells how a typed file writes its numbers.
//!
//! `64` is a byte in both hex and decimal, so one line cannot settle this. It is decided once, from
//! all of the file's first lines, and is hex unless they rule hex out.

use super::notation::{Notation, hex};
use super::words::{UNITS, content};

/// The shortest transaction of an LCD: an ID and an address.
const MIN_BITS: usize = 9;

pub fn find_notation(lines: &[&str]) -> Notation {
    let rows: Vec<Vec<&str>> = lines.iter().map(|line| numbers(line)).collect();
    let rows: Vec<&[&str]> = rows.iter().map(|row| &row[..]).filter(|it| !it.is_empty()).collect();
    if are_bits(&rows) {
        Notation::Bits
    } else if are_decimal(&rows) {
        Notation::Decimal
    } else {
        Notation::Hex
    }
}

/// The words of a line that may be values in some notation. A sentence or a heading has none.
fn numbers(line: &str) -> Vec<&str> {
    let after_label = content(line).rsplit(": ").next().unwrap_or_default();
    let words = after_label.split(|c: char| !c.is_alphanumeric() && c != '.' && c != ':');
    let mut words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    if let Some(unit) = words.iter().position(|word| UNITS.contains(word)) {
        words.drain(..=unit);
    }
    let is_number = |word: &&str| {
        (word.len() > 1 && hex(word).is_some()) || word.bytes().all(|byte| byte.is_ascii_digit())
    };
    let (numbers, others): (Vec<&str>, Vec<&str>) = words.into_iter().partition(is_number);
    let is_prose = others.iter().filter(|word| word.contains(char::is_alphabetic)).count() > 1;
    if is_prose && !numbers.iter().any(|it| it.contains(char::is_alphabetic)) {
        Vec::new()
    } else {
        numbers
    }
}

/// Whether all the numbers are binary, and not in whole bytes. A long run of one digit is no
/// transaction.
fn are_bits(rows: &[&[&str]]) -> bool {
    let words = || rows.iter().copied().flatten();
    words().all(|word| word.bytes().all(|digit| b"01".contains(&digit)))
        && words().any(|word| word.len() > 2 && word.len() != 8)
        && rows.iter().map(|row| row.concat()).any(|it| it.len() >= MIN_BITS && it.contains("10"))
}

/// Whether no number has a letter or a leading zero, and some byte needs three digits. Such a number
/// at the start of a line may be a time instead, if the times of all lines rise.
fn are_decimal(rows: &[&[&str]]) -> bool {
    let value =
        |word: &str| word.parse::<u64>().ok().filter(|_| word == "0" || !word.starts_with('0'));
    let times: Option<Vec<u64>> =
        rows.iter().map(|row| value(row[0]).filter(|_| row.len() > 1)).collect();
    let has_times =
        times.is_some_and(|it| it.len() > 1 && it.is_sorted() && it.first() != it.last());
    let mut bytes = rows.iter().flat_map(|row| &row[usize::from(has_times)..]);
    rows.iter().copied().flatten().all(|word| value(word).is_some())
        && bytes.any(|word| word.len() == 3 && word.parse::<u8>().is_ok())
}
