//! Pins as a file spells them, so that messages can answer in the datasheet's own names.

use std::fmt;

use crate::file_rule::FileRule;
use crate::names::fold;
use crate::problem::Problem;
use crate::signal::{Kind, Signal};

/// Other names for SEG1-8.
const LETTERS: [&str; 8] = ["A", "B", "C", "D", "E", "F", "G", "DP"];

/// A signal and its spelling: `DIG1` and `GRID1` are two labels for one signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label {
    /// What it names.
    pub signal: Signal,
    pub(crate) style: Style,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Style {
    /// `GRID1`, `SEG1`, `K1`, `KS1`
    Usual,
    /// `DIG1`
    Dig,
    /// `COM0`, a common, which is a grid.
    Com,
    /// `ROW0`, which is a segment.
    Row,
    /// `A`, `DP`
    Letter,
    /// `KI1`
    Ki,
    /// `KI`, on a chip with one key input.
    OnlyKi,
}

impl Label {
    /// The spellings that datasheets print beside a pin.
    pub(crate) fn from_datasheet(text: &str) -> Option<Self> {
        let folded = fold(text);
        if let Some(signal) = Signal::recognise(text) {
            let style = if folded.starts_with("dig") { Style::Dig } else { Style::Usual };
            return Some(Self { signal, style });
        }
        let (prefix, digits) = text.split_at(text.find(|c: char| c.is_ascii_digit()).unwrap_or(0));
        for (word, kind, style) in [("com", Kind::Grid, Style::Com), ("row", Kind::Seg, Style::Row)]
        {
            if fold(prefix) == word {
                return Some(Self { signal: kind.numbered(digits.parse().ok()?), style });
            }
        }
        let letter = if folded == "dp/kp" { "dp" } else { &folded };
        let letter = (1..).zip(LETTERS).find(|(_, name)| name.eq_ignore_ascii_case(letter));
        let (signal, style) = match (letter, folded.strip_prefix("ki")) {
            (Some((number, _)), _) => (Kind::Seg.numbered(number), Style::Letter),
            (_, Some("")) => (Kind::KeyInput.numbered(1), Style::OnlyKi),
            (_, number) => (Kind::KeyInput.numbered(number?.parse().ok()?), Style::Ki),
        };
        Some(Self { signal, style })
    }

    /// Reads a datasheet's spelling of a pin, or that of generated Rust: `G1` and `Seg::S9`.
    pub(crate) fn recognise(text: &str) -> Option<Self> {
        Self::from_datasheet(text).or_else(|| {
            let text = text.to_ascii_lowercase();
            let mut kinds = [("grid::", 'g', Kind::Grid), ("seg::", 's', Kind::Seg)].into_iter();
            kinds.find_map(|(path, letter, kind)| {
                let number = text.strip_prefix(path).unwrap_or(&text).strip_prefix(letter)?;
                Some(kind.numbered(number.parse().ok()?).into())
            })
        })
    }

    /// Reads a pin name that must be of one of `kinds`.
    pub(crate) fn parse(text: &str, kinds: &[Kind]) -> Result<Self, Problem> {
        Self::recognise(text).filter(|label| kinds.contains(&label.signal.kind)).ok_or_else(|| {
            let examples: Vec<String> = kinds.iter().map(|kind| format!("{kind}1")).collect();
            FileRule::BadValue.broken(
                format!("`{text}` is not a pin that fits here"),
                format!("name one pin, such as {}", examples.join(" or ")),
            )
        })
    }

    /// Another pin of the same kind, spelt alike.
    pub(crate) fn renumbered(self, number: u8) -> Self {
        let signal = self.signal.kind.numbered(number);
        let style = match self.style {
            Style::Letter if !(1..=8).contains(&number) => Style::Usual,
            Style::OnlyKi if number != 1 => Style::Ki,
            style => style,
        };
        Self { signal, style }
    }
}

impl From<Signal> for Label {
    fn from(signal: Signal) -> Self {
        Self { signal, style: Style::Usual }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = self.signal.number;
        match (self.style, LETTERS.get(usize::from(number).wrapping_sub(1))) {
            (Style::Letter, Some(letter)) => f.write_str(letter),
            (Style::Dig, _) => write!(f, "DIG{number}"),
            (Style::Com, _) => write!(f, "COM{number}"),
            (Style::Row, _) => write!(f, "ROW{number}"),
            (Style::Ki, _) => write!(f, "KI{number}"),
            (Style::OnlyKi, _) => f.write_str("KI"),
            (Style::Usual | Style::Letter, _) => self.signal.fmt(f),
        }
    }
}

/// Lists ascending pins of one `kind` briefly: `SEG1-8, SEG13`, or `A-G, DP`.
pub(crate) fn label_ranges(kind: Kind, labels: &[Label]) -> String {
    let continues = |a: &Label, b: &Label| {
        let is_point = b.style == Style::Letter && usize::from(b.signal.number) == LETTERS.len();
        a.signal.number.checked_add(1) == Some(b.signal.number) && a.style == b.style && !is_point
    };
    let runs: Vec<String> = labels
        .chunk_by(continues)
        .map(|run| match run {
            [first, .., last] if last.style == Style::Letter => format!("{first}-{last}"),
            [first, .., last] => format!("{first}-{}", last.signal.number),
            _ => run[0].to_string(),
        })
        .collect();
    if runs.is_empty() { format!("no {kind} pins") } else { runs.join(", ") }
}
