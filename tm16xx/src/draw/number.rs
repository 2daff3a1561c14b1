//! Integers, fixed-point numbers and times, without `core::fmt`.

use super::font::{self, MINUS, NO_NUMERAL};
use super::integer::Magnitude;
use super::{Align, Field, Glyph, Integer};
use crate::{DrawError, HasDigits};

impl<L: HasDigits, const ROTATED: bool> Field<'_, L, ROTATED> {
    /// Shows an integer in decimal, right-aligned by default.
    #[inline]
    pub fn print_int(&mut self, value: impl Integer) -> Result<(), DrawError> {
        self.print_fixed(value, 0)
    }

    /// Shows `value` divided by ten to the power of `decimals`: -5 with one decimal is `-0.5`,
    /// and 5 with two is `0.05`.
    #[inline]
    pub fn print_fixed(&mut self, value: impl Integer, decimals: u8) -> Result<(), DrawError> {
        self.print_decimal(value.magnitude(), value.is_negative(), decimals)
    }

    /// Shows an integer in hexadecimal. A negative one shows its two's complement, as with `{:X}`.
    #[inline]
    pub fn print_hex(&mut self, value: impl Integer) -> Result<(), DrawError> {
        let bits = value.twos_complement();
        self.print_number(bits.nibbles(), false, 0, move |place| bits.nibble(place))
    }

    /// Shows a time of day on four digits and lights the colon, or a point if the panel has no
    /// colon. On a wider field the time goes around the colon, unless an alignment is set.
    pub fn print_time(&mut self, hours: u8, minutes: u8) -> Result<(), DrawError> {
        if hours > 23 || minutes > 59 {
            return Err(DrawError::InvalidTime);
        }
        let (hours, minutes) = (tens_and_units(hours), tens_and_units(minutes));
        let digits = [hours.0, hours.1, minutes.0, minutes.1];
        // Blanks after the time move it left from the right end of the field.
        let (start, end) = (self.start, self.start + self.width()?);
        let colons = Self::WIRING.colon_after.iter().copied();
        let colon =
            colons.filter(|_| self.align.is_none()).find(|&at| at >= start + 2 && at + 2 <= end);
        let blanks = colon.map_or(0, |at| end - at - 2);
        let first = u8::from(hours.0 == 0 && !self.zero_padded);
        self.place(4 + blanks, Align::Right, true, |index, fourteen| {
            match digits.get(usize::from(index)) {
                Some(&digit) if index >= first => with_point(
                    font::numeral(digit, fourteen),
                    index == 1 && Self::WIRING.colon.is_empty(),
                ),
                _ => Glyph::BLANK,
            }
        })
        .map_err(|error| if error == DrawError::NoPoint { DrawError::NoColon } else { error })?;
        self.light_colon();
        Ok(())
    }

    fn print_decimal(
        &mut self,
        mut magnitude: impl Magnitude,
        negative: bool,
        decimals: u8,
    ) -> Result<(), DrawError> {
        self.print_number(
            magnitude.decimal_length(),
            negative,
            decimals,
            #[inline(always)]
            move |place| magnitude.take_decimal(place),
        )
    }

    /// `digit` gives the digit at a place, counted from 0 on the right, and is asked from the left.
    #[inline(always)]
    fn print_number(
        &mut self,
        significant: u8,
        negative: bool,
        decimals: u8,
        mut digit: impl FnMut(u8) -> u8 + Clone,
    ) -> Result<(), DrawError> {
        let (width, sign) = (self.width()?, u8::from(negative));
        if decimals >= width {
            return Err(DrawError::TooLong);
        }
        let padded = if self.zero_padded { width - sign } else { 0 };
        let digits = significant.max(decimals + 1).max(padded);
        let length = digits + sign;
        self.place(
            length,
            Align::Right,
            true,
            #[inline(always)]
            move |index, fourteen| {
                let place = (length - 1).wrapping_sub(index);
                let numeral = if place < digits {
                    digit(place)
                } else if place < length {
                    MINUS
                } else {
                    NO_NUMERAL
                };
                with_point(font::numeral(numeral, fourteen), decimals > 0 && place == decimals)
            },
        )
    }
}

/// Exact below 180, with a multiplication in place of the division.
const fn tens_and_units(value: u8) -> (u8, u8) {
    let tens = ((value as u16 * 103) >> 10) as u8;
    (tens, value - tens * 10)
}

#[inline(always)]
const fn with_point(glyph: Glyph, point: bool) -> Glyph {
    if point { glyph.union(Glyph::DP) } else { glyph }
}
