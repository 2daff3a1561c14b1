//! Searches a file for the evidence that a verdict needs.

use super::ranking::Ranking;
use super::verdict::{Evidence, Finding};
use crate::Result;
use crate::decode::{Candidate, CaptureArgs, builtins};
use crate::find_bus::{Decoding, Search, search};
use crate::judge::{Fit, Judgement};

/// Once the bus is certain, the chip is chosen on this much of the file, to save a whole pass.
/// The review warns if the rest of the file speaks for another chip.
const BYTES_TO_CHOOSE_BY: u64 = 8 << 20;

/// The evidence, and the details behind it that a message needs.
pub struct Inquiry<'a> {
    pub evidence: Evidence,
    /// The chip that the user named, at the address that fits best.
    pub named: Option<&'a Candidate>,
    /// The search that gave `wanted`.
    pub search: Search<'a>,
    pub wanted: Outcome<'a>,
    pub others: Outcome<'a>,
}

/// A [`Finding`] in full.
pub enum Outcome<'a> {
    Display(Decoding<'a>, Ranking<'a>),
    NoDisplay(Decoding<'a>, Judgement),
    NoTraffic,
}

impl<'a> Inquiry<'a> {
    /// `named` has the chip that the user named, if any, at each of its addresses. Each search
    /// costs passes over the file, so they stop once the wanted chip has been found.
    pub fn run(args: &'a CaptureArgs, named: &'a [Candidate]) -> Result<Self> {
        let mut inquiry = Self::start(args, named)?;
        // A missing acknowledge needs a second look, because nine bytes on a bus without one pass
        // for eight that nothing answers.
        let is_beyond_doubt = inquiry.search.decoding.as_ref().is_some_and(|decoding| {
            decoding.fit.judgement().is_certain() && !decoding.fit.facts.lacks_acknowledge
        });
        if let Some(named) = inquiry.named.filter(|_| !is_beyond_doubt) {
            inquiry.compare(named, &search(args, builtins())?)?;
        }
        Ok(inquiry)
    }

    fn start(args: &'a CaptureArgs, addresses: &'a [Candidate]) -> Result<Self> {
        let search = search(args, if addresses.is_empty() { builtins() } else { addresses })?;
        let decoding = search.decoding.as_ref();
        let named = addresses.first().map(|first| decoding.map_or(first, |it| it.representative));
        let wanted = match decoding {
            // A named chip has no rivals to be ranked against, which saves a pass.
            Some(it) if named.is_some() && it.fit.judgement().is_certain() => {
                Outcome::Display(it.clone(), Ranking::only(it.representative, it.fit.clone()))
            }
            _ => Outcome::of(&search)?,
        };
        let evidence = Evidence {
            wanted: wanted.finding(),
            is_forced: named.is_some() && decoding.is_some_and(|it| it.is_forced),
            is_noise: decoding.is_some_and(|it| !it.fit.judgement().is_a_bus()),
            is_sniffed: decoding.is_some_and(|it| it.recording.sampling().is_none()),
            ..Evidence::default()
        };
        Ok(Self { evidence, named, search, wanted, others: Outcome::NoTraffic })
    }

    /// Adds what the search for the built-in chips has found.
    fn compare(&mut self, named: &Candidate, others: &Search<'a>) -> Result<()> {
        let Some(found) = &others.decoding else { return Ok(()) };
        self.evidence.shares_bus = found.admits(named);
        self.evidence.is_overruled = self.search.decoding.iter().any(|own| found.overrules(own));
        if self.evidence.finding() != Finding::Display {
            self.others = Outcome::of(others)?;
            self.evidence.others = self.others.finding();
        }
        Ok(())
    }
}

impl<'a> Outcome<'a> {
    /// Judges the traffic for each chip of the search, on the whole file unless it is certain.
    fn of(search: &Search<'a>) -> Result<Self> {
        let Some(decoding) = search.decoding.clone() else { return Ok(Self::NoTraffic) };
        let Decoding { recording, representative, .. } = decoding;
        let read = |max_bytes| recording.examples(representative.record, max_bytes);
        let is_at_the_address = |it: &&Candidate| it.address() == representative.address();
        let chips = Vec::from_iter(decoding.chips.iter().copied().filter(is_at_the_address));
        // This can fail even so, if the traffic starts later in the file.
        if decoding.fit.judgement().is_certain()
            && let Some(ranking) = Ranking::new(&chips, &read(BYTES_TO_CHOOSE_BY)?)
        {
            return Ok(Self::Display(decoding, ranking));
        }
        let examples = read(u64::MAX)?;
        Ok(match Ranking::new(&chips, &examples) {
            Some(ranking) => Self::Display(decoding, ranking),
            None => Self::NoDisplay(decoding, Fit::of(representative, &examples).judgement()),
        })
    }

    fn finding(&self) -> Finding {
        match self {
            Self::Display(..) => Finding::Display,
            Self::NoDisplay(_, judgement) if !judgement.is_foreign() => Finding::TooLittle,
            Self::NoDisplay(_, judgement) if judgement.is_a_bus() => Finding::AnotherProtocol,
            Self::NoDisplay(..) | Self::NoTraffic => Finding::NoTraffic,
        }
    }
}
