//! `supply` and `input_high`: the voltages that the chip wants.

use std::fmt;

use crate::file_rule::FileRule;
use crate::input::scalar::RANGE_MARKS;
use crate::problem::Problem;

/// The time constant of the datasheets' bus line, with 10 kΩ and 100 pF.
const LINE_NS: f64 = 1_000.0;
/// The input level that most chips need. The driver always allows time for a line to rise this far.
const USUAL_PERCENT: u16 = 70;

/// The supply voltages at which the chip works.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Supply {
    /// The lowest, in millivolts.
    pub least_mv: u16,
    /// The highest. It is the same if the datasheet gives one figure.
    pub most_mv: u16,
}

/// The lowest level that an input is sure to take as high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputHigh {
    /// A share of the supply.
    Percent(u16),
    /// A fixed voltage.
    Millivolts(u16),
}

impl Supply {
    pub(super) fn parse(text: &str) -> Result<Self, Problem> {
        let lower = text.to_lowercase();
        let range = lower.strip_suffix('v').and_then(|ends| {
            let (least, most) = ends.split_once(RANGE_MARKS).unwrap_or((ends, ends));
            let least = least.trim().trim_end_matches('v');
            Some(Self { least_mv: scaled(least, 3)?, most_mv: scaled(most, 3)? })
        });
        range.filter(|range| range.least_mv <= range.most_mv).ok_or_else(|| {
            let help = "write the lowest and the highest, as in `4.5-5.5V`, or one figure: `5V`";
            FileRule::BadValue.broken(format!("`{text}` is not a range of volts"), help)
        })
    }
}

impl InputHigh {
    pub(super) fn parse(text: &str) -> Result<Self, Problem> {
        let lower = text.to_lowercase();
        let level = match lower.strip_suffix("vdd").or(lower.strip_suffix("vcc")) {
            Some(share) => {
                let percent = scaled(share.trim_end().trim_end_matches(['x', '×', '*']), 2);
                percent.filter(|&percent| percent < 100).map(Self::Percent)
            }
            None => lower.strip_suffix('v').and_then(|v| scaled(v, 3)).map(Self::Millivolts),
        };
        level.ok_or_else(|| {
            let help = "write a share of the supply below 1, as in `0.7 VDD`, or volts: `2.2V`";
            FileRule::BadValue.broken(format!("`{text}` is not an input level"), help)
        })
    }
}

/// How long a line that was let go takes to count as high, to the nearest 10 ns.
pub(super) fn rise_ns(level: Option<InputHigh>) -> u32 {
    let percent = match level {
        Some(InputHigh::Percent(percent)) => percent.max(USUAL_PERCENT),
        _ => USUAL_PERCENT,
    };
    let ns = -LINE_NS * (1.0 - f64::from(percent) / 100.0).ln();
    10 * (ns / 10.0).round() as u32
}

/// Reads a positive decimal as a whole number of its last place: with 3 `places`, "4.5" is 4500.
fn scaled(text: &str, places: usize) -> Option<u16> {
    let text = text.trim();
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let digits = format!("{whole}{fraction:0<places$}");
    let is_plain = fraction.len() <= places && digits.bytes().all(|byte| byte.is_ascii_digit());
    digits.parse().ok().filter(|&value| is_plain && value > 0)
}

fn volts(millivolts: u16) -> f64 {
    f64::from(millivolts) / 1000.0
}

impl fmt::Display for Supply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.least_mv < self.most_mv {
            write!(f, "{}-", volts(self.least_mv))?;
        }
        write!(f, "{} V", volts(self.most_mv))
    }
}

impl fmt::Display for InputHigh {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Percent(percent) => write!(f, "{} VDD", f64::from(percent) / 100.0),
            Self::Millivolts(millivolts) => write!(f, "{} V", volts(millivolts)),
        }
    }
}
