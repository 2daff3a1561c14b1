//! Integers, fixed-point numbers and times, without `core::fmt` and without division.

use super::font::{self, MINUS};
use super::{Align, Field, Glyph};
use crate::{DrawError, HasDigits};

/// Any of Rust's integer types. It is sealed.
pub trait Integer: sealed::Integer {}

mod sealed {
    pub trait Integer: Copy {
        /// Big-endian.
        type Bytes: AsRef<[u8]>;
        fn is_negative(self) -> bool;
        fn magnitude(self) -> Self::Bytes;
        fn twos_complement(self) -> Self::Bytes;
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Integer for $type {}

        impl sealed::Integer for $type {
            type Bytes = [u8; size_of::<Self>()];

            #[inline(always)]
            fn is_negative(self) -> bool {
                self.cmp(&0).is_lt()
            }

            #[inline(always)]
            fn magnitude(self) -> Self::Bytes {
                self.abs_diff(0).to_be_bytes()
            }

            #[inline(always)]
            fn twos_complement(self) -> Self::Bytes {
                self.to_be_bytes()
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// Splits a value below 160 into its quotient and remainder by `RADIX`. Small MCUs have no divide
/// instruction, and the routine that stands in for one is large and slow.
#[inline(always)]
const fn divide<const RADIX: u8>(value: u8) -> (u8, u8) {
    let quotient = ((value as u16 * 2048_u16.div_ceil(RADIX as u16)) >> 8) as u8 >> 3;
    (quotient, value.wrapping_sub(quotient.wrapping_mul(RADIX)))
}

/// Fills `digits`, least significant first, and returns how many were needed.
///
/// Each nibble of the input multiplies the digits so far by 16 and is added to them. That takes
/// only byte arithmetic, so one loop serves every integer type.
#[inline(always)]
fn convert<const RADIX: u8>(magnitude: &[u8], digits: &mut [u8]) -> Result<u8, DrawError> {
    let mut length = 0;
    for &byte in magnitude {
        let mut nibbles = byte;
        let mut nibbles_left = 2_u8;
        while nibbles_left > 0 {
            let mut carry = nibbles >> 4;
            let mut place = 0_u8;
            while place < length || carry != 0 {
                let digit = digits.get_mut(usize::from(place)).ok_or(DrawError::TooLong)?;
                (carry, *digit) = divide::<RADIX>(*digit << 4 | carry);
                place += 1;
            }
            length = place;
            nibbles <<= 4;
            nibbles_left -= 1;
        }
    }
    Ok(length)
}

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
        self.print_number::<10>(value.magnitude().as_ref(), value.is_negative(), decimals)
    }

    /// Shows an integer in hexadecimal. A negative one shows its two's complement, as with `{:X}`.
    #[inline]
    pub fn print_hex(&mut self, value: impl Integer) -> Result<(), DrawError> {
        self.print_number::<16>(value.twos_complement().as_ref(), false, 0)
    }

    /// Shows a time of day on four digits and lights the colon, or a point if the panel has no
    /// colon. On a wider field the time goes around the colon, unless an alignment is set.
    pub fn print_time(&mut self, hours: u8, minutes: u8) -> Result<(), DrawError> {
        if hours > 23 || minutes > 59 {
            return Err(DrawError::InvalidTime);
        }
        let (hours, minutes) = (divide::<10>(hours), divide::<10>(minutes));
        let digits = [hours.0, hours.1, minutes.0, minutes.1];
        // Blanks after the time move it left from the right end of the field.
        let (start, end) = (self.start, self.start + self.width()?);
        let colons = Self::WIRING.colon_after.iter().copied();
        let colon =
            colons.filter(|_| self.align.is_none()).find(|&at| at >= start + 2 && at + 2 <= end);
        let blanks = colon.map_or(0, |at| end - at - 2);
        let first = u8::from(hours.0 == 0 && !self.zero_padded);
        self.place(4 + blanks, Align::Right, |index, fourteen| {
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

    fn print_number<const RADIX: u8>(
        &mut self,
        magnitude: &[u8],
        negative: bool,
        decimals: u8,
    ) -> Result<(), DrawError> {
        let mut digits = L::CELLS;
        let sign = u8::from(negative);
        let mut length =
            convert::<RADIX>(magnitude, digits.as_mut())?.max(decimals.saturating_add(1));
        if self.zero_padded {
            length = length.max(self.width()?.saturating_sub(sign));
        }
        let last = (length - 1).saturating_add(sign);
        self.place(last.saturating_add(1), Align::Right, |index, fourteen| {
            let place = last - index;
            let digit = digits.as_ref().get(usize::from(place)).filter(|_| place < length);
            with_point(
                font::numeral(*digit.unwrap_or(&MINUS), fourteen),
                decimals > 0 && place == decimals,
            )
        })
    }
}

#[inline(always)]
const fn with_point(glyph: Glyph, point: bool) -> Glyph {
    if point { glyph.union(Glyph::DP) } else { glyph }
}
