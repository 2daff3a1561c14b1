//! Floats, rounded exactly from their bits, with no floating-point arithmetic.

use crate::draw::content::Quantity;
use crate::draw::number::Taken;
use crate::draw::number::magnitude::{Remainder, multiply_add};
use crate::draw::{Digits, Surface};
use crate::layout::Bytes;

macro_rules! floats {
    ($($type:ty)*) => {$(
        impl Quantity for $type {
            fn show_on<S: Surface>(self, field: &mut Digits<S>) -> Taken {
                const STORED: u32 = <$type>::MANTISSA_DIGITS - 1;
                const TOP: i16 = 2 * <$type>::MAX_EXP as i16 - 1;
                let bits = self.to_bits();
                let exponent = (bits >> STORED) as i16 & TOP;
                if exponent == TOP {
                    return None;
                }
                let mantissa = bits & ((1 << STORED) - 1) | if exponent > 0 { 1 << STORED } else { 0 };
                let point = TOP / 2 + STORED as i16 - exponent.max(1);
                field.show_float(mantissa.to_le_bytes(), point, self.is_sign_negative())
            }
        }
    )*};
}

floats!(f32 f64);

impl<S: Surface> Digits<S> {
    /// The last `point` bits of `mantissa` are a fraction. It may have fewer than that, and `point`
    /// may be negative.
    #[inline]
    fn show_float<const N: usize>(
        &mut self,
        mantissa: [u8; N],
        point: i16,
        negative: bool,
    ) -> Taken {
        self.with_most_decimals(self.decimals.unwrap_or(1), |field, decimals| {
            // Each decimal takes less than half a byte more.
            let mut room = [S::CELLS; 5];
            let bytes =
                Bytes::flatten(&mut room).get_mut(..N + usize::from(S::DIGITS).div_ceil(2))?;
            *bytes.first_chunk_mut()? = mantissa;
            for _ in 0..decimals {
                multiply_add(bytes, 10, 0);
            }
            let mut cut = Remainder::default();
            for _ in 0..point {
                cut.cut_bit(bytes);
            }
            cut.round(bytes);
            let fits = (point..0).all(|_| multiply_add(bytes, 2, 0));
            fits.then(|| field.show_rounded(bytes, negative, decimals))?
        })
    }
}
