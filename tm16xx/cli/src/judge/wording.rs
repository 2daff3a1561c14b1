//! The words for a judgement's reasons.

use super::conclusion::{CLUES_NEEDED, Clue, Doubt, Judgement, Objection};
use crate::output::units::counted;

impl Judgement {
    /// The clues as a phrase, such as `2 commands, writes, numerals`.
    pub fn evidence(&self) -> String {
        let has = |clue: Clue| self.clues.contains(&clue);
        let commands = self.clues.iter().filter(|&&clue| clue == Clue::Command).count();
        // A clue that a stronger one implies is left out.
        let phrase = |clue: &Clue| match clue {
            Clue::Write if !has(Clue::Drawing) => Some("writes that only fill RAM"),
            Clue::Drawing => Some("writes that draw"),
            Clue::SecondAddress if !has(Clue::ThirdAddress) => Some("two addresses"),
            Clue::ThirdAddress => Some("several addresses"),
            Clue::Picture if !has(Clue::RoutinePictures) => Some("a whole picture"),
            Clue::RoutinePictures => Some("whole pictures"),
            Clue::Numerals => Some("numerals"),
            Clue::OddLengths => Some("writes of an LCD's lengths"),
            Clue::KeyRead if !has(Clue::RoutineKeyReads) => Some("a key read"),
            Clue::RoutineKeyReads => Some("key reads"),
            Clue::IdleKeys => Some("a steady key reply"),
            _ => None,
        };
        let commands = (commands > 0).then(|| counted(commands, "known command"));
        let others = self.clues.iter().filter_map(phrase).map(String::from);
        commands.into_iter().chain(others).collect::<Vec<_>>().join(", ")
    }

    /// A clause that says how far the clues fall short, and why so many are needed.
    pub fn shortfall(&self) -> String {
        let found = match self.clues.len() {
            0 => "no clue".to_owned(),
            count => format!("{} ({})", counted(count, "clue"), self.evidence()),
        };
        if self.clues.len() < CLUES_NEEDED {
            return format!("it gives {found}, and a display gives at least {CLUES_NEEDED}");
        }
        let doubts: Vec<&str> = self.doubts.iter().map(|doubt| doubt.clause()).collect();
        let (needed, doubts) = (self.clues_needed(), doubts.join(" and "));
        format!("it gives {found}, and {needed} are needed when {doubts}")
    }

    /// A clause that says why this is another protocol.
    pub fn grounds(&self, objection: Objection) -> String {
        match objection {
            Objection::NoWholeBytes => "the edges do not make whole bytes".into(),
            Objection::OnlyOtherDevices => "none of it goes to a display's I²C address".into(),
            Objection::FitsByChance => "less than a quarter of it fits a display's commands".into(),
            Objection::TooFewClues => {
                format!("not all of it fits a display's commands; {}", self.shortfall())
            }
        }
    }
}

impl Doubt {
    fn clause(self) -> &'static str {
        match self {
            Self::SharedWires => "other traffic shares the wires",
            Self::Padding => "the transactions are padded",
            Self::ManyMisfits => "over a third does not fit",
            Self::MostlyMisfits => "over half does not fit",
        }
    }
}
