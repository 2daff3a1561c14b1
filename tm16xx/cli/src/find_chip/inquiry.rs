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
    /// The display that the user's options rule out.
    pub elsewhere: Option<Elsewhere>,
    pub seven_bit_address: Option<u8>,
}

pub struct Elsewhere {
    pub address: Option<u8>,
    pub carrier: Option<String>,
    /// The options that the search did without.
    pub options: Vec<String>,
}

/// A [`Finding`] in full.
pub enum Outcome<'a> {
    Display(Decoding<'a>, Ranking<'a>),
    NoDisplay(Decoding<'a>, Judgement),
    NoTraffic,
}

impl<'a> Inquiry<'a> {
    /// `named` has the chip that the user named, if any, at each of its addresses. Each search
    /// costs passes over the file, so they stop once a display has been found.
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
        if ![inquiry.evidence.finding(), inquiry.evidence.others].contains(&Finding::Display) {
            inquiry.look_elsewhere(args, named);
        }
        inquiry.evidence.is_elsewhere = inquiry.elsewhere.is_some();
        inquiry.evidence.has_seven_bit_addresses = inquiry.seven_bit_address.is_some();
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
        let (others, seven_bit_address) = (Outcome::NoTraffic, search.seven_bit_address);
        Ok(Self { evidence, named, search, wanted, others, elsewhere: None, seven_bit_address })
    }

    /// Adds what the search for the built-in chips has found.
    fn compare(&mut self, named: &Candidate, others: &Search<'a>) -> Result<()> {
        self.seven_bit_address = self.seven_bit_address.or(others.seven_bit_address);
        let Some(found) = &others.decoding else { return Ok(()) };
        self.evidence.shares_bus = found.admits(named);
        self.evidence.is_overruled = self.search.decoding.iter().any(|own| found.overrules(own));
        if self.evidence.finding() != Finding::Display {
            self.others = Outcome::of(others)?;
            self.evidence.others = self.others.finding();
        }
        Ok(())
    }

    /// Searches again without the address and the channels that the user gave. This search only
    /// adds to a message, so its own errors are not reported.
    fn look_elsewhere(&mut self, args: &CaptureArgs, named: &[Candidate]) {
        let (options, anywhere) = (args.options_for_place(), args.anywhere());
        if options.is_empty() {
            return;
        }
        // Trying every chip on every channel is slow, so the named chip is taken on trust, unless
        // the display may be at an address that the named chip cannot have.
        let is_trusted = named.first().is_some_and(|chip| chip.address().is_none());
        let others = if is_trusted { &[] } else { builtins() };
        let Ok(found) = search(&anywhere, named.iter().chain(others)) else { return };
        self.seven_bit_address = self.seven_bit_address.or(found.seven_bit_address);
        if let Ok(Outcome::Display(Decoding { representative, carrier, .. }, _)) =
            Outcome::of(&found)
        {
            self.elsewhere =
                Some(Elsewhere { address: representative.address(), carrier, options });
        }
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
