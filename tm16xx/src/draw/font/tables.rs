//! A font as tables in flash, packed at compile time.

use crate::draw::font::shapes::{STANDARD, character_of, dark_halves, shape};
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

/// Packs a font from a panel's own shapes, of which `$extras` are for characters that are not standard.
#[doc(hidden)]
#[macro_export]
macro_rules! __font {
    ($own:expr, $extras:expr) => {{
        use $crate::__private::{Face::{Numerals, Text}, Font, Packing::{Fourteen, Halves, Seven}, table};
        const TEXT: usize = Font::cells(Text) + $extras;
        const NUMERALS: usize = Font::cells(Numerals);
        Font {
            text_7: table!(TEXT_7: TEXT, Font::pack(Text, Seven, $own)),
            numerals_7: table!(NUMERALS_7: NUMERALS, Font::pack(Numerals, Seven, $own)),
            text_14: table!(TEXT_14: 2 * TEXT, Font::pack(Text, Fourteen, $own)),
            numerals_14: table!(NUMERALS_14: 2 * NUMERALS, Font::pack(Numerals, Fourteen, $own)),
            text_halves: table!(TEXT_HALVES: 2 * TEXT, Font::pack(Text, Halves, $own)),
            numeral_halves: table!(NUMERAL_HALVES: 2 * NUMERALS, Font::pack(Numerals, Halves, $own)),
            has_halves: Font::has_halves($own),
        }
    }};
}

impl Font {
    #[allow(unsafe_code, reason = "`table!` names a linker section")]
    pub const STANDARD: Self = __font!(&[], 0);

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

    pub const fn pack<const N: usize>(face: Face, packing: Packing, own: &[Shape]) -> [u8; N] {
        let cell_bytes = if let Packing::Seven = packing { 1 } else { 2 };
        let (mut table, mut cell) = ([0; N], 0);
        while cell < N / cell_bytes {
            let bits = match face {
                Face::Numerals if cell == MINUS_ONE as usize => {
                    entry('-', packing, own) | entry('1', packing, own)
                }
                Face::Numerals => entry(NUMERALS[cell] as char, packing, own),
                Face::Text => entry(character_of(cell as u8, own), packing, own),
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
        let numerals: [u8; 18] = Font::pack(Face::Numerals, Packing::Seven, &own);
        assert_eq!(
            [numerals[8], numerals[9], numerals[16], numerals[17]],
            [0x7F, 0x67, 0x40, 0x46]
        );
        let text: [u8; 97] = Font::pack(Face::Text, Packing::Seven, &own);
        assert_eq!(text[95..], [0x63, 0x1C]);
    }
}
