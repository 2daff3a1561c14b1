//! How a file is to be read, for any of several chips.

use crate::decode::{Candidate, Line, Recording, Tap};
use crate::judge::Fit;

pub struct Search<'a> {
    /// The likeliest way to read the file, if any gives transactions. They may be of another protocol.
    pub decoding: Option<Decoding<'a>>,
    /// Where the search looked, as a phrase.
    pub place: String,
    /// What to check if the traffic is not there.
    pub help: String,
    /// A display's address, if typed lines hold no display as they stand, but would if each began
    /// with a 7-bit I²C address.
    pub seven_bit_address: Option<u8>,
}

#[derive(Clone)]
pub struct Decoding<'a> {
    pub recording: Recording<'a>,
    /// The chips that can be read in this way.
    pub chips: Vec<&'a Candidate>,
    /// The one of `chips` that was tried. `fit` says how a part of the file suits it.
    pub representative: &'a Candidate,
    pub fit: Fit,
    /// Whether the command line names every channel, of which sniffed bytes have none.
    pub is_forced: bool,
    /// The options that would name these channels, each after a space.
    pub channel_options: String,
    /// What carries the traffic, as a phrase, if the file has edges.
    pub carrier: Option<String>,
    /// What to tell the user, if the file is read in this way.
    pub notes: Vec<String>,
}

impl Decoding<'_> {
    /// Whether `chip` is on the kind of bus that was found.
    pub fn admits(&self, chip: &Candidate) -> bool {
        self.chips.iter().any(|it| it.frames_like(chip))
    }

    /// Whether this reading of the same clock, as another kind of bus, is plainly better than `other`.
    pub fn overrules(&self, other: &Decoding<'_>) -> bool {
        let clock = |it: &Decoding<'_>| match it.recording.tap {
            Tap::Lines { probes, .. } => probes[Line::Clk as usize],
            Tap::Bytes(_) => None,
        };
        self.fit.judgement().is_certain()
            && self.fit.score() > other.fit.score()
            && clock(self) == clock(other)
            && !self.admits(other.representative)
    }
}

/// One chip for each way of splitting edges into transactions, since trying every chip would be
/// slow. It is the chip that knows most commands, and so is most likely to recognise the traffic.
pub fn representatives<'a>(chips: &[&'a Candidate]) -> Vec<&'a Candidate> {
    let knowledge = |it: &&Candidate| (it.chip.keys.is_some(), it.chip.modes.len());
    let mut representatives: Vec<&Candidate> = Vec::new();
    for chip in chips {
        match representatives.iter_mut().find(|representative| representative.frames_like(chip)) {
            Some(representative) if knowledge(chip) > knowledge(representative) => {
                *representative = chip
            }
            Some(_) => {}
            None => representatives.push(chip),
        }
    }
    representatives
}
