//! What a person looking at the panel would see.

use std::string::String;
use std::vec::Vec;

use crate::draw::font;
use crate::frame::{all_lit, is_lit};
use crate::{Glyph, Layout};

/// Where several characters share a shape, the first of these is read; then the font's order.
const PREFERRED: &str = " 0123456789-°AbCdEFGHIJLnoPqrtUuy";

#[derive(Debug, PartialEq)]
pub struct View {
    pub digits: Vec<Digit>,
    /// For each colon, how many digits are to its left.
    pub colon_after: &'static [u8],
    pub colon: bool,
    /// With whether each is lit. The colon is not among them if it stands between digits.
    pub icons: Vec<(&'static str, bool)>,
    /// For each GRID number, whether each of `segments` is lit.
    pub grids: Vec<(u8, Vec<bool>)>,
    pub segments: &'static [u8],
}

#[derive(Debug, PartialEq)]
pub struct Digit {
    pub lit: Glyph,
    pub wired: Glyph,
    pub fourteen: bool,
}

impl View {
    pub fn new<L: Layout>(ram: &[u8]) -> Self {
        let wiring = L::ABOUT.digits;
        let digits = wiring.iter().flat_map(|wiring| {
            (0..wiring.digits).map(|digit| Digit {
                lit: wiring.load(ram, digit),
                wired: wiring.segments(digit),
                fourteen: wiring.is_fourteen(digit),
            })
        });
        let colon = wiring.map_or(&[][..], |wiring| wiring.colon);
        let icons = L::ABOUT.icons.iter().filter(|(_, leds)| *leds != colon);
        let row = |grid: &u8| L::SEG_BITS.iter().map(|seg| is_lit(ram, grid + seg)).collect();
        Self {
            digits: digits.collect(),
            colon_after: wiring.map_or(&[], |wiring| wiring.colon_after),
            colon: !colon.is_empty() && all_lit(ram, colon),
            icons: icons.map(|&(name, leds)| (name, all_lit(ram, leds))).collect(),
            grids: L::ABOUT.grids.iter().copied().zip(L::GRID_BITS.iter().map(row)).collect(),
            segments: L::ABOUT.segments,
        }
    }

    /// The digits from left to right, with a `None` wherever the panel has a colon.
    pub fn positions(&self) -> Vec<Option<&Digit>> {
        let mut positions = Vec::new();
        for index in 0..=self.digits.len() {
            if self.colon_after.iter().any(|&after| usize::from(after) == index) {
                positions.push(None);
            }
            positions.extend(self.digits.get(index).map(Some));
        }
        positions
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        for position in self.positions() {
            match position {
                Some(digit) => {
                    text.push(digit.character());
                    text.extend(digit.lit.contains(Glyph::DP).then_some('.'));
                }
                None => text.extend(self.colon.then_some(':')),
            }
        }
        text
    }
}

impl Digit {
    fn character(&self) -> char {
        let shape = Glyph::from_bits(self.lit.bits() & !Glyph::DP.bits());
        let mut candidates = PREFERRED.chars().chain(('A'..='Z').chain('a'..='z')).chain(' '..='~');
        candidates
            .find(|&character| font::character(character, self.fourteen) == Some(shape))
            .unwrap_or(char::REPLACEMENT_CHARACTER)
    }
}
