//! When two keys of a map are the same key.

use super::scalar;
use crate::label::Label;
use crate::names::fold;
use crate::signal::Signal;

/// A map's place in a description, as far as it decides how its keys compare.
#[derive(Clone, Copy, PartialEq)]
pub enum Section {
    Top,
    Ram,
    Keys,
    /// A chip's `pins`, keyed by their numbers.
    Package,
    /// Keyed by pin or by range, at any depth. Only here is `A` the same as `SEG1`: elsewhere they may be
    /// two icons.
    Pins,
    /// Keyed by character, exactly as written.
    Font,
    Other,
}

impl Section {
    /// The section of the value under `key`.
    pub fn under(self, key: &str) -> Self {
        match (self, fold(key).as_str()) {
            (Self::Top, "ram") => Self::Ram,
            (Self::Top, "keys") => Self::Keys,
            (Self::Top, "pins") => Self::Package,
            (Self::Top, "font") => Self::Font,
            (Self::Top, "pointafter")
            | (Self::Ram, "grids" | "segments" | "addresses" | "bits")
            | (Self::Keys, "bits" | "codes") => Self::Pins,
            (Self::Pins, _) => Self::Pins,
            _ => Self::Other,
        }
    }

    /// A key with its spelling taken away: `GR1` is `grid1`, and `0x0A` is `10`.
    pub fn canonical(self, key: &str) -> String {
        let signal = match self {
            Self::Font => return key.to_owned(),
            Self::Pins => Label::recognise(key).map(|label| label.signal),
            _ => Signal::recognise(key),
        };
        match (signal, scalar::number(key)) {
            (Some(signal), _) => fold(&signal.to_string()),
            (_, Ok(number)) => number.to_string(),
            // `SEG1-2` is not `SEG12`.
            _ if self == Self::Pins => {
                key.split(scalar::RANGE_MARKS).map(fold).collect::<Vec<_>>().join("-")
            }
            _ => fold(key),
        }
    }
}
