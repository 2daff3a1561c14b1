//! `tm16xx decode`

use std::io::Write;

use tm16xx_chips::Board;

use crate::Result;
use crate::bus::{CaptureArgs, ModeWatch, Recording};
use crate::description::ChipArgs;
use crate::messages::note;
use crate::timeline::{Kind, Timeline};

/// Show the commands, key reads and pictures in a capture, and the rules that it breaks
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  tm16xx decode capture.sr --chip NAME --panel front.yaml --hide keys"
)]
pub struct Args {
    #[command(flatten)]
    chip: ChipArgs,
    /// A built-in panel, or a panel file [default: the datasheet's wiring]
    #[arg(long, value_name = "NAME|FILE")]
    panel: Option<String>,
    /// Leave these out of the timeline
    #[arg(long, value_name = "KINDS", value_delimiter = ',')]
    hide: Vec<Kind>,
    /// Write a line of JSON for each entry
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    capture: CaptureArgs,
}

pub fn run(args: &Args, out: &mut impl Write) -> Result<()> {
    let board = args.chip.load(args.panel.as_deref())?;
    let recording = Recording::survey(&args.capture, &board)?;
    let board = in_captured_mode(args, &board, &recording.modes).unwrap_or(board);
    let mut timeline = Timeline::new(out, &board, args.json, &args.hide);
    let leftovers = recording.play(timeline.chip, |event| Ok(timeline.add(event)?))?;
    Ok(timeline.finish(&recording, leftovers)?)
}

/// `None` if `board` is to stay as it is.
fn in_captured_mode(args: &Args, board: &Board, modes: &ModeWatch) -> Option<Board> {
    if args.chip.mode.is_some() {
        return None;
    }
    let Some(mode) = modes.known(&board.chip) else {
        let likeliest = modes.likeliest(&board.chip).filter(|_| args.panel.is_none());
        let name = likeliest.unwrap_or(&board.mode).name.camel();
        note(format!("no mode is set early in the capture; taking {name}, unless --mode is given"));
        return args.chip.load_in(likeliest?, None).ok();
    };
    let captured = args.chip.load_in(mode, args.panel.as_deref()).ok();
    if captured.is_none() {
        let (set, own) = (mode.name.camel(), board.mode.name.camel());
        note(format!("the capture sets mode {set}, which does not suit the panel; taking {own}"));
    }
    captured
}
