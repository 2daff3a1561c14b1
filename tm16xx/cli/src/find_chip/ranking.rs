//! Chips in the order of their fit, and the words for that.

use tm16xx_chips::Chip;

use crate::decode::{Candidate, Examples};
use crate::judge::{Fit, Weight};
use crate::output::table::table;
use crate::output::units::{counted, listed};

const MAX_ROWS: usize = 6;
const NAMES_IN_A_ROW: usize = 3;

pub struct Ranked<'a> {
    pub candidate: &'a Candidate,
    pub fit: Fit,
    weight: Weight,
}

/// The chips that fit best, all equally, the most common first. It is never empty.
pub struct Ranking<'a>(pub Vec<Ranked<'a>>);

impl<'a> Ranked<'a> {
    pub fn new(candidate: &'a Candidate, examples: &Examples) -> Self {
        Self::with(candidate, Fit::of(candidate, examples))
    }

    fn with(candidate: &'a Candidate, fit: Fit) -> Self {
        Self { candidate, weight: fit.weight(&candidate.chip), fit }
    }

    pub fn name(&self) -> String {
        self.candidate.chip.name.clone()
    }

    pub fn is_worse_than(&self, other: &Ranked<'_>) -> bool {
        self.weight > other.weight
    }

    /// What a person can check on the board.
    fn features(&self) -> [String; 4] {
        let chip = &self.candidate.chip;
        let mode = self.fit.modes.latest(chip).map(|mode| mode.name.camel());
        let modes = match chip.modes.len() {
            1 => String::new(),
            count => format!(", one of {count} modes"),
        };
        let keys = chip.keys.as_ref().map_or("no keys".into(), |it| counted(it.keys.len(), "key"));
        let lcd = if self.candidate.is_lcd() { " LCD" } else { "" };
        [format!("{}{lcd}", chip.bus.name()), pins(chip), mode.unwrap_or_default() + &modes, keys]
    }
}

impl<'a> Ranking<'a> {
    /// `None` if the traffic is no display's for any of `chips`, which has the most common first.
    pub fn new(chips: &[&'a Candidate], examples: &Examples) -> Option<Self> {
        let mut all: Vec<Ranked<'a>> = chips.iter().map(|it| Ranked::new(it, examples)).collect();
        all.retain(|it| it.fit.judgement().is_display());
        let demerit = |it: &Ranked<'_>| (it.weight, it.fit.harmless_faults(), it.fit.facts.misfits);
        let least = all.iter().map(demerit).min()?;
        all.retain(|it| demerit(it) == least);
        Some(Self(all))
    }

    pub fn only(candidate: &'a Candidate, fit: Fit) -> Self {
        Self(vec![Ranked::with(candidate, fit)])
    }

    pub fn best(&self) -> &Ranked<'a> {
        &self.0[0]
    }

    /// Indented lines, with a row for the chips that look alike.
    pub fn table(&self) -> String {
        let mut groups: Vec<([String; 4], Vec<String>)> = Vec::new();
        for ranked in &self.0 {
            let features = ranked.features();
            match groups.iter_mut().find(|group| group.0 == features) {
                Some((_, names)) => names.push(ranked.name()),
                None => groups.push((features, vec![ranked.name()])),
            }
        }
        let rest = groups.split_off(groups.len().min(MAX_ROWS));
        let rows = groups.into_iter().map(|([bus, pins, modes, keys], mut names)| {
            let more = names.split_off(names.len().min(NAMES_IN_A_ROW)).len();
            names.extend((more > 0).then(|| format!("{more} more")));
            [String::new(), names.join(", "), bus, pins, modes, keys]
        });
        let rest = rest.iter().map(|([_, pins, ..], names)| format!("{} ({pins})", names[0]));
        let rest = listed(rest).map(|names| format!("  also {names}"));
        (table(rows) + &rest.unwrap_or_default()).trim_end().into()
    }
}

fn pins(chip: &Chip) -> String {
    let last = chip.pins.iter().filter_map(|pin| pin.number).max();
    last.map_or("? pins".into(), |count| counted(count, "pin"))
}
