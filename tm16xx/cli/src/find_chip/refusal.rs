//! The messages for a file that is not decoded.

use super::ranking::Ranking;
use crate::decode::Candidate;
use crate::find_bus::{Decoding, Search};
use crate::judge::{Conclusion, Judgement};

/// The traffic that was `found` is a display's, but not that of the `named` chip. `own` is the best
/// way to read the file as the named chip's.
pub fn another_chip(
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

/// No display was found by `search`. `likeliest` is the best way to read the file, if there is
/// any, with the judgement on it.
pub fn no_display(
    named: Option<&Candidate>,
    search: &Search<'_>,
    likeliest: Option<(&Decoding<'_>, &Judgement)>,
) -> String {
    let (subject, Search { place, help, .. }) = (subject(named), search);
    let absence = format!("found no traffic for {subject} {place}\nhelp: {help}");
    let Some((decoding, judgement)) = likeliest else {
        return absence;
    };
    let carrier = decoding.carrier.as_ref().map_or(String::new(), |it| format!(", on {it}"));
    if let Conclusion::AnotherProtocol(objection) = judgement.conclusion {
        return format!(
            "this is another protocol{carrier}: {}\nnote: {absence}\n\
             help: docs/adding-a-chip.md shows how to describe a chip with other commands",
            judgement.grounds(objection)
        );
    }
    let check = if decoding.carrier.is_some() { String::new() } else { format!("\nhelp: {help}") };
    format!(
        "too little to tell whether this is a display{carrier}: {}{check}\n\
         help: record from power-on, and while the reading changes\n\
         help: to decode it anyway, give --chip {}{}",
        judgement.shortfall(),
        named.map_or("NAME", |named| &named.chip.name),
        decoding.channel_options,
    )
}

fn subject(named: Option<&Candidate>) -> String {
    named.map_or("any built-in chip".into(), |Candidate { chip, .. }| {
        format!("{} ({} bus)", chip.name, chip.bus.name())
    })
}
