//! The words for the cause of a verdict, and for what a review finds.

use super::inquiry::{Elsewhere, Inquiry, Outcome};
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
        (Cause::SevenBitAddresses, ..) if let Some(address) = inquiry.seven_bit_address => {
            seven_bit_addresses(address)
        }
        (Cause::Elsewhere, ..) if let Some(display) = &inquiry.elsewhere => elsewhere(display),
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
    let (name, subject) = (&named.chip.name, subject(Some(named)));
    let on_its_bus = own.filter(|it| it.fit.judgement().is_a_bus() && found.admits(named));
    if let Some(faults) = on_its_bus.and_then(|it| it.fit.described_faults(&named.chip)) {
        return better_chips(name, &faults, ranking);
    }
    let place = place(found.representative.address(), found.carrier.as_deref());
    format!(
        "{name} does not fit: found no traffic for {subject}, but some {}\n\
         help: leave out --chip, or give one of these, which fit:\n{}",
        place.unwrap_or("for other chips".into()),
        ranking.table(),
    )
}

/// The traffic has `faults` for the chip called `name`, and fewer for the chips of `ranking`.
pub fn better_chips(name: &str, faults: &str, ranking: &Ranking<'_>) -> String {
    format!(
        "{name} does not fit all of the traffic, which has {faults}\n\
         help: if the chip is {name}, the fault is in the firmware that drives it\n\
         help: if it may be another chip, these fit better; --chip chooses\n{}",
        ranking.table()
    )
}

pub fn forgotten_stride(name: &str, faults: &str, stride: usize) -> String {
    format!(
        "for {name}, the traffic has {faults}\n\
         help: each grid has {stride} bytes, and the firmware seems to send one for each grid; \
         `cmd::grids` takes one value for each grid, and sends all of its bytes\n\
         help: if it may be another chip, leave out --chip"
    )
}

fn seven_bit_addresses(address: u8) -> String {
    let (write, read) = (address << 1, address << 1 | 1);
    format!(
        "the lines seem to start with 7-bit I²C addresses, which do not tell a read from a write\n\
         help: give each address byte as it is on the wire: write {address:02X} as {write:02X}, \
         or as {read:02X} for a read"
    )
}

fn elsewhere(Elsewhere { address, carrier, options }: &Elsewhere) -> String {
    let place = place(*address, carrier.as_deref()).unwrap_or("without a device address".into());
    let options = options.join(", ");
    format!(
        "found no display with {options} as given, but there is one {place}\n\
         help: to follow that display, leave out {options}"
    )
}

/// Where a display is, as a phrase. Sniffed bytes for a chip without an address have no place.
fn place(address: Option<u8>, carrier: Option<&str>) -> Option<String> {
    let address = address.map(|address| format!("at I²C address {address:#04X}"));
    let parts = address.into_iter().chain(carrier.map(|carrier| format!("on {carrier}")));
    parts.reduce(|address, carrier| format!("{address}, {carrier}"))
}

fn too_little(inquiry: &Inquiry<'_>, decoding: &Decoding<'_>, judgement: &Judgement) -> String {
    let check = match decoding.carrier {
        Some(_) => String::new(),
        None => format!("\nhelp: {}", inquiry.search.help),
    };
    let other = inquiry.elsewhere.as_ref().map(|it| format!("\nnote: {}", elsewhere(it)));
    format!(
        "too little to tell whether this is a display{}: {}{check}\n\
         help: record from power-on, and while the reading changes\n\
         help: to decode it anyway, give --chip {}{}{}",
        on_carrier(decoding),
        judgement.shortfall(),
        inquiry.named.map_or("NAME", |named| &named.chip.name),
        decoding.channel_options,
        other.unwrap_or_default(),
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
