//! The integer types, and their digits without division.
//!
//! Small MCUs have no divide instruction, and the routine that stands in for one is large and slow.
//! Subtracting powers of ten also yields the digits in the order that they are drawn.

use core::ops::SubAssign;

/// Any of Rust's integer types. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer",
    note = "for 21.5, use `print_fixed(215, 1)`, or `write!` at the cost of `core::fmt`"
)]
pub trait Integer: Sealed {}

pub trait Sealed: Copy {
    /// At least `u32`, so that the narrow types share one copy of the code.
    type Wide: Magnitude;
    fn is_negative(self) -> bool;
    fn magnitude(self) -> Self::Wide;
    fn twos_complement(self) -> Self::Wide;
}

pub trait Magnitude: Copy + Ord + SubAssign + 'static {
    /// 1, 10, 100, and so on up to the largest that fits.
    const POWERS: &'static [Self];
    /// The hexadecimal digit at `place`, counted from 0 on the right.
    fn nibble(self, place: u8) -> u8;
    fn nibbles(self) -> u8;

    #[inline(always)]
    fn decimal_length(self) -> u8 {
        let mut length = 0;
        while Self::POWERS.get(usize::from(length)).is_some_and(|power| self >= *power) {
            length += 1;
        }
        length
    }

    /// Removes the decimal digit at `place`. The ones to its left must have been removed.
    #[inline(always)]
    fn take_decimal(&mut self, place: u8) -> u8 {
        let Some(&power) = Self::POWERS.get(usize::from(place)) else { return 0 };
        let mut digit = 0;
        while *self >= power {
            *self -= power;
            digit += 1;
        }
        digit
    }
}

macro_rules! magnitudes {
    ($($type:ty)*) => {$(
        impl Magnitude for $type {
            const POWERS: &'static [Self] = &{
                let mut powers = [1; Self::MAX.ilog10() as usize + 1];
                let mut index = 1;
                while index < powers.len() {
                    powers[index] = powers[index - 1] * 10;
                    index += 1;
                }
                powers
            };

            #[inline(always)]
            fn nibble(self, place: u8) -> u8 {
                self.unbounded_shr(4 * u32::from(place)) as u8 & 0x0F
            }

            #[inline(always)]
            fn nibbles(self) -> u8 {
                (Self::BITS - self.leading_zeros()).div_ceil(4) as u8
            }
        }
    )*};
}

magnitudes!(u32 u64 u128);

macro_rules! integers {
    ($($wide:ty: $($type:ty)*;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl Integer for $type {}

        impl Sealed for $type {
            type Wide = $wide;

            #[inline(always)]
            fn is_negative(self) -> bool {
                self.cmp(&0).is_lt()
            }

            #[inline(always)]
            fn magnitude(self) -> $wide {
                self.abs_diff(0) as $wide
            }

            #[inline(always)]
            fn twos_complement(self) -> $wide {
                self as $wide & <$wide>::MAX >> (<$wide>::BITS - Self::BITS)
            }
        }
    )*)*};
}

integers! {
    u32: u8 u16 u32 i8 i16 i32;
    u64: u64 i64;
    u128: u128 i128;
}
#[cfg(not(target_pointer_width = "64"))]
integers! { u32: usize isize; }
#[cfg(target_pointer_width = "64")]
integers! { u64: usize isize; }
