//! The manual's picture of the fonts. `PICTURES=overwrite` draws it again.

use std::fmt::Write;
use std::{env, fs};

use tm16xx::Glyph;

const COLUMNS: usize = 16;
const CELL: [usize; 2] = [44, 72];

/// A stroke for each bit of a glyph, in a box of 20 by 36.
#[rustfmt::skip]
const STROKES: [&str; 15] = [
    "M3 0h14", "M20 3v12", "M20 21v12", "M3 36h14", "M0 21v12", "M0 3v12", "M3 18h5", "M26 36h.1",
    "M12 18h5", "M4 5l3 9", "M10 4v10", "M16 5l-3 9", "M7 22l-3 9", "M10 22v10", "M13 22l3 9",
];
const WHOLE_BAR: &str = "M3 18h14";

fn path(bits: u16, fourteen: bool, colour: &str) -> String {
    let stroke = |bit: usize| if bit == 6 && !fourteen { WHOLE_BAR } else { STROKES[bit] };
    let strokes = String::from_iter((0..15).filter(|bit| bits >> bit & 1 != 0).map(stroke));
    format!("<path d=\"{strokes}\" stroke=\"{colour}\"/>")
}

fn picture() -> String {
    let characters = Vec::from_iter((' '..='~').chain(['°']));
    let rows = characters.len().div_ceil(COLUMNS);
    let (width, height) = (COLUMNS * CELL[0] + 20, 2 * rows * CELL[1] + 50);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         font-family=\"monospace\" font-size=\"14\" text-anchor=\"middle\" fill=\"#ccc\" \
         stroke-width=\"3\" stroke-linecap=\"round\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#141414\"/>\n"
    );
    for (fourteen, top) in [(false, 20), (true, rows * CELL[1] + 50)] {
        let font = if fourteen { Glyph::fourteen_segment } else { Glyph::seven_segment };
        for (index, &character) in characters.iter().enumerate() {
            let (x, y) = (20 + index % COLUMNS * CELL[0], top + index / COLUMNS * CELL[1]);
            let lit = path(font(character).unwrap().bits(), fourteen, "#ff4b2b");
            let label = format!("<text x=\"10\" y=\"55\">&#{};</text>", u32::from(character));
            writeln!(svg, "<g transform=\"translate({x} {y})\">{lit}{label}</g>").unwrap();
        }
    }
    svg + "</svg>\n"
}

#[test]
fn the_picture_is_the_fonts() {
    let path = "../docs/fonts.svg";
    if env::var_os("PICTURES").is_some_and(|value| value == "overwrite") {
        fs::write(path, picture()).unwrap();
    }
    assert_eq!(fs::read_to_string(path).unwrap(), picture());
}
