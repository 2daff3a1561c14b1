//! The panel in characters.

use std::string::String;
use std::vec::Vec;
use std::{format, vec};

use super::view::{Digit, Position, View};
use crate::Glyph;
use crate::records::Panel;

/// A picture of a digit, with each stroke's segment named. `g` and `G` are the halves of the middle
/// bar, and `'` is where the point is on a panel that is upside down.
const SHORT: &[&str] = &[" a '", "fgb ", "edc."];
/// The picture for all digits of a panel that has any 14-segment digit. `1` and `2` are the halves of
/// the top bar, and `3` and `4` those of the bottom bar.
const TALL: &[&str] = &[" 1a2 '", "fhjkb ", " g G  ", "elmnc ", " 3d4 ."];

impl View {
    /// The digits, the matrix and the lamps, then the names of the icons that are lit.
    pub fn picture(&self) -> String {
        let matrix = if self.shows_matrix() { self.matrix() } else { String::new() };
        let lamps: String =
            self.lamps().map(|(name, lit)| format!("{} {name}\n", row(&lit))).collect();
        digits(self) + &matrix + &lamps + &icons(self)
    }

    /// The panel's own matrix, or else every LED by its pins.
    pub fn matrix(&self) -> String {
        if !self.panel.has_matrix {
            return by_pins(self);
        }
        self.pixels().iter().map(|pixels| row(pixels) + "\n").collect()
    }
}

fn row(leds: &[bool]) -> String {
    leds.iter().map(|&lit| if lit { "#" } else { "." }).collect::<Vec<_>>().join(" ")
}

fn digits(view: &View) -> String {
    if view.digits.is_empty() {
        return String::new();
    }
    let template = if view.digits.iter().any(|digit| digit.fourteen) { TALL } else { SHORT };
    let colon_rows = if template == TALL { [1, 3] } else { [1, 2] };
    let mut picture = String::new();
    for (row, strokes) in template.iter().enumerate() {
        let mut line = String::new();
        for position in view.positions() {
            match position {
                Position::Digit(digit) => line.extend(
                    strokes.chars().map(|name| stroke(view, digit, name, template == TALL)),
                ),
                Position::Colon if view.colon && colon_rows.contains(&row) => line.push_str("o "),
                Position::Colon | Position::Gap => line.push_str("  "),
            }
        }
        picture += line.trim_end();
        picture.push('\n');
    }
    picture
}

fn stroke(view: &View, digit: &Digit, name: char, tall: bool) -> char {
    let bar = if tall { '-' } else { '_' };
    let (segment, ink) = match name {
        '1' | '2' | '3' | '4' => {
            let [left, right] = digit.halves(if name < '3' { Glyph::A } else { Glyph::D });
            let lit = if matches!(name, '1' | '3') { left } else { right };
            return if lit { bar } else { ' ' };
        }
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
        '.' if !view.panel.rotated => (Glyph::DP, '.'),
        '\'' if view.panel.rotated => (Glyph::DP, '\''),
        _ => return ' ',
    };
    if digit.lit.contains(segment) { ink } else { ' ' }
}

/// The names of the lit icons. The line is there even if none is lit, so that the height of a panel's
/// picture never changes.
fn icons(view: &View) -> String {
    let lit: Vec<String> =
        view.icons.iter().filter(|icon| icon.1).map(|(name, _)| format!("[{name}]")).collect();
    if view.icons.is_empty() { String::new() } else { lit.join(" ") + "\n" }
}

fn by_pins(view: &View) -> String {
    let Panel { grids, segments, has_commons, .. } = view.panel;
    let kind = if has_commons { "COM" } else { "GRID" };
    let numbers: String = segments.iter().map(|(number, _)| format!("{number:>3}")).collect();
    let mut lines = vec![format!("   SEG{numbers}\n")];
    for (grid, base) in grids {
        let lit = segments.iter().map(|(_, offset)| view.is_lit(base.wrapping_add(*offset)));
        let leds: String = lit.map(|lit| if lit { "  #" } else { "  ." }).collect();
        lines.push(format!("{:<6}{leds}\n", format!("{kind}{grid}")));
    }
    lines.concat()
}
