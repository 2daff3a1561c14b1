//! Pin functions, in the spellings that datasheets use.

use std::fmt;

use crate::names::fold;
use crate::problem::Problem;
use crate::rule::Rule;

/// The job of a numbered pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// A GRID output.
    Grid,
    /// A SEG output.
    Seg,
    /// A K input.
    KeyInput,
    /// A KS output.
    KeyScan,
}

impl Kind {
    /// The signal of this kind with that number.
    pub fn numbered(self, number: u8) -> Signal {
        Signal { kind: self, number }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Grid => "GRID",
            Self::Seg => "SEG",
            Self::KeyInput => "K",
            Self::KeyScan => "KS",
        })
    }
}

/// One function of a pin, such as `GRID3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Signal {
    /// What it does.
    pub kind: Kind,
    /// Its number in the datasheet.
    pub number: u8,
}

impl Signal {
    pub(crate) fn recognise(text: &str) -> Option<Self> {
        let (prefix, number) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
        let kind = match fold(prefix).as_str() {
            "grid" | "gr" | "dig" => Kind::Grid,
            "seg" | "sg" => Kind::Seg,
            "k" | "key" => Kind::KeyInput,
            "ks" => Kind::KeyScan,
            _ => return None,
        };
        Some(kind.numbered(number.parse().ok()?))
    }

    /// Reads a pin name that must be of one of `kinds`.
    pub(crate) fn parse(text: &str, kinds: &[Kind]) -> Result<Self, Problem> {
        Self::recognise(text).filter(|signal| kinds.contains(&signal.kind)).ok_or_else(|| {
            let examples: Vec<String> = kinds.iter().map(|kind| format!("{kind}1")).collect();
            Rule::BadValue.broken(
                format!("`{text}` is not a pin that fits here"),
                format!("name one pin, such as {}", examples.join(" or ")),
            )
        })
    }
}

impl fmt::Display for Signal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.kind, self.number)
    }
}

/// The LED between one GRID and one SEG.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Led {
    /// The GRID number.
    pub grid: u8,
    /// The SEG number.
    pub seg: u8,
}

impl Led {
    pub(crate) fn signals(self) -> [Signal; 2] {
        [Kind::Grid.numbered(self.grid), Kind::Seg.numbered(self.seg)]
    }
}

impl fmt::Display for Led {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "GRID{}/SEG{}", self.grid, self.seg)
    }
}

/// Lists ascending pin numbers briefly: `SEG1-8, SEG13`.
pub fn pin_ranges(kind: Kind, numbers: &[u8]) -> String {
    let runs: Vec<String> = numbers
        .chunk_by(|a, b| a.checked_add(1) == Some(*b))
        .map(|run| match run {
            [first, .., last] => format!("{kind}{first}-{last}"),
            _ => format!("{kind}{}", run[0]),
        })
        .collect();
    if runs.is_empty() { format!("no {kind} pins") } else { runs.join(", ") }
}
