//! A number's digits, without division.
//!
//! Small MCUs have no divide instruction, and the routine that stands in for one is large and slow.
//! So a number is fed in a byte at a time, and the digits so far are multiplied up, as on paper.

use crate::asm::high_product;
use crate::layout::Bytes;

/// The base of one place of a number, with the constants that divide by it. The base must be even.
#[derive(Clone, Copy)]
pub struct Radix {
    base: u8,
    /// `(half + bias) * reciprocal / 256` equals `half / (base / 2)` for every `half` in `divide`.
    reciprocal: u8,
    bias: u8,
    /// 256 is `carried * base + 2 * half_kept`. Splitting it keeps the products within a byte.
    carried: u8,
    half_kept: u8,
}

impl Radix {
    pub const SIX: Self = Self::new(6);
    pub const TEN: Self = Self::new(10);

    const fn new(base: u16) -> Self {
        let (carried, half_kept) = ((256 / base) as u8, (256 % base / 2) as u8);
        let (reciprocal, bias) = ((512 / base) as u8, (512 % base != 0) as u8);
        Self { base: base as u8, reciprocal, bias, carried, half_kept }
    }

    /// The quotient and the remainder of `digit * 256 + byte`.
    // Inlined, because a call would need the radix in memory, which on AVR is RAM.
    #[inline(always)]
    pub fn divide(self, digit: u8, byte: u8) -> (u8, u8) {
        let half = digit * self.half_kept + byte / 2;
        let more = high_product(half + self.bias, self.reciprocal);
        let quotient = digit * self.carried + more;
        (quotient, byte.wrapping_sub(quotient.wrapping_mul(self.base)))
    }
}

/// The length that is given for a number that has outgrown its cells. It is longer than any row of
/// digits, and small enough that adding a sign does not overflow.
pub const OVERFLOWED: u8 = 200;

/// Writes `bytes` as numerals in `cells`, which start as zeros, and returns how many there are. Both
/// have the least significant first.
///
/// Each place has the base `BASE`, unless its bit is set in `sixes`. Then it has the base six, as the
/// tens of seconds do.
#[inline]
pub fn numerals<const BASE: u16>(cells: &mut impl Bytes, mut bytes: &[u8], sixes: u8) -> u8 {
    let mut length = 0;
    while let [lower @ .., byte] = bytes {
        (length, bytes) = (push_byte::<BASE>(cells, length, *byte, sixes), lower);
    }
    length
}

/// Multiplies the `length` numerals in `cells` by 256, adds `byte`, and returns the new length.
// Not inlined: on its own, the loop fits the registers that an AVR need not save, which is faster.
#[inline(never)]
fn push_byte<const BASE: u16>(cells: &mut impl Bytes, length: u8, byte: u8, mut sixes: u8) -> u8 {
    let (mut carry, mut place, mut cells) = (byte, 0, cells.as_mut().iter_mut());
    while place < length || carry > 0 {
        let Some(cell) = cells.next() else {
            return OVERFLOWED;
        };
        let radix = if sixes & 1 != 0 { Radix::SIX } else { const { Radix::new(BASE) } };
        (carry, *cell) = radix.divide(*cell, carry);
        (place, sixes) = (place + 1, sixes >> 1);
    }
    place
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dividing_is_exact_for_every_digit_and_byte() {
        for radix in [Radix::SIX, Radix::TEN, Radix::new(16)] {
            let base = u16::from(radix.base);
            for value in 0..256 * base {
                let [digit, byte] = value.to_be_bytes();
                assert_eq!(radix.divide(digit, byte), ((value / base) as u8, (value % base) as u8));
            }
        }
    }

    #[test]
    fn seconds_become_minutes_and_seconds() {
        let mut cells = [0; 5];
        assert_eq!(numerals::<10>(&mut cells, &2707_u16.to_le_bytes(), 0b10), 4);
        assert_eq!(cells, [7, 0, 5, 4, 0]);
    }

    #[test]
    fn a_number_that_outgrows_its_cells_stays_overflowed() {
        assert_eq!(numerals::<10>(&mut [0; 2], &u32::MAX.to_le_bytes(), 0), OVERFLOWED);
    }
}
