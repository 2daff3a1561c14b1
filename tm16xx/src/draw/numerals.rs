//! A number's digits, without division.
//!
//! Small MCUs have no divide instruction, and the routine that stands in for one is large and slow.
//! So a number is fed in a few bits at a time, and the digits so far are multiplied up, as on paper.

/// How far one place counts.
#[derive(Clone, Copy)]
pub struct Radix {
    base: u8,
    /// 2048 / `base`, rounded up, which is exact for all that one place can carry.
    reciprocal: u16,
}

impl Radix {
    pub const SIX: Self = Self::new(6);
    pub const TEN: Self = Self::new(10);
    pub const SIXTEEN: Self = Self::new(16);

    const fn new(base: u8) -> Self {
        Self { base, reciprocal: 2048_u16.div_ceil(base as u16) }
    }

    #[inline]
    fn divide(self, value: u8) -> (u8, u8) {
        let quotient = ((u16::from(value) * self.reciprocal) >> 8) as u8 >> 3;
        (quotient, value - quotient * self.base)
    }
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
    /// `bytes` has the most significant first. `radix` gives that of a place, counted from 0.
    #[inline]
    pub fn new(cells: &'a mut [u8], bytes: &[u8], radix: impl Fn(u8) -> Radix + Copy) -> Self {
        let mut number = Self { cells, length: 0 };
        for &byte in bytes {
            number.multiply_add(16, byte >> 4, radix);
            number.multiply_add(16, byte & 0x0F, radix);
        }
        number
    }

    /// `factor` is at most 16, and `addend` at most 15.
    #[inline]
    pub fn multiply_add(&mut self, factor: u8, addend: u8, radix: impl Fn(u8) -> Radix) {
        let (mut carry, mut place) = (addend, 0);
        let mut cells = self.cells.iter_mut();
        while place < self.length || carry > 0 {
            let Some(cell) = cells.next_back() else {
                place = OVERFLOWED;
                break;
            };
            (carry, *cell) = radix(place).divide(*cell * factor + carry);
            place += 1;
        }
        self.length = place;
    }
}
