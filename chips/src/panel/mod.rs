//! Reads a panel file into the `Panel` of `model`.
//!
//! Each key of the file has a module that reads it, such as `digits` or `icons`. Those modules pass
//! every LED through `claims`, which refuses an LED that has two jobs by mistake. The result is a
//! `Draft`. `fit` then checks the draft's pins against the chip, and chooses the mode.

mod claims;
mod digits;
mod fit;
mod font;
mod icons;
mod lamps;
mod matrix;
pub mod model;
mod points;
mod readouts;
mod repeat;

pub use self::fit::fit;

use self::claims::Claims;
use self::fit::Draft;
use self::model::Panel;
use crate::chip::model::Chip;
use crate::file_rule::FileRule;
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node};
use crate::names::Name;
use crate::problem::Problem;
use crate::wiring::pairs::{KEY, Pair};

const KEYS: &[&str] = &[
    "format",
    "extends",
    "bias",
    "segments",
    "digits",
    "readouts",
    "point_after",
    "icons",
    "colon_after",
    "colon_is_point",
    "lamps",
    "matrix",
    "font",
    "rotate",
    "keys",
];

/// `chip` is `None` if it is broken. The panel's own mistakes are still reported.
pub fn read(node: &Node, chip: Option<&Chip>, report: &mut Report) -> Option<Draft> {
    let file = node.mapping(KEYS, report)?;
    let (mut panel, mut claims) = (Panel::default(), Claims::default());
    let sound = report.flawless(|report| {
        panel.digits = digits::read(&file, chip, &mut claims, report);
        Some(())
    });
    if sound.is_some() {
        points::read(&file, &mut panel.digits, &mut claims, report);
    }
    panel.readouts = readouts::read(&file, sound.map(|()| panel.digits.len()), report);
    icons::read(&file, &mut panel, sound.is_some(), &mut claims, report);
    panel.lamps = lamps::read(&file, &panel.icons, &mut claims, report);
    panel.matrix = file.get("matrix").and_then(|node| matrix::read(node, &mut claims, report));
    panel.font = font::read(&file, report);
    panel.rotated = file.parse_or("rotate", false, parse_rotation, report).unwrap_or_default();
    let keys = file.section("keys", report);
    let keys = keys.into_iter().filter_map(|entry| read_key(entry, report)).collect();
    let bias = file.get("bias").and_then(|node| node.parse(scalar::bias, report));
    Some(Draft { panel, bias, outputs: claims.into_outputs(), keys })
}

fn read_key(entry: &Entry, report: &mut Report) -> Option<(Name, Pair)> {
    let name = entry.parse_key(Name::for_type, report);
    let pins = KEY.read_one(&entry.node, report)?;
    Some((name?.value, pins))
}

/// Whether the panel is upside down.
fn parse_rotation(text: &str) -> Result<bool, Problem> {
    match text.trim_end_matches(['°', ' ']) {
        "0" => Ok(false),
        "180" => Ok(true),
        _ => Err(FileRule::BadValue.broken(
            format!("a panel cannot be rotated by `{text}`"),
            "write 0 or 180; for a matrix on its side, swap its `columns` and `rows`",
        )),
    }
}
