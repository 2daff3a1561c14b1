//! Errors other than those of the buses.

use core::fmt;

use crate::bus::BusError;

/// A drawing error or a bus's error `E`, so that `?` works on both.
///
/// ```
/// use tm16xx::{Error, bus::Bus};
///
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// fn hello<B: Bus<front::Layout>>(display: &mut front::Display<B>) -> Result<(), Error<B::Error>> {
///     display.frame_mut().print("HI")?;
///     display.flush()?;
///     Ok(())
/// }
/// # fn main() {}
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// Something could not be drawn.
    Draw(DrawError),
    /// The bus failed.
    Bus(E),
}

impl<E> From<DrawError> for Error<E> {
    fn from(error: DrawError) -> Self {
        Self::Draw(error)
    }
}

impl<E: BusError> From<E> for Error<E> {
    fn from(error: E) -> Self {
        Self::Bus(error)
    }
}

impl<E: fmt::Display> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Draw(error) => error.fmt(f),
            Self::Bus(error) => error.fmt(f),
        }
    }
}

impl<E: core::error::Error> core::error::Error for Error<E> {}

/// Why something could not be drawn. The frame is unchanged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DrawError {
    /// It needs more digits than there are. From [`Frame::from_bytes`](crate::Frame::from_bytes), there
    /// are more bytes than the chip has RAM.
    TooLong,
    /// A character is not printable ASCII, `°` or in the panel's `font`.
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
    /// The text does not fit with its `:` on the panel's colon.
    MisplacedColon,
}

impl DrawError {
    /// What went wrong with a text.
    pub(crate) const fn message(self) -> &'static str {
        match self {
            Self::TooLong => "the text needs more digits than there are",
            Self::NoGlyph => "a character has no glyph: give it one in the panel's font",
            Self::NoPoint => "a point falls on a digit that has no LED for it",
            Self::NoColon => "the panel has no icon named colon",
            Self::NoSegment => "a glyph needs a segment that its digit lacks",
            Self::NoSuchDigit => "the digit is outside the panel",
            Self::InvalidTime => "the time is not between 0:00 and 23:59",
            Self::Format => "a value failed to format itself",
            Self::MisplacedColon => "the text does not fit with its colon on the panel's colon",
        }
    }
}

impl fmt::Display for DrawError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            // Programs match on this variant for `from_bytes` too, so its message names both causes.
            Self::TooLong => {
                "there are more characters than digits, or more bytes than the RAM holds"
            }
            _ => self.message(),
        })
    }
}

impl core::error::Error for DrawError {}

/// A number known only at run time is not a valid pin, address or brightness level, or a burst is
/// too long for its address. The message says which.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct OutOfRange {
    /// The number that was refused. For a burst that is too long, this is its address.
    pub value: u8,
    pub(crate) cause: Cause,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Cause {
    NoSuchValue,
    NoLed,
    PastRam,
    BurstTooLong,
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (before, after) = match self.cause {
            Cause::NoSuchValue => ("", "is out of range for this chip and mode"),
            Cause::NoLed => ("address ", "drives no LED in this mode"),
            Cause::PastRam => ("address ", "is past the end of RAM"),
            Cause::BurstTooLong => ("the burst from address ", "is too long for the chip's RAM"),
        };
        write!(f, "{before}{} {after}", self.value)
    }
}

impl core::error::Error for OutOfRange {}
