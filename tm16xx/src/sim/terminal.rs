//! The panel in characters.

use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use super::view::{Digit, View};
use crate::Glyph;

/// A picture of a digit with each stroke's segment named: `g` and `G` are the halves of the middle
/// bar. A panel with any 14-segment digit draws all of them in the taller one.
const SHORT: &[&str] = &[" a  ", "fgb ", "edc."];
const TALL: &[&str] = &[" aaa  ", "fhjkb ", " g G  ", "elmnc ", " ddd ."];

pub fn panel(view: &View) -> String {
    if view.digits.is_empty() {
        return matrix(view) + &icons(view);
    }
    let template = if view.digits.iter().any(|digit| digit.fourteen) { TALL } else { SHORT };
    let colon_rows = if template == TALL { [1, 3] } else { [1, 2] };
    let mut picture = String::new();
    for (row, strokes) in template.iter().enumerate() {
        let mut line = String::new();
        for position in view.positions() {
            match position {
                Some(digit) => {
                    line.extend(strokes.chars().map(|name| stroke(digit, name, template == TALL)))
                }
                None if view.colon && colon_rows.contains(&row) => line.push_str("o "),
                None => line.push_str("  "),
            }
        }
        picture += line.trim_end();
        picture.push('\n');
    }
    picture + &icons(view)
}

fn stroke(digit: &Digit, name: char, tall: bool) -> char {
    let bar = if tall { '-' } else { '_' };
    let (segment, ink) = match name {
        'a' => (Glyph::A, bar),
        'b' => (Glyph::B, '|'),
        'c' => (Glyph::C, '|'),
        'd' => (Glyph::D, bar),
        'e' => (Glyph::E, '|'),
        'f' => (Glyph::F, '|'),
        'G' if digit.fourteen => (Glyph::G2, bar),
        'g' | 'G' => (Glyph::G, bar),
        'h' => (Glyph::H, '\\'),
        'j' => (Glyph::J, '|'),
        'k' => (Glyph::K, '/'),
        'l' => (Glyph::L, '/'),
        'm' => (Glyph::M, '|'),
        'n' => (Glyph::N, '\\'),
        '.' => (Glyph::DP, '.'),
        _ => return ' ',
    };
    if digit.lit.contains(segment) { ink } else { ' ' }
}

/// One line, even with none lit, so that the height of a panel's picture never changes.
fn icons(view: &View) -> String {
    let lit: Vec<String> =
        view.icons.iter().filter(|icon| icon.1).map(|(name, _)| format!("[{name}]")).collect();
    if view.icons.is_empty() { String::new() } else { lit.join(" ") + "\n" }
}

pub fn matrix(view: &View) -> String {
    let numbers: String = view.segments.iter().map(|number| format!("{number:>3}")).collect();
    let mut lines = vec![format!("   SEG{numbers}\n")];
    for (grid, leds) in &view.grids {
        let leds: String = leds.iter().map(|&lit| if lit { "  #" } else { "  ." }).collect();
        lines.push(format!("GRID{grid:<2}{leds}\n"));
    }
    lines.concat()
}
