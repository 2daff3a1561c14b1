//! The `tm16xx` host tool.
//!
//! A capture passes through the folders in this order:
//!
//! 1. `formats` reads the file as a stream of levels, or of sniffed bytes.
//! 2. `decode` plays that stream to the virtual chip, and names each transaction.
//! 3. `judge` counts facts about the transactions, and decides whether they are a display's.
//! 4. `find_bus` and `find_chip` repeat steps 2 and 3 to choose the channels and the chip.
//! 5. `timeline` prints the result for `tm16xx decode`, and `learn` works out a panel file.
//!
//! `commands` has a file for each subcommand, which is the place to start reading.

mod commands;
mod decode;
mod description;
mod find_bus;
mod find_chip;
mod formats;
mod judge;
mod learn;
mod output;
mod preview;
mod timeline;

use std::error::Error;
use std::io;
use std::process::ExitCode;

use clap::Parser;

/// An error is a message for the user.
type Result<T, E = Box<dyn Error>> = std::result::Result<T, E>;

fn main() -> ExitCode {
    match commands::Command::parse().run() {
        Err(error) if !is_closed_pipe(&*error) => {
            output::messages::error(error);
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

/// Whether a reader such as `head` has closed stdout, which is no failure.
fn is_closed_pipe(error: &(dyn Error + 'static)) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|it| it.kind() == io::ErrorKind::BrokenPipe)
}
