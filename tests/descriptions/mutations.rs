//! Seeded damage to the shipped files never panics, and never passes an unusable model.

use std::collections::HashSet;

use fastrand::Rng;
use tm16xx_chips::{Chip, Led, Matrix, Panel};

use crate::folder::{Folder, Loaded, shipped};

#[rustfmt::skip]
const SPLINTERS: &[&str] = &[
    "0", "1", "7", "255", "256", "-1", "4294967296", "0xFF", "1e99", "0-255", "9.9", "null", "~", "[]",
    "{}", "[", "}", ":", ",", "&a", "*a", "<<", "!x", "|", "?", "\"", "\t", "\n", "---", "µ", "\0",
    "GRID0", "GRID7", "SEG14", "SEG255", "K9", "mode", "self", "extends", "A", "DP", "KI", "DIG0",
    "G1/S1", "GRID255-0", "/", "colon", "takes", "off", "levels", "codes",
];

fn mutate(text: &str, rng: &mut Rng) -> Vec<u8> {
    let mut pieces: Vec<&str> = match rng.u8(..4) {
        0 => text.split_inclusive('\n').collect(),
        _ => {
            let words = text
                .as_bytes()
                .chunk_by(|a, b| a.is_ascii_alphanumeric() == b.is_ascii_alphanumeric());
            words.map(|word| std::str::from_utf8(word).unwrap()).collect()
        }
    };
    for _ in 0..rng.u8(1..=2) {
        let (at, other) = (rng.usize(..pieces.len()), rng.usize(..pieces.len()));
        pieces[at] = [*rng.choice(SPLINTERS).unwrap(), pieces[other], ""][rng.usize(..3)];
    }
    let mut bytes = pieces.concat().into_bytes();
    if rng.u8(..8) == 0 {
        bytes.insert(rng.usize(..=bytes.len()), rng.u8(..));
    }
    bytes
}

/// The macro indexes RAM by these bits, so it relies on all of this not to panic.
fn is_accepted(loaded: Loaded) -> bool {
    let Ok(board) = loaded.inspect_err(|errors| assert!(!errors.is_empty())) else { return false };
    let mut bits = HashSet::new();
    for led in board.mode.leds() {
        let bit = board.chip.ram.bit_of(led).unwrap();
        assert!(bit < 8 * usize::from(board.chip.ram.bytes) && bits.insert(bit));
    }
    assert!(!bits.is_empty());
    check_protocol(&board.chip);
    check_panel(&board.panel, board.mode.leds().collect());
    true
}

fn check_protocol(Chip { protocol, settings, ram, .. }: &Chip) {
    assert_eq!(protocol.addresses.iter().collect::<HashSet<_>>().len(), usize::from(ram.words()));
    assert!(!settings.dimmer.levels.is_empty() && settings.control.switch_mask != 0);
    assert!(settings.dimmer.levels.iter().all(|level| level & !settings.dimmer.mask == 0));
}

/// An LED is shared only by a lamp, by the segments of one digit, or by a point and an icon.
fn check_panel(panel: &Panel, mut free: HashSet<Led>) {
    for row in &panel.lamps {
        assert!(!row.leds.is_empty() && row.leds.iter().all(|led| free.contains(led)));
    }
    assert!(panel.icons.iter().all(|icon| !icon.leds.is_empty()));
    let mut leds: Vec<Led> = panel.icons.iter().flat_map(|icon| icon.leds.clone()).collect();
    let points = panel.digits.iter().filter_map(|digit| digit.leds[7]);
    leds.extend(Vec::from_iter(points.filter(|point| !leds.contains(point))));
    for digit in &panel.digits {
        let segments = digit.all_leds().filter(|&(bit, _)| bit != 7);
        leds.extend(segments.map(|(_, led)| led).collect::<HashSet<_>>());
    }
    leds.extend(panel.matrix.iter().flat_map(Matrix::leds));
    assert!(leds.iter().all(|led| free.remove(led)));
}

fn check(files: &[String], rounds: usize, load: fn(&Folder, Vec<u8>) -> Loaded) {
    let (folder, mut rng) = (Folder::new(), Rng::with_seed(6));
    let mutants = (0..rounds).map(|round| mutate(&files[round % files.len()], &mut rng));
    let accepted = mutants.filter(|mutant| is_accepted(load(&folder, mutant.clone()))).count();
    assert!((rounds / 50..rounds / 2).contains(&accepted), "{accepted} of {rounds} were accepted");
}

#[test]
fn chips() {
    check(&shipped("chips"), 1000, Folder::chip);
}

#[test]
fn families() {
    check(&[include_str!("../../chips/families/tm16xx.yaml").into()], 400, |folder, family| {
        folder.write("family.yaml", family);
        folder.chip(include_str!("../../chips/tm1618.yaml").replace("TM16xx", "family.yaml"))
    });
    check(
        &[include_str!("../../chips/families/tm1650-like.yaml").into()],
        300,
        |folder, family| {
            folder.write("family.yaml", family);
            folder
                .chip(include_str!("../../chips/tm1650.yaml").replace("TM1650-like", "family.yaml"))
        },
    );
}

#[test]
fn panels() {
    check(&[shipped("chips/panels"), shipped("tests/panels")].concat(), 600, Folder::panel);
}
