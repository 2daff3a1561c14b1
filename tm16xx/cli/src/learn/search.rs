//! Lists the wirings that fit some evidence.
//!
//! A digit's LEDs share one pin, its *common*, and each segment has one *line* through all digits.
//! Lines are chosen first, the segment with the fewest choices each time, and each narrows the
//! commons that the digits can have.

use std::array;

use tm16xx_chips::{Kind, Led, Mode, Signal};

use super::evidence::{Evidence, Pair};
use super::marks;
use super::shapes::Shapes;
use super::wiring::{Marks, SEGMENTS, Wiring};

/// A few seconds of work in a debug build.
const MOST_STEPS: u32 = 200_000;
const STEPS_TO_PREPARE: u32 = 8;

/// A set of commons, by index.
type Commons = u64;

/// The search has run out of steps.
#[derive(Debug, PartialEq)]
pub struct TooHard;

pub struct Search {
    grids: Vec<Signal>,
    segs: Vec<Signal>,
    steps_left: u32,
}

impl Search {
    pub fn new(mode: &Mode) -> Self {
        let pins = |kind: Kind, numbers: &[u8]| {
            numbers.iter().take(Commons::BITS as usize).map(|&it| kind.numbered(it)).collect()
        };
        let (grids, segs) = (pins(Kind::Grid, &mode.grids), pins(Kind::Seg, &mode.segments));
        Self { grids, segs, steps_left: MOST_STEPS }
    }

    /// Stops once it has found `most`.
    pub fn wirings(&mut self, pairs: &[Pair<'_>], most: usize) -> Result<Vec<Wiring>, TooHard> {
        self.steps_left = self.steps_left.checked_sub(1).ok_or(TooHard)?;
        let evidence = Evidence::new(pairs);
        let mut found = Vec::new();
        let marks = [evidence.points(), evidence.colons()].concat();
        if marks.iter().any(|&(_, pattern)| evidence.leds_with(pattern).next().is_none()) {
            return Ok(found);
        }
        let cells = || pairs.iter().flat_map(|(reading, _)| &reading.cells);
        for shapes in Shapes::choices(|numeral| cells().any(|cell| cell.character == numeral)) {
            for (commons, lines) in [(&self.grids, &self.segs), (&self.segs, &self.grids)] {
                let mut attempt = Attempt {
                    allowed: allowed_commons(&evidence, &shapes, commons, lines),
                    evidence: &evidence,
                    shapes: &shapes,
                    commons,
                    lines,
                    steps_left: &mut self.steps_left,
                    found: &mut found,
                    most,
                };
                attempt.spend(STEPS_TO_PREPARE)?;
                attempt.choose_lines([None; SEGMENTS], &vec![Commons::MAX; evidence.digits()])?;
            }
        }
        Ok(found)
    }
}

/// For each segment, line and digit, the commons on which the LED has the segment's pattern.
fn allowed_commons(
    evidence: &Evidence<'_>,
    shapes: &Shapes,
    commons: &[Signal],
    lines: &[Signal],
) -> [Vec<Vec<Commons>>; SEGMENTS] {
    let along = |&line: &Signal| -> Vec<_> {
        commons.iter().map(|&common| evidence.pattern_of(Led::between(common, line))).collect()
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

/// The search for one polarity and one choice of shapes.
struct Attempt<'a> {
    evidence: &'a Evidence<'a>,
    shapes: &'a Shapes,
    commons: &'a [Signal],
    lines: &'a [Signal],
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
            let free = (0..self.lines.len()).filter(|&line| !chosen.contains(&Some(line)));
            free.filter_map(|line| Some((line, narrow(open, &self.allowed[segment][line])?)))
                .collect()
        };
        let unplaced = (0..SEGMENTS).filter(|&segment| chosen[segment].is_none());
        let hardest = unplaced.map(|it| (it, choices(it))).min_by_key(|(_, lines)| lines.len());
        let Some((segment, choices)) = hardest else {
            let segments: Vec<Signal> = chosen.iter().flatten().map(|&it| self.lines[it]).collect();
            return self.choose_commons(&segments, &mut Vec::new(), open);
        };
        for (line, open) in choices {
            chosen[segment] = Some(line);
            self.choose_lines(chosen, &open)?;
        }
        Ok(())
    }

    fn choose_commons(
        &mut self,
        segments: &[Signal],
        digits: &mut Vec<Signal>,
        open: &[Commons],
    ) -> Result<(), TooHard> {
        let Some(set) = open.get(digits.len()) else { return self.add_marks(segments, digits) };
        for (index, &common) in self.commons.iter().enumerate() {
            if set >> index & 1 == 1 && !digits.contains(&common) && self.found.len() < self.most {
                digits.push(common);
                self.choose_commons(segments, digits, open)?;
                digits.pop();
            }
        }
        Ok(())
    }

    fn add_marks(&mut self, segments: &[Signal], digits: &[Signal]) -> Result<(), TooHard> {
        self.spend(1)?;
        let (digits, segments) = (digits.to_vec(), segments.to_vec());
        let bare =
            Wiring { digits, segments, shapes: self.shapes.clone(), marks: Marks::default() };
        let choices = marks::choices(self.evidence, &bare, self.lines);
        self.found.extend(choices.into_iter().map(|marks| Wiring { marks, ..bare.clone() }));
        Ok(())
    }
}

/// `None` if that leaves too few commons. Two digits' sets are the same or have nothing in common,
/// so it is enough to count.
fn narrow(open: &[Commons], allowed: &[Commons]) -> Option<Vec<Commons>> {
    let both = open.iter().zip(allowed).map(|(open, allowed)| open & allowed);
    let sets: Vec<Commons> = both.map(|set| (set != 0).then_some(set)).collect::<Option<_>>()?;
    let rivals = |set: &Commons| sets.iter().filter(|other| *other == set).count();
    sets.iter().all(|set| rivals(set) <= set.count_ones() as usize).then_some(sets)
}
