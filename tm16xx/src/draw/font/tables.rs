//! A font as tables in flash, packed at compile time.

use crate::draw::font::shapes::{STANDARD, dark_halves, shape, standard_character};
use crate::draw::font::{Face, MINUS_ONE};
use crate::records::Shape;
use crate::tables::Table;

/// The characters of the numerals' face, but for its last cell, `MINUS_ONE`.
const NUMERALS: &[u8] = b"0123456789ABCDEF-";

/// A table for each face and each [`Packing`]. Firmware links only the tables that it draws with.
#[derive(Clone, Copy, Debug)]
pub struct Font {
    pub text_7: Table,
    pub numerals_7: Table,
    pub text_14: Table,
    pub numerals_14: Table,
    pub text_halves: Table,
    pub numeral_halves: Table,
    /// Whether any shape lights only half of a bar.
    pub has_halves: bool,
    /// The characters of the text cells that follow the standard ones.
    pub extras: &'static [&'static str],
}

/// What a table holds for each cell.
#[derive(Clone, Copy, Debug)]
pub enum Packing {
    /// One byte: the glyph on seven segments.
    Seven,
    /// Two bytes: the glyph on fourteen segments, with its low byte first.
    Fourteen,
    /// Two bytes: the bars whose left half stays dark, and the bars whose right half does.
    Halves,
}

/// Packs a font from a panel's own shapes, and those of its characters that are not standard.
#[doc(hidden)]
#[macro_export]
macro_rules! __font {
    ($own:expr, [$($extra:literal => $text:literal),*]) => {{
        use $crate::__private::{Face::{Numerals, Text}, Font, Packing::{Fourteen, Halves, Seven}, table};
        const EXTRAS: &[char] = &[$($extra),*];
        const TEXT: usize = Font::cells(Text) + EXTRAS.len();
        const NUMERALS: usize = Font::cells(Numerals);
        Font {
            text_7: table!(TEXT_7: TEXT, Font::pack(Text, Seven, $own, EXTRAS)),
            numerals_7: table!(NUMERALS_7: NUMERALS, Font::pack(Numerals, Seven, $own, EXTRAS)),
            text_14: table!(TEXT_14: 2 * TEXT, Font::pack(Text, Fourteen, $own, EXTRAS)),
            numerals_14: table!(NUMERALS_14: 2 * NUMERALS, Font::pack(Numerals, Fourteen, $own, EXTRAS)),
            text_halves: table!(TEXT_HALVES: 2 * TEXT, Font::pack(Text, Halves, $own, EXTRAS)),
            numeral_halves: table!(NUMERAL_HALVES: 2 * NUMERALS, Font::pack(Numerals, Halves, $own, EXTRAS)),
            has_halves: Font::has_halves($own),
            extras: &[$($text),*],
        }
    }};
}

impl Font {
    #[allow(unsafe_code, reason = "`table!` names a linker section")]
    pub const STANDARD: Self = __font!(&[], []);

    /// How many cells `face` has, without the panel's extra characters.
    pub const fn cells(face: Face) -> usize {
        match face {
            Face::Text => STANDARD,
            Face::Numerals => MINUS_ONE as usize + 1,
        }
    }

    pub const fn has_halves(mut own: &[Shape]) -> bool {
        while let [shape, rest @ ..] = own {
            if !matches!(shape.dark_halves, [0, 0]) {
                return true;
            }
            own = rest;
        }
        false
    }

    pub const fn pack<const N: usize>(
        face: Face,
        packing: Packing,
        own: &[Shape],
        extras: &[char],
    ) -> [u8; N] {
        let cell_bytes = if let Packing::Seven = packing { 1 } else { 2 };
        let (mut table, mut cell) = ([0; N], 0);
        while cell < N / cell_bytes {
            let bits = match face {
                Face::Numerals if cell == MINUS_ONE as usize => {
                    entry('-', packing, own) | entry('1', packing, own)
                }
                Face::Numerals => entry(NUMERALS[cell] as char, packing, own),
                Face::Text if cell < STANDARD => entry(standard_character(cell), packing, own),
                Face::Text => entry(extras[cell - STANDARD], packing, own),
            };
            table[cell * cell_bytes] = bits as u8;
            if cell_bytes == 2 {
                table[cell * 2 + 1] = (bits >> 8) as u8;
            }
            cell += 1;
        }
        table
    }
}

const fn entry(character: char, packing: Packing, own: &[Shape]) -> u16 {
    let glyph = match packing {
        Packing::Halves => return u16::from_le_bytes(dark_halves(character, true, own)),
        Packing::Seven => shape(character, false, own),
        Packing::Fourteen => shape(character, true, own),
    };
    if let Some(glyph) = glyph { glyph.bits() } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panels_own_shapes_replace_numerals_and_follow_the_standard_text() {
        let own = [('9', 0x67), ('ü', 0x1C)].map(|(character, bits)| Shape {
            character,
            seven: Some(bits),
            fourteen: bits.into(),
            dark_halves: [0, 0],
        });
        let numerals: [u8; 18] = Font::pack(Face::Numerals, Packing::Seven, &own, &['ü']);
        assert_eq!(
            [numerals[8], numerals[9], numerals[16], numerals[17]],
            [0x7F, 0x67, 0x40, 0x46]
        );
        let text: [u8; 97] = Font::pack(Face::Text, Packing::Seven, &own, &['ü']);
        assert_eq!(text[95..], [0x63, 0x1C]);
    }
}
