//! Validates descriptions without compiling a crate, and prints the model.
//!
//! `cargo run --example check -- CHIP [MODE or -] [PANEL]`

use std::path::Path;
use std::process::ExitCode;

use tm16xx_chips::{Reference, Request, load};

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
            println!("{:#?}\n{:#?}\n{:#?}", board.chip, board.mode, board.panel);
            ExitCode::SUCCESS
        }
        Err(errors) => {
            errors.iter().for_each(|error| eprintln!("{error}\n"));
            ExitCode::FAILURE
        }
    }
}
