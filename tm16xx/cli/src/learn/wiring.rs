//! One way in which the panel may be wired.

use std::collections::BTreeMap;

use tm16xx_chips::{Led, Signal};

use super::reading::Reading;
use super::shapes::Shapes;

pub const SEGMENTS: usize = 7;
/// What displays commonly show. Where several characters share a shape, the first is read.
pub const LEGIBLE: &str = " 0123456789-°AbCcdEFGHhIJLnoPqrtUuy_=";

#[derive(Clone, Debug, PartialEq)]
pub struct Wiring {
    /// The pin that each digit's LEDs share, from the left.
    pub digits: Vec<Signal>,
    /// The pins of a to g.
    pub segments: Vec<Signal>,
    /// On fewer GRID or COM pins than it has segments, a digit spreads over several SEG
    /// pins. `digits` has the lowest, and this says how far above it each segment's SEG pin is.
    pub shifts: [u8; SEGMENTS],
    pub shapes: Shapes,
    pub marks: Marks,
}

/// The points and the colon.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks {
    /// The points that were seen lit, by digit.
    pub points: BTreeMap<usize, Led>,
    /// The pin that the points share, if they are wired like a segment.
    pub point_pin: Option<Signal>,
    pub colon: Vec<Led>,
    pub colon_after: Vec<usize>,
}

impl Wiring {
    pub fn led(&self, digit: usize, segment: usize) -> Led {
        Led::between(shifted(self.digits[digit], self.shifts[segment]), self.segments[segment])
    }

    /// Where a digit's point is if it is wired like the others.
    pub fn regular_point(&self, digit: usize) -> Option<Led> {
        Some(Led::between(self.digits[digit], self.marks.point_pin?))
    }

    pub fn is_spread(&self) -> bool {
        self.shifts != [0; SEGMENTS]
    }

    /// Whether `led` is a segment, a point that was seen, or the colon.
    pub fn has(&self, led: Led) -> bool {
        (0..self.digits.len()).any(|digit| (0..SEGMENTS).any(|it| self.led(digit, it) == led))
            || self.marks.points.values().chain(&self.marks.colon).any(|mark| *mark == led)
    }

    /// The LEDs that `reading` lights.
    pub fn draw(&self, reading: &Reading) -> Vec<Led> {
        let mut lit = Vec::new();
        for (digit, cell) in reading.cells.iter().enumerate() {
            let segments = (0..SEGMENTS).filter(|&it| self.shapes.lights(cell.character, it));
            lit.extend(segments.map(|segment| self.led(digit, segment)));
            lit.extend(self.marks.points.get(&digit).filter(|_| cell.point));
        }
        lit.extend(self.marks.colon.iter().filter(|_| !reading.colons.is_empty()));
        lit
    }

    /// What `lit` reads as, with `?` for a shape that is no character.
    pub fn read(&self, lit: &[Led]) -> String {
        let colon = self.marks.colon.iter().any(|led| lit.contains(led));
        let colon_at = |after| (colon && self.marks.colon_after.contains(&after)).then_some(':');
        let mut text = String::from_iter(colon_at(0));
        for digit in 0..self.digits.len() {
            let agrees = |character, segment| {
                self.shapes.lights(character, segment) == lit.contains(&self.led(digit, segment))
            };
            let mut characters = LEGIBLE.chars();
            let found = characters.find(|&it| (0..SEGMENTS).all(|segment| agrees(it, segment)));
            text.push(found.unwrap_or('?'));
            text.extend(self.marks.points.get(&digit).filter(|led| lit.contains(led)).map(|_| '.'));
            text.extend(colon_at(digit + 1));
        }
        text
    }
}

pub fn shifted(pin: Signal, shift: u8) -> Signal {
    pin.kind.numbered(pin.number.saturating_add(shift))
}
