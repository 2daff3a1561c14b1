//! Renders each problem with its source line.

use std::fmt;

use crate::file_rule::FileRule;
use crate::input::report::Report;
use crate::input::tree::Place;
use crate::input::yaml::line_and_column;
use crate::problem::Problem;

/// Characters of the offending line shown on each side of the column.
const CONTEXT: usize = 80;
/// Room for a help that lists every built-in chip.
const MAX_LINE_CHARS: usize = 1500;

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
    pub rule: FileRule,
    text: String,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl std::error::Error for Error {}

/// The problems of `report`, blamed on `part` of the macro call.
pub(crate) fn errors(report: Report, part: Part) -> impl Iterator<Item = Error> {
    report.into_problems().into_iter().map(move |(place, problem)| Error {
        part,
        rule: problem.rule,
        text: render(place.as_ref(), &problem),
    })
}

fn render(place: Option<&Place>, problem: &Problem) -> String {
    let headline = format!("{} [{}]", printable(&problem.message), problem.rule.name());
    let help = printable(&problem.help);
    let Some(place) = place else {
        return format!("{headline}\nhelp: {help}");
    };
    let (line, column) = line_and_column(place);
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

/// A message may quote the file, which can hold any characters at any length, so it is tidied here.
fn printable(text: &str) -> String {
    text.chars().take(MAX_LINE_CHARS).map(|c| if c.is_control() { ' ' } else { c }).collect()
}
