//! Lists the wirings that fit some evidence.
//!
//! A digit's LEDs share one pin, its *common*, and each segment has one *line* through all digits.
//! Lines are chosen first, the segment with the fewest choices each time, and each narrows the
//! commons that the digits can have.
//!
//! On LCD glass, and on LED panels that are wired like it, a digit takes several neighbouring SEG
//! pins. The lowest counts as its common, and a line is a GRID together with one of those SEG pins.

use std::{array, iter};

use tm16xx_chips::{Kind, Led, Mode, Signal};

use super::evidence::{Evidence, Pair};
use super::marks;
use super::shapes::Shapes;
use super::wiring::{Marks, SEGMENTS, Wiring, shifted};

/// The search gives up after this many steps, which take a few seconds in a debug build.
const MAX_STEPS: u32 = 200_000;
const STEPS_TO_PREPARE: u32 = 8;
/// The limits on a digit's SEG pins to search with, in turn. The usual digit has one common. Wider
/// digits fit more readings by chance, so they come second. The widest digit is on glass with
/// two COM pins.
pub const MAX_DIGIT_WIDTHS: [u8; 2] = [1, 4];

/// A set of commons, by index.
type Commons = u64;

/// The search has run out of steps.
#[derive(Debug, PartialEq)]
pub struct TooHard;

pub struct Search {
    /// The narrowest digits first.
    geometries: Vec<Geometry>,
    steps_left: u32,
}

/// One way of dividing the pins into commons and lines.
struct Geometry {
    commons: Vec<Signal>,
    /// Each line is a pin, and a shift: how far above the common the LED's other pin is.
    lines: Vec<(Signal, u8)>,
    /// The largest of those shifts.
    widest_shift: u8,
    /// No more digits than this have room side by side.
    max_digits: usize,
}

impl Geometry {
    fn new(mode: &Mode, kind: Kind, width: u8) -> Self {
        let pins = |kind: Kind| {
            mode.pins(kind).iter().take(Commons::BITS as usize).map(move |&it| kind.numbered(it))
        };
        // A small package may have only every other SEG.
        let pitch = mode.pins(kind).windows(2).map(|it| it[1] - it[0]).min().unwrap_or(1);
        let shifts = (0..width).map(|place| pitch.saturating_mul(place));
        let other = if kind == Kind::Grid { Kind::Seg } else { Kind::Grid };
        let lines = shifts.clone().flat_map(|shift| pins(other).map(move |pin| (pin, shift)));
        let widest_shift = shifts.clone().next_back().unwrap_or(0);
        let has_room = |&pin: &Signal| shifts.clone().all(|shift| mode.has(shifted(pin, shift)));
        Self {
            commons: pins(kind).filter(has_room).collect(),
            lines: lines.collect(),
            widest_shift,
            max_digits: mode.pins(kind).len() / usize::from(width),
        }
    }
}

impl Search {
    /// A digit may take up to `max_width` SEG pins in place of one common.
    pub fn new(mode: &Mode, max_width: u8) -> Self {
        let on_segs = (1..=max_width).map(|width| Geometry::new(mode, Kind::Seg, width));
        let all = [Geometry::new(mode, Kind::Grid, 1)].into_iter().chain(on_segs);
        let geometries = all.filter(|it| it.lines.len() >= SEGMENTS).collect();
        Self { geometries, steps_left: MAX_STEPS }
    }

    /// The wirings that fit `pairs`. It stops once it has found `most` of them.
    pub fn wirings(&mut self, pairs: &[Pair<'_>], most: usize) -> Result<Vec<Wiring>, TooHard> {
        self.steps_left = self.steps_left.checked_sub(1).ok_or(TooHard)?;
        let evidence = Evidence::new(pairs);
        let mut found = Vec::new();
        let marks = [evidence.points(), evidence.colons()].concat();
        if marks.iter().any(|&(_, pattern)| evidence.leds_with(pattern).next().is_none()) {
            return Ok(found);
        }
        let cells = || pairs.iter().flat_map(|(reading, _)| &reading.cells);
        let choices = Shapes::choices(|numeral| cells().any(|cell| cell.character == numeral));
        // Wider digits are tried only if no narrower ones fit.
        for equally_wide in
            self.geometries.chunk_by(|one, other| one.widest_shift == other.widest_shift)
        {
            let with_room = equally_wide.iter().filter(|it| evidence.digits() <= it.max_digits);
            for (shapes, geometry) in
                choices.iter().flat_map(|it| iter::repeat(it).zip(with_room.clone()))
            {
                let mut attempt = Attempt {
                    allowed: allowed_commons(&evidence, shapes, geometry),
                    evidence: &evidence,
                    shapes,
                    geometry,
                    steps_left: &mut self.steps_left,
                    found: &mut found,
                    most,
                };
                attempt.spend(STEPS_TO_PREPARE)?;
                attempt.choose_lines([None; SEGMENTS], &vec![Commons::MAX; evidence.digits()])?;
            }
            if !found.is_empty() {
                break;
            }
        }
        Ok(found)
    }
}

/// For each segment, line and digit, the commons on which the LED has the segment's pattern.
fn allowed_commons(
    evidence: &Evidence<'_>,
    shapes: &Shapes,
    Geometry { commons, lines, .. }: &Geometry,
) -> [Vec<Vec<Commons>>; SEGMENTS] {
    let along = |&(line, shift): &(Signal, u8)| -> Vec<_> {
        commons
            .iter()
            .map(|&common| evidence.pattern_of(Led::between(shifted(common, shift), line)))
            .collect()
    };
    let patterns: Vec<Vec<_>> = lines.iter().map(along).collect();
    array::from_fn(|segment| {
        let wanted = |digit: usize| {
            evidence.pattern_where(|reading| shapes.lights(reading.cells[digit].character, segment))
        };
        let wanted: Vec<_> = (0..evidence.digits()).map(wanted).collect();
        let matching = |line: &[_], wanted| {
            line.iter().rev().fold(0, |set, pattern| set << 1 | Commons::from(pattern == wanted))
        };
        patterns.iter().map(|line| wanted.iter().map(|it| matching(line, it)).collect()).collect()
    })
}

/// The search for one geometry and one choice of shapes.
struct Attempt<'a> {
    evidence: &'a Evidence<'a>,
    shapes: &'a Shapes,
    geometry: &'a Geometry,
    allowed: [Vec<Vec<Commons>>; SEGMENTS],
    steps_left: &'a mut u32,
    found: &'a mut Vec<Wiring>,
    most: usize,
}

impl Attempt<'_> {
    fn spend(&mut self, steps: u32) -> Result<(), TooHard> {
        *self.steps_left = self.steps_left.checked_sub(steps).ok_or(TooHard)?;
        Ok(())
    }

    /// `open` holds the commons that each digit can still have.
    fn choose_lines(
        &mut self,
        mut chosen: [Option<usize>; SEGMENTS],
        open: &[Commons],
    ) -> Result<(), TooHard> {
        if self.found.len() >= self.most {
            return Ok(());
        }
        self.spend(1)?;
        let choices = |segment: usize| -> Vec<(usize, Vec<Commons>)> {
            let free = (0..self.geometry.lines.len()).filter(|&line| !chosen.contains(&Some(line)));
            free.filter_map(|line| Some((line, narrow(open, &self.allowed[segment][line])?)))
                .collect()
        };
        let unplaced = (0..SEGMENTS).filter(|&segment| chosen[segment].is_none());
        let hardest = unplaced.map(|it| (it, choices(it))).min_by_key(|(_, lines)| lines.len());
        let Some((segment, choices)) = hardest else {
            let lines = chosen.iter().flatten().map(|&it| self.geometry.lines[it]);
            let (segments, shifts): (Vec<Signal>, Vec<u8>) = lines.unzip();
            if !shifts.contains(&0) || !shifts.contains(&self.geometry.widest_shift) {
                return Ok(());
            }
            let (shifts, shapes) = (array::from_fn(|it| shifts[it]), self.shapes.clone());
            let mut bare =
                Wiring { digits: Vec::new(), segments, shifts, shapes, marks: Marks::default() };
            return self.choose_commons(&mut bare, open);
        };
        for (line, open) in choices {
            chosen[segment] = Some(line);
            self.choose_lines(chosen, &open)?;
        }
        Ok(())
    }

    fn choose_commons(&mut self, bare: &mut Wiring, open: &[Commons]) -> Result<(), TooHard> {
        let Some(set) = open.get(bare.digits.len()) else { return self.add_marks(bare) };
        let widest_shift = self.geometry.widest_shift;
        // Only digits that take several pins can fail to fit here, so only they cost a step.
        self.spend(widest_shift.min(1).into())?;
        for (index, &common) in self.geometry.commons.iter().enumerate() {
            let is_apart = |other: &Signal| other.number.abs_diff(common.number) > widest_shift;
            if set >> index & 1 == 1
                && bare.digits.iter().all(is_apart)
                && self.found.len() < self.most
            {
                bare.digits.push(common);
                self.choose_commons(bare, open)?;
                bare.digits.pop();
            }
        }
        Ok(())
    }

    fn add_marks(&mut self, bare: &Wiring) -> Result<(), TooHard> {
        self.spend(1)?;
        // On a spread digit, the spare LED may be anything, such as a neighbour's point.
        let lines = self.geometry.lines.iter().filter(|_| !bare.is_spread());
        let choices =
            marks::choices(self.evidence, bare, &lines.map(|it| it.0).collect::<Vec<_>>());
        self.found.extend(choices.into_iter().map(|marks| Wiring { marks, ..bare.clone() }));
        Ok(())
    }
}

/// Keeps the `open` commons of each digit that are also `allowed`. It is `None` if that leaves too
/// few for the digits. Two digits' sets are either equal or disjoint, so it is enough to count.
fn narrow(open: &[Commons], allowed: &[Commons]) -> Option<Vec<Commons>> {
    let both = open.iter().zip(allowed).map(|(open, allowed)| open & allowed);
    let sets: Vec<Commons> = both.map(|set| (set != 0).then_some(set)).collect::<Option<_>>()?;
    let rivals = |set: &Commons| sets.iter().filter(|other| *other == set).count();
    sets.iter().all(|set| rivals(set) <= set.count_ones() as usize).then_some(sets)
}
