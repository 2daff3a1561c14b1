//! Errors that need no bus.

use core::fmt;

/// Why something could not be drawn. The frame is unchanged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DrawError {
    /// It needs more digits than there are.
    TooLong,
    /// A character is neither printable ASCII nor `°`.
    NoGlyph,
    /// A point falls on a digit that has no LED for it.
    NoPoint,
    /// The panel has no icon named `colon`.
    NoColon,
    /// A glyph needs a segment that its digit lacks.
    NoSegment,
    /// A digit's index or range is outside the panel.
    NoSuchDigit,
    /// The hours are above 23 or the minutes above 59.
    InvalidTime,
    /// A value given to `write!` failed to format itself.
    Format,
}

impl DrawError {
    pub(crate) const fn message(self) -> &'static str {
        match self {
            Self::TooLong => "the text needs more digits than there are",
            Self::NoGlyph => "a character has no glyph: only printable ASCII and ° can be shown",
            Self::NoPoint => "a point falls on a digit that has no LED for it",
            Self::NoColon => "the panel has no icon named colon",
            Self::NoSegment => "a glyph needs a segment that its digit lacks",
            Self::NoSuchDigit => "the digit is outside the panel",
            Self::InvalidTime => "the time is not between 0:00 and 23:59",
            Self::Format => "a value failed to format itself",
        }
    }
}

impl fmt::Display for DrawError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for DrawError {}

/// A number known only at run time is not a valid pin, address or brightness level.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct OutOfRange {
    /// The number that was refused.
    pub value: u8,
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is out of range for this chip and mode", self.value)
    }
}

impl core::error::Error for OutOfRange {}
