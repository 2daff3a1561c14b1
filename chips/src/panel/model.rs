//! A validated panel.

use crate::chip::model::{Chip, Key, Mode};
use crate::names::Name;
use crate::signal::Led;

/// The segments in the order of a glyph's bits. On a 14-segment digit, `g` is called `g1`.
pub const SEGMENT_NAMES: [&str; 15] =
    ["a", "b", "c", "d", "e", "f", "g", "dp", "g2", "h", "j", "k", "l", "m", "n"];
const MIDDLE: usize = 6;
const POINT: usize = 7;
const RIGHT_MIDDLE: usize = 8;
pub(crate) const MOST_DIGITS: usize = 32;

/// What is wired to the chip.
#[derive(Clone, Debug, PartialEq)]
pub struct Panel {
    /// Left to right.
    pub digits: Vec<Digit>,
    /// In the order of the file.
    pub icons: Vec<Icon>,
    /// For each colon, how many digits are to its left; empty without a `colon` icon.
    pub colon_after: Vec<u8>,
    /// The named keys, or else all of the chip's.
    pub keys: Vec<(Name, Key)>,
}

/// One character position.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Digit {
    /// In the order of [`SEGMENT_NAMES`].
    pub leds: [Option<Led>; 15],
    /// Whether it is drawn with the 14-segment font.
    pub fourteen: bool,
}

/// LEDs that are switched together.
#[derive(Clone, Debug, PartialEq)]
pub struct Icon {
    /// Its name.
    pub name: Name,
    /// At least one.
    pub leds: Vec<Led>,
}

impl Panel {
    /// A digit on each grid, with a-g on SEG1-7 and the point on SEG8, as far as `mode` allows.
    pub(crate) fn datasheet_wiring(chip: &Chip, mode: &Mode) -> Self {
        let digit = |&grid: &u8| {
            let mut digit = Digit::default();
            for (led, seg) in digit.leds.iter_mut().zip(1..=8) {
                *led = mode.segments.contains(&seg).then_some(Led { grid, seg });
            }
            digit.leds[..POINT].iter().all(Option::is_some).then_some(digit)
        };
        let digits = mode.grids.iter().filter_map(digit).take(MOST_DIGITS).collect();
        Self { digits, icons: Vec::new(), colon_after: Vec::new(), keys: unnamed_keys(chip) }
    }

    /// The digits as someone sees them with the panel turned through 180 degrees.
    pub fn rotated_digits(&self) -> Vec<Digit> {
        const OPPOSITE: [usize; 15] = [3, 4, 5, 0, 1, 2, 6, 7, 8, 14, 13, 12, 11, 10, 9];
        let turn = |(index, digit): (usize, &Digit)| {
            let mut leds = OPPOSITE.map(|segment| digit.leds[segment]);
            if digit.fourteen {
                leds.swap(MIDDLE, RIGHT_MIDDLE);
            }
            // The point that now follows this digit belongs to its neighbour.
            leds[POINT] = index.checked_sub(1).and_then(|left| self.digits[left].leds[POINT]);
            Digit { leds, fourteen: digit.fourteen }
        };
        self.digits.iter().enumerate().rev().map(turn).collect()
    }
}

pub(crate) fn unnamed_keys(chip: &Chip) -> Vec<(Name, Key)> {
    let keys = chip.keys.iter().flat_map(|scan| &scan.keys);
    keys.filter_map(|&key| {
        Some((Name::parse(&format!("k{} ks{}", key.input, key.scan)).ok()?, key))
    })
    .collect()
}
