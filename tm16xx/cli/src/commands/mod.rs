//! The subcommands, one to a file.
//!
//! Each file declares its options for clap, and has a `run` that calls the other folders and writes
//! the result to stdout. An error goes up to `main`, which prints it and exits with 1.

mod check;
mod chips;
mod decode;
mod learn;

use std::io::{self, BufWriter, IsTerminal, Write};

use crate::Result;

const BY_HAND: &str = "\
No analyser, or no MCU that still runs? Map the panel by hand: docs/panels.md shows how,
and the `map_panel` example lights each LED in turn.";

/// Previews TM16xx descriptions, decodes bus captures and learns panels from them
#[derive(clap::Parser)]
#[command(name = "tm16xx", version, after_help = BY_HAND)]
pub enum Command {
    /// List the built-in chips and panels
    Chips,
    Check(check::Args),
    #[command(after_help = format!("{}\n\n{BY_HAND}", decode::EXAMPLES))]
    Decode(decode::Args),
    #[command(after_help = format!("{}\n\n{BY_HAND}", learn::EXAMPLES))]
    Learn(learn::Args),
}

impl Command {
    pub fn run(self) -> Result<()> {
        let stdout = io::stdout().lock();
        // A terminal gets whole lines, which keeps them apart from the progress meter.
        let mut out: Box<dyn Write> =
            if stdout.is_terminal() { Box::new(stdout) } else { Box::new(BufWriter::new(stdout)) };
        match self {
            Self::Chips => chips::run(&mut out),
            Self::Check(args) => check::run(&args, &mut out),
            Self::Decode(args) => decode::run(&args, &mut out),
            Self::Learn(args) => learn::run(&args, &mut out),
        }?;
        Ok(out.flush()?)
    }
}
