//! Makes up seeded random panels for a TM1624.

use std::fmt::{Debug, Write};
use std::fs;
use std::path::Path;

use fastrand::Rng;

const PANELS: u64 = 48;
const SEVEN: &[&str] = &["a", "b", "c", "d", "e", "f", "g", "dp"];
const FOURTEEN: &[&str] =
    &["a", "b", "c", "d", "e", "f", "g1", "dp", "g2", "h", "j", "k", "l", "m", "n"];
const POINT: usize = 7;

/// GRID and SEG numbers.
type Led = (u8, u8);
/// An LED, or none, for each bit of a glyph.
type Digit = Vec<Option<Led>>;

/// Writes the panels' files in `folder`.
pub fn tests(folder: &Path) -> String {
    let mut tests = String::new();
    for seed in 0..PANELS {
        let mut rng = Rng::with_seed(seed);
        let mut free: Vec<Led> = (1..=7).flat_map(|g| (1..=11).map(move |s| (g, s))).collect();
        rng.shuffle(&mut free);
        let (mut yaml, mut digits) = match seed % 4 {
            3 => irregular(&mut rng, &mut free),
            kind => regular(&mut rng, kind == 0, kind == 1),
        };
        free.retain(|led| !digits.concat().contains(&Some(*led)));
        let mut pixels = match seed % 5 {
            0 | 1 => scattered_matrix(&mut rng, &mut free, &mut yaml),
            _ => matrix(&mut rng, &mut free, &mut yaml),
        };
        let icon = icon(&mut rng, &mut free, &mut digits, &mut yaml);
        let lamps = &free[..free.len().min(5)];
        writeln!(yaml, "lamps: {{ row: {} }}", pairs(lamps)).unwrap();
        let font = font(&mut rng, &mut yaml);
        if seed % 3 == 2 {
            yaml += "rotate: 180\n";
            digits = turned(&digits);
            pixels.reverse();
            pixels.iter_mut().for_each(|row| row.reverse());
        }

        let path = folder.join(format!("panel{seed}.yaml"));
        fs::write(&path, yaml).unwrap();
        let (digits, pixels) = (slices(&digits), slices(&pixels));
        let wiring = format!(
            "digits: {digits}, icon: &{icon:?}, lamps: &{lamps:?}, pixels: {pixels}, font: &{font:?}"
        );
        writeln!(tests, "panel!(seed_{seed}, {path:?}, Wiring {{ {wiring} }});").unwrap();
    }
    tests
}

fn pair((grid, seg): &Led) -> String {
    format!("[GRID{grid}, SEG{seg}]")
}

fn pairs(leds: &[Led]) -> String {
    format!("[{}]", Vec::from_iter(leds.iter().map(pair)).join(", "))
}

fn slices(rows: &[Vec<impl Debug>]) -> String {
    format!("&[{}]", Vec::from_iter(rows.iter().map(|row| format!("&{row:?}"))).join(", "))
}

/// Rows of free LEDs, in no order.
fn scattered_matrix(rng: &mut Rng, free: &mut Vec<Led>, yaml: &mut String) -> Vec<Vec<Led>> {
    let (width, height) = (rng.usize(1..=4), rng.usize(1..=3));
    let rows = Vec::from_iter((0..height).map(|_| free.split_off(free.len() - width)));
    let listed = Vec::from_iter(rows.iter().map(|row| pairs(row)));
    writeln!(yaml, "matrix: {{ pixels: [{}] }}", listed.join(", ")).unwrap();
    rows
}

/// The rows of a rectangle of free LEDs.
fn matrix(rng: &mut Rng, free: &mut Vec<Led>, yaml: &mut String) -> Vec<Vec<Led>> {
    let (mut grids, mut segs) = (vec![free[0].0], vec![free[0].1]);
    for &(grid, seg) in free.iter() {
        // Some must be left for the icon and the lamps.
        if (grids.len() + 1) * (segs.len() + 1) + 5 > free.len() {
            break;
        }
        if !grids.contains(&grid) && segs.iter().all(|&seg| free.contains(&(grid, seg))) {
            grids.push(grid);
        }
        if !segs.contains(&seg) && grids.iter().all(|&grid| free.contains(&(grid, seg))) {
            segs.push(seg);
        }
    }
    free.retain(|(grid, seg)| !grids.contains(grid) || !segs.contains(seg));
    let mut axes = [
        Vec::from_iter(grids.iter().map(|&grid| (format!("GRID{grid}"), (grid, 0)))),
        Vec::from_iter(segs.iter().map(|&seg| (format!("SEG{seg}"), (0, seg)))),
    ];
    rng.shuffle(&mut axes);
    let [(columns, xs), (rows, ys)]: [(Vec<String>, Vec<Led>); 2] =
        axes.map(|axis| axis.into_iter().unzip());
    writeln!(yaml, "matrix: {{ columns: [{}], rows: [{}] }}", columns.join(", "), rows.join(", "))
        .unwrap();
    // A column's or row's other pin is 0.
    Vec::from_iter(ys.iter().map(|y| Vec::from_iter(xs.iter().map(|x| (x.0 + y.0, x.1 + y.1)))))
}

/// Some free LEDs, or the point of a regular digit.
fn icon(rng: &mut Rng, free: &mut Vec<Led>, digits: &mut [Digit], yaml: &mut String) -> Vec<Led> {
    let digit = &mut digits[rng.usize(..digits.len())];
    if let Some(led) = digit[POINT].take_if(|_| yaml.contains("segments") && rng.bool()) {
        writeln!(yaml, "icons: {{ lamp: {{ takes: {} }} }}", pair(&led)).unwrap();
        return vec![led];
    }
    let leds = free.split_off(free.len() - 3);
    writeln!(yaml, "icons: {{ lamp: {} }}", pairs(&leds)).unwrap();
    leds
}

/// Half of the panels replace a standard shape and add a character.
fn font(rng: &mut Rng, yaml: &mut String) -> Vec<(char, u16)> {
    if rng.bool() {
        return Vec::new();
    }
    let font = ['7', 'é'].map(|character| (character, rng.u16(1..0x80)));
    let entries = font.map(|(character, bits)| {
        let lit = (0..7).filter(|bit| bits >> bit & 1 != 0).map(|bit| SEVEN[bit]);
        format!("\"{character}\": {}", String::from_iter(lit))
    });
    writeln!(yaml, "font: {{ {} }}", entries.join(", ")).unwrap();
    font.to_vec()
}

/// The digits as they are seen upside down, where a point belongs to the digit on its other side.
fn turned(digits: &[Digit]) -> Vec<Digit> {
    let opposite_7 = [3, 4, 5, 0, 1, 2, 6, POINT];
    let opposite_14 = [3, 4, 5, 0, 1, 2, 8, POINT, 6, 14, 13, 12, 11, 10, 9];
    let turn = |(index, digit): (usize, &Digit)| {
        let opposite: &[usize] = if digit.len() > 8 { &opposite_14 } else { &opposite_7 };
        let mut digit = Vec::from_iter(opposite.iter().map(|&bit| digit[bit]));
        digit[POINT] = index.checked_sub(1).and_then(|before| digits[before][POINT]);
        digit
    };
    digits.iter().enumerate().rev().map(turn).collect()
}

/// With `in_order`, the segments are the datasheet's, so that the digits are whole bytes.
fn regular(rng: &mut Rng, in_order: bool, anode: bool) -> (String, Vec<Digit>) {
    let (mut grids, mut segs): (Vec<u8>, Vec<u8>) = ((1..=7).collect(), (1..=11).collect());
    match in_order {
        true if rng.bool() => grids.reverse(),
        true => {}
        false => [&mut grids, &mut segs].into_iter().for_each(|pins| rng.shuffle(pins)),
    }
    let (mut commons, mut lines) = if anode { (segs, grids) } else { (grids, segs) };
    let (common_kind, line_kind) = if anode { ("SEG", "GRID") } else { ("GRID", "SEG") };
    commons.truncate(rng.usize(1..=7));
    lines.truncate(rng.usize(7..=8));

    // Now and then the last digits are a second bank, with the segments in another order.
    let split = if in_order { commons.len() } else { rng.usize(1..=2 * commons.len()) };
    let (mut yaml, mut digits) = ("digits:\n".to_owned(), Vec::new());
    for bank in commons.chunks(split.max(commons.len().div_ceil(2))) {
        let segments =
            SEVEN.iter().zip(&lines).map(|(name, pin)| format!("{name}: {line_kind}{pin}"));
        let segments = Vec::from_iter(segments).join(", ");
        let pins = Vec::from_iter(bank.iter().map(|pin| format!("{common_kind}{pin}"))).join(", ");
        match digits.is_empty() {
            true => {
                yaml = format!(
                    "segments: {{ {segments} }}\n{yaml}  - {}\n",
                    pins.replace(", ", "\n  - ")
                )
            }
            false => {
                writeln!(yaml, "  - {{ digits: [{pins}], segments: {{ {segments} }} }}").unwrap()
            }
        }
        for &common in bank {
            let led = |&line: &u8| if anode { (line, common) } else { (common, line) };
            digits.push(Vec::from_iter((0..8).map(|bit| lines.get(bit).map(led))));
        }
        rng.shuffle(&mut lines);
    }
    (yaml, digits)
}

fn irregular(rng: &mut Rng, free: &mut Vec<Led>) -> (String, Vec<Digit>) {
    let (mut yaml, mut digits) = ("digits:\n".to_owned(), Vec::new());
    for _ in 0..rng.u8(2..=4) {
        let names = if rng.bool() { SEVEN } else { FOURTEEN };
        let digit: Digit = names.iter().map(|_| free.pop().filter(|_| rng.u8(..10) > 0)).collect();
        let entries: Vec<String> = (names.iter().zip(&digit))
            .filter_map(|(name, led)| Some(format!("{name}: {}", pair(&(*led)?))))
            .collect();
        writeln!(yaml, "  - {{ {} }}", entries.join(", ")).unwrap();
        digits.push(digit);
    }
    (yaml, digits)
}
