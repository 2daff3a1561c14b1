//! The integer in which a set of keys is worked on.

use core::fmt::Debug;
use core::ops::{BitAnd, BitOr, BitXor, Not};

/// An unsigned integer with a bit for each key of a layout. The macro chooses the narrowest one
/// that fits, so an AVR debounces eight keys in one register instead of eight.
pub trait KeyMask:
    Copy
    + Debug
    + Eq
    + Send
    + Sync
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
{
    /// An array with a byte for each bit.
    type Counters: Copy + Debug + AsMut<[u8]> + Send + Sync + Unpin;

    const EMPTY: Self;
    /// Only bit 0 is set.
    const FIRST: Self;
    const ZEROED_COUNTERS: Self::Counters;

    /// Moves every bit one place up. The top bit is lost.
    fn shifted(self) -> Self;
    fn bit(index: u8) -> Self;
    /// The low 32 bits, and the rest.
    fn split(self) -> (u32, u32);
    fn join(low: u32, high: u32) -> Self;
    fn widened(self) -> u64;

    fn intersects(self, other: Self) -> bool {
        self & other != Self::EMPTY
    }
}

/// The items that read the same for every width.
macro_rules! shared_items {
    ($integer:ty) => {
        type Counters = [u8; <$integer>::BITS as usize];

        const EMPTY: Self = 0;
        const FIRST: Self = 1;
        const ZEROED_COUNTERS: Self::Counters = [0; <$integer>::BITS as usize];

        #[inline]
        fn shifted(self) -> Self {
            self << 1
        }

        #[inline]
        fn bit(index: u8) -> Self {
            Self::FIRST.wrapping_shl(index.into())
        }

        #[inline]
        fn widened(self) -> u64 {
            self.into()
        }
    };
}

macro_rules! up_to_32_bits {
    ($($integer:ty),*) => {$(
        impl KeyMask for $integer {
            shared_items!($integer);

            #[inline]
            fn split(self) -> (u32, u32) {
                (self.into(), 0)
            }

            #[inline]
            fn join(low: u32, _: u32) -> Self {
                low as Self
            }
        }
    )*};
}
up_to_32_bits!(u8, u16, u32);

impl KeyMask for u64 {
    shared_items!(u64);

    #[inline]
    fn split(self) -> (u32, u32) {
        (self as u32, (self >> 32) as u32)
    }

    #[inline]
    fn join(low: u32, high: u32) -> Self {
        Self::from(high) << 32 | Self::from(low)
    }
}
