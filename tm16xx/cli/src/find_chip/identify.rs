//! Acts on the verdict: gives the chip that a file is to be read as, and says why.

use super::inquiry::{Inquiry, Outcome};
use super::ranking::Ranking;
use super::verdict::{Cause, Verdict, decide};
use super::wording::explain;
use crate::Result;
use crate::decode::{Candidate, CaptureArgs, ModeWatch, Recording};
use crate::output::messages::{note, warning};

const RANKED_BY: &str =
    "the fewest writes past RAM, then unknown commands and modes, then bits without an LED";

pub struct Identity<'a> {
    pub recording: Recording<'a>,
    pub candidate: &'a Candidate,
    /// The modes that are set in as much of the file as has been read.
    pub modes: ModeWatch,
    /// The chips that fit as well as `candidate`, if the user named none.
    pub equals: Vec<&'a Candidate>,
    /// Why this is not the chip's traffic, if the user insisted on decoding it all the same.
    pub refusal: Option<String>,
    pub(super) is_named: bool,
}

/// `named` has the chip that the user named, if any, at each of its addresses. `suits` says whether
/// a chip goes with the rest of the command line.
pub fn identify<'a>(
    args: &'a CaptureArgs,
    named: &'a [Candidate],
    suits: impl Fn(&Candidate) -> bool,
) -> Result<Identity<'a>> {
    let inquiry = Inquiry::run(args, named)?;
    let refusal = match decide(&inquiry.evidence) {
        Verdict::Decode => None,
        Verdict::Warn(cause) => {
            warning(explain(cause, &inquiry));
            None
        }
        Verdict::List(cause) => Some(explain(cause, &inquiry)),
        Verdict::Refuse(cause) => return Err(explain(cause, &inquiry).into()),
    };
    let decoding =
        inquiry.search.decoding.as_ref().ok_or_else(|| explain(Cause::NoTraffic, &inquiry))?;
    decoding.notes.iter().for_each(note);
    let mut identity = Identity {
        recording: decoding.recording,
        candidate: decoding.representative,
        modes: decoding.fit.modes.clone(),
        equals: Vec::new(),
        refusal,
        is_named: inquiry.named.is_some(),
    };
    if let (None, Outcome::Display(_, ranking)) = (inquiry.named, &inquiry.wanted) {
        identity.choose(ranking, suits);
    }
    if let Some(address) = identity.candidate.address() {
        note(format!("following the chip at I²C address {address:#04X}; --address chooses"));
    }
    Ok(identity)
}

impl<'a> Identity<'a> {
    /// Takes the first chip of `ranking` that `suits` the command line.
    fn choose(&mut self, ranking: &Ranking<'a>, suits: impl Fn(&Candidate) -> bool) {
        let chosen = ranking.0.iter().find(|it| suits(it.candidate)).unwrap_or(ranking.best());
        let (name, table) = (chosen.name(), ranking.table());
        let place = match ranking.0.len() {
            1 => "which fits best",
            _ => "the most common of those that fit best",
        };
        let clues = chosen.fit.judgement().evidence();
        note(format!(
            "this is a display ({clues}); taking {name}, {place} ({RANKED_BY}); --chip chooses\n\
             {table}"
        ));
        if let Some(faults) = chosen.fit.described_faults(&chosen.candidate.chip) {
            warning(format!("no built-in chip fits wholly; for {name}, the traffic has {faults}"));
        }
        self.candidate = chosen.candidate;
        self.modes = chosen.fit.modes.clone();
        self.equals = ranking.0.iter().map(|it| it.candidate).collect();
    }
}
