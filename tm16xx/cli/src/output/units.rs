//! Numbers as people read them.

use std::fmt;

use serde::Serialize;

/// A list in a message is cut short here.
pub const MAX_LISTED: usize = 8;

/// A time, or a line of a file that has no times.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Moment {
    pub time_ns: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<u64>,
}

/// A short time, given in nanoseconds.
pub struct Span(pub u64);

pub struct Hex<'a>(pub &'a [u8]);

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let micros = self.time_ns / 1000;
        f.pad(&match self.line {
            Some(line) => format!("line {line}"),
            None => format!("{}.{:06} s", micros / 1_000_000, micros % 1_000_000),
        })
    }
}

impl fmt::Display for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            ns @ ..1000 => write!(f, "{ns} ns"),
            ns @ ..1_000_000 => write!(f, "{} µs", ns as f64 / 1e3),
            ns => write!(f, "{} ms", ns as f64 / 1e6),
        }
    }
}

impl fmt::Display for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let space = |index| if index == 0 { "" } else { " " };
        self.0.iter().enumerate().try_for_each(|(at, byte)| write!(f, "{}{byte:02X}", space(at)))
    }
}

/// `1 digit`, `2 digits`.
pub fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    match count.try_into().unwrap_or(u64::MAX) {
        1 => format!("1 {noun}"),
        count if noun.ends_with("ch") => format!("{count} {noun}es"),
        count => format!("{count} {noun}s"),
    }
}

/// `None` if there are no items.
pub fn listed(items: impl IntoIterator<Item = String>) -> Option<String> {
    let mut items = Vec::from_iter(items);
    if items.len() > MAX_LISTED {
        let more = items.split_off(MAX_LISTED).len();
        items.push(format!("and {more} more"));
    }
    (!items.is_empty()).then(|| items.join(", "))
}

/// Reads a time such as `200ns` or `1.5 ms`, as nanoseconds.
pub fn parse_span(text: &str) -> Result<u64, &'static str> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let number = number.trim().parse().ok().filter(|number: &f64| *number >= 0.0);
    match (number, unit) {
        (Some(0.0), "") => Ok(0),
        (Some(number), "ns") => Ok(number.round() as u64),
        (Some(number), "us" | "µs") => Ok((number * 1e3).round() as u64),
        (Some(number), "ms") => Ok((number * 1e6).round() as u64),
        (Some(number), "s") => Ok((number * 1e9).round() as u64),
        _ => Err("write a time with its unit, like 200ns, 1.5us or 20ms"),
    }
}
