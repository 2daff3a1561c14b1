//! Words, numbers, ranges, times and frequencies, as datasheets write them.

use std::ops::RangeInclusive;

use crate::file_rule::FileRule;
use crate::names::{fold, suggest};
use crate::problem::Problem;

const NANOS_PER_SECOND: u128 = 1_000_000_000;
pub const RANGE_MARKS: [char; 4] = ['-', '–', '~', '～'];

/// One of a few words. `noun` says what they are.
pub fn choice<T: Copy>(text: &str, noun: &str, choices: &[(&str, T)]) -> Result<T, Problem> {
    let found = choices.iter().find(|(name, _)| fold(name) == fold(text));
    found.map(|&(_, value)| value).ok_or_else(|| {
        let names: Vec<&str> = choices.iter().map(|&(name, _)| name).collect();
        FileRule::BadValue.broken(format!("`{text}` is not {noun}"), suggest(text, &names))
    })
}

pub fn flag(text: &str) -> Result<bool, Problem> {
    choice(text, "true or false", &[("true", true), ("false", false), ("yes", true), ("no", false)])
}

/// `11`, `0x0B`, `0BH` or `0b1011`.
pub fn number(text: &str) -> Result<u32, Problem> {
    let plain = text.to_ascii_lowercase().replace('_', "");
    let hex = plain.strip_prefix("0x").or(plain.strip_suffix('h'));
    let (digits, radix) = match (hex, plain.strip_prefix("0b")) {
        (Some(digits), _) => (digits, 16),
        (_, Some(digits)) => (digits, 2),
        _ => (plain.as_str(), 10),
    };
    let help = "write it in decimal (11), hexadecimal (0x0B or 0BH) or binary (0b1011)";
    match u32::from_str_radix(digits, radix) {
        Ok(10..) if radix == 10 && digits.starts_with('0') => Err(FileRule::BadValue
            .broken(format!("the leading zero leaves the base of `{text}` in doubt"), help)),
        Ok(value) => Ok(value),
        Err(_) => Err(FileRule::BadValue.broken(format!("`{text}` is not a number"), help)),
    }
}

pub fn number_in(text: &str, range: RangeInclusive<u8>) -> Result<u8, Problem> {
    u8::try_from(number(text)?).ok().filter(|value| range.contains(value)).ok_or_else(|| {
        let help = format!("use a number from {} to {}", range.start(), range.end());
        FileRule::BadValue.broken(format!("`{text}` is out of range"), help)
    })
}

pub fn byte(text: &str) -> Result<u8, Problem> {
    number_in(text, 0..=u8::MAX)
}

/// `3`, or `1-4` in either order, each end read by `end`.
pub fn range(
    text: &str,
    end: impl Fn(&str) -> Result<u8, Problem>,
) -> Result<RangeInclusive<u8>, Problem> {
    let (from, to) = text.split_once(RANGE_MARKS).unwrap_or((text, text));
    let (from, to) = (end(from.trim())?, end(to.trim())?);
    Ok(from.min(to)..=from.max(to))
}

/// As [`range`], but in the direction in which it is written.
pub fn sequence(text: &str, end: impl Fn(&str) -> Result<u8, Problem>) -> Result<Vec<u8>, Problem> {
    let (from, to) = text.split_once(RANGE_MARKS).unwrap_or((text, text));
    Ok(counting(end(from.trim())?, end(to.trim())?))
}

/// The numbers from `from` to `to`, counting up or down.
pub fn counting(from: u8, to: u8) -> Vec<u8> {
    if from <= to { (from..=to).collect() } else { (to..=from).rev().collect() }
}

/// An LCD's bias: 3 for `1/3`.
pub fn bias(text: &str) -> Result<u8, Problem> {
    let steps = text.replace(' ', "").strip_prefix("1/").and_then(|steps| steps.parse().ok());
    steps.filter(|&steps| steps > 0).ok_or_else(|| {
        FileRule::BadValue.broken(format!("`{text}` is not a bias"), "write it as `1/2` or `1/3`")
    })
}

/// A time in nanoseconds, rounded up.
pub fn nanoseconds(text: &str) -> Result<u32, Problem> {
    let units = [
        ("ns", 1),
        ("us", 1_000),
        ("µs", 1_000),
        ("μs", 1_000),
        ("ms", 1_000_000),
        ("s", NANOS_PER_SECOND),
    ];
    let (numerator, denominator) = quantity(text, &units, "ns, us or ms, as in `400ns`")?;
    at_most_four_seconds(text, numerator.div_ceil(denominator))
}

/// The period of a frequency in nanoseconds, rounded up.
pub fn period(text: &str) -> Result<u32, Problem> {
    let units = [("hz", 1), ("khz", 1_000), ("mhz", 1_000_000)];
    let (numerator, denominator) = quantity(text, &units, "Hz, kHz or MHz, as in `1MHz`")?;
    at_most_four_seconds(text, (NANOS_PER_SECOND * denominator).div_ceil(numerator))
}

/// A decimal with a unit, as an exact fraction of the smallest unit.
fn quantity(text: &str, units: &[(&str, u128)], hint: &str) -> Result<(u128, u128), Problem> {
    let unit = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    let decimal = &text[..text.len() - unit.len()];
    let (whole, fraction) = decimal.split_once('.').unwrap_or((decimal, ""));
    let unit = unit.trim().to_lowercase();
    let scale = units.iter().find(|(name, _)| *name == unit).map(|&(_, scale)| scale);
    let help = format!("write a number and then {hint}");
    match (format!("{whole}{fraction}").parse::<u64>(), scale) {
        (Ok(0), _) => Err(FileRule::ZeroTiming.broken(
            format!("`{text}` is zero, which no datasheet means"),
            "give the datasheet's figure, or that of a similar chip if it has none",
        )),
        (Ok(_), _) if unit.is_empty() => {
            Err(FileRule::UnitlessTiming.broken(format!("`{text}` has no unit"), help))
        }
        (Ok(digits), Some(scale)) if fraction.len() <= 9 => {
            Ok((u128::from(digits) * scale, 10_u128.pow(fraction.len() as u32)))
        }
        _ => {
            Err(FileRule::BadValue.broken(format!("`{text}` is not a figure that fits here"), help))
        }
    }
}

fn at_most_four_seconds(text: &str, nanoseconds: u128) -> Result<u32, Problem> {
    u32::try_from(nanoseconds).ok().filter(|&ns| ns <= 4_000_000_000).ok_or_else(|| {
        FileRule::BadValue.broken(format!("`{text}` means a wait of over 4 s"), "check the unit")
    })
}
