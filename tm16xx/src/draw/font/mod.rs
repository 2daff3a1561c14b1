//! From characters to segments.
//!
//! `shapes` says which segments each character lights, as a `Glyph`. At compile time this module packs
//! those shapes into the tables of a `Font`. At run time `token` turns text into *cells*, and a surface
//! looks each cell up. A cell is a character's index in one table of the font.

#![allow(missing_docs, reason = "public only for generated code")]

pub mod glyph;
pub mod shapes;
pub mod token;

use crate::draw::font::shapes::{STANDARD, shape, standard_character};
use crate::records::{Shape, Table};

/// In the text face.
pub const SPACE: u8 = cell_of(b' ');
pub const UNDERSCORE: u8 = cell_of(b'_');
pub const DEGREE: u8 = STANDARD as u8 - 1;
/// In the face of numerals, whose first sixteen cells are their own values.
pub const MINUS: u8 = 16;
/// Past the end of both faces.
pub const BLANK: u8 = 0x7F;
const NUMERALS: &[u8] = b"0123456789ABCDEF-";

/// Numerals have a table of their own, so that firmware that shows only numbers holds no letters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Face {
    Text,
    Numerals,
}

/// The text face's cell for a printable ASCII character.
pub const fn cell_of(character: u8) -> u8 {
    character - b' '
}

impl Face {
    /// The value of `cell`, if it is a numeral.
    #[inline]
    pub(crate) fn numeral(self, cell: u8) -> Option<u8> {
        match self {
            Self::Text => Some(cell.wrapping_sub(cell_of(b'0'))).filter(|&value| value < 10),
            Self::Numerals => Some(cell).filter(|&value| value < MINUS),
        }
    }

    pub(crate) fn is_minus(self, cell: u8) -> bool {
        cell == if self == Self::Text { cell_of(b'-') } else { MINUS }
    }

    pub(crate) fn is_spelt_point(self, cell: u8) -> bool {
        self == Self::Text && cell == UNDERSCORE
    }
}

/// Firmware links only the tables that it draws with.
#[derive(Clone, Copy, Debug)]
pub struct Font {
    pub text_7: Table,
    pub numerals_7: Table,
    /// These have two bytes for each cell, the low one first.
    pub text_14: Table,
    pub numerals_14: Table,
    /// The characters of the text cells that follow the standard ones.
    pub extras: &'static [&'static str],
}

/// Packs a font from a panel's own shapes, and those of its characters that are not standard.
#[doc(hidden)]
#[macro_export]
macro_rules! __font {
    ($own:expr, [$($extra:literal => $text:literal),*]) => {{
        use $crate::__private::{Face, Font, table};
        const EXTRAS: &[char] = &[$($extra),*];
        const TEXT: usize = Font::cells(Face::Text) + EXTRAS.len();
        const NUMERALS: usize = Font::cells(Face::Numerals);
        Font {
            text_7: table!(TEXT_7: TEXT, Font::pack(Face::Text, 1, $own, EXTRAS)),
            numerals_7: table!(NUMERALS_7: NUMERALS, Font::pack(Face::Numerals, 1, $own, EXTRAS)),
            text_14: table!(TEXT_14: 2 * TEXT, Font::pack(Face::Text, 2, $own, EXTRAS)),
            numerals_14: table!(NUMERALS_14: 2 * NUMERALS, Font::pack(Face::Numerals, 2, $own, EXTRAS)),
            extras: &[$($text),*],
        }
    }};
}

impl Font {
    #[allow(unsafe_code, reason = "`table!` names a linker section")]
    pub const STANDARD: Self = __font!(&[], []);

    pub const fn cells(face: Face) -> usize {
        match face {
            Face::Text => STANDARD,
            Face::Numerals => NUMERALS.len(),
        }
    }

    /// A table with one byte for each cell of a 7-segment digit, or two for 14 segments.
    pub const fn pack<const N: usize>(
        face: Face,
        cell_bytes: usize,
        own: &[Shape],
        extras: &[char],
    ) -> [u8; N] {
        let (mut table, mut index) = ([0; N], 0);
        while index < N {
            let cell = index / cell_bytes;
            let character = match face {
                Face::Numerals => NUMERALS[cell] as char,
                Face::Text if cell < STANDARD => standard_character(cell),
                Face::Text => extras[cell - STANDARD],
            };
            if let Some(glyph) = shape(character, cell_bytes == 2, own) {
                table[index] = glyph.bits().to_le_bytes()[index % cell_bytes];
            }
            index += 1;
        }
        table
    }
}
