//! Sample rates.

use super::decimal::Decimal;
use super::error::Error;
use super::limits::MAX_SAMPLE_RATE;

pub const PS_PER_SECOND: u64 = 1_000_000_000_000;

/// Reads a rate such as `4 MHz`, `1.5M`, `500k` or `24000000`, as samples a second.
pub fn parse_sample_rate(text: &str) -> Result<u64, Error> {
    let lower = text.trim().to_ascii_lowercase();
    let number = lower.trim_end_matches("hz").trim_end_matches("s/s");
    let (number, power) = [('k', 3), ('m', 6), ('g', 9)]
        .into_iter()
        .find_map(|(prefix, power)| Some((number.strip_suffix(prefix)?, power)))
        .unwrap_or((number, 0));
    let rate = Decimal::parse(number.trim().as_bytes())
        .and_then(|number| u64::try_from(number.scaled(power)?).ok())
        .ok_or_else(|| Error::not_a("sample rate", text, "write it like `4 MHz`"))?;
    if (1..=MAX_SAMPLE_RATE).contains(&rate) {
        return Ok(rate);
    }
    let cause = format!("a sample rate of {rate} Hz is not from 1 to {MAX_SAMPLE_RATE} Hz");
    Err(Error::new(cause, "give the rate that the capture was recorded at"))
}

pub fn period_ps(rate: u64) -> u64 {
    PS_PER_SECOND.div_ceil(rate)
}

/// The time of a sample in picoseconds. It works from the rate, since a rounded period would drift.
pub fn time_of_sample(index: u64, rate: u64) -> i128 {
    let time = match PS_PER_SECOND % rate {
        0 => u128::from(index) * u128::from(PS_PER_SECOND / rate),
        _ => u128::from(index) * u128::from(PS_PER_SECOND) / u128::from(rate),
    };
    time as i128
}
