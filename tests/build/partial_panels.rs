//! Makes up panels with partial digits, and any points, colons and readouts, for a TM1624.
//!
//! Digit `n` is on grid `n + 1`, in the datasheet's order of segments. An element that is
//! several segments is on the pin of the first of them. A colon's own LED is on GRID7.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use fastrand::Rng;

const RANDOM_PANELS: u64 = 19;
/// How many are also tested joined to a second panel. These have every mix of points and colons.
const JOINED: u64 = 12;
const SEGMENTS: [&str; 8] = ["a", "b", "c", "d", "e", "f", "g", "dp"];
/// A sign, a one, both, a clock's first digit, which lacks f, and a digit for C and F.
const PARTIAL: [u8; 5] = [0x40, 0x06, 0x46, 0x5F, 0x79];
/// Segments that are one element on real glass: b with c, a with d, and a, d, e and g.
const ELEMENTS: [u8; 3] = [0x06, 0x09, 0x59];

/// The tests have structs of the same shape as these two, which say what the fields mean.
struct Panel {
    digits: Vec<u8>,
    elements: Vec<u8>,
    colons: Vec<Colon>,
    readouts: Vec<(usize, usize)>,
}

#[derive(Debug)]
struct Colon {
    after: usize,
    own: u8,
    point: bool,
}

/// Writes the panels' files in `folder`.
pub fn tests(folder: &Path) -> String {
    let random = (0..RANDOM_PANELS).map(|seed| {
        // Each row of two panels is one more copy of all the drawing code to compile.
        let row = match (seed < JOINED, seed / 2 % 2) {
            (false, _) => "",
            (true, 0) => ", check_followed_by",
            (true, _) => ", check_across",
        };
        (format!("seed_{seed}"), random(seed), row)
    });
    let mut tests = String::new();
    for (name, panel, row) in random.chain(rare().map(|(name, panel)| (name.into(), panel, ""))) {
        let path = folder.join(format!("partial_{name}.yaml"));
        fs::write(&path, yaml(&panel)).unwrap();
        let Panel { digits, elements, colons, readouts } = panel;
        let fields = format!(
            "digits: &{digits:?}, elements: &{elements:?}, colons: &{colons:?}, \
             readouts: &{readouts:?}"
        );
        writeln!(tests, "panel!({name}, {path:?}, Panel {{ {fields} }}{row});").unwrap();
    }
    tests
}

/// Kinds of panel that a few seeds are unlikely to give. A digit of 0xFF has a point.
fn rare() -> [(&'static str, Panel); 5] {
    let panel = |digits: &[u8], colons: &[(usize, u8, bool)]| Panel {
        digits: digits.to_vec(),
        elements: vec![0; digits.len()],
        colons: colons.iter().map(|&(after, own, point)| Colon { after, own, point }).collect(),
        readouts: Vec::new(),
    };
    let dates = [0x7F, 0xFF, 0x7F, 0xFF, 0x7F, 0x7F];
    let ones_first = [0xC6, 0xC6, 0x7F, 0x7F, 0xFF, 0xFF];
    [
        ("linked_colons", panel(&[0x7F; 6], &[(2, 1, false), (4, 2, false)])),
        ("dates", panel(&dates, &[(2, 1, true), (4, 2, true)])),
        ("linked_points", panel(&ones_first, &[(1, 0, true), (5, 0, true)])),
        ("late_points", panel(&[0x7F, 0x7F, 0xFF, 0xFF, 0xFF, 0x7F], &[])),
        ("points_and_colon", panel(&[0xFF; 4], &[(2, 1, false)])),
    ]
}

fn random(seed: u64) -> Panel {
    let mut rng = Rng::with_seed(seed);
    let points_in_four = [0, 1, 2, 4][seed as usize % 4];
    let mut digits = Vec::from_iter((0..rng.u8(3..=6).max(rng.u8(3..=6))).map(|index| {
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
    let colons = Vec::from_iter(colons.into_iter().enumerate().map(|(index, after)| {
        // A colon is an LED of its own, the point of the digit before it, or both.
        let (own, point) = rng.choice([(1, false), (1, true), (1, true), (0, true)]).unwrap();
        digits[after - 1] |= u8::from(point) << 7;
        Colon { after, own: own << index, point }
    }));
    let edge = rng.usize(1..digits.len());
    let sides = [(0, edge), (edge, digits.len())];
    let readouts = match seed % 5 {
        1 | 2 => sides.to_vec(),
        // The other digits are in no readout.
        3 => Vec::from_iter(rng.choice(sides)),
        _ => Vec::new(),
    };
    let elements = Vec::from_iter(digits.iter().map(|wired| match rng.u8(..8) {
        0 => wired & rng.choice(ELEMENTS).unwrap(),
        _ => 0,
    }));
    Panel { digits, elements, colons, readouts }
}

fn yaml(Panel { digits, elements, colons, readouts }: &Panel) -> String {
    let mut yaml = "digits:\n".to_owned();
    for (grid, (wired, element)) in (1..).zip(digits.iter().zip(elements)) {
        let pin = |bit: usize| match element >> bit & 1 {
            0 => bit + 1,
            _ => element.trailing_zeros() as usize + 1,
        };
        let leds = (0..8).filter(|bit| wired >> bit & 1 != 0);
        let leds = leds.map(|bit| format!("{}: GRID{grid}/SEG{}", SEGMENTS[bit], pin(bit)));
        writeln!(yaml, "  - {{ {} }}", Vec::from_iter(leds).join(", ")).unwrap();
    }
    let readouts = readouts.iter().map(|(start, end)| format!("r{start}: {start}-{}", end - 1));
    writeln!(yaml, "readouts: {{ {} }}", Vec::from_iter(readouts).join(", ")).unwrap();
    yaml + &colon_keys(colons)
}

/// The lines of a panel file that make all of `colons` one icon.
fn colon_keys(colons: &[Colon]) -> String {
    let mut leds = Vec::new();
    for &Colon { after, own, point } in colons {
        leds.extend((own != 0).then(|| format!("GRID7/SEG{}", own.trailing_zeros() + 1)));
        leds.extend(point.then(|| format!("GRID{after}/SEG8")));
    }
    if leds.is_empty() {
        return String::new();
    }
    let positions = Vec::from_iter(colons.iter().map(|colon| colon.after));
    format!("icons: {{ colon: [{}] }}\ncolon_after: {positions:?}\n", leds.join(", "))
}
