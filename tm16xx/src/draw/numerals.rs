//! A number's digits, without division.
//!
//! Small MCUs have no divide instruction, and the routine that stands in for one is large and slow.
//! So a number is fed in a byte at a time, and the digits so far are multiplied up, as on paper.

/// How far one place counts, which is even, and the factor that its digit is multiplied by.
#[derive(Clone, Copy)]
pub struct Radix {
    base: u8,
    /// 2048 / `base`, rounded up, which is exact for all that one place can hold.
    reciprocal: u16,
    /// The factor is `carried * base + kept`. Splitting it keeps the products within 16 bits.
    carried: u8,
    kept: u8,
}

impl Radix {
    pub const SIX: Self = Self::new(6, 256);
    pub const TEN: Self = Self::new(10, 256);
    pub const SIXTEEN: Self = Self::new(16, 256);

    pub const fn new(base: u16, factor: u16) -> Self {
        let (carried, kept) = ((factor / base) as u8, (factor % base) as u8);
        Self { base: base as u8, reciprocal: 2048_u16.div_ceil(base), carried, kept }
    }

    /// Multiplies `digit` and adds `carry`. Returns the next place's carry, and the new digit.
    #[inline]
    fn step(self, digit: u8, carry: u8) -> (u8, u8) {
        let value = u16::from(digit * self.kept) + u16::from(carry);
        let quotient = ((value / 2 * self.reciprocal) >> 10) as u8;
        let rest = (value as u8).wrapping_sub(quotient.wrapping_mul(self.base));
        (digit * self.carried + quotient, rest)
    }
}

/// The same `radix` in every place.
pub fn everywhere(radix: Radix) -> impl Fn(u8) -> Radix + Copy {
    move |_| radix
}

/// The length of a number that has outgrown its cells.
const OVERFLOWED: u8 = u8::MAX;

/// A number at the right end of `cells`, which are otherwise zero.
pub struct Numerals<'a> {
    pub cells: &'a mut [u8],
    /// Without leading zeros.
    pub length: u8,
}

impl<'a> Numerals<'a> {
    /// `bytes` has the least significant first. `radix` gives that of a place, counted from 0.
    #[inline]
    pub fn new(cells: &'a mut [u8], bytes: &[u8], radix: impl Fn(u8) -> Radix + Copy) -> Self {
        let mut number = Self { cells, length: 0 };
        for &byte in bytes.iter().rev() {
            number.multiply_add(byte, radix);
        }
        number
    }

    /// Multiplies by the factor of `radix`, and adds `addend`.
    #[inline]
    pub fn multiply_add(&mut self, addend: u8, radix: impl Fn(u8) -> Radix) {
        let (mut carry, mut place) = (addend, 0);
        let mut cells = self.cells.iter_mut();
        while place < self.length || carry > 0 {
            let Some(cell) = cells.next_back() else {
                place = OVERFLOWED;
                break;
            };
            (carry, *cell) = radix(place).step(*cell, carry);
            place += 1;
        }
        self.length = place;
    }
}
