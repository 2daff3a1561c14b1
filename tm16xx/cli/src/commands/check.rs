//! `tm16xx check`

use std::io::Write;

use tm16xx::DrawError;
use tm16xx::sim::engine::{self, View};
use tm16xx_chips::Board;

use crate::description::board;
use crate::output::messages::note;
use crate::output::printable::quoted;
use crate::output::units::counted;
use crate::{Result, preview};

/// Validate a chip and a panel, and show their pins, their RAM and a picture
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  tm16xx check --chip my-chip.yaml --panel front.yaml --text 12:34"
)]
pub struct Args {
    /// A built-in chip, or a chip file
    #[arg(long, value_name = "NAME|FILE")]
    chip: String,
    /// The chip's display mode, such as Grid6Seg8 [default: the panel's, or the widest]
    #[arg(long)]
    mode: Option<String>,
    /// A built-in panel, or a panel file [default: the datasheet's wiring]
    #[arg(long, value_name = "NAME|FILE")]
    panel: Option<String>,
    /// Text for the picture, drawn as `show` draws it [default: light every LED]
    #[arg(long, allow_hyphen_values = true)]
    text: Option<String>,
    /// Write only the picture, as SVG
    #[arg(long)]
    svg: bool,
}

pub fn run(args: &Args, out: &mut impl Write) -> Result<()> {
    let board = board(&args.chip, args.mode.clone(), args.panel.as_deref())?;
    if args.mode.is_none() && args.panel.is_none() && board.chip.modes.len() > 1 {
        note(format!("this is mode {}; --mode or --panel chooses", board.mode.name.camel()));
    }
    let view = View::new(board.panel_record(), &lit(&board, args.text.as_deref())?);
    let parts = match args.svg {
        true => vec![view.svg()],
        false => vec![
            preview::summary(&board),
            preview::pin_table(&board),
            preview::ram_map(&board),
            view.picture(),
        ],
    };
    Ok(write!(out, "{}", parts.join("\n"))?)
}

fn lit(board: &Board, text: Option<&str>) -> Result<Vec<u8>> {
    let Some(text) = text else { return Ok(board.chip.ram.image(&board.mode)) };
    let (panel, blank) = (board.panel_record(), vec![0; board.chip.ram.bytes.into()]);
    let mut ram = blank.clone();
    engine::show_text(&panel, text, &mut ram).map_err(|error| {
        let reason = match error {
            DrawError::TooLong => format!("the panel has {}", counted(panel.digits.len(), "digit")),
            _ => error.to_string(),
        };
        format!("cannot print {}: {reason}", quoted(text))
    })?;
    // A point or a colon that the file forgot is easy to overlook once `show` has worked around it.
    if let Err(error) = engine::render(&panel, text, &mut blank.clone()) {
        note(format!("this is what `show` draws; `print` would refuse the text, since {error}"));
    }
    Ok(ram)
}
