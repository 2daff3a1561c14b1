//! A field of a command that firmware sets to a number.

use crate::Series;
use crate::literal::records;

records! {
    pub struct NumberField {
        pub mask: u8,
        pub min: u8,
        pub max: u8,
        /// The field's bits for each number from `min` on.
        pub bits: Series,
    }
}

// A call would put the record in an AVR's RAM.
impl NumberField {
    #[inline(always)]
    pub const fn accepts(self, number: u8) -> bool {
        self.min <= number && number <= self.max
    }

    /// `byte` with this field set to a `number` that it accepts.
    #[inline(always)]
    pub const fn set(self, byte: u8, number: u8) -> u8 {
        byte & !self.mask | self.bits.get(number.wrapping_sub(self.min))
    }
}
