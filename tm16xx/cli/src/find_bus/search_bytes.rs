//! Finds how sniffed bytes are spelt.

use std::cmp::Reverse;

use super::decoding::{Decoding, Search, representatives};
use super::mistakes::{are_ram_alone, run_together};
use crate::Result;
use crate::decode::{
    Action, Candidate, CaptureArgs, Examples, Meaning, Recording, Spelling, Tap, Words,
};
use crate::formats::{Sniffed, Sniffer};
use crate::judge::Fit;
use crate::output::units::listed;

/// This much text is enough to tell the spelling by.
const TEXT_TO_JUDGE: u64 = 300_000;
const RAM_ALONE: &str = "these bytes look like the display's RAM alone; put the address command \
                         first on each line, which is C0 on most chips";
const NO_ANALYZER: &str = "the table must have the rows of an SPI analyzer, or those of an I²C \
                           analyzer with its addresses";

pub fn search_bytes<'a>(
    args: &'a CaptureArgs,
    chips: &[&'a Candidate],
    sniffed: Sniffed,
) -> Result<Search<'a>> {
    let streams = args.explained(sniffed.streams())?;
    let unused = listed(args.options_for_levels()).map(|options| {
        format!("this file has bytes and no levels, so these have no effect: {options}")
    });
    let mut trials = Vec::new();
    for (stream, notes) in &streams {
        let first_trial = trials.len();
        for spelling in Spelling::all(*stream) {
            // If every transaction has a value above 1, the values cannot be single bits. Skipping
            // that spelling saves a pass over the file.
            if spelling.words == Words::Bits
                && trials.get(first_trial).is_some_and(Trial::has_no_bits)
            {
                continue;
            }
            let notes: Vec<String> =
                unused.iter().chain(notes).cloned().chain(reversal(spelling)).collect();
            trials.extend(Trial::run(args, chips, spelling, &notes)?);
        }
    }
    let decodings =
        trials.iter().flat_map(|trial| trial.decodings.iter().map(move |it| (trial, it)));
    let best = decodings.min_by_key(|(_, Decoding { fit, .. })| {
        let judgement = fit.judgement();
        // If no spelling makes sense, the first is taken, which is the bytes as they are written.
        let merit = (!judgement.is_foreign()).then(|| (fit.facts.exact > 0, fit.score()));
        Reverse((judgement.is_certain(), judgement.is_display(), merit))
    });
    let place = "in these bytes".into();
    let Some((Trial { spelling: Spelling { stream, words, .. }, .. }, decoding)) = best else {
        let help = streams.first().map_or(NO_ANALYZER, |(stream, _)| help(stream.sniffer)).into();
        return Ok(Search { decoding: None, place, help, seven_bit_address: None });
    };
    // The first spelling of a stream takes its bytes as they are written.
    let spellings: Vec<_> = trials.iter().filter(|it| it.spelling.stream == *stream).collect();
    refuse_if_run_together(&spellings, decoding, *words)?;
    let is_ram_alone = stream.sniffer == Sniffer::Unknown && are_ram_alone(&spellings[0].examples);
    let help = if is_ram_alone { RAM_ALONE } else { help(stream.sniffer) };
    let seven_bit_address = match Spelling::seven_bit(*stream) {
        Some(spelling) if !decoding.fit.judgement().is_display() => {
            Trial::run(args, chips, spelling, &[])?.and_then(|trial| trial.display_address())
        }
        _ => None,
    };
    Ok(Search { decoding: Some(decoding.clone()), place, help: help.into(), seven_bit_address })
}

/// With its bits reversed, `03 40 C0 06` passes for one write, and draws garbage that breaks no
/// rule. So this is checked even if the `best` reading, of `words`, is a display's.
fn refuse_if_run_together(
    spellings: &[&Trial<'_>],
    best: &Decoding<'_>,
    words: Words,
) -> Result<()> {
    let is_foreign = best.fit.judgement().is_foreign();
    // A file that has several commands on lines of their own does separate its transactions.
    let is_separated = !is_foreign && best.fit.facts.commands.len() > 1;
    for Trial { spelling, examples, decodings } in spellings {
        if is_separated && spelling.words != words {
            continue;
        }
        // Reversed, a true write may in turn pass for a command and a write. So it takes two
        // commands to overrule a spelling that makes sense.
        let commands = if is_foreign || spelling.words == words { 1 } else { 2 };
        if let Some(decoding) =
            decodings.iter().find(|it| run_together(it.representative, examples, commands))
        {
            let notes: String =
                decoding.notes.iter().map(|note| format!("\nnote: {note}")).collect();
            let cause = "several transactions seem to run together, with commands before a write";
            return Err(format!("{cause}{notes}\nhelp: {}", help(spelling.stream.sniffer)).into());
        }
    }
    Ok(())
}

/// The start of the file in one spelling, and how it suits each kind of chip.
struct Trial<'a> {
    spelling: Spelling,
    examples: Examples,
    /// There is at least one.
    decodings: Vec<Decoding<'a>>,
}

impl<'a> Trial<'a> {
    /// `None` if no chip gets a transaction in this spelling.
    fn run(
        args: &'a CaptureArgs,
        chips: &[&'a Candidate],
        spelling: Spelling,
        notes: &[String],
    ) -> Result<Option<Self>> {
        let chips: Vec<&Candidate> =
            chips.iter().copied().filter(|it| spelling.suits(it)).collect();
        let Some(first) = chips.first() else { return Ok(None) };
        let recording = Recording { args, tap: Tap::Bytes(spelling) };
        let examples = recording.examples(first.record, TEXT_TO_JUDGE)?;
        let decoding = |representative: &'a Candidate| {
            // Examples are grouped by their command, which a device address puts in the second byte.
            let is_addressed = |(bytes, _): (&[u8], _)| {
                representative.address().is_some_and(|it| bytes.first() == Some(&(it << 1)))
            };
            let own_examples = (examples.bytes().any(is_addressed))
                .then(|| recording.examples(representative.record, TEXT_TO_JUDGE))
                .transpose()?;
            Ok(Decoding {
                recording,
                chips: chips.clone(),
                representative,
                fit: Fit::of(representative, own_examples.as_ref().unwrap_or(&examples)),
                is_forced: true,
                channel_options: String::new(),
                carrier: None,
                notes: notes.to_vec(),
            })
        };
        let decodings =
            representatives(&chips).into_iter().map(decoding).collect::<Result<Vec<_>>>()?;
        let decodings: Vec<_> =
            decodings.into_iter().filter(|it| it.fit.facts.transactions() > 0).collect();
        Ok((!decodings.is_empty()).then_some(Self { spelling, examples, decodings }))
    }

    /// The 7-bit I²C address of the display, if there is a display.
    fn display_address(&self) -> Option<u8> {
        let display = self.decodings.iter().find(|it| it.fit.judgement().is_display())?;
        let mut address = display.representative.address();
        // A chip without a device address answers to an address for each of its commands.
        self.examples.replay(display.representative.record, |heard, _| {
            let meaning = Meaning::new(display.representative, heard.transaction);
            let is_known = meaning.action != Action::Unknown;
            address = address.or(meaning.codes.first().filter(|_| is_known).map(|it| it >> 1));
        });
        address
    }

    fn has_no_bits(&self) -> bool {
        self.examples.bytes().all(|(values, _)| values.iter().any(|&value| value > 1))
    }
}

/// The note that says why the bits are reversed, if they are.
fn reversal(spelling: Spelling) -> Option<String> {
    let cause = match spelling.stream.sniffer {
        Sniffer::I2c => "an I²C decoder",
        _ => "an SPI decoder left on its default",
    };
    (spelling.words == Words::ReversedBytes).then(|| {
        format!(
            "the bytes make sense only with their bits reversed, as from {cause}; reading them so"
        )
    })
}

/// What the tool needs of a file from `sniffer`.
fn help(sniffer: Sniffer) -> &'static str {
    match sniffer {
        Sniffer::Unknown => "put each transaction on a line of its own, in hex, the command first",
        Sniffer::Spi => {
            "the decoder needs STB as its chip select. From sigrok-cli, take \
             `-A spi=mosi-transfer`; from Logic 2, the data table"
        }
        Sniffer::I2c => "the decoder's output must have the addresses and the data",
        Sniffer::Bits => {
            "single bits are read only for an LCD, with a transaction on each line; \
                          give other chips' bytes in hex"
        }
    }
}
