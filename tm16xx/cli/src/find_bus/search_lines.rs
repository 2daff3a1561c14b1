//! Finds the bus in a capture, and the words for what is there.

use tm16xx::sim::engine::Wires;

use super::decoding::{Decoding, Search, representatives};
use super::detect::{Detection, Detector};
use crate::Result;
use crate::decode::{Candidate, CaptureArgs, Line, Recording, Sampling, Tap, lines, list};
use crate::formats::{Capture, Meter, Progress};
use crate::judge::Fit;
use crate::output::printable::quoted;
use crate::output::units::Span;

pub fn search_lines<'a>(
    args: &'a CaptureArgs,
    chips: &[&'a Candidate],
    mut capture: Capture,
    progress: Progress,
) -> Result<Search<'a>> {
    let lacks =
        |chip: &Candidate| args.given().find(|it| !Line::of(chip.record.wires).contains(&it.0));
    if let [only, others @ ..] = chips
        && others.iter().all(|other| other.chip.name == only.chip.name)
        && let Some((line, _)) = lacks(only)
    {
        let (chip, name, option) = (&only.chip.name, line.name(), line.option());
        return Err(format!("{chip} has no {name}\nhelp: leave out {option}").into());
    }
    let chips: Vec<&Candidate> =
        chips.iter().copied().filter(|chip| lacks(chip).is_none()).collect();
    let told = args.told(capture.channels())?;
    let mut detector =
        Detector::new(representatives(&chips), told, args.glitch_ps(), capture.channels());
    let meter = Meter::start("searching", progress);
    let detection = args.explained(detector.run(&mut capture))?;
    drop(meter);

    let decoding = detection.map(|Detection { best, peers, rivals }| {
        let names = capture.channels();
        let role = |(line, channel): (Line, usize)| {
            format!("{} is {}", line.name(), quoted(&names[channel]))
        };
        let roles = lines(best.guess.probes).map(role).collect::<Vec<_>>().join(", ");
        let mut notes = vec![roles.clone()];
        notes.extend(rivals.iter().map(|own| another_chip(own, names)));
        notes.extend(coarse_sampling(&capture, detector.excerpt.short_pulse_ps(best.guess.clock)));
        let bus = kind_of_bus(best.guess.representative, &best.fit);
        let (period_ps, probes) = (detector.excerpt.period_ps, best.guess.probes);
        let sampling = Sampling { period_ps, is_stated: capture.sample_period_ps().is_some() };
        Decoding {
            recording: Recording {
                args,
                tap: Tap::Lines { probes, glitch_ps: best.glitch_ps, sampling },
            },
            chips: chips
                .into_iter()
                .filter(|it| peers.iter().any(|peer| peer.frames_like(it)))
                .collect(),
            representative: best.guess.representative,
            fit: best.fit,
            is_forced: probes == told,
            channel_options: lines(probes)
                .map(|(line, channel)| option(line, &names[channel]))
                .collect(),
            carrier: Some(format!("{bus}, where {roles}")),
            notes,
        }
    });
    let mut help = "check the probes and the sample rate; to see what is there, give --chip, and \
                    name its channels with --dio, --clk and --stb"
        .to_owned();
    help.extend(capture.remark().map(|remark| format!("\nnote: {remark}")));
    Ok(Search {
        decoding,
        place: format!("on {}", list(capture.channels())),
        help,
        seven_bit_address: None,
    })
}

/// The option that names a channel, after a space and ready to paste into a shell.
fn option(line: Line, name: &str) -> String {
    let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let name = if is_plain { name.into() } else { format!("'{}'", name.replace('\'', r"'\''")) };
    format!(" {} {name}", line.option())
}

fn another_chip(own: &[(Line, usize)], names: &[String]) -> String {
    let joined = |part: &dyn Fn(&(Line, usize)) -> String| {
        own.iter().map(part).collect::<Vec<_>>().join(" and ")
    };
    let (channels, lines) = (joined(&|it| quoted(&names[it.1])), joined(&|it| it.0.name().into()));
    let (options, s) = (joined(&|it| it.0.option()), if own.len() == 1 { "s" } else { "" });
    format!("{channels} look{s} like the {lines} of another chip; {options} choose{s}")
}

fn coarse_sampling(capture: &Capture, pulse_ps: u64) -> Option<String> {
    let period_ps = capture.sample_period_ps().filter(|it| (1..it * 3 / 2).contains(&pulse_ps))?;
    Some(format!(
        "many pulses last one sample ({}), so some may be missing",
        Span(period_ps / 1000)
    ))
}

/// Names the bus by its edges, whatever the bytes mean.
fn kind_of_bus(chip: &Candidate, fit: &Fit) -> &'static str {
    match chip.record.wires {
        Wires::ThreeWire if chip.is_lcd() && fit.judgement().is_display() => {
            "three wires, as for an LCD"
        }
        Wires::ThreeWire => "three wires, as in SPI",
        Wires::TwoWire { ninth_clock: true, .. } => "two wires with an acknowledge, as in I²C",
        Wires::TwoWire { .. } => "two wires without an acknowledge",
        Wires::Uart { .. } => "a UART",
    }
}
