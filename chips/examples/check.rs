//! Validates descriptions without compiling a crate, and prints a summary.
//!
//! `cargo run --example check -- CHIP [MODE or -] [PANEL]`

use std::path::Path;
use std::process::ExitCode;

use tm16xx_chips::{Board, Kind, Reference, Request, load};

fn main() -> ExitCode {
    let mut arguments = std::env::args().skip(1);
    let Some(chip) = arguments.next() else {
        eprintln!("usage: check CHIP [MODE or -] [PANEL]");
        return ExitCode::FAILURE;
    };
    let request = Request {
        chip: Reference::new(&chip),
        mode: arguments.next().filter(|mode| mode != "-"),
        panel: arguments.next().map(|panel| Reference::new(&panel)),
    };
    match load(Path::new("."), &request) {
        Ok(board) => {
            summarise(&board);
            ExitCode::SUCCESS
        }
        Err(errors) => {
            errors.iter().for_each(|error| eprintln!("{error}\n"));
            ExitCode::FAILURE
        }
    }
}

fn summarise(Board { chip, mode, panel, .. }: &Board) {
    let (bus, bytes, levels) = (chip.bus.name(), chip.ram.bytes, chip.settings.dimmer.levels.len());
    println!("chip: {}, {bus} bus, {bytes} bytes of RAM, {levels} brightness levels", chip.name);
    let [grids, segments] = [Kind::Grid, Kind::Seg].map(|k| chip.pin_ranges(k, mode.pins(k)));
    println!("mode: {}, with {grids} and {segments}", mode.name.camel());
    let counts = [
        ("digits", panel.digits.len()),
        ("icons", panel.icons.len()),
        ("lamp rows", panel.lamps.len()),
        ("shapes", panel.font.len()),
        ("keys", panel.keys.len()),
    ];
    let mut parts = counts.map(|(noun, count)| format!("{noun} {count}")).to_vec();
    parts.extend(panel.matrix.iter().map(|it| it.size()).map(|[x, y]| format!("matrix {x}x{y}")));
    parts.extend(panel.rotated.then(|| "upside down".to_owned()));
    println!("panel: {}", parts.join(", "));
}
