//! `tm16xx learn`

use std::io::Write;

use tm16xx_chips::{Chip, Mode};

use crate::Result;
use crate::decode::{
    Candidate, CaptureArgs, Event, Examples, Meaning, ModeWatch, Recording, SETTLE_NS, Updates,
};
use crate::description::ChipArgs;
use crate::find_chip::identify;
use crate::learn::{
    MAX_PICTURES, Observations, Picture, Reading, Selection, Settler, Solution, Unsolved,
    parse_readings,
};
use crate::output::messages::{note, warning};
use crate::output::units::{Span, listed, parse_span};

pub const EXAMPLES: &str = "Examples:
  tm16xx learn capture.sr --shows 1200,1234,5678,9056 > front.yaml
  tm16xx learn sniffed.txt --chip NAME --shows 35,40,56,67 > front.yaml";

/// Work out a panel's wiring from its traffic and what the display read, and print a panel file
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    chip: ChipArgs,
    /// What the display read at each settled picture that was not blank, in order and between
    /// commas. Include points and colons. A space is a dark digit, a short reading is on the right,
    /// and ? passes over a picture. In sniffed bytes, a blank line ends a picture
    #[arg(long, value_name = "READINGS", allow_hyphen_values = true)]
    shows: String,
    /// How long a picture must stay to count as settled [default: 5ms]
    #[arg(long, value_name = "TIME", value_parser = parse_span)]
    settle: Option<u64>,
    #[command(flatten)]
    capture: CaptureArgs,
}

/// What one pass over the file finds.
struct Watched {
    /// Three choices of pictures: those that settled, those that ended an update, and all of them.
    pictures: [Vec<Picture>; 3],
    modes: ModeWatch,
    examples: Examples,
    remarks: Vec<String>,
}

pub fn run(args: &Args, out: &mut impl Write) -> Result<()> {
    let readings = parse_readings(&args.shows).map_err(|error| format!("--shows: {error}"))?;
    let named = args.chip.named(None)?;
    let suits = |it: &Candidate| args.chip.load(&it.chip, None, None).is_ok();
    let identity = identify(&args.capture, &named, suits)?;
    if let Some(refusal) = identity.refusal {
        return Err(refusal.into());
    }
    let (chip, recording) = (&identity.candidate.chip, &identity.recording);
    let watched = watch(args, recording, identity.candidate)?;
    watched.remarks.iter().for_each(note);
    if args.settle.is_some() && settle_ns(args, &watched.pictures[0]).is_none() {
        note("this file has no times, so --settle has no effect; a blank line ends a picture");
    }
    let better = identity.review(&watched.examples);
    let named_mode =
        args.chip.mode.as_ref().map(|_| args.chip.load(chip, None, None)).transpose()?;
    let known = named_mode.as_ref().map(|board| &board.mode).or(watched.modes.known(chip));
    let mode = known.or(watched.modes.latest(chip)).ok_or("the chip has no mode")?;
    let (name, mode_name) = (&chip.name, mode.name.camel());
    if known.is_none() {
        note(format!("the capture sets no mode; taking {mode_name}, unless --mode is given"));
    }
    let earlier =
        watched.modes.in_use(chip).into_iter().rev().skip(1).filter(|_| named_mode.is_none());
    if let Some(earlier) = listed(earlier.map(|it| it.name.camel())) {
        warning(format!(
            "the capture also sets {earlier}; taking the last, {mode_name}, unless --mode is given\n\
             help: `decode` shows where. A log's own line, such as `keys: 00`, passes for a command"
        ));
    }

    let (observations, outcome, is_hurried) = solve(args, chip, mode, &readings, &watched);
    let solution = match (outcome, better) {
        (Ok(solution), _) => solution,
        // If several wirings fit, the chip is not to blame.
        (Err(unsolved @ Unsolved::Ambiguous { .. }), _) => {
            return Err(observations.explain(&unsolved).into());
        }
        (Err(_), Some(better)) if explains(args, recording, better, &readings) => {
            let better = &better.chip.name;
            let cause =
                format!("no wiring of {name} gives these readings, but one of {better} does");
            return Err(format!("{cause}\nhelp: give --chip {better}").into());
        }
        (Err(unsolved), _) => return Err(observations.explain(&unsolved).into()),
    };
    if is_hurried && recording.sampling().is_some() {
        note(format!("too few pictures stayed for {}, so shorter ones are used", Span(SETTLE_NS)));
    }
    observations.assumptions(&solution).iter().for_each(note);
    let others = identity.equals.iter().map(|it| &it.chip).filter(|it| observations.differs_on(it));
    if let Some(names) = listed(others.map(|it| it.name.clone())) {
        warning(format!("these fit as well, but would give a different panel file: {names}"));
    }
    let caveat = if known.is_some() { "" } else { ", which is a guess" };
    writeln!(out, "# Learnt from a capture of {name} in mode {mode_name}{caveat}.")?;
    if let Some(better) = better.filter(|it| observations.differs_on(&it.chip)) {
        writeln!(
            out,
            "# The traffic fits {} better, so these pins may be wrong.",
            better.chip.name
        )?;
    }
    Ok(write!(out, "{}", observations.panel_file(&solution))?)
}

fn watch(args: &Args, recording: &Recording<'_>, candidate: &Candidate) -> Result<Watched> {
    let settle_ns = args.settle.unwrap_or(SETTLE_NS);
    let selections = [
        Selection::Settled { settle_ns },
        Selection::Updates(Updates::default()),
        Selection::Settled { settle_ns: 0 },
    ];
    let (mut settlers, mut modes, mut garbled) =
        (selections.map(Settler::new), ModeWatch::default(), 0);
    let played = recording.play(candidate.record, |event| {
        if let Event::Transaction(heard) = event {
            let meaning = Meaning::new(candidate, heard.transaction);
            modes.observe(heard, meaning);
            garbled += u64::from(heard.lost_bits());
            settlers.iter_mut().for_each(|settler| settler.observe(heard, meaning));
        }
        Ok(())
    })?;
    let mut remarks = Vec::from_iter(played.remark);
    remarks.extend(played.leftovers.described().iter().map(|it| format!("skipped {it}")));
    if garbled > 0 {
        remarks
            .push(format!("bits were lost in {garbled} of the transactions; `decode` shows where"));
    }
    let pictures = settlers.map(Settler::finish);
    if pictures[0].len() > MAX_PICTURES {
        let help = "record a shorter capture, or give a longer --settle";
        return Err(format!("more than {MAX_PICTURES} pictures settle\nhelp: {help}").into());
    }
    Ok(Watched { pictures, modes, examples: played.examples, remarks })
}

/// The time that the user gave with `--settle`, unless `pictures` have no times to compare it with.
/// A time of 0 needs none: every picture counts.
fn settle_ns(args: &Args, pictures: &[Picture]) -> Option<u64> {
    let has_times = pictures.iter().all(|picture| picture.since.line.is_none());
    args.settle.filter(|&settle_ns| has_times || settle_ns == 0)
}

/// If too few pictures settled, it tries shorter ones. The `bool` says whether it took those.
fn solve<'a>(
    args: &Args,
    chip: &'a Chip,
    mode: &'a Mode,
    readings: &[Option<Reading>],
    watched: &Watched,
) -> (Observations<'a>, Result<Solution, Unsolved>, bool) {
    let attempt = |pictures: &[Picture], is_hurried| {
        let observations = Observations::new(chip, mode, readings, pictures);
        let outcome = observations.solve();
        (observations, outcome, is_hurried)
    };
    let [settled, updates, all] = &watched.pictures;
    let mut best = attempt(settled, false);
    if settle_ns(args, settled).is_some() || !matches!(best.1, Err(Unsolved::TooFewPictures)) {
        return best;
    }
    if (settled.len() + 1..=MAX_PICTURES).contains(&updates.len()) {
        best = attempt(updates, true);
    }
    if is_answered(&best.1) || all.len() > MAX_PICTURES {
        return best;
    }
    // Half-drawn pictures would only confuse a message about the readings.
    Some(attempt(all, true)).filter(|it| is_answered(&it.1)).unwrap_or(best)
}

/// Whether the readings fit at least one wiring.
fn is_answered(outcome: &Result<Solution, Unsolved>) -> bool {
    matches!(outcome, Ok(_) | Err(Unsolved::Ambiguous { .. }))
}

/// Whether the readings fit some wiring of `candidate`.
fn explains(
    args: &Args,
    recording: &Recording<'_>,
    candidate: &Candidate,
    readings: &[Option<Reading>],
) -> bool {
    let Ok(watched) = watch(args, recording, candidate) else { return false };
    watched
        .modes
        .latest(&candidate.chip)
        .is_some_and(|mode| is_answered(&solve(args, &candidate.chip, mode, readings, &watched).1))
}
