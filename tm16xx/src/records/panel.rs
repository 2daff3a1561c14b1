//! A panel, as the viewer sees it. An LED is known by its bit, counted from the start of RAM.

use super::Table;

/// The panel LED by LED, for whatever reads a frame or draws at compile time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Panel {
    pub digits: &'static [Digit],
    /// The LEDs of the colon icon, if there is one.
    pub colon: &'static [u8],
    /// For each colon, how many digits are to its left.
    pub colon_after: &'static [u8],
    /// Whether it is mounted upside down, which puts the points at the top.
    pub rotated: bool,
    pub font: &'static [Shape],
    pub icons: &'static [(&'static str, &'static [u8])],
    pub lamps: &'static [(&'static str, &'static [u8])],
    /// A pixel's LED is its column's number here plus its row's.
    pub columns: &'static [u8],
    pub rows: &'static [u8],
    /// Whether the description has a `matrix`. If not, the columns are the grids.
    pub has_matrix: bool,
    /// The number in the name of each pin of the mode, and its part of an LED's bit.
    pub grids: &'static [(u8, u8)],
    pub segments: &'static [(u8, u8)],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Digit {
    /// The segments that it has, as a glyph's bits.
    pub wired: u16,
    /// The LED of each of those bits.
    pub leds: [u8; 15],
    pub fourteen: bool,
}

/// A panel's own shape for a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub character: char,
    pub seven: Option<u8>,
    pub fourteen: u16,
}

/// The digits, one way up, packed for drawing at run time.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    pub leds: Leds,
    /// A bit for each digit that has 14 segments.
    pub fourteen: u32,
    /// The segments that every digit has.
    pub common: u16,
    pub colon_after: &'static [u8],
    /// The point that has no digit on its left once the panel is turned over.
    pub stray_point: Option<u8>,
}

#[derive(Clone, Copy, Debug)]
pub enum Leds {
    /// Each digit is a byte in the font's own bit order, at `first + index * stride` (wrapping).
    /// The bits in `keep` are other LEDs.
    Bytes { first: u8, stride: u8, keep: u8 },
    /// Each digit is an address and a mask, and each segment an offset below `span` and a mask. An
    /// LED is at the sum of the two and under both masks. This suits common cathode and anode.
    Alike { digits: Table, segments: [(u8, u8); 15], span: u8 },
    /// An address and a mask for each of `per_digit` segments of each digit. A missing segment's
    /// mask is 0.
    Each { leds: Table, per_digit: u8 },
}
