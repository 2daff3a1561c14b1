//! `tm16xx decode`

use std::io::Write;

use tm16xx_chips::{Board, Chip};

use crate::Result;
use crate::decode::{Candidate, CaptureArgs, ModeWatch};
use crate::description::ChipArgs;
use crate::find_chip::identify;
use crate::output::messages::note;
use crate::timeline::{Kind, Style, Timeline};

pub const EXAMPLES: &str = "Examples:
  tm16xx decode capture.sr
  tm16xx decode sniffed.txt --chip NAME --panel front.yaml --hide keys";

/// Show the commands, key reads and pictures in a capture or in sniffed bytes, and the rules that
/// they break
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    chip: ChipArgs,
    /// A built-in panel, or a panel file [default: the datasheet's wiring]
    #[arg(long, value_name = "NAME|FILE")]
    panel: Option<String>,
    /// Leave these out of the timeline
    #[arg(long, value_name = "KINDS", value_delimiter = ',')]
    hide: Vec<Kind>,
    /// Also list transactions that repeat, and pictures that are half drawn
    #[arg(long)]
    all: bool,
    /// Write a line of JSON for each entry; this implies --all
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    capture: CaptureArgs,
}

pub fn run(args: &Args, out: &mut impl Write) -> Result<()> {
    let panel = args.panel.as_deref();
    let named = args.chip.named(panel)?;
    let suits = |it: &Candidate| args.chip.load(&it.chip, None, panel).is_ok();
    let identity = identify(&args.capture, &named, suits)?;
    let board = in_captured_mode(args, &identity.candidate.chip, &identity.modes)?;

    let mut hidden = args.hide.clone();
    hidden.extend(identity.refusal.as_ref().map(|_| Kind::Pictures));
    let style = Style {
        as_json: args.json,
        shows_all: args.all || args.json,
        hidden,
        has_panel: panel.is_some(),
    };
    let candidate = identity.candidate.on(&board);
    let mut timeline = Timeline::new(out, &board, &candidate, style);
    let played = identity.recording.play(candidate.record, |event| Ok(timeline.add(event)?))?;
    played.remark.iter().for_each(note);
    timeline.finish(identity.recording.sampling(), &played.leftovers)?;
    if let Some(refusal) = identity.refusal {
        return Err(refusal.into());
    }
    identity.review(&played.examples);
    Ok(())
}

fn in_captured_mode(args: &Args, chip: &Chip, modes: &ModeWatch) -> Result<Board> {
    let load = |mode| args.chip.load(chip, mode, args.panel.as_deref());
    if args.chip.mode.is_some() {
        return load(None);
    }
    let Some(mode) = modes.known(chip) else {
        let board = load(modes.latest(chip).filter(|_| args.panel.is_none()))?;
        let name = board.mode.name.camel();
        note(format!("no mode is set early in the capture; taking {name}, unless --mode is given"));
        return Ok(board);
    };
    load(Some(mode)).or_else(|_| {
        let board = load(None)?;
        let (set, own) = (mode.name.camel(), board.mode.name.camel());
        note(format!("the capture sets mode {set}, which does not suit the panel; taking {own}"));
        Ok(board)
    })
}
