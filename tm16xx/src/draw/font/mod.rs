//! From characters to segments.
//!
//! `shapes` says which segments each character lights, as a `Glyph`. At compile time `tables` packs
//! those shapes into a `Font`. At run time `token` turns text into *cells*, and a surface looks each
//! cell up. A cell is a character's index in one *face* of the font. `lookalike` says which cells
//! would pass for numerals.

#![allow(missing_docs, reason = "public only for generated code")]

pub mod glyph;
pub mod lookalike;
pub mod shapes;
mod tables;
pub mod token;

pub use tables::{Font, Packing};

use crate::draw::font::shapes::STANDARD;

/// Numerals have a face of their own, so that firmware that shows only numbers holds no letters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Face {
    /// Printable ASCII from the space on, then `°`, and then the panel's own characters.
    Text,
    /// The sixteen numerals of hexadecimal, each at its own value, then `MINUS` and `MINUS_ONE`.
    Numerals,
}

// Cells of the text face.
pub const SPACE: u8 = cell_of(b' ');
pub const UNDERSCORE: u8 = cell_of(b'_');
pub const DEGREE: u8 = STANDARD as u8 - 1;

// Cells of the numerals' face.
pub const MINUS: u8 = 16;
/// A sign and a 1 together, for a half digit that has just those segments.
pub const MINUS_ONE: u8 = 17;

/// A cell that lights nothing, because it is past the end of both faces.
pub const BLANK: u8 = 0x7F;

/// In a buffer of cells, this bit of a cell says that a point follows it.
pub const WITH_POINT: u8 = 0x80;

/// Splits a byte from a buffer into its cell, and whether that has a point.
#[inline]
pub const fn unpack(byte: u8) -> (u8, bool) {
    (byte & !WITH_POINT, byte & WITH_POINT != 0)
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

    pub(crate) fn has_minus(self, cell: u8) -> bool {
        match self {
            Self::Text => cell == cell_of(b'-'),
            Self::Numerals => matches!(cell, MINUS | MINUS_ONE),
        }
    }

    /// Whether `cell` is the `_` that stands for a point on a digit of its own.
    pub(crate) fn is_spelt_point(self, cell: u8) -> bool {
        self == Self::Text && cell == UNDERSCORE
    }
}
