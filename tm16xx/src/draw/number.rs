//! Integers and fixed-point numbers, exactly and without `core::fmt`.

use super::font::{Face, MINUS, POINT};
use super::numerals::{Numerals, Radix, everywhere};
use super::{Align, Digits, Integer, Surface};
use crate::DrawError;

/// Numbers, exactly or not at all.
impl<S: Surface> Digits<S> {
    /// Shows an integer in decimal, right-aligned by default.
    #[inline]
    pub fn print_int(&mut self, value: impl Integer) -> Result<(), DrawError> {
        self.print_fixed(value, 0)
    }

    /// Shows `value` divided by ten to the power of `decimals`: -5 with one decimal is `-0.5`,
    /// and 5 with two is `0.05`.
    #[inline]
    pub fn print_fixed(&mut self, value: impl Integer, decimals: u8) -> Result<(), DrawError> {
        self.check_range()?;
        self.print_bytes(value.magnitude().as_ref(), Radix::TEN, value.is_negative(), decimals)
    }

    /// Shows an integer in hexadecimal. A negative one shows its two's complement, as with `{:X}`.
    #[inline]
    pub fn print_hex(&mut self, value: impl Integer) -> Result<(), DrawError> {
        self.check_range()?;
        self.print_bytes(value.twos_complement().as_ref(), Radix::SIXTEEN, false, 0)
    }

    pub(super) fn print_bytes(
        &mut self,
        bytes: &[u8],
        radix: Radix,
        negative: bool,
        decimals: u8,
    ) -> Result<(), DrawError> {
        let mut cells = S::CELLS;
        self.print_numerals(
            Numerals::new(cells.as_mut(), bytes, everywhere(radix)),
            negative,
            decimals,
        )
    }

    pub(super) fn print_numerals(
        &mut self,
        Numerals { cells, length }: Numerals<'_>,
        negative: bool,
        decimals: u8,
    ) -> Result<(), DrawError> {
        let (width, sign) = (self.width(), u8::from(negative));
        let digits = length.max(decimals.saturating_add(1));
        if digits > width.saturating_sub(sign) {
            return Err(DrawError::TooLong);
        }
        let length = if self.zero_padded { width } else { digits + sign };
        let cells = cells.len().checked_sub(length.into()).and_then(|at| cells.get_mut(at..));
        let cells = cells.unwrap_or_default();
        if let (true, Some(cell)) = (negative, cells.first_mut()) {
            *cell = MINUS;
        }
        if let (1.., Some(cell)) = (decimals, cells.get_mut(usize::from(length - 1 - decimals))) {
            *cell |= POINT;
        }
        self.place(self.aligned(length.into(), Align::Right)?, cells, Face::Numerals)
    }
}
