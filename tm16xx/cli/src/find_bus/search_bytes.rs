//! Finds how sniffed bytes are spelt.

use std::cmp::Reverse;

use super::survey::{Search, Survey, representatives};
use crate::Result;
use crate::decode::{Candidate, CaptureArgs, Recording, Spelling, Tap};
use crate::formats::Sniffer;
use crate::judge::Fit;

/// Enough text to tell the order of bits by.
const TEXT_TO_JUDGE: u64 = 300_000;

pub fn search_bytes<'a>(
    args: &'a CaptureArgs,
    chips: &'a [Candidate],
    sniffer: Sniffer,
) -> Result<Search<'a>> {
    let mut surveys = Vec::new();
    for spelling in Spelling::all(sniffer) {
        let chips: Vec<&Candidate> =
            chips.iter().filter(|it| spelling.suits(sniffer, it.chip.bus)).collect();
        let Some(first) = chips.first() else { continue };
        let recording = Recording { args, tap: Tap::Bytes(spelling) };
        let examples = recording.examples(first.record, TEXT_TO_JUDGE)?;
        let cause = if sniffer == Sniffer::I2c {
            "an I²C decoder"
        } else {
            "an SPI decoder left on its default"
        };
        let reversed = format!(
            "the bytes make sense only with their bits reversed, as from {cause}; reading them so"
        );
        surveys.extend(representatives(&chips).into_iter().map(|representative| Survey {
            recording,
            chips: chips.clone(),
            representative,
            fit: Fit::of(representative, &examples),
            is_forced: false,
            carrier: None,
            notes: Vec::from_iter(spelling.is_reversed.then(|| reversed.clone())),
        }));
    }
    surveys.retain(|it| it.fit.transactions > 0);
    let merit = |Survey { fit, .. }: &Survey<'_>| {
        Reverse((fit.is_convincing(), fit.is_own_protocol(), fit.understood))
    };
    let help = match sniffer {
        Sniffer::Unknown => "put each transaction on a line of its own, in hex, the command first",
        Sniffer::Spi => {
            "the decoder needs STB as its chip select. From sigrok-cli, take \
             `-A spi=mosi-transfer`; from Logic 2, the data table"
        }
        Sniffer::I2c => "the decoder's output must have the addresses and the data",
    };
    let survey = surveys.into_iter().min_by_key(merit);
    Ok(Search { survey, place: "in these bytes".into(), help: help.into() })
}
