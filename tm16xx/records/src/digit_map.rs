//! The digits of a panel, one way up, in the form that firmware draws with.
//!
//! A [`DigitMap`] is a constant that folds into the instructions. Its [`DigitRows`] are looked up at
//! run time, so the macro packs them into tables of bytes, which stay out of an AVR's RAM.

use crate::literal::records;

records! {
    pub struct DigitMap {
        pub leds: Leds,
        /// A bit for each digit that has 14 segments.
        pub fourteen: u32,
        /// The segments that every digit has.
        pub common: u16,
        /// Whether any digit has a point.
        pub some_points: bool,
        /// The point that has no digit on its left once the panel is turned over.
        pub stray_point: Option<u8>,
        /// For each colon, how many digits are to its left.
        pub colon_after: &'static [u8],
        /// A bit for each digit whose point is one of several LEDs of the colon.
        pub points_in_colon: u32,
        /// The LEDs of the colon that are not points.
        pub colon_only: &'static [u8],
    }

    /// Where the first LED of each segment is, in one of three forms. The earlier forms take less
    /// flash and time, and the last can hold any wiring.
    pub enum Leds {
        /// Each digit is a byte in the font's own bit order, at `first + index * stride` (wrapping).
        /// The bits in `keep` are other LEDs.
        Bytes { first: u8, stride: u8, keep: u8 },
        /// Each digit has one of the `locations`, and each segment has a location whose address is below
        /// `span`. An LED is at the sum of the two addresses and under both masks. This suits common
        /// cathode and common anode.
        Alike { segments: [Location; 15], span: u8 },
        /// Each digit has `per_digit` of the `locations`, one for each segment.
        Each { per_digit: u8 },
    }

    /// Some bits of one byte of RAM.
    pub struct Location {
        pub address: u8,
        pub mask: u8,
    }
}

#[derive(Clone, Copy, Debug)]
pub struct DigitRows {
    /// What these mean depends on the form of the map's [`Leds`].
    pub locations: &'static [Location],
    pub extra_leds: &'static [ExtraLed],
    pub elements: &'static [Element],
    /// From the left.
    pub readouts: &'static [DigitRange],
}

/// An LED after the first, of a segment that has several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExtraLed {
    pub digit: u8,
    /// The number of the segment's bit in a glyph.
    pub segment: u8,
    pub location: Location,
}

/// Segments of one digit that can only light together, because they share LEDs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Element {
    pub digit: u8,
    /// A glyph's bits.
    pub segments: u16,
}

/// The digits from `start` up to, but not including, `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DigitRange {
    pub start: u8,
    pub end: u8,
}

impl Location {
    /// The location of a segment that is missing.
    pub const NOWHERE: Self = Self { address: 0, mask: 0 };

    /// `led` counts bits from the start of RAM.
    #[inline]
    pub const fn of(led: u8) -> Self {
        Self { address: led / 8, mask: 1 << (led % 8) }
    }

    pub const fn pack(self) -> [u8; 2] {
        [self.address, self.mask]
    }

    #[inline]
    pub const fn unpack([address, mask]: [u8; 2]) -> Self {
        Self { address, mask }
    }
}

impl ExtraLed {
    pub const fn pack(self) -> [u8; 4] {
        [self.digit, self.segment, self.location.address, self.location.mask]
    }

    #[inline]
    pub const fn unpack([digit, segment, address, mask]: [u8; 4]) -> Self {
        Self { digit, segment, location: Location { address, mask } }
    }
}

impl Element {
    pub const fn pack(self) -> [u8; 3] {
        let [low, high] = self.segments.to_le_bytes();
        [self.digit, low, high]
    }

    #[inline]
    pub const fn unpack([digit, low, high]: [u8; 3]) -> Self {
        Self { digit, segments: u16::from_le_bytes([low, high]) }
    }
}

impl DigitRange {
    pub const fn pack(self) -> [u8; 2] {
        [self.start, self.end]
    }

    #[inline]
    pub const fn unpack([start, end]: [u8; 2]) -> Self {
        Self { start, end }
    }
}
