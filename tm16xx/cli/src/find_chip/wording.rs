//! The words for the cause of a verdict.

use super::inquiry::{Inquiry, Outcome};
use super::ranking::Ranking;
use super::verdict::Cause;
use crate::decode::Candidate;
use crate::find_bus::{Decoding, Search};
use crate::judge::{Conclusion, Judgement};

pub fn explain(cause: Cause, inquiry: &Inquiry<'_>) -> String {
    let Inquiry { named, search, wanted, others, .. } = inquiry;
    let outcome = match cause {
        Cause::AnotherChip | Cause::ProtocolOfOthers => others,
        _ => wanted,
    };
    match (cause, outcome, named) {
        (Cause::AnotherChip, Outcome::Display(found, ranking), Some(named)) => {
            another_chip(named, search.decoding.as_ref(), found, ranking)
        }
        (Cause::TooLittle, Outcome::NoDisplay(decoding, judgement), _) => {
            too_little(inquiry, decoding, judgement)
        }
        (Cause::Noise, _, Some(named)) => {
            format!("this does not look like the traffic of {}", named.chip.name)
        }
        (
            Cause::ProtocolOfOthers | Cause::ProtocolOfWanted,
            Outcome::NoDisplay(decoding, judgement),
            _,
        ) if let Conclusion::AnotherProtocol(objection) = judgement.conclusion => format!(
            "this is another protocol{}: {}\nnote: {}\n\
             help: docs/adding-a-chip.md shows how to describe a chip with other commands",
            on_carrier(decoding),
            judgement.grounds(objection),
            no_traffic(inquiry),
        ),
        _ => no_traffic(inquiry),
    }
}

/// The traffic that was `found` is a display's, but not that of the `named` chip. `own` is the best
/// way to read the file as the named chip's.
fn another_chip(
    named: &Candidate,
    own: Option<&Decoding<'_>>,
    found: &Decoding<'_>,
    ranking: &Ranking<'_>,
) -> String {
    let subject = subject(Some(named));
    let on_its_bus = own.filter(|it| it.fit.judgement().is_a_bus() && found.admits(named));
    let cause =
        match (on_its_bus.and_then(|it| it.fit.described_faults(&named.chip)), &found.carrier) {
            (Some(faults), _) => format!("the traffic has {faults}"),
            (None, Some(carrier)) => {
                format!("found no traffic for {subject}, but some on {carrier}")
            }
            (None, None) => format!("found no traffic for {subject}, but some for other chips"),
        };
    format!(
        "{} does not fit: {cause}\nhelp: leave out --chip, or give one of these, which fit:\n{}",
        named.chip.name,
        ranking.table(),
    )
}

fn too_little(inquiry: &Inquiry<'_>, decoding: &Decoding<'_>, judgement: &Judgement) -> String {
    let check = match decoding.carrier {
        Some(_) => String::new(),
        None => format!("\nhelp: {}", inquiry.search.help),
    };
    format!(
        "too little to tell whether this is a display{}: {}{check}\n\
         help: record from power-on, and while the reading changes\n\
         help: to decode it anyway, give --chip {}{}",
        on_carrier(decoding),
        judgement.shortfall(),
        inquiry.named.map_or("NAME", |named| &named.chip.name),
        decoding.channel_options,
    )
}

fn no_traffic(inquiry: &Inquiry<'_>) -> String {
    let Search { place, help, .. } = &inquiry.search;
    format!("found no traffic for {} {place}\nhelp: {help}", subject(inquiry.named))
}

fn on_carrier(decoding: &Decoding<'_>) -> String {
    decoding.carrier.as_ref().map_or(String::new(), |carrier| format!(", on {carrier}"))
}

fn subject(named: Option<&Candidate>) -> String {
    named.map_or("any built-in chip".into(), |Candidate { chip, .. }| {
        format!("{} ({} bus)", chip.name, chip.bus.name())
    })
}
