//! Decides which chip a file is to be read as, and says why.

use super::ranking::{Ranked, Ranking};
use super::refusal;
use crate::Result;
use crate::decode::{Candidate, CaptureArgs, Examples, ModeWatch, Recording, builtins};
use crate::find_bus::{Decoding, Search, search};
use crate::judge::{Conclusion, Fit, Judgement};
use crate::output::messages::{note, warning};

/// Once the bus is certain, the chip is chosen on this much of the file, to save a whole pass.
/// [`Identity::review`] warns if the rest of the file speaks for another chip.
const BYTES_TO_CHOOSE_BY: u64 = 8 << 20;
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
    is_named: bool,
}

/// What a search of the file comes to.
enum Outcome<'s, 'a> {
    Display(&'s Decoding<'a>, Ranking<'a>),
    NoDisplay(&'s Decoding<'a>, Judgement),
    NoTraffic,
}

/// `named` has the chip that the user named, if any, at each of its addresses. `suits` says whether
/// a chip goes with the rest of the command line.
pub fn identify<'a>(
    args: &'a CaptureArgs,
    named: &'a [Candidate],
    suits: impl Fn(&Candidate) -> bool,
) -> Result<Identity<'a>> {
    let identity = if named.is_empty() { choose(args, suits) } else { confirm(args, named) }?;
    if let Some(address) = identity.candidate.address() {
        note(format!("following the chip at I²C address {address:#04X}; --address chooses"));
    }
    Ok(identity)
}

/// Finds the built-in chip that fits the file best.
fn choose(args: &CaptureArgs, suits: impl Fn(&Candidate) -> bool) -> Result<Identity<'_>> {
    let found = search(args, builtins())?;
    let outcome = Outcome::of(&found)?;
    let Outcome::Display(decoding, ranking) = outcome else {
        return Err(refusal::no_display(None, &found, outcome.without_display()).into());
    };
    decoding.notes.iter().for_each(note);
    let chosen = ranking.0.iter().find(|it| suits(it.candidate)).unwrap_or(ranking.best());
    let (name, table) = (chosen.name(), ranking.table());
    let place = if ranking.0.len() == 1 {
        "which fits best"
    } else {
        "the most common of those that fit best"
    };
    let evidence = chosen.fit.judgement().evidence();
    note(format!(
        "this is a display ({evidence}); taking {name}, {place} ({RANKED_BY}); --chip chooses\n{table}"
    ));
    if let Some(faults) = chosen.fit.described_faults(&chosen.candidate.chip) {
        warning(format!("no built-in chip fits wholly; for {name}, the traffic has {faults}"));
    }
    Ok(Identity {
        recording: decoding.recording,
        candidate: chosen.candidate,
        modes: chosen.fit.modes.clone(),
        equals: ranking.0.iter().map(|it| it.candidate).collect(),
        refusal: None,
        is_named: false,
    })
}

/// Checks that the file has traffic for the chip that the user named.
fn confirm<'a>(args: &'a CaptureArgs, addresses: &'a [Candidate]) -> Result<Identity<'a>> {
    let own = search(args, addresses)?;
    let named = own.decoding.as_ref().map_or(&addresses[0], |decoding| decoding.representative);
    let accept = |decoding: &Decoding<'a>, refusal| {
        decoding.notes.iter().for_each(note);
        let (recording, modes, equals) =
            (decoding.recording, decoding.fit.modes.clone(), Vec::new());
        Ok(Identity { recording, candidate: named, modes, equals, refusal, is_named: true })
    };
    // The usual case ends here, without loading the built-in chips. A missing acknowledge needs a
    // second look, because nine bytes on a bus without one pass for eight that nothing answers.
    if let Some(decoding) = &own.decoding
        && decoding.fit.judgement().is_certain()
        && !decoding.fit.facts.lacks_acknowledge
    {
        return accept(decoding, None);
    }
    let found = search(args, builtins())?;
    let is_overruled = |own| found.decoding.as_ref().is_some_and(|found| found.overrules(own));
    let as_named = match &own.decoding {
        Some(decoding) if is_overruled(decoding) => Outcome::NoTraffic,
        Some(decoding) if decoding.fit.judgement().is_certain() => return accept(decoding, None),
        _ => Outcome::of(&own)?,
    };
    let too_little =
        as_named.without_display().filter(|it| it.1.conclusion == Conclusion::TooLittle);
    match (&as_named, too_little) {
        (Outcome::Display(decoding, _), _) => return accept(decoding, None),
        (_, Some((decoding, _))) if decoding.is_forced => return accept(decoding, None),
        _ => {}
    }

    let (as_any, forced) = (Outcome::of(&found)?, own.decoding.as_ref().filter(|it| it.is_forced));
    let refusal = match (&as_any, too_little) {
        // A relative with more RAM sees more clues. The review will name it.
        (Outcome::Display(found, _), Some((decoding, _))) if found.admits(named) => {
            return accept(decoding, None);
        }
        (Outcome::Display(found, ranking), _) => {
            let refusal = refusal::another_chip(named, own.decoding.as_ref(), found, ranking);
            // Sniffed bytes have no channels to choose among, so the chip is simply the wrong one.
            if found.recording.sampling().is_none() {
                return Err(refusal.into());
            }
            refusal
        }
        // Noise is no protocol, and the user may want to see it.
        _ if let Some(decoding) = forced.filter(|it| !it.fit.judgement().is_a_bus()) => {
            warning(format!("this does not look like the traffic of {}", named.chip.name));
            return accept(decoding, None);
        }
        _ => {
            let foreign = as_any.without_display().filter(|it| it.1.is_foreign());
            let likeliest = too_little.or(foreign).or(as_named.without_display());
            refusal::no_display(Some(named), &own, likeliest)
        }
    };
    match forced {
        Some(decoding) => accept(decoding, Some(refusal)),
        None => Err(refusal.into()),
    }
}

impl<'s, 'a> Outcome<'s, 'a> {
    /// Judges the traffic for each chip of the search, on the whole file unless it is certain.
    fn of(search: &'s Search<'a>) -> Result<Self> {
        let Some(decoding) = &search.decoding else { return Ok(Self::NoTraffic) };
        let read =
            |max_bytes| decoding.recording.examples(decoding.representative.record, max_bytes);
        let is_at_the_address = |it: &&Candidate| it.address() == decoding.representative.address();
        let chips: Vec<&Candidate> =
            decoding.chips.iter().copied().filter(is_at_the_address).collect();
        // This can fail even so, if the traffic starts later in the file.
        if decoding.fit.judgement().is_certain()
            && let Some(ranking) = Ranking::new(&chips, &read(BYTES_TO_CHOOSE_BY)?)
        {
            return Ok(Self::Display(decoding, ranking));
        }
        let examples = read(u64::MAX)?;
        Ok(match Ranking::new(&chips, &examples) {
            Some(ranking) => Self::Display(decoding, ranking),
            None => {
                Self::NoDisplay(decoding, Fit::of(decoding.representative, &examples).judgement())
            }
        })
    }

    /// The bus that was found, if it is not a display's.
    fn without_display(&self) -> Option<(&'s Decoding<'a>, &Judgement)> {
        match self {
            Self::NoDisplay(decoding, judgement) if judgement.is_a_bus() => {
                Some((decoding, judgement))
            }
            _ => None,
        }
    }
}

impl<'a> Identity<'a> {
    /// Judges the chip on the whole file, warns if it fits badly, and gives any that fits better.
    pub fn review(&self, examples: &Examples) -> Option<&'static Candidate> {
        let own = Ranked::new(self.candidate, examples);
        let (name, faults) = (own.name(), own.fit.described_faults(&self.candidate.chip)?);
        let has_edges = self.recording.sampling().is_some();
        let is_rival = |it: &&Candidate| match has_edges {
            true => it.frames_like(self.candidate),
            false => it.address() == self.candidate.address(),
        };
        let rivals: Vec<&Candidate> = builtins().iter().filter(is_rival).collect();
        let better = Ranking::new(&rivals, examples).filter(|it| own.is_worse_than(it.best()));
        match &better {
            Some(ranking) => warning(format!(
                "{name} does not fit: the traffic has {faults}\n\
                 help: these fit better; --chip chooses\n{}",
                ranking.table()
            )),
            None if self.is_named => {
                note(format!("for {name}, the traffic has {faults}; no built-in chip fits better"))
            }
            None => {}
        }
        better.map(|ranking| ranking.best().candidate)
    }
}
