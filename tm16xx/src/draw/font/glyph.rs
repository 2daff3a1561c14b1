//! A set of segments.

use core::ops::{BitOr, BitOrAssign};

use crate::DrawError;
use crate::draw::font::shapes::shape;

/// The segments of one digit, whatever pins they are on.
///
/// ```text
///   7 segments       14 segments
///    ---A---         -----A-----
///   |       |       | \   |   / |
///   F       B       F  H  J  K  B
///   |       |       |   \ | /   |
///    ---G---         -G1-- --G2-
///   |       |       |   / | \   |
///   E       C       E  L  M  N  C
///   |       |       | /   |   \ |
///    ---D---  DP     -----D-----  DP
/// ```
///
/// ```
/// use tm16xx::Glyph;
///
/// const BARS: Glyph = Glyph::A.union(Glyph::G).union(Glyph::D);
/// assert_eq!(BARS, Glyph::from_bits(0x49));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph(u16);

macro_rules! segments {
    ($($name:ident = $bit:literal: $doc:literal,)*) => {$(
        #[doc = $doc]
        pub const $name: Self = Self(1 << $bit);
    )*};
}

impl Glyph {
    /// No segment.
    pub const BLANK: Self = Self(0);

    /// All that a 7-segment digit has, without its point.
    pub(crate) const SEVEN_SEGMENTS: Self = Self(0x007F);
    /// All that a 14-segment digit has, without its point.
    pub(crate) const FOURTEEN_SEGMENTS: Self = Self(0x7F7F);
    /// All that a half digit has: a sign and a 1.
    pub(crate) const HALF_DIGIT: Self = Self::B.union(Self::C).union(Self::G);

    segments! {
        A = 0: "Top.",
        B = 1: "Upper right.",
        C = 2: "Lower right.",
        D = 3: "Bottom.",
        E = 4: "Lower left.",
        F = 5: "Upper left.",
        G = 6: "Middle.",
        DP = 7: "The point.",
        G1 = 6: "Middle left: the same bit as `G`.",
        G2 = 8: "Middle right.",
        H = 9: "Upper left diagonal.",
        J = 10: "Upper centre.",
        K = 11: "Upper right diagonal.",
        L = 12: "Lower left diagonal.",
        M = 13: "Lower centre.",
        N = 14: "Lower right diagonal.",
    }

    /// From the usual encoding: A to G are bits 0-6 and DP is bit 7. G2, H, J, K, L, M and N are
    /// bits 8-14.
    #[must_use]
    pub const fn from_bits(bits: u16) -> Self {
        Self(bits)
    }

    /// The encoding that [`from_bits`](Self::from_bits) takes.
    #[must_use]
    pub const fn bits(self) -> u16 {
        self.0
    }

    /// The segments of both, like `|` but `const`.
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether this has every segment of `other`.
    #[must_use]
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    pub(crate) const fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub(crate) const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Fails unless a digit that can light the segments `available` can show all of this.
    pub(crate) const fn check_against(self, available: Self) -> Result<(), DrawError> {
        match self.without(available) {
            Self::BLANK => Ok(()),
            Self::DP => Err(DrawError::NoPoint),
            _ => Err(DrawError::NoSegment),
        }
    }

    /// How a 7-segment digit shows `character`, if it is printable ASCII or `°`.
    #[must_use]
    pub const fn seven_segment(character: char) -> Option<Self> {
        shape(character, false, &[])
    }

    /// How a 14-segment digit shows `character`, if it is printable ASCII or `°`.
    #[must_use]
    pub const fn fourteen_segment(character: char) -> Option<Self> {
        shape(character, true, &[])
    }
}

impl BitOr for Glyph {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.union(other)
    }
}

impl BitOrAssign for Glyph {
    fn bitor_assign(&mut self, other: Self) {
        *self = self.union(other);
    }
}
