//! Times of day and lengths of time.

use core::time::Duration;

use crate::DrawError;
use crate::asm::as_byte;
use crate::draw::content::Draw;
use crate::draw::font::{BLANK, Face};
use crate::draw::number::Figure;
use crate::draw::number::magnitude::Remainder;
use crate::draw::number::numerals::{Radix, numerals};
use crate::draw::print::place;
use crate::draw::show::pen::{NO_COLON, NO_POINT, arrange};
use crate::draw::surface::span::Span;
use crate::draw::{Align, Digits, Surface};

/// A time of day, for [`show`](crate::Frame::show). One past 23:59 shows as dashes.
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
    /// With its colon lit.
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
    fn cells(self) -> Result<[u8; 4], DrawError> {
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

impl Draw for TimeOfDay {
    #[inline]
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        let Ok(cells) = self.cells() else { return false };
        // Of two colons, the first is the one between hours and minutes.
        let align = if field.span.has_colon(&field.surface) { Align::Left } else { Align::Right };
        let length = 3 + u8::from(cells[3] > 0);
        field.show_parts(&cells, length, 1, self.colon, align)
    }
}

impl Draw for Minutes {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        field.show_span(&self.0.to_le_bytes(), TWO_PARTS)
    }
}

const HOUR: u16 = 3600;

impl Draw for Seconds {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        field.show_seconds(&self.0.to_le_bytes(), self.0 >= HOUR.into())
    }
}

impl Draw for Duration {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        field.show_seconds(&self.as_secs().to_le_bytes(), self.as_secs() >= HOUR.into())
    }
}

impl Draw for Hundredths {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        let mut bytes = self.0.to_le_bytes();
        if field.show_span(&bytes, STOPWATCH) {
            return true;
        }
        for _ in 0..2 {
            Remainder::default().cut_numeral(&mut bytes);
        }
        field.show_span(&bytes, TWO_PARTS)
    }
}

/// How a length of time is written.
#[derive(Clone, Copy)]
struct Form {
    colons: u8,
    /// A bit for each place that counts to six.
    sixes: u8,
}

const TWO_PARTS: Form = Form { colons: 1, sixes: 0b0010 };
const THREE_PARTS: Form = Form { colons: 2, sixes: 0b1010 };
const STOPWATCH: Form = Form { colons: 2, sixes: 0b1000 };

impl<S: Surface> Digits<S> {
    /// Shows a time of day on four digits and lights the colon, or a point if the panel has no
    /// colon. On a wider field the time goes around the colon, unless an alignment is set.
    pub fn print_time(&mut self, hours: u8, minutes: u8) -> Result<(), DrawError> {
        let mut cells = TimeOfDay::new(hours, minutes).cells()?;
        self.check_range()?;
        if cells[3] == 0 && !self.style.zero_padded {
            cells[3] = BLANK;
        }
        let figure = |first: u8, decimals: u8| {
            Figure { cells: &cells, length: 4, negative: false, decimals }.starting_at(first)
        };
        let aligned = self.aligned(4, Align::Right)?;
        let colons = self.surface.colons();
        let Some(&any) = colons.first() else {
            let outcome = place(&mut self.surface, self.span, Face::Numerals, figure(aligned, 2));
            return outcome
                .map_err(|e| if e == DrawError::NoPoint { DrawError::NoColon } else { e });
        };
        let has_room = |&at: &u8| {
            self.style.align.is_none() && at >= self.span.start + 2 && at + 2 <= self.span.end
        };
        let colon = colons.iter().copied().find(has_room);
        place(
            &mut self.surface,
            self.span,
            Face::Numerals,
            figure(colon.map_or(aligned, |at| at - 2), 0),
        )?;
        self.surface.set_colon(colon.unwrap_or(any), true);
        Ok(())
    }

    #[inline]
    fn show_seconds(&mut self, seconds: &[u8], with_hours: bool) -> bool {
        const SHORTEST_WITH_HOURS: u8 = 5;
        S::DIGITS >= SHORTEST_WITH_HOURS && with_hours && self.show_span(seconds, THREE_PARTS)
            || self.show_span(seconds, TWO_PARTS)
    }

    /// `units` has its least significant byte first.
    fn show_span(&mut self, units: &[u8], Form { colons, sixes }: Form) -> bool {
        let mut cells = S::CELLS;
        let length = numerals::<10>(&mut cells, units, sixes);
        self.show_parts(cells.as_ref(), length, colons, true, Align::Right)
    }

    /// `cells` has `length` numerals, the last one first, and then zeros. Their last pairs have
    /// `colons`, which are `lit` or only leave their place.
    #[inline(always)]
    fn show_parts(
        &mut self,
        cells: &[u8],
        length: u8,
        colons: u8,
        lit: bool,
        default: Align,
    ) -> bool {
        let padded = self.style.zero_padded && 2 * colons + 2 <= self.span.width();
        let length = length.max(2 * colons + 1 + u8::from(padded));
        let Ok(preferred) = self.aligned(length, default) else { return false };
        let Some(cells) = cells.get(..length.into()) else { return false };
        arrange_parts(&mut self.surface, self.span, preferred, cells, colons, lit)
    }
}

fn arrange_parts<S: Surface>(
    surface: &mut S,
    span: Span,
    preferred: u8,
    cells: &[u8],
    colons: u8,
    lit: bool,
) -> bool {
    let others = span.start..span.end - cells.len() as u8 + 1;
    let drawn = arrange(surface, span, preferred, others, false, |pen| {
        let mut place = cells.len() as u8;
        while place > 0 {
            place = as_byte(place - 1);
            pen.cell(Face::Numerals, cells.get(usize::from(place)).copied().unwrap_or(0));
            if place == 2 || place == 2 * colons {
                pen.colon(lit);
            }
        }
    });
    // Digits alone still read as a time on a panel that has no way to part them.
    let excused = if colons == 1 && !span.has_colon(surface) { NO_COLON } else { 0 };
    drawn.flaws & !excused < NO_POINT
}
