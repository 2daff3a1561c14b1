//! Arithmetic on a number of any size, as bytes with the least significant first.

use crate::draw::number::numerals::Radix;

/// Multiplies `bytes` by `factor` and adds `carry`. Returns whether the result fits.
#[inline(never)]
pub fn multiply_add(bytes: &mut [u8], factor: u8, mut carry: u8) -> bool {
    for byte in bytes {
        [*byte, carry] = (u16::from(*byte) * u16::from(factor) + u16::from(carry)).to_le_bytes();
    }
    carry == 0
}

/// What has been cut from the end of a number, in units of the last place that is left.
#[derive(Clone, Copy, Default)]
pub struct Remainder {
    /// Whether it is at least a half.
    half: bool,
    /// Whether it is anything but zero or exactly a half.
    more: bool,
}

impl Remainder {
    /// Divides `bytes` by two.
    #[inline]
    pub fn cut_bit(&mut self, bytes: &mut [u8]) {
        let mut top = 0;
        for byte in bytes.iter_mut().rev() {
            (*byte, top) = (*byte >> 1 | top, *byte << 7);
        }
        *self = Self { half: top != 0, more: self.more | self.half };
    }

    /// Divides `bytes` by ten.
    #[inline]
    pub fn cut_numeral(&mut self, bytes: &mut [u8]) {
        let mut rest = 0;
        for byte in bytes.iter_mut().rev() {
            (*byte, rest) = Radix::TEN.divide(rest, *byte);
        }
        *self = Self { half: rest >= 5, more: self.more | self.half | !matches!(rest, 0 | 5) };
    }

    /// Rounds `bytes` to nearest. A tie goes to the even neighbour, as in `core::fmt`.
    #[inline]
    pub fn round(self, bytes: &mut [u8]) {
        let odd = bytes.first().is_some_and(|last| last % 2 == 1);
        multiply_add(bytes, 1, u8::from(self.half && (self.more || odd)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn hundreds(value: u16) -> u16 {
        let (mut bytes, mut cut) = (value.to_le_bytes(), Remainder::default());
        cut.cut_numeral(&mut bytes);
        cut.cut_numeral(&mut bytes);
        cut.round(&mut bytes);
        u16::from_le_bytes(bytes)
    }

    #[test]
    fn only_an_exact_half_goes_to_the_even_neighbour() {
        assert_eq!([249, 250, 251, 350, 25_550].map(hundreds), [2, 2, 3, 4, 256]);
    }

    #[test]
    fn a_product_that_does_not_fit_says_so() {
        assert!(multiply_add(&mut [25], 10, 5) && !multiply_add(&mut [25], 10, 6));
    }
}
