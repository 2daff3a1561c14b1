//! Collects problems, and renders each with its source line.

use std::fmt;

use crate::input::tree::Place;
use crate::rule::Rule;

/// Locating a problem parses its file again, so a hopeless file is cut short.
const MOST_ERRORS: usize = 25;
/// Characters of the offending line shown on each side of the column.
const CONTEXT: usize = 80;

/// The argument of the macro call that an error belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// `chip:`
    Chip,
    /// `mode:`
    Mode,
    /// `panel:`
    Panel,
}

/// One problem, ready to show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// Where in the macro call to point.
    pub part: Part,
    /// The rule that was broken.
    pub rule: Rule,
    text: String,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl std::error::Error for Error {}

/// A broken rule and the way out, not yet tied to a place.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Problem {
    rule: Rule,
    message: String,
    help: String,
}

impl Rule {
    pub(crate) fn broken(self, message: impl Into<String>, help: impl Into<String>) -> Problem {
        Problem { rule: self, message: message.into(), help: help.into() }
    }
}

/// The problems found so far in one part of a macro call.
#[derive(Default)]
pub(crate) struct Report {
    problems: Vec<(Option<Place>, Problem)>,
    /// Counts repeats and problems past the cap too.
    count: usize,
}

impl Report {
    pub fn add(&mut self, place: &Place, problem: Problem) {
        self.add_at(Some(place), problem);
    }

    /// Without a place, the macro call itself is at fault.
    pub fn add_at(&mut self, place: Option<&Place>, problem: Problem) {
        self.count += 1;
        let entry = (place.cloned(), problem);
        if !self.is_full() && !self.problems.contains(&entry) {
            self.problems.push(entry);
        }
    }

    /// Fails the section being read for a mistake that has had its error already.
    pub fn already_reported<T>(&mut self) -> Option<T> {
        self.count += 1;
        None
    }

    /// Whether further problems would be dropped, so that costly searches can stop.
    pub fn is_full(&self) -> bool {
        self.problems.len() == MOST_ERRORS
    }

    /// Records the problem in `result`, if there is one.
    pub fn check<T>(&mut self, place: &Place, result: Result<T, Problem>) -> Option<T> {
        result.map_err(|problem| self.add(place, problem)).ok()
    }

    /// Runs `read`, and drops its result if it reported anything. Rules that build on a broken
    /// section are then skipped, so that one mistake gives one error.
    pub fn flawless<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let before = self.count;
        read(self).filter(|_| self.count == before)
    }

    pub fn into_errors(self, part: Part) -> impl Iterator<Item = Error> {
        self.problems.into_iter().map(move |(place, problem)| Error {
            part,
            rule: problem.rule,
            text: render(place.as_ref(), &problem),
        })
    }
}

fn render(place: Option<&Place>, problem: &Problem) -> String {
    let headline = format!("{} [{}]", printable(&problem.message), problem.rule.name());
    let help = printable(&problem.help);
    let Some(place) = place else {
        return format!("{headline}\nhelp: {help}");
    };
    let (line, column) = place.line_and_column();
    let text = place.source.text.lines().nth(line - 1).unwrap_or_default();
    let skipped = (column - 1).saturating_sub(CONTEXT);
    let shown: String = text.chars().skip(skipped).take(2 * CONTEXT).collect();
    let gutter = " ".repeat(line.to_string().len());
    format!(
        "{}:{line}:{column}: {headline}\n{line} | {}\n{gutter} | {:>caret$}\nhelp: {help}",
        place.source.name,
        printable(&shown),
        "^",
        caret = column - skipped,
    )
}

/// Messages quote the file, which may hold anything at any length.
fn printable(text: &str) -> String {
    text.chars().take(600).map(|c| if c.is_control() { ' ' } else { c }).collect()
}
