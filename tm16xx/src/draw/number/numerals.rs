//! A number's digits, without division.
//!
//! Small MCUs have no divide instruction, and the routine that stands in for one is large and slow.
//! So a number is fed in a byte at a time, and the digits so far are multiplied up, as on paper.

use crate::asm::high_product;
use crate::layout::Bytes;

/// How far one place counts, which is even.
#[derive(Clone, Copy)]
pub struct Radix {
    base: u8,
    /// `(half + bias) * reciprocal / 256` is `half / (base / 2)`, for all that one place can hold.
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
    // A call would need the radix in memory, which on AVR is RAM.
    #[inline(always)]
    pub fn divide(self, digit: u8, byte: u8) -> (u8, u8) {
        let half = digit * self.half_kept + byte / 2;
        let more = high_product(half + self.bias, self.reciprocal);
        let quotient = digit * self.carried + more;
        (quotient, byte.wrapping_sub(quotient.wrapping_mul(self.base)))
    }
}

/// The length of a number that has outgrown its cells. No row is so long, and a sign can be added.
pub const OVERFLOWED: u8 = 200;

/// Writes `bytes` as numerals in `cells`, which start as zeros, and returns how many there are. Both
/// have the least significant first.
///
/// The places count to `BASE`, except those with a bit in `sixes`.
#[inline]
pub fn numerals<const BASE: u16>(cells: &mut impl Bytes, mut bytes: &[u8], sixes: u8) -> u8 {
    let mut length = 0;
    while let [lower @ .., byte] = bytes {
        (length, bytes) = (push_byte::<BASE>(cells, length, *byte, sixes), lower);
    }
    length
}

// Apart from its caller, the loop keeps to an AVR's free registers.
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
