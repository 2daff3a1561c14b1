//! Which characters a person would take for part of a number.
//!
//! This goes by what people read, and not only by this font's numerals: a bar on the left of a digit
//! reads as 1, and many displays draw 6 and 9 without their tails.

use crate::draw::font::shapes::segments;
use crate::draw::font::{Face, cell_of};
use crate::draw::surface::span::Span;
use crate::draw::{Glyph, Surface};
use crate::tables::Table;

/// The base in which a number is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Base {
    Decimal,
    Hexadecimal,
}

macro_rules! shapes {
    ($name:ident: $length:literal, $($shape:literal)*) => {
        #[allow(unsafe_code, reason = "`table!` names a linker section")]
        const $name: Table = crate::__table!(SHAPES: $length, [$(segments($shape) as u8),*]);
    };
}

// The numerals; then 1, 6, 7 and 9 as others draw them; "11", "-1" and "1-"; a sign, and the `_`
// that stands for a point.
shapes! { DECIMAL: 19,
    "abcdef" "bc" "abdeg" "abcdg" "bcfg" "acdfg" "acdefg" "abc" "abcdefg" "abcdfg"
    "ef" "cdefg" "abcf" "abcfg"  "bcef" "bcg" "efg"  "g" "d"
}
// A, C, d, E and F, and then a, c and e. The shape of b is above, as a 6.
shapes! { HEXADECIMAL: 8, "abcefg" "adef" "bcdeg" "adefg" "aefg"  "abcdeg" "deg" "abdefg" }

/// Whether the text face's `cell`, on some digit of `span`, would pass for part of a number.
#[inline]
pub fn is_lookalike<S: Surface>(surface: &S, span: Span, cell: u8, base: Base) -> bool {
    let looks_like_one = |digit: u8| reads_as_number(surface.shape(digit, Face::Text, cell), base);
    is_numeral(cell, base)
        || if S::FEATURES.mixed_shapes {
            span.range().any(looks_like_one)
        } else {
            looks_like_one(0)
        }
}

/// Whether the character is a numeral, whatever shape the panel's font gives it.
#[inline]
fn is_numeral(cell: u8, base: Base) -> bool {
    let is_hex_letter = matches!(cell.wrapping_sub(cell_of(b'A')), 0..6 | 32..38);
    Face::Text.numeral(cell).is_some() || base == Base::Hexadecimal && is_hex_letter
}

#[inline]
fn reads_as_number(glyph: Glyph, base: Base) -> bool {
    // On fourteen segments, the two halves of the middle bar look like one bar.
    let plain = if glyph.contains(Glyph::G1) { glyph.without(Glyph::G2) } else { glyph };
    let Ok(seven) = u8::try_from(plain.bits()) else { return glyph == Glyph::J | Glyph::M };
    DECIMAL.contains(seven) || base == Base::Hexadecimal && HEXADECIMAL.contains(seven)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lookalikes(shape: fn(char) -> Option<Glyph>, base: Base) -> impl Iterator<Item = char> {
        ('A'..='~').filter(move |&it| shape(it).is_some_and(|glyph| reads_as_number(glyph, base)))
    }

    #[test]
    fn the_letters_that_pass_for_numerals_on_seven_segments() {
        assert!(lookalikes(Glyph::seven_segment, Base::Decimal).eq("BIOQSZ_bglqsz|".chars()));
        let in_hex = "ABCDEFIOQSZ[_abcdefglqsz{|";
        assert!(lookalikes(Glyph::seven_segment, Base::Hexadecimal).eq(in_hex.chars()));
    }

    #[test]
    fn fewer_do_on_fourteen() {
        assert!(lookalikes(Glyph::fourteen_segment, Base::Decimal).eq("O_bl|".chars()));
    }

    #[test]
    fn a_hex_letter_counts_whatever_its_shape() {
        let hex = (b' '..=b'~').filter(|&it| is_numeral(cell_of(it), Base::Hexadecimal));
        assert!(hex.eq("0123456789ABCDEFabcdef".bytes()));
        assert!(!is_numeral(cell_of(b'A'), Base::Decimal));
    }
}
