//! What a person looking at the panel would see.

use std::string::String;
use std::vec::Vec;

use crate::frame::{all_lit, is_lit};
use crate::records::Panel;
use crate::{Glyph, Text};

/// A panel with some of its LEDs lit, to turn into text or a picture.
#[derive(Debug)]
pub struct View {
    pub(super) panel: Panel,
    ram: Vec<u8>,
    pub(super) digits: Vec<Digit>,
    pub(super) colon: bool,
    /// With whether each is lit. The colon is not among them if it stands between digits.
    pub(super) icons: Vec<(&'static str, bool)>,
}

#[derive(Debug, PartialEq)]
pub(super) struct Digit {
    pub lit: Glyph,
    pub wired: Glyph,
    pub fourteen: bool,
}

impl View {
    /// `ram` has a bit set for each LED that is lit.
    pub fn new(panel: Panel, ram: &[u8]) -> Self {
        let digits = panel.digits.iter().map(|digit| {
            // An LED that is both is drawn once, as the colon.
            let colon = if panel.colon.contains(&digit.point()) { Glyph::DP } else { Glyph::BLANK };
            let (lit, wired) = (Glyph::from_bits(digit.lit(ram)), Glyph::from_bits(digit.wired));
            Digit { lit: lit.without(colon), wired: wired.without(colon), fourteen: digit.fourteen }
        });
        let icons = panel.icons.iter().filter(|(_, leds)| *leds != panel.colon);
        Self {
            panel,
            ram: ram.to_vec(),
            digits: digits.collect(),
            colon: !panel.colon.is_empty() && all_lit(ram, panel.colon),
            icons: icons.map(|&(name, leds)| (name, all_lit(ram, leds))).collect(),
        }
    }

    /// The digits, with their points and a lit colon.
    pub fn text(&self) -> String {
        Text::new(&self.panel, &self.ram).chars().collect()
    }

    pub(in crate::sim) fn reads_as(&self, other: &Self) -> bool {
        self.digits == other.digits && self.colon == other.colon
    }

    pub(super) fn is_lit(&self, led: u8) -> bool {
        is_lit(&self.ram, led)
    }

    /// The digits from left to right, with a `None` wherever the panel has a colon.
    pub(super) fn positions(&self) -> Vec<Option<&Digit>> {
        let mut positions = Vec::new();
        for index in 0..=self.digits.len() {
            if self.panel.colon_after.iter().any(|&after| usize::from(after) == index) {
                positions.push(None);
            }
            positions.extend(self.digits.get(index).map(Some));
        }
        positions
    }

    /// Without digits or lamps, the LEDs of the mode are all that there is to show.
    pub(super) fn shows_matrix(&self) -> bool {
        self.panel.has_matrix || self.digits.is_empty() && self.panel.lamps.is_empty()
    }

    /// The rows, from the top.
    pub(super) fn pixels(&self) -> Vec<Vec<bool>> {
        let row = |row: &u8| {
            self.panel.columns.iter().map(|x| self.is_lit(x.wrapping_add(*row))).collect()
        };
        self.panel.rows.iter().map(row).collect()
    }

    /// The lamp groups, less those that are in the picture as icons already.
    pub(super) fn lamps(&self) -> impl Iterator<Item = (&'static str, Vec<bool>)> {
        let is_icon = |led: &u8| self.panel.icons.iter().any(|(_, leds)| leds.contains(led));
        let groups = self.panel.lamps.iter().filter(move |(_, leds)| !leds.iter().all(is_icon));
        groups.map(|&(name, leds)| (name, leds.iter().map(|&led| self.is_lit(led)).collect()))
    }
}
