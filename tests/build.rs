//! Makes up seeded random panels for a TM1624. Wiring is resolved at compile time, so a test of
//! random wirings needs them before it is compiled.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

use fastrand::Rng;

const PANELS: u64 = 40;
const SEVEN: &[&str] = &["a", "b", "c", "d", "e", "f", "g", "dp"];
const FOURTEEN: &[&str] =
    &["a", "b", "c", "d", "e", "f", "g1", "dp", "g2", "h", "j", "k", "l", "m", "n"];

/// GRID and SEG numbers.
type Led = (u8, u8);
/// An LED, or none, for each bit of a glyph.
type Digit = Vec<Option<Led>>;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let folder = env::var("OUT_DIR").unwrap();
    let mut tests = String::new();
    for seed in 0..PANELS {
        let mut rng = Rng::with_seed(seed);
        let mut free: Vec<Led> = (1..=7).flat_map(|g| (1..=11).map(move |s| (g, s))).collect();
        rng.shuffle(&mut free);
        let (mut yaml, digits) = match seed % 4 {
            3 => irregular(&mut rng, &mut free),
            kind => regular(&mut rng, kind == 0, kind == 1),
        };
        free.retain(|led| !digits.concat().contains(&Some(*led)));
        let icon = &free[..free.len().min(3)];
        let pairs: Vec<String> = icon.iter().map(pair).collect();
        write!(yaml, "icons: {{ lamp: [{}] }}", pairs.join(", ")).unwrap();

        let path = Path::new(&folder).join(format!("panel{seed}.yaml"));
        fs::write(&path, yaml).unwrap();
        let digits: Vec<String> = digits.iter().map(|digit| format!("&{digit:?}")).collect();
        writeln!(tests, "panel!(seed_{seed}, {path:?}, &[{}], &{icon:?});", digits.join(", "))
            .unwrap();
    }
    fs::write(Path::new(&folder).join("panels.rs"), tests).unwrap();
}

fn pair((grid, seg): &Led) -> String {
    format!("[GRID{grid}, SEG{seg}]")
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

    let segments: Vec<String> =
        SEVEN.iter().zip(&lines).map(|(name, pin)| format!("{name}: {line_kind}{pin}")).collect();
    let digits: Vec<String> = commons.iter().map(|pin| format!("{common_kind}{pin}")).collect();
    let yaml =
        format!("segments: {{ {} }}\ndigits: [{}]\n", segments.join(", "), digits.join(", "));
    let led = |common: u8, line: u8| Some(if anode { (line, common) } else { (common, line) });
    (yaml, commons.iter().map(|&c| lines.iter().map(|&line| led(c, line)).collect()).collect())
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
