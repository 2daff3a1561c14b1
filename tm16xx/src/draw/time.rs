//! Times of day and lengths of time.

use super::font::{BLANK, Face, POINT};
use super::line::Line;
use super::numerals::{Numerals, Radix};
use super::token::Token;
use super::{Align, Digits, Surface};
use crate::DrawError;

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
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TimeOfDay {
    hours: u8,
    minutes: u8,
    colon: bool,
}

impl TimeOfDay {
    /// With its colon lit.
    #[must_use]
    pub const fn new(hours: u8, minutes: u8) -> Self {
        Self { hours, minutes, colon: true }
    }

    /// Lights the colon or not, for blinking. The digits stay where they are.
    #[must_use]
    pub const fn colon(self, lit: bool) -> Self {
        Self { colon: lit, ..self }
    }

    /// The minutes since midnight, as bytes for `Numerals`.
    fn checked(self) -> Result<[u8; 2], DrawError> {
        if self.hours > 23 || self.minutes > 59 {
            return Err(DrawError::InvalidTime);
        }
        Ok((u16::from(self.hours) * 60 + u16::from(self.minutes)).to_le_bytes())
    }
}

/// A length of time in seconds, for [`show`](crate::Frame::show). It shows as a `Duration` does,
/// and making one needs none of the 64-bit arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Seconds(pub u32);

/// The places of a number whose last `colons` pairs of digits count to sixty.
fn sexagesimal(colons: u8) -> impl Fn(u8) -> Radix + Copy {
    move |place| if place % 2 == 1 && place < 2 * colons { Radix::SIX } else { Radix::TEN }
}

impl<S: Surface> Digits<S> {
    /// Shows a time of day on four digits and lights the colon, or a point if the panel has no
    /// colon. On a wider field the time goes around the colon, unless an alignment is set.
    pub fn print_time(&mut self, hours: u8, minutes: u8) -> Result<(), DrawError> {
        let minutes = TimeOfDay::new(hours, minutes).checked()?;
        self.check_range()?;
        let mut cells = [0; 4];
        Numerals::new(&mut cells, &minutes, sexagesimal(1));
        if cells[0] == 0 && !self.zero_padded {
            cells[0] = BLANK;
        }
        let aligned = self.aligned(cells.len(), Align::Right)?;
        let colons = self.surface.colons();
        let Some(&any) = colons.first() else {
            cells[1] |= POINT;
            let outcome = self.place(aligned, &cells, Face::Numerals);
            return outcome
                .map_err(|e| if e == DrawError::NoPoint { DrawError::NoColon } else { e });
        };
        let has_room =
            |&at: &u8| self.align.is_none() && at >= self.start + 2 && at + 2 <= self.end;
        let colon = colons.iter().copied().find(has_room);
        self.place(colon.map_or(aligned, |at| at - 2), &cells, Face::Numerals)?;
        self.surface.set_colon(colon.unwrap_or(any), true);
        Ok(())
    }

    pub(super) fn try_time(&mut self, time: TimeOfDay) -> Result<(), DrawError> {
        // Of two colons, the first is the one between hours and minutes.
        let align = if self.spans_a_colon() { Align::Left } else { Align::Right };
        self.try_clock(&time.checked()?, 1, time.colon, align)
    }

    /// `seconds` has its least significant byte first.
    pub(super) fn try_duration(&mut self, seconds: &[u8], hours: bool) -> Result<(), DrawError> {
        if hours && self.try_clock(seconds, 2, true, Align::Right).is_ok() {
            return Ok(());
        }
        self.try_clock(seconds, 1, true, Align::Right)
    }

    /// Draws `units` with that many `colons`, which are `lit` or only leave their place.
    fn try_clock(
        &mut self,
        units: &[u8],
        colons: u8,
        lit: bool,
        align: Align,
    ) -> Result<(), DrawError> {
        let (mut digits, mut cells, mut gaps) = (S::CELLS, S::CELLS, S::CELLS);
        let number = Numerals::new(digits.as_mut(), units, sexagesimal(colons));
        let padded = self.zero_padded && 2 * colons + 2 <= self.width();
        let length = number.length.max(2 * colons + 1 + u8::from(padded));
        let aligned = self.aligned(length.into(), align)?;

        let mut line = Line::new(cells.as_mut(), gaps.as_mut());
        for place in (0..length).rev() {
            let digit = number.cells.iter().nth_back(place.into());
            line.push(Token::Cell(digit.copied().unwrap_or(0)));
            if place > 0 && place % 2 == 0 && place <= 2 * colons {
                line.push(Token::Colon);
            }
        }
        // Digits alone still read as a time on a panel that has no way to part them.
        let bare = (colons == 1 && !self.spans_a_colon()).then_some(aligned);
        let first = self.best_fit(&line, aligned).or(bare).ok_or(DrawError::MisplacedColon)?;
        self.check(first, line.used(), Face::Numerals)?;
        if !lit {
            line.colons = &mut [];
        }
        self.paint_line(&mut line, first, Face::Numerals);
        Ok(())
    }

    fn spans_a_colon(&self) -> bool {
        self.surface.colons().iter().any(|&colon| self.spans(colon))
    }
}
