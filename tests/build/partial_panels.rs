//! Makes up seeded panels with partial digits, and any points and colons, for a TM1624.
//!
//! Digit `n` is on grid `n + 1`, in the datasheet's order of segments. An element that is
//! several segments is on the pin of the first of them. The colon is GRID7/SEG1.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use fastrand::Rng;

const PANELS: u64 = 24;
/// How many are also tested joined to a second panel. These have every mix of points and colons.
const JOINED: u64 = 12;
const SEGMENTS: [&str; 8] = ["a", "b", "c", "d", "e", "f", "g", "dp"];
/// A sign, a one, both, a clock's first digit, which lacks f, and a digit for C and F.
const PARTIAL: [u8; 5] = [0x40, 0x06, 0x46, 0x5F, 0x79];
/// Segments that are one element on real glass: b with c, a with d, and a, d, e and g.
const ELEMENTS: [u8; 3] = [0x06, 0x09, 0x59];

/// Writes the panels' files in `folder`.
pub fn tests(folder: &Path) -> String {
    let mut tests = String::new();
    for seed in 0..PANELS {
        let mut rng = Rng::with_seed(seed);
        let points_in_four = [0, 1, 2, 4][seed as usize % 4];
        let mut digits = Vec::from_iter((0..rng.u8(3..=6)).map(|index| {
            let segments = match rng.u8(..if index == 0 { 3 } else { 16 }) {
                0 => rng.choice(PARTIAL).unwrap(),
                1 => rng.u8(1..0x80) | rng.u8(..0x80),
                _ => 0x7F,
            };
            segments | u8::from(rng.u8(..4) < points_in_four) << 7
        }));
        let mut colons = Vec::from_iter(1..digits.len());
        rng.shuffle(&mut colons);
        colons.truncate(seed as usize % 3);
        colons.sort_unstable();
        let is_point = colons.len() == 1 && rng.bool();
        if is_point {
            digits[colons[0] - 1] &= 0x7F;
        }

        let elements = Vec::from_iter(digits.iter().map(|wired| match rng.u8(..8) {
            0 => wired & rng.choice(ELEMENTS).unwrap(),
            _ => 0,
        }));

        let mut yaml = "digits:\n".to_owned();
        for (grid, (wired, element)) in (1..).zip(digits.iter().zip(&elements)) {
            let pin = |bit: usize| match element >> bit & 1 {
                0 => bit + 1,
                _ => element.trailing_zeros() as usize + 1,
            };
            let leds = (0..8).filter(|bit| wired >> bit & 1 != 0);
            let leds = leds.map(|bit| format!("{}: GRID{grid}/SEG{}", SEGMENTS[bit], pin(bit)));
            writeln!(yaml, "  - {{ {} }}", Vec::from_iter(leds).join(", ")).unwrap();
        }
        if !colons.is_empty() {
            let colon = "icons: { colon: GRID7/SEG1 }";
            writeln!(yaml, "{colon}\ncolon_after: {colons:?}\ncolon_is_point: {is_point}").unwrap();
        }
        let path = folder.join(format!("partial{seed}.yaml"));
        fs::write(&path, yaml).unwrap();
        let panel = format!(
            "digits: &{digits:?}, elements: &{elements:?}, colons: &{colons:?}, \
             colon_is_point: {is_point}"
        );
        // Each joined panel is one more copy of all the drawing code to compile.
        let joined = if seed < JOINED { ", check_joined" } else { "" };
        writeln!(tests, "panel!(seed_{seed}, {path:?}, Panel {{ {panel} }}{joined});").unwrap();
    }
    tests
}
