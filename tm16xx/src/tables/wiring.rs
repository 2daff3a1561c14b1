//! The digits, packed for drawing. An LED is known by its bit, counted from the start of RAM.

use super::Table;

/// The digits, one way up, packed for drawing at run time.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    pub leds: Leds,
    /// The LEDs after the first, of segments that have several. Each takes four bytes: its digit,
    /// its segment's bit in a glyph, its address and its mask.
    pub extra_leds: Table,
    /// The elements, which are LEDs that light several segments of a digit. Each takes four bytes:
    /// its digit, a zero, and the glyph of those segments with the low byte first.
    pub elements: Table,
    /// The readouts from the left. Each takes two bytes: its first digit, and the digit after its last.
    pub readouts: Table,
    /// A bit for each digit whose point is one of several LEDs of the colon.
    pub points_in_colon: u32,
    /// A bit for each digit that has 14 segments.
    pub fourteen: u32,
    /// The segments that every digit has.
    pub common: u16,
    /// For each colon, how many digits are to its left.
    pub colon_after: &'static [u8],
    /// The point that has no digit on its left once the panel is turned over.
    pub stray_point: Option<u8>,
}

/// Where the first LED of each segment is, in one of three forms. The earlier forms take less flash
/// and time, and the last can hold any wiring.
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
