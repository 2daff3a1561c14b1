//! ISO 8601 timestamps, which Logic 2 can export in place of seconds.

use std::ops::RangeInclusive;

use crate::formats::decimal::Decimal;
use crate::formats::rate::PS_PER_SECOND;

/// Picoseconds since 1970 of a time like `2024-02-29T13:05:09.000000250+01:00`, and its seconds
/// as written.
pub fn parse(text: &[u8]) -> Option<(i128, Decimal)> {
    let (date, time) = str::from_utf8(text).ok()?.split_once(['T', ' '])?;
    let (time, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
    let [year, month, day] = three(date, '-')?;
    let [hour, minute, seconds] = three(time, ':')?;
    let days =
        days_since_1970(number(year, 1..=9999)?, number(month, 1..=12)?, number(day, 1..=31)?);
    let minutes = (days * 24 + number(hour, 0..=23)?) * 60 + number(minute, 0..=59)?;
    let minutes = i128::from(minutes - zone_minutes(zone)?);
    let seconds = Decimal::parse(seconds.as_bytes())?;
    Some(((minutes * 60 * i128::from(PS_PER_SECOND)).checked_add(seconds.scaled(12)?)?, seconds))
}

fn three(text: &str, separator: char) -> Option<[&str; 3]> {
    let mut parts = text.splitn(3, separator);
    Some([parts.next()?, parts.next()?, parts.next()?])
}

fn number(text: &str, range: RangeInclusive<i64>) -> Option<i64> {
    text.parse().ok().filter(|number| range.contains(number))
}

fn zone_minutes(zone: &str) -> Option<i64> {
    if matches!(zone, "" | "Z") {
        return Some(0);
    }
    let (hours, minutes) = zone[1..].split_once(':')?;
    let offset = number(hours, 0..=23)? * 60 + number(minutes, 0..=59)?;
    Some(if zone.starts_with('-') { -offset } else { offset })
}

fn days_since_1970(year: i64, month: i64, day: i64) -> i64 {
    const DAYS_BEFORE_MONTH: [i64; 12] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
    let leap_days_through = |year: i64| year / 4 - year / 100 + year / 400;
    let leap_days = leap_days_through(year - i64::from(month <= 2)) - leap_days_through(1969);
    (year - 1970) * 365 + leap_days + DAYS_BEFORE_MONTH[month as usize - 1] + day - 1
}
