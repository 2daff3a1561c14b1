//! A validated panel.

use std::ops::Range;

use tm16xx_records::MAX_DIGITS;
pub use tm16xx_records::Shape;

use crate::chip::model::{Chip, Key, Mode};
use crate::label::Label;
use crate::names::Name;
use crate::signal::{Kind, Led, Signal};
use crate::wiring::segments::{MIDDLE, POINT, RIGHT_MIDDLE};

/// What is wired to the chip, as seen with the module upright.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Panel {
    /// Left to right.
    pub digits: Vec<Digit>,
    /// In the order of the file. No two share a digit.
    pub readouts: Vec<Readout>,
    /// In the order of the file.
    pub icons: Vec<Icon>,
    /// For each colon, how many digits are to its left; empty without a `colon` icon.
    pub colon_after: Vec<u8>,
    /// The named keys, or else all of the chip's.
    pub keys: Vec<(Name, Key)>,
    /// Whether the module is mounted upside down.
    pub rotated: bool,
    /// The LEDs that are drawn on as pixels.
    pub matrix: Option<Matrix>,
    /// The panel's own shapes, in the order of the file.
    pub font: Vec<Shape>,
    /// One row for each lamp group, or for each colour of one.
    pub lamps: Vec<LampRow>,
}

/// Digits that show one value together.
#[derive(Clone, Debug, PartialEq)]
pub struct Readout {
    /// Its name.
    pub name: Name,
    /// At least one digit, counted from the left with the module upright.
    pub digits: Range<u8>,
}

/// A rectangle of LEDs.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    /// From the top, each with its LEDs from the left. They all have the same length, and there is at
    /// least one LED.
    pub rows: Vec<Vec<Led>>,
}

impl Matrix {
    /// The width and the height.
    pub fn size(&self) -> [usize; 2] {
        [self.rows.first().map_or(0, Vec::len), self.rows.len()]
    }

    /// The LED of every pixel, row by row.
    pub fn leds(&self) -> impl Iterator<Item = Led> {
        self.rows.iter().flatten().copied()
    }
}

/// Lamps that are set by number.
#[derive(Clone, Debug, PartialEq)]
pub struct LampRow {
    /// The group's name, and then the colour's if it has colours.
    pub name: Name,
    /// At least one, in order.
    pub leds: Vec<Led>,
}

/// One character position.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Digit {
    /// In the order of [`SEGMENT_NAMES`](crate::SEGMENT_NAMES).
    pub leds: [Option<Led>; 15],
    /// The LEDs after the first, of segments that have several. Each has its segment's index in `leds`.
    pub extra_leds: Vec<(usize, Led)>,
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

impl Digit {
    /// Every LED, with its segment's place in `leds`.
    pub fn all_leds(&self) -> impl DoubleEndedIterator<Item = (usize, Led)> {
        let firsts = self.leds.iter().enumerate().filter_map(|(bit, led)| Some((bit, (*led)?)));
        firsts.chain(self.extra_leds.iter().copied())
    }

    /// Each set of segments that can only light together, because they share LEDs. A set is given
    /// as a glyph's bits.
    pub fn elements(&self) -> Vec<u16> {
        let mut elements: Vec<u16> = Vec::new();
        for (_, led) in self.all_leds() {
            let on_led = self.all_leds().filter(|&(_, other)| other == led);
            let segments = on_led.fold(0, |bits, (segment, _)| bits | 1 << segment);
            let touched = elements.iter().filter(|&element| element & segments != 0);
            let merged = touched.fold(segments, |bits, element| bits | element);
            elements.retain(|element| element & merged == 0);
            elements.push(merged);
        }
        elements.retain(|element| element.count_ones() > 1);
        elements
    }

    /// A digit of those LEDs, each of which comes with its segment's index.
    pub(crate) fn new(fourteen: bool, leds: impl IntoIterator<Item = (usize, Led)>) -> Self {
        let mut digit = Self { fourteen, ..Self::default() };
        for (bit, led) in leds {
            match digit.leds[bit] {
                Some(_) => digit.extra_leds.push((bit, led)),
                None => digit.leds[bit] = Some(led),
            }
        }
        digit
    }
}

impl Panel {
    /// As many digits on the datasheet's segment pins as `mode` allows.
    pub(crate) fn datasheet_wiring(chip: &Chip, mode: &Mode) -> Self {
        let segments = &chip.segments;
        let is_whole = segments.all().all(|(bit, pin)| bit == POINT || mode.has(*pin));
        let on_grids = segments.all().any(|(_, pin)| pin.kind == Kind::Grid);
        let common = if on_grids { Kind::Seg } else { Kind::Grid };
        let digit = |&number: &u8| {
            let pins = segments.all().filter(|(_, pin)| mode.has(**pin));
            let led =
                |(bit, &pin): (usize, &Signal)| (bit, Led::between(common.numbered(number), pin));
            Digit::new(segments.fourteen, pins.map(led))
        };
        let count = if is_whole && segments.pins[0].is_some() { MAX_DIGITS } else { 0 };
        let digits = mode.pins(common).iter().map(digit).take(count).collect();
        Self { digits, keys: unnamed_keys(chip), ..Self::default() }
    }

    /// The LEDs of the colon. An icon of that name is one only on a panel with digits.
    pub fn colon(&self) -> &[Led] {
        let icon = self.icons.iter().find(|icon| icon.name.is("colon") && !self.digits.is_empty());
        icon.map_or(&[], |icon| &icon.leds)
    }

    /// The pixels as the viewer sees them. Without a matrix, the grids of `mode` are the columns and
    /// its segments are the rows.
    pub(crate) fn seen_pixels(&self, mode: &Mode) -> Matrix {
        let row = |&seg: &u8| mode.pins(Kind::Grid).iter().map(|&grid| Led { grid, seg }).collect();
        let of_mode = || Matrix { rows: mode.pins(Kind::Seg).iter().map(row).collect() };
        let mut matrix = self.matrix.clone().unwrap_or_else(of_mode);
        if self.rotated {
            matrix.rows.reverse();
            matrix.rows.iter_mut().for_each(|row| row.reverse());
        }
        matrix
    }

    /// The digits from the viewer's left, and how many are to the left of each colon.
    pub fn seen(&self, turned: bool) -> (Vec<Digit>, Vec<u8>) {
        if !turned {
            return (self.digits.clone(), self.colon_after.clone());
        }
        let mirrored = self.colon_after.iter().rev().map(|after| self.digits.len() as u8 - after);
        (self.rotated_digits(), mirrored.collect())
    }

    /// The digits of `readout`, counted from the viewer's left.
    pub fn seen_digits(&self, readout: &Readout, turned: bool) -> Range<u8> {
        let (count, Range { start, end }) = (self.digits.len() as u8, readout.digits.clone());
        if turned { count - end..count - start } else { start..end }
    }

    /// The digits of every readout, from the viewer's left.
    pub fn seen_readouts(&self, turned: bool) -> Vec<Range<u8>> {
        let mut all = Vec::from_iter(self.readouts.iter().map(|it| self.seen_digits(it, turned)));
        all.sort_by_key(|digits| digits.start);
        all
    }

    /// The digits as someone sees them with the panel turned through 180 degrees.
    pub fn rotated_digits(&self) -> Vec<Digit> {
        const OPPOSITE: [usize; 15] = [3, 4, 5, 0, 1, 2, 6, 7, 8, 14, 13, 12, 11, 10, 9];
        let turn = |(index, digit): (usize, &Digit)| {
            let opposite = |(bit, led): (usize, Led)| match bit {
                POINT => None,
                MIDDLE if digit.fourteen => Some((RIGHT_MIDDLE, led)),
                RIGHT_MIDDLE => Some((MIDDLE, led)),
                _ => Some((OPPOSITE[bit], led)),
            };
            // The point that now follows this digit belongs to its neighbour.
            let point = index.checked_sub(1).and_then(|left| self.digits[left].leds[POINT]);
            // Reversed, because the left half of a split bar becomes the right half.
            let leds = digit.all_leds().rev().filter_map(opposite);
            Digit::new(digit.fourteen, leds.chain(point.map(|led| (POINT, led))))
        };
        self.digits.iter().enumerate().rev().map(turn).collect()
    }
}

/// Each key is named after its pins: `K1Ks2` on any chip with KS pins, else as the file has them.
pub(crate) fn unnamed_keys(chip: &Chip) -> Vec<(Name, Key)> {
    let named = |&key: &Key| {
        let is_usual = key.scan.signal.kind == Kind::KeyScan;
        let input = if is_usual { Label::from(key.input.signal) } else { key.input };
        Some((Name::parse(&format!("{input} {}", key.scan)).ok()?, key))
    };
    chip.keys.iter().flat_map(|scan| &scan.keys).filter_map(named).collect()
}
