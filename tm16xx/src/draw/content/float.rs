//! Floats, rounded exactly from their bits, with no floating-point arithmetic.

use crate::draw::Surface;
use crate::draw::content::Quantity;
use crate::draw::number::magnitude::{Remainder, multiply_add};
use crate::draw::show::Region;
use crate::draw::show::number::{show_rounded, with_most_decimals};
use crate::draw::surface::span::Span;
use crate::layout::Bytes;

macro_rules! floats {
    ($($type:ty)*) => {$(
        impl Quantity for $type {
            fn show_on<S: Surface>(self, surface: &mut S, region: Region) -> Option<Span> {
                const STORED: u32 = <$type>::MANTISSA_DIGITS - 1;
                // The highest exponent marks NaN and infinity.
                const TOP: i16 = 2 * <$type>::MAX_EXP as i16 - 1;
                let bits = self.to_bits();
                let exponent = (bits >> STORED) as i16 & TOP;
                if exponent == TOP {
                    return None;
                }
                let mantissa = bits & ((1 << STORED) - 1) | if exponent > 0 { 1 << STORED } else { 0 };
                let point = TOP / 2 + STORED as i16 - exponent.max(1);
                show_float(surface, region, mantissa.to_le_bytes(), point, self.is_sign_negative())
            }
        }
    )*};
}

floats!(f32 f64);

/// Shows `mantissa` divided by two to the power of `point`, which may be negative.
#[inline]
fn show_float<S: Surface, const N: usize>(
    surface: &mut S,
    region: Region,
    mantissa: [u8; N],
    point: i16,
    negative: bool,
) -> Option<Span> {
    with_most_decimals::<S>(region.span, region.decimals.unwrap_or(1), |decimals| {
        // Each decimal adds less than half a byte, and there is at most one for each digit. An
        // array's length cannot be worked out from `S`, so this borrows from several that are long
        // enough together.
        let mut room = [S::CELLS; 5];
        let length = N + usize::from(surface.digit_count()).div_ceil(2);
        let bytes = Bytes::flatten(&mut room).get_mut(..length)?;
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
        fits.then(|| show_rounded(surface, region, bytes, negative, decimals))?
    })
}
