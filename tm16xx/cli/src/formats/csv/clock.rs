//! Reads the column of times, and notices when a spreadsheet has spoilt it.

use crate::formats::decimal::Decimal;
use crate::formats::error::Error;
use crate::formats::rate::PS_PER_SECOND;
use crate::formats::text::date;
use crate::output::printable::quoted;

/// Two changes may share a time that is written at least this finely. Otherwise, rounding has
/// hidden their order.
const MAX_SHARED_TIME_PS: f64 = 10_000.0;
const RESAVE_HELP: &str = "give the file as the analyser exported it; in a spreadsheet, show the \
                           times with 9 decimals and no grouping before saving";
/// Times are held in units of the column times this, so that seconds become picoseconds.
const ONE: i128 = PS_PER_SECOND as i128;

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    PerSecond(u64),
    Samples,
    Unstated,
}

impl Unit {
    /// `None` if the heading is not one of times.
    pub fn from_heading(heading: &str) -> Option<Self> {
        // The micro sign of a legacy code page has been replaced by now.
        let lower = heading.replace(['µ', 'μ', '\u{fffd}'], "u").to_lowercase();
        let word: String = lower.chars().filter(|c| c.is_alphanumeric()).collect();
        let after_time = word.strip_prefix("timestamp").or(word.strip_prefix("time"));
        let power = match (after_time, after_time.unwrap_or(&word)) {
            (Some(_), "") => return Some(Self::Unstated),
            (_, "sample" | "samples") => return Some(Self::Samples),
            (Some(_), "s") | (_, "seconds") => 0,
            (Some(_), "ms") | (_, "milliseconds") => 3,
            (Some(_), "us") | (_, "microseconds") => 6,
            (Some(_), "ns") | (_, "nanoseconds") => 9,
            (Some(_), "ps") | (_, "picoseconds") => 12,
            _ => return None,
        };
        Some(Self::PerSecond(10_u64.pow(power)))
    }
}

pub struct Clock {
    per_second: u64,
    /// Set if the column can hold only whole numbers.
    is_count: bool,
    now: i128,
    is_tied: bool,
    last_written: Option<Decimal>,
    /// The lowest exponent and the most digits so far. Spreadsheets drop zeros at the end, so one
    /// time alone does not show how exact it is.
    finest_exponent: i32,
    max_digits: i32,
}

impl Clock {
    /// `stated_rate` is from the file, and `rate` may also be from the options.
    pub fn new(
        unit: Unit,
        first: &[u8],
        stated_rate: Option<u64>,
        rate: Option<u64>,
    ) -> Result<Self, Error> {
        let first_ticks = Decimal::parse(first).and_then(|first| first.scaled(12));
        let (per_second, is_count) = match (unit, stated_rate) {
            (Unit::Samples, _) => {
                let missing = || Error::no_sample_rate("the times are counted in samples");
                (rate.ok_or_else(missing)?, true)
            }
            (Unit::Unstated, Some(rate)) => (sigrok_ticks_per_second(rate, first_ticks), true),
            (Unit::PerSecond(unit), Some(rate)) if unit > 1 && unit == sigrok_unit(rate) => {
                (sigrok_ticks_per_second(rate, first_ticks), true)
            }
            (Unit::PerSecond(unit), _) => (unit, false),
            (Unit::Unstated, None) if date::parse(first).is_some() => (1, false),
            (Unit::Unstated, None) => {
                let help = "head it `Time [s]`, `Time [ms]`, `Time [us]` or `Time [ns]`";
                return Err(Error::new("the column of times has no unit", help));
            }
        };
        Ok(Self {
            per_second,
            is_count,
            now: i128::MIN,
            is_tied: false,
            last_written: None,
            finest_exponent: 0,
            max_digits: 0,
        })
    }

    /// Moves on to the time in `cell`.
    #[inline]
    pub fn advance(&mut self, cell: &[u8]) -> Result<(), Error> {
        match Decimal::parse(cell) {
            Some(written) => self.advance_to(written, cell),
            None => {
                let (time, seconds) =
                    date::parse(cell).ok_or_else(|| Error::not_a("time", cell, RESAVE_HELP))?;
                self.set(time, seconds, cell)
            }
        }
    }

    /// Moves on to the time in `cell`, which has already been parsed as `written`.
    #[inline]
    pub fn advance_to(&mut self, written: Decimal, cell: &[u8]) -> Result<(), Error> {
        let time = written.scaled(12).ok_or_else(Error::too_long)?;
        if self.is_count && written.exponent < 0 && time % ONE != 0 {
            let cause = format!("the time {} should be a whole number", quoted(cell));
            return Err(Error::new(cause, RESAVE_HELP));
        }
        self.set(time, written, cell)
    }

    #[inline]
    fn set(&mut self, time: i128, written: Decimal, cell: &[u8]) -> Result<(), Error> {
        if time < self.now {
            let cause = format!("time runs backwards, to {}", quoted(cell));
            let help = "give one whole capture, with its rows in the order of the export";
            return Err(Error::new(cause, help));
        }
        (self.is_tied, self.now) = (time == self.now, time);
        match written.scientific {
            true => self.max_digits = self.max_digits.max(written.significant_digits()),
            false => self.finest_exponent = self.finest_exponent.min(written.exponent),
        }
        self.last_written = Some(written);
        Ok(())
    }

    /// Checks that a row whose levels have changed has a time that keeps the changes in order.
    pub fn check_change(&self) -> Result<(), Error> {
        let Some(written) = self.last_written.filter(|_| self.is_tied) else { return Ok(()) };
        let exponent = match written.scientific {
            true => written.exponent + written.significant_digits() - self.max_digits,
            false => self.finest_exponent,
        };
        if 10_f64.powi(exponent + 12) / self.per_second as f64 <= MAX_SHARED_TIME_PS {
            return Ok(());
        }
        let cause = "this change has the time of the row before: the times have been rounded, and \
                     precision is lost";
        Err(Error::new(cause, RESAVE_HELP))
    }

    pub fn now_ps(&self) -> i128 {
        if self.per_second == 1 { self.now } else { self.now / i128::from(self.per_second) }
    }
}

/// sigrok counts in the longest of s, ms, us, ns and ps that is no longer than a sample.
fn sigrok_unit(rate: u64) -> u64 {
    (0..4).map(|power| 1000_u64.pow(power)).find(|&unit| unit >= rate).unwrap_or(PS_PER_SECOND)
}

/// libsigrok 0.5 starts at one period and adds it up rounded down: 41 ns for 24 MHz.
fn sigrok_ticks_per_second(rate: u64, first_time: Option<i128>) -> u64 {
    let period = sigrok_unit(rate) / rate;
    if first_time == Some(i128::from(period) * ONE) { period * rate } else { sigrok_unit(rate) }
}
