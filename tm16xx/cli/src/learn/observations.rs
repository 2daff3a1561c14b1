//! The readings and the pictures of one run, and the answer that they give.

use std::collections::HashSet;

use tm16xx_chips::{Chip, Led, Mode, SEGMENT_NAMES};

use super::align::{Solution, pairs};
use super::panel_file::PanelFile;
use super::reading::Reading;
use super::settled::Picture;
use super::shapes::VARIANTS;
use super::solve::{Unsolved, solve};
use super::wiring::{SEGMENTS, Wiring};
use crate::decode::lit_leds;
use crate::output::units::{Moment, listed};

pub struct Observations<'a> {
    pub(super) chip: &'a Chip,
    mode: &'a Mode,
    pub(super) readings: Vec<Option<Reading>>,
    /// The place of each reading in the user's list, from 1.
    pub(super) numbers: Vec<usize>,
    pub(super) pictures: Vec<Vec<Led>>,
    pub(super) times: Vec<Moment>,
    /// The LEDs that were lit outside a lamp test. A lamp test also sets bits that have no LED.
    ever_lit: HashSet<Led>,
}

impl<'a> Observations<'a> {
    pub fn new(
        chip: &'a Chip,
        mode: &'a Mode,
        readings: &[Option<Reading>],
        all: &[Picture],
    ) -> Self {
        let (mut seen, mut ever_lit) = (Vec::new(), HashSet::new());
        for picture in all {
            let lit = Vec::from_iter(lit_leds(chip, mode, &picture.ram));
            if !picture.is_lamp_test() {
                ever_lit.extend(&lit);
            }
            seen.push((picture.since, lit));
        }
        seen.retain(|(_, lit)| !lit.is_empty());
        seen.dedup_by(|later, earlier| later.1 == earlier.1);
        let mut numbered: Vec<(usize, Option<Reading>)> = (1..).zip(readings.to_vec()).collect();
        // A picture that blinked may have been read twice.
        if numbered.len() != seen.len() {
            numbered.dedup_by(|later, earlier| later.1.is_some() && later.1 == earlier.1);
        }
        let ((times, pictures), (numbers, readings)) =
            (seen.into_iter().unzip(), numbered.into_iter().unzip());
        Self { chip, mode, readings, numbers, pictures, times, ever_lit }
    }

    pub fn solve(&self) -> Result<Solution, Unsolved> {
        solve(self.mode, &self.readings, &self.pictures)
    }

    pub fn panel_file(&'a self, solution: &'a Solution) -> PanelFile<'a> {
        let icons = self.icons(solution);
        PanelFile { chip: self.chip, mode: self.mode, wiring: &solution.wiring, icons }
    }

    fn icons(&self, Solution { wiring, pictures }: &Solution) -> Vec<Led> {
        let read = pairs(&self.readings, &self.pictures, pictures);
        // An LED in the place of a point is taken as that point, unless it was lit during a reading.
        let is_point = |led: Led| {
            (0..wiring.digits.len()).any(|digit| wiring.regular_point(digit) == Some(led))
                && !read.iter().any(|it| it.1.contains(&led))
        };
        let was_lit = |led: &Led| self.ever_lit.contains(led);
        self.mode.leds().filter(was_lit).filter(|&it| !wiring.has(it) && !is_point(it)).collect()
    }

    /// A note for each thing that the answer assumes.
    pub fn assumptions(&self, solution: &Solution) -> Vec<String> {
        let Solution { wiring, pictures } = solution;
        let (marks, readings) = (&wiring.marks, || self.readings.iter().flatten());
        let mut notes = Vec::new();
        let is_unread = |index: &usize| {
            !self.readings.iter().zip(pictures).any(|(it, own)| it.is_some() && own == index)
        };
        let unread = (0..self.pictures.len()).filter(is_unread).map(|index| {
            format!("`{}` at {}", wiring.read(&self.pictures[index]), self.times[index])
        });
        notes.extend(listed(unread).map(|it| format!("pictures without a reading show {it}")));
        let is_unseen = |numeral: &char| !readings().any(|it| it.text.contains(*numeral));
        let unseen = VARIANTS.iter().map(|it| it.0).filter(is_unseen).map(String::from);
        notes
            .extend(listed(unseen).map(|it| format!("never read, so given the usual shape: {it}")));
        notes.extend(self.unlit_segments(wiring));
        if self.pictures.iter().flatten().any(|it| !self.ever_lit.contains(it) && !wiring.has(*it))
        {
            notes.push("LEDs that only a lamp test lit are left out".into());
        }
        if let Some(pin) = marks.point_pin.filter(|_| marks.points.len() < wiring.digits.len()) {
            let pin = self.chip.name_of(pin);
            notes.push(format!("points that were never read are taken to be on {pin} too"));
        }
        if wiring.is_spread() {
            notes.push(
                "each digit lies on several SEG pins, so points that were never read are left out"
                    .into(),
            );
        }
        let read = pairs(&self.readings, &self.pictures, pictures);
        for icon in self.icons(solution) {
            let lights_together =
                |point| read.iter().all(|it| it.1.contains(point) == it.1.contains(&icon));
            notes.extend(marks.points.values().find(|point| lights_together(point)).map(|point| {
                let [icon, point] = [icon, *point].map(|led| self.chip.name_of_led(led));
                format!("{icon} always lit with the point on {point}, and is taken as an icon")
            }));
        }
        if marks.colon.len() > 1 {
            let leds = Vec::from_iter(marks.colon.iter().map(|&it| self.chip.name_of_led(it)));
            let leds = leds.join(" and ");
            notes.push(format!("{leds} always lit with the colon, so all are taken as part of it"));
        }
        if readings().flat_map(|it| &it.colons).any(|after| !marks.colon_after.contains(after)) {
            notes.push("a colon that is lit apart from the first is among the icons".into());
        }
        notes
    }

    /// A sign or a half digit looks like a whole one that has not shown much yet.
    fn unlit_segments(&self, wiring: &Wiring) -> Option<String> {
        let unlit = |digit: usize| {
            let is_unlit = |&segment: &usize| !self.ever_lit.contains(&wiring.led(digit, segment));
            let names: String =
                (0..SEGMENTS).filter(is_unlit).map(|it| SEGMENT_NAMES[it]).collect();
            (!names.is_empty()).then(|| format!("{names} of digit {}", digit + 1))
        };
        let list = listed((0..wiring.digits.len()).filter_map(unlit))?;
        Some(format!(
            "segments that never lit are taken to exist: {list} from the left\n\
             help: spell out a sign or a half digit with only the LEDs that it has, or a number \
             there will read wrongly"
        ))
    }

    /// Whether the bits that were lit are other pins on `other`.
    pub fn differs_on(&self, other: &Chip) -> bool {
        self.pictures
            .iter()
            .flatten()
            .any(|&led| other.ram.bit_of(led) != self.chip.ram.bit_of(led))
    }
}
