//! The panel as an SVG picture.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::view::{Digit, Position, View};
use crate::Glyph;

const LIT: &str = "#ff4b2b";
const DARK: &str = "#2b1d1b";
const LABEL: &str = "#6b5c59";
const MARGIN: usize = 20;
const DIGIT_WIDTH: usize = 72;
const DIGIT_HEIGHT: usize = 90;
const COLON_WIDTH: usize = 22;
const LED_PITCH: usize = 20;
const LINE_HEIGHT: usize = 24;
const LETTER_WIDTH: usize = 9;

/// The two ends of each stroke, in a digit of 46 by 84.
const OUTLINE: [(Glyph, [u8; 4]); 6] = [
    (Glyph::A, [7, 0, 39, 0]),
    (Glyph::B, [46, 7, 46, 35]),
    (Glyph::C, [46, 49, 46, 77]),
    (Glyph::D, [7, 84, 39, 84]),
    (Glyph::E, [0, 49, 0, 77]),
    (Glyph::F, [0, 7, 0, 35]),
];
const INSIDE_7: &[(Glyph, [u8; 4])] = &[(Glyph::G, [7, 42, 39, 42])];
const INSIDE_14: &[(Glyph, [u8; 4])] = &[
    (Glyph::G1, [6, 42, 19, 42]),
    (Glyph::G2, [27, 42, 40, 42]),
    (Glyph::H, [8, 10, 16, 33]),
    (Glyph::J, [23, 8, 23, 35]),
    (Glyph::K, [38, 10, 30, 33]),
    (Glyph::L, [8, 74, 16, 51]),
    (Glyph::M, [23, 49, 23, 76]),
    (Glyph::N, [38, 74, 30, 51]),
];

/// Some SVG elements, and the width and height that they take.
type Drawing = (String, usize, usize);

impl View {
    /// The panel as an SVG document.
    pub fn svg(&self) -> String {
        let digits = (!self.digits.is_empty()).then(|| digits(self));
        let matrix = self.shows_matrix().then(|| dots(&self.pixels()));
        let lamps = self.lamps().map(|(name, lit)| lamps(name, lit));
        let parts = digits.into_iter().chain(matrix).chain(lamps);
        document(self, parts.reduce(stacked).unwrap_or_default())
    }
}

fn stacked((upper, width, height): Drawing, (lower, other_width, more): Drawing) -> Drawing {
    let top = height + LED_PITCH / 2;
    let shapes = format!("{upper}<g transform=\"translate(0 {top})\">\n{lower}</g>\n");
    (shapes, width.max(other_width), top + more)
}

fn document(view: &View, (leds, width, height): Drawing) -> String {
    let (labels, width, height) = icons(view, width, height);
    let (width, height) = (width + 2 * MARGIN, height + 2 * MARGIN);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\">\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"10\" fill=\"#120d0c\"/>\n\
         <g transform=\"translate({MARGIN} {MARGIN})\" stroke-linecap=\"round\" \
         font-family=\"monospace\" font-size=\"14\">\n{leds}{labels}</g>\n</svg>\n"
    )
}

fn colour(lit: bool) -> &'static str {
    if lit { LIT } else { DARK }
}

fn dot(x: usize, y: usize, radius: usize, lit: bool) -> String {
    format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\" fill=\"{}\"/>\n", colour(lit))
}

fn digits(view: &View) -> Drawing {
    let (mut shapes, mut x) = (String::new(), 0);
    for position in view.positions() {
        let (shape, width) = match position {
            Position::Digit(one) => (digit(one, view.panel.rotated), DIGIT_WIDTH),
            Position::Gap => (String::new(), COLON_WIDTH),
            Position::Colon => {
                (dot(0, 26, 4, view.colon) + &dot(0, 58, 4, view.colon), COLON_WIDTH)
            }
        };
        shapes += &format!("<g transform=\"translate({} 3) skewX(-5)\">\n{shape}</g>\n", x + 11);
        x += width;
    }
    (shapes, x, DIGIT_HEIGHT)
}

fn digit(digit: &Digit, rotated: bool) -> String {
    let (inside, width) = if digit.fourteen { (INSIDE_14, 5) } else { (INSIDE_7, 8) };
    let mut shapes = String::new();
    let mut stroke = |[x1, y1, x2, y2]: [u8; 4], lit: bool| {
        let colour = colour(lit);
        shapes += &format!(
            "<path d=\"M{x1} {y1}L{x2} {y2}\" stroke=\"{colour}\" stroke-width=\"{width}\"/>\n"
        );
    };
    for &(segment, ends) in OUTLINE.iter().chain(inside).filter(|it| digit.wired.contains(it.0)) {
        let ([x1, y1, x2, y2], [left, right]) = (ends, digit.halves(segment));
        if left == right {
            stroke(ends, left);
        } else {
            let (x, y) = ((x1 + x2) / 2, (y1 + y2) / 2);
            stroke([x1, y1, x, y], left);
            stroke([x, y, x2, y2], right);
        }
    }
    if digit.wired.contains(Glyph::DP) {
        shapes += &dot(59, if rotated { 0 } else { 84 }, 4, digit.lit.contains(Glyph::DP));
    }
    shapes
}

fn dots(rows: &[Vec<bool>]) -> Drawing {
    let centre = |index: usize| index * LED_PITCH + LED_PITCH / 2;
    let mut shapes = String::new();
    for (y, row) in rows.iter().enumerate() {
        shapes.extend(row.iter().enumerate().map(|(x, &lit)| dot(centre(x), centre(y), 8, lit)));
    }
    (shapes, rows.first().map_or(0, Vec::len) * LED_PITCH, rows.len() * LED_PITCH)
}

fn lamps(name: &str, lit: Vec<bool>) -> Drawing {
    let (shapes, width, height) = dots(&[lit]);
    let left = width + LETTER_WIDTH;
    (shapes + &label(name, left, height - 5, LABEL), left + name.len() * LETTER_WIDTH, height)
}

/// Validation allows only letters, digits and `_` in a name, so there is nothing to escape.
fn label(name: &str, x: usize, y: usize, fill: &str) -> String {
    format!("<text x=\"{x}\" y=\"{y}\" fill=\"{fill}\">{name}</text>\n")
}

/// The names of the icons, in rows under the LEDs.
fn icons(view: &View, mut width: usize, mut bottom: usize) -> Drawing {
    let (mut labels, mut x) = (String::new(), None);
    for &(name, lit) in &view.icons {
        let length = name.len() * LETTER_WIDTH;
        let left = x.filter(|x| x + length <= width).unwrap_or_else(|| {
            bottom += LINE_HEIGHT;
            0
        });
        labels += &label(name, left, bottom, if lit { LIT } else { LABEL });
        width = width.max(length);
        x = Some(left + length + 2 * LETTER_WIDTH);
    }
    (labels, width, bottom)
}
