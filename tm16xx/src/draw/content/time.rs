//! Times of day and lengths of time.

use core::time::Duration;

use crate::DrawError;
use crate::draw::content::Quantity;
use crate::draw::number::magnitude::Remainder;
use crate::draw::number::numerals::{Radix, numerals};
use crate::draw::show::Region;
use crate::draw::show::time::{TimeCells, show_time};
use crate::draw::surface::span::Span;
use crate::draw::{Align, Surface};

/// A time of day, for [`show`](crate::Frame::show). A time past 23:59 shows as dashes.
///
/// ```
/// use tm16xx::TimeOfDay;
///
/// tm16xx::tm16xx! { mod clock { chip: TM1637, panel: FourDigitClock } }
///
/// # fn main() {
/// # let (mut frame, seconds) = (clock::Frame::new(), 30);
/// frame.show(TimeOfDay::new(9, 5).colon(seconds % 2 == 0));
/// assert_eq!(frame.text(), " 9:05");
///
/// let time = TimeOfDay::new(13, 5).twelve_hour();
/// frame.show(time);
/// assert!(frame.text() == " 1:05" && time.is_pm());
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TimeOfDay {
    hours: u8,
    minutes: u8,
    colon: bool,
    twelve_hour: bool,
}

impl TimeOfDay {
    /// A time on the 24-hour clock, with its colon lit.
    #[must_use]
    pub const fn new(hours: u8, minutes: u8) -> Self {
        Self { hours, minutes, colon: true, twelve_hour: false }
    }

    /// Lights the colon or not, for blinking. The digits stay where they are.
    #[must_use]
    pub const fn colon(self, lit: bool) -> Self {
        Self { colon: lit, ..self }
    }

    /// Shows the hours from 1 to 12. [`is_pm`](Self::is_pm) is for a lamp to go with them.
    #[must_use]
    pub const fn twelve_hour(self) -> Self {
        Self { twelve_hour: true, ..self }
    }

    /// Whether it is noon or later.
    #[must_use]
    pub const fn is_pm(self) -> bool {
        self.hours >= 12
    }

    /// The four numerals, with the last one first.
    #[inline]
    pub(crate) fn cells(self) -> Result<[u8; 4], DrawError> {
        let hours = match self.hours {
            24.. => return Err(DrawError::InvalidTime),
            _ if self.minutes > 59 => return Err(DrawError::InvalidTime),
            0 if self.twelve_hour => 12,
            13.. if self.twelve_hour => self.hours - 12,
            hours => hours,
        };
        let (hours, minutes) = (Radix::TEN.divide(0, hours), Radix::TEN.divide(0, self.minutes));
        Ok([minutes.1, minutes.0, hours.1, hours.0])
    }
}

/// A length of time, for [`show`](crate::Frame::show) to give as `h:mm`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Minutes(pub u32);

/// A length of time in seconds, for [`show`](crate::Frame::show). It shows as a `Duration` does,
/// and making one needs none of the 64-bit arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Seconds(pub u32);

/// A length of time in hundredths of a second, for [`show`](crate::Frame::show) to give as
/// `m:ss:hh`, or as `m:ss` where that does not fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Hundredths(pub u32);

impl Quantity for TimeOfDay {
    const IS_TIME: bool = true;

    #[inline]
    fn show_on<S: Surface>(self, surface: &mut S, region: Region) -> Option<Span> {
        let Ok(cells) = self.cells() else { return None };
        // Of two colons, the first is the one between hours and minutes.
        let align = if region.span.has_colon(surface) { Align::Left } else { Align::Right };
        let length = 3 + u8::from(cells[3] > 0);
        show_time(
            surface,
            region,
            TimeCells { cells: &cells, length, colons: 1, lit: self.colon },
            align,
        )
    }
}

impl Quantity for Minutes {
    const IS_TIME: bool = true;

    fn show_on<S: Surface>(self, surface: &mut S, region: Region) -> Option<Span> {
        show_duration(surface, region, &self.0.to_le_bytes(), TWO_PARTS)
    }
}

const HOUR: u16 = 3600;

impl Quantity for Seconds {
    const IS_TIME: bool = true;

    fn show_on<S: Surface>(self, surface: &mut S, region: Region) -> Option<Span> {
        show_seconds(surface, region, &self.0.to_le_bytes(), self.0 >= HOUR.into())
    }
}

impl Quantity for Duration {
    const IS_TIME: bool = true;

    fn show_on<S: Surface>(self, surface: &mut S, region: Region) -> Option<Span> {
        show_seconds(surface, region, &self.as_secs().to_le_bytes(), self.as_secs() >= HOUR.into())
    }
}

impl Quantity for Hundredths {
    const IS_TIME: bool = true;

    fn show_on<S: Surface>(self, surface: &mut S, region: Region) -> Option<Span> {
        let mut bytes = self.0.to_le_bytes();
        show_duration(surface, region, &bytes, STOPWATCH).or_else(|| {
            for _ in 0..2 {
                Remainder::default().cut_numeral(&mut bytes);
            }
            show_duration(surface, region, &bytes, TWO_PARTS)
        })
    }
}

/// How a length of time is written.
#[derive(Clone, Copy)]
struct Form {
    colons: u8,
    /// A bit for each place whose base is six. Bit 0 is the last numeral.
    sixes: u8,
}

const TWO_PARTS: Form = Form { colons: 1, sixes: 0b0010 };
const THREE_PARTS: Form = Form { colons: 2, sixes: 0b1010 };
const STOPWATCH: Form = Form { colons: 2, sixes: 0b1000 };

#[inline]
fn show_seconds<S: Surface>(
    surface: &mut S,
    region: Region,
    seconds: &[u8],
    with_hours: bool,
) -> Option<Span> {
    const MIN_DIGITS_WITH_HOURS: u8 = 5;
    if surface.digit_count() >= MIN_DIGITS_WITH_HOURS && with_hours {
        if let Some(taken) = show_duration(surface, region, seconds, THREE_PARTS) {
            return Some(taken);
        }
    }
    show_duration(surface, region, seconds, TWO_PARTS)
}

/// `units` counts the smallest unit of the form, with its least significant byte first.
fn show_duration<S: Surface>(
    surface: &mut S,
    region: Region,
    units: &[u8],
    Form { colons, sixes }: Form,
) -> Option<Span> {
    let mut cells = S::CELLS;
    let length = numerals::<10>(&mut cells, units, sixes);
    let time = TimeCells { cells: cells.as_ref(), length, colons, lit: true };
    show_time(surface, region, time, Align::Right)
}
