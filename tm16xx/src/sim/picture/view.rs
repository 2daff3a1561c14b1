//! What a person looking at the panel would see.

use std::string::String;
use std::vec::Vec;

use crate::frame::all_lit;
use crate::records::{Panel, is_lit};
use crate::{Glyph, Text};

/// A panel with some of its LEDs lit, to turn into text or a picture.
#[derive(Debug)]
pub struct View {
    pub(super) panel: Panel,
    ram: Vec<u8>,
    pub(super) digits: Vec<Digit>,
    pub(super) colon: bool,
    /// The name of each icon, and whether it is lit. The colon of a panel with digits is left out.
    pub(super) icons: Vec<(&'static str, bool)>,
}

#[derive(Debug, PartialEq)]
pub(super) struct Digit {
    pub lit: Glyph,
    /// The lit bars whose left half is dark, and those whose right half is.
    pub dark_halves: [Glyph; 2],
    pub wired: Glyph,
    pub fourteen: bool,
}

impl Digit {
    /// Whether the left half of `segment` is lit, and whether its right half is.
    pub fn halves(&self, segment: Glyph) -> [bool; 2] {
        self.dark_halves.map(|dark| self.lit.contains(segment) && !dark.contains(segment))
    }
}

/// One of the things in a row of digits.
pub(super) enum Position<'a> {
    Digit(&'a Digit),
    Colon,
    /// The space between two readouts.
    Gap,
}

impl View {
    /// `ram` has a bit set for each LED that is lit.
    pub fn new(panel: Panel, ram: &[u8]) -> Self {
        let colon = !panel.colon.is_empty() && all_lit(ram, panel.colon);
        let digits = panel.digits.iter().map(|digit| {
            // A point that is all of the colon, or a dot of the lit colon, is drawn as the colon.
            let in_colon = panel.colon.contains(&digit.point());
            let hidden =
                |is_hidden: bool| if in_colon && is_hidden { Glyph::DP } else { Glyph::BLANK };
            let look = digit.look(ram);
            Digit {
                lit: Glyph::from_bits(look.lit).without(hidden(colon)),
                dark_halves: look.dark_halves.map(Glyph::from_bits),
                wired: Glyph::from_bits(digit.wired).without(hidden(panel.colon.len() == 1)),
                fourteen: digit.fourteen,
            }
        });
        let icons = panel.icons.iter().filter(|(_, leds)| *leds != panel.colon);
        Self {
            panel,
            ram: ram.to_vec(),
            digits: digits.collect(),
            colon,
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

    /// The digits from left to right, with the colons and the gaps between them.
    pub(super) fn positions(&self) -> Vec<Position<'_>> {
        let mut positions = Vec::new();
        for index in 0..=self.digits.len() {
            let is_here = |position: u8| usize::from(position) == index;
            let is_edge =
                self.panel.readouts.iter().any(|&(start, end)| is_here(start) || is_here(end));
            if self.panel.colon_after.iter().copied().any(is_here) {
                positions.push(Position::Colon);
            } else if is_edge && (1..self.digits.len()).contains(&index) {
                positions.push(Position::Gap);
            }
            positions.extend(self.digits.get(index).map(Position::Digit));
        }
        positions
    }

    /// Without digits or lamps, the LEDs of the mode are all that there is to show.
    pub(super) fn shows_matrix(&self) -> bool {
        self.panel.has_matrix || self.digits.is_empty() && self.panel.lamps.is_empty()
    }

    /// The rows, from the top.
    pub(super) fn pixels(&self) -> Vec<Vec<bool>> {
        let (map, [width, height]) = (self.panel.pixels, self.panel.pixels.size());
        let led = |at: [u16; 2]| map.led(at, |index| map.listed()[index]);
        let row = |y| (0..width).flat_map(|x| led([x, y])).map(|led| self.is_lit(led)).collect();
        (0..height).map(row).collect()
    }

    /// The name and the lamps of each group, except groups whose lamps are all drawn as icons.
    pub(super) fn lamps(&self) -> impl Iterator<Item = (&'static str, Vec<bool>)> {
        let is_icon = |led: &u8| self.panel.icons.iter().any(|(_, leds)| leds.contains(led));
        let groups = self.panel.lamps.iter().filter(move |(_, leds)| !leds.iter().all(is_icon));
        groups.map(|&(name, leds)| (name, leds.iter().map(|&led| self.is_lit(led)).collect()))
    }
}
