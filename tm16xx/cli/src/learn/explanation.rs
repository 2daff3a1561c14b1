//! The words for why the observations give no wiring.

use super::ambiguity::Question;
use super::contradiction::Suspect;
use super::observations::Observations;
use super::solve::Unsolved;
use crate::output::units::{MAX_LISTED, Moment, counted, listed};

impl Observations<'_> {
    pub fn explain(&self, unsolved: &Unsolved) -> String {
        let (pictures, readings) = (self.pictures.len(), self.readings.len());
        let times = listed(self.times.iter().map(Moment::to_string));
        let counts = format!(
            "the capture has {}{} for {}",
            counted(pictures, "settled picture"),
            times.map_or(String::new(), |times| format!(" (at {times})")),
            counted(readings, "reading"),
        );
        match unsolved {
            Unsolved::TooFewPictures => format!(
                "{counts}\nhelp: give a reading only for each new picture that is not blank; \
                 `decode` shows what the capture holds"
            ),
            Unsolved::TooHard => format!(
                "there are too many ways to try: {counts}\nhelp: give each picture a reading, or \
                 `?` to pass over it, and let the readings differ in every digit"
            ),
            Unsolved::Ambiguous { questions, settled_by } => self.ambiguity(questions, settled_by),
            Unsolved::NoWiring(suspects) => format!(
                "{}\n{counts}\nhelp: check the order, the case of letters, points and colons. \
                 Give a unit or a sign in every reading where it takes a digit, and only there; a \
                 space is a dark digit\n\
                 help: if the readings are right, the panel may have a wiring that `learn` does \
                 not know. It knows digits of 7 segments that are all wired alike, each on one \
                 pin or on neighbouring SEG pins. If two rows differ, give one at a time; \
                 docs/panels.md shows how to map any other panel by hand",
                self.contradiction(suspects)
            ),
        }
    }

    fn ambiguity(&self, questions: &[Question], settled_by: &[String]) -> String {
        let mut lines = vec!["the readings fit more than one wiring. For example:".to_owned()];
        lines.extend(questions.iter().take(MAX_LISTED).map(|it| format!("  {}", self.ask(it))));
        lines.push(match settled_by {
            [] => "help: give each picture a reading, with more numerals in every digit".into(),
            _ => format!(
                "help: a capture that also shows {} would settle it, and others like it may",
                settled_by.iter().map(|it| format!("`{it}`")).collect::<Vec<_>>().join(" and ")
            ),
        });
        if questions.iter().any(
            |question| matches!(question, Question::Led { part, .. } if part.starts_with("the ")),
        ) {
            lines.push(
                "help: if those LEDs always light together, leave that point or colon out of the \
                 readings, and name it among the icons"
                    .into(),
            );
        }
        lines.join("\n")
    }

    fn ask(&self, question: &Question) -> String {
        let (part, places): (_, Vec<String>) = match question {
            Question::Polarity => return "the digits may be on GRID pins or on SEG pins".into(),
            Question::Shape(numeral) => return format!("{numeral} may have either shape"),
            Question::Pin { part, pins } => {
                (part, pins.iter().map(|&pin| self.chip.name_of(pin)).collect())
            }
            Question::Led { part, leds } => {
                (part, leds.iter().map(|&it| self.chip.name_of_led(it)).collect())
            }
        };
        format!("{part} may be on {}", places.join(" or "))
    }

    fn contradiction(&self, suspects: &[Suspect]) -> String {
        if suspects.is_empty() {
            return "the readings contradict every wiring that `learn` knows: either the panel has \
                    another wiring, or the readings have mistakes".into();
        }
        let name = |index: usize| {
            let text = self.readings[index].as_ref().map_or("?", |reading| &reading.text);
            format!("reading {} (`{text}`)", self.numbers[index])
        };
        let names: Vec<String> = suspects.iter().map(|it| name(it.reading)).collect();
        let corrections = suspects.iter().filter_map(|it| {
            let (number, shown) = (self.numbers[it.reading], it.shown.as_ref()?);
            Some(format!("; by the others, picture {number} shows `{shown}`"))
        });
        format!("{} contradicts the capture{}", names.join(" or "), String::from_iter(corrections))
    }
}
