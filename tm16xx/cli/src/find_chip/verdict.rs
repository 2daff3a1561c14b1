//! Decides what a file is to be read as, and says why.

use std::slice;

use super::ranking::{Ranked, Ranking};
use crate::Result;
use crate::decode::{Candidate, CaptureArgs, Examples, ModeWatch, Recording, builtins};
use crate::find_bus::{Search, Survey, search};
use crate::output::messages::{note, warning};

/// Once the bus is certain, a chip is chosen on this much of the file. The rest may still overrule.
const BYTES_TO_CHOOSE_BY: u64 = 8 << 20;

pub struct Identity<'a> {
    pub recording: Recording<'a>,
    pub candidate: &'a Candidate,
    /// From as much of the file as has been read.
    pub modes: ModeWatch,
    /// The chips that fit as well, if none was named.
    pub equals: Vec<&'a Candidate>,
    /// Why this is not the chip's traffic, if the user insists on its channels.
    pub objection: Option<String>,
    is_named: bool,
}

/// `suits` says whether a chip goes with the rest of the command line.
pub fn identify<'a>(
    args: &'a CaptureArgs,
    named: Option<&'a Candidate>,
    suits: impl Fn(&Candidate) -> bool,
) -> Result<Identity<'a>> {
    if let Some(named) = named {
        return confirm(args, named);
    }
    let found = search(args, builtins())?;
    let (Some(survey), Some(ranking)) = (&found.survey, rank(&found)?) else {
        return Err(absent("any built-in chip", &found, &found).into());
    };
    survey.notes.iter().for_each(note);
    let chosen = ranking.0.iter().find(|it| suits(it.candidate)).unwrap_or(ranking.best());
    let (name, table) = (chosen.name(), ranking.table());
    let rule =
        "the fewest writes past RAM, then unknown commands and modes, then bits without an LED";
    note(match ranking.0.len() {
        1 => format!("taking {name}, which fits best ({rule}); --chip chooses\n{table}"),
        _ => format!(
            "taking {name}, the commonest of those that fit best ({rule}); --chip chooses\n{table}"
        ),
    });
    if let Some(objections) = chosen.fit.objections(&chosen.candidate.chip) {
        warning(format!("no built-in chip fits wholly; for {name}, the traffic has {objections}"));
    }
    Ok(Identity {
        recording: survey.recording,
        candidate: chosen.candidate,
        modes: chosen.fit.modes.clone(),
        equals: ranking.0.iter().map(|it| it.candidate).collect(),
        objection: None,
        is_named: false,
    })
}

/// The built-in chips are not even loaded if the start of the file is plainly the named one's.
fn confirm<'a>(args: &'a CaptureArgs, named: &'a Candidate) -> Result<Identity<'a>> {
    let own = search(args, slice::from_ref(named))?;
    let accept = |survey: &Survey<'a>, objection| {
        survey.notes.iter().for_each(note);
        let (recording, modes, equals) = (survey.recording, survey.fit.modes.clone(), Vec::new());
        Ok(Identity { recording, candidate: named, modes, equals, objection, is_named: true })
    };
    // Nine bytes without an acknowledge pass for eight that nothing answers.
    let is_plain = |it: &&Survey<'_>| it.fit.is_convincing() && !it.fit.lacks_acknowledge;
    if let Some(survey) = own.survey.as_ref().filter(is_plain) {
        return accept(survey, None);
    }
    let found = search(args, builtins())?;
    if let Some(survey) = &own.survey
        && !found.survey.as_ref().is_some_and(|it| it.overrules(survey))
        && (survey.fit.is_convincing() || rank(&own)?.is_some())
    {
        return accept(survey, None);
    }
    let forced = own.survey.as_ref().filter(|it| it.is_forced);
    let subject = format!("{} ({} bus)", named.chip.name, named.chip.bus.name());
    let objection = match (&found.survey, rank(&found)?) {
        (Some(survey), Some(ranking)) => format!(
            "{} does not fit: {}\nhelp: leave out --chip, or give one of these, which fit:\n{}",
            named.chip.name,
            mismatch(&subject, own.survey.as_ref(), survey),
            ranking.table(),
        ),
        // Noise is no protocol, and the user may want to see it.
        _ if let Some(survey) = forced.filter(|it| !it.fit.is_tidy()) => {
            warning(format!("this does not look like the traffic of {}", named.chip.name));
            return accept(survey, None);
        }
        _ => absent(&subject, &own, &found),
    };
    match forced {
        Some(survey) => accept(survey, Some(objection)),
        None => Err(objection.into()),
    }
}

/// The chips of the search whose protocol the file has, judged on all of it if there is any doubt.
fn rank<'a>(search: &Search<'a>) -> Result<Option<Ranking<'a>>> {
    let Some(survey) = &search.survey else { return Ok(None) };
    let rank_on = |most_bytes| -> Result<_> {
        let examples = survey.recording.examples(survey.representative.record, most_bytes)?;
        Ok(Ranking::new(&survey.chips, &examples))
    };
    // The traffic may start later than this.
    if survey.fit.is_convincing()
        && let Some(ranking) = rank_on(BYTES_TO_CHOOSE_BY)?
    {
        return Ok(Some(ranking));
    }
    rank_on(u64::MAX)
}

/// Why the named chip cannot take the traffic that was `found`.
fn mismatch(subject: &str, own: Option<&Survey<'_>>, found: &Survey<'_>) -> String {
    let on_its_bus = own.filter(|it| it.fit.is_tidy() && found.admits(it.representative));
    match (on_its_bus.and_then(|it| it.fit.objections(&it.representative.chip)), &found.carrier) {
        (Some(objections), _) => format!("the traffic has {objections}"),
        (None, Some(carrier)) => format!("found no traffic for {subject}, but some on {carrier}"),
        (None, None) => format!("found no traffic for {subject}, but some for other chips"),
    }
}

/// Why there is nothing to decode. `found` is the search for any built-in chip.
fn absent(subject: &str, own: &Search<'_>, found: &Search<'_>) -> String {
    let Search { place, help, .. } = own;
    let Some(Survey { carrier, .. }) = found.survey.as_ref().filter(|it| it.fit.is_tidy()) else {
        return format!("found no traffic for {subject} {place}\nhelp: {help}");
    };
    let carrier = carrier.as_ref().map_or(String::new(), |it| format!(", on {it}"));
    format!(
        "this is another protocol{carrier}; found no traffic for {subject} {place}\nhelp: {help}\n\
         help: docs/adding-a-chip.md shows how to describe a chip with other commands"
    )
}

impl<'a> Identity<'a> {
    /// Judges the chip on the whole file, warns if it fits badly, and gives any that fits better.
    pub fn review(&self, examples: &Examples) -> Option<&'static Candidate> {
        let own = Ranked::new(self.candidate, examples);
        let (name, objections) = (own.name(), own.fit.objections(&self.candidate.chip)?);
        let has_edges = self.recording.sampling().is_some();
        let is_rival = |it: &&Candidate| !has_edges || it.frames_like(self.candidate);
        let rivals: Vec<&Candidate> = builtins().iter().filter(is_rival).collect();
        let better = Ranking::new(&rivals, examples).filter(|it| own.is_worse_than(it.best()));
        match &better {
            Some(ranking) => warning(format!(
                "{name} does not fit: the traffic has {objections}\n\
                 help: these fit better; --chip chooses\n{}",
                ranking.table()
            )),
            None if self.is_named => note(format!(
                "for {name}, the traffic has {objections}; no built-in chip fits better"
            )),
            None => {}
        }
        better.map(|ranking| ranking.best().candidate)
    }
}
