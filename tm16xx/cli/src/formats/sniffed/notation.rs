//! Tells how a typed file writes its numbers.
//!
//! `64` is a byte in both hex and decimal, so one line cannot settle this. It is decided once, from
//! all of the file's first lines, and is hex unless they rule hex out.

use super::words::{UNITS, content};

/// The shortest transaction of an LCD: an ID and an address.
const FEWEST_BITS: usize = 9;

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    Hex,
    Decimal,
    /// The bits in the order of the wire, grouped in any way. Each is read as a value of 0 or 1.
    Bits,
}

impl Notation {
    pub fn of(lines: &[&str]) -> Self {
        let rows: Vec<Vec<&str>> = lines.iter().map(|line| numbers(line)).collect();
        let rows: Vec<&[&str]> =
            rows.iter().map(|row| &row[..]).filter(|it| !it.is_empty()).collect();
        if are_bits(&rows) {
            Self::Bits
        } else if are_decimal(&rows) {
            Self::Decimal
        } else {
            Self::Hex
        }
    }

    pub fn byte(self, text: &str) -> Option<u8> {
        match self {
            Self::Hex => hex(text),
            Self::Decimal => text.parse().ok(),
            Self::Bits => None,
        }
    }
}

/// Reads `3F`, `6`, `0x3f`, `\x3F`, `3Fh`, or eight bits.
pub fn hex(text: &str) -> Option<u8> {
    let bits = text.strip_prefix("0b").unwrap_or(text);
    if bits.len() == 8
        && let Ok(byte) = u8::from_str_radix(bits, 2)
    {
        return Some(byte);
    }
    let bare = ["0x", "0X", "x"].iter().find_map(|prefix| text.strip_prefix(prefix));
    let digits = bare.or(text.strip_suffix(['h', 'H']).filter(|it| it.len() == 2)).unwrap_or(text);
    u8::from_str_radix(digits, 16).ok().filter(|_| digits.len() <= 2)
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
        && rows
            .iter()
            .map(|row| row.concat())
            .any(|it| it.len() >= FEWEST_BITS && it.contains("10"))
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
