//! Floats, rounded exactly from their bits, with no floating-point arithmetic.

use super::numerals::{Numerals, Radix, everywhere};
use super::{Digits, Surface};
use crate::DrawError;

const DOUBLING: Radix = Radix::new(10, 2);
const KEEPING: Radix = Radix::new(10, 1);

/// A finite float.
#[derive(Clone, Copy)]
pub struct Float<'a> {
    pub negative: bool,
    /// The least significant byte first.
    pub mantissa: &'a [u8],
    /// How many of its bits are after the point. It may have fewer than that, and this may be
    /// negative.
    pub point: i16,
}

impl Float<'_> {
    fn bit(self, index: i16) -> u8 {
        // A negative index is far past the end.
        let index = usize::from(index as u16);
        self.mantissa.get(index / 8).map_or(0, |byte| byte >> (index % 8) & 1)
    }

    /// Writes the first decimals, truncated. Returns whether the rest is at least half of the last
    /// one's unit, and whether it is anything but zero or exactly that half.
    fn fraction(self, decimals: &mut [u8]) -> (bool, bool) {
        let (mut half, mut more) = (false, false);
        // From the lowest bit up, each is put before the point and the whole is halved.
        for index in 0..self.point {
            let mut carry = self.bit(index);
            for decimal in decimals.iter_mut() {
                let value = 10 * carry + *decimal;
                (*decimal, carry) = (value / 2, value % 2);
            }
            (half, more) = (carry != 0, more | half);
        }
        (half, more)
    }
}

impl<S: Surface> Digits<S> {
    /// Draws `value` with as many of the field's decimals as can be shown.
    pub(super) fn print_float(&mut self, value: Float<'_>) -> Result<(), DrawError> {
        let mut decimals = self.decimals.min(self.width());
        loop {
            let outcome = self.print_rounded(value, decimals);
            if outcome.is_ok() || decimals == 0 {
                return outcome;
            }
            decimals -= 1;
        }
    }

    fn print_rounded(&mut self, value: Float<'_>, decimals: u8) -> Result<(), DrawError> {
        let mut cells = S::CELLS;
        let cells = cells.as_mut();
        let (whole, fraction) = (cells.split_at_mut_checked(cells.len() - usize::from(decimals)))
            .ok_or(DrawError::TooLong)?;
        let (half, more) = value.fraction(fraction);
        let mut number = Numerals { cells: whole, length: 0 };
        for index in (value.point..8 * value.mantissa.len() as i16).rev() {
            number.multiply_add(value.bit(index), everywhere(DOUBLING));
        }

        let length = number.length.saturating_add(decimals);
        let odd = cells.last().is_some_and(|last| last % 2 == 1);
        let mut number = Numerals { cells, length };
        // A tie goes to the even neighbour, as in `core::fmt`.
        number.multiply_add(u8::from(half && (more || odd)), everywhere(KEEPING));
        let negative = value.negative && number.cells.iter().any(|&cell| cell != 0);
        self.print_numerals(number, negative, decimals)
    }
}
