//! The integer types, as a sign and bytes, so that all of them share one copy of the code.

use crate::draw::Content;

/// Any of Rust's integer types. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer",
    note = "for a float, use `show`; for a number of tenths, `print_fixed(215, 1)`"
)]
pub trait Integer: Content + IntegerBytes {}

/// An integer for [`show`](crate::Frame::show) to give in hexadecimal. A negative one shows its two's
/// complement, as with `{:X}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Hex<T>(pub T);

/// The methods of an [`Integer`], in a trait that users cannot name.
pub trait IntegerBytes: Copy {
    /// An array with the least significant byte first.
    type Bytes: AsRef<[u8]> + AsMut<[u8]>;
    fn is_negative(self) -> bool;
    fn magnitude(self) -> Self::Bytes;
    fn twos_complement(self) -> Self::Bytes;
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Integer for $type {}

        impl IntegerBytes for $type {
            type Bytes = [u8; size_of::<Self>()];

            #[inline]
            fn is_negative(self) -> bool {
                self.cmp(&0).is_lt()
            }

            #[inline]
            fn magnitude(self) -> Self::Bytes {
                self.abs_diff(0).to_le_bytes()
            }

            #[inline]
            fn twos_complement(self) -> Self::Bytes {
                self.to_le_bytes()
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
