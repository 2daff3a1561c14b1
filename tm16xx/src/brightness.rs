//! The eight brightness levels.

use crate::OutOfRange;

/// A brightness level from 0 to 7. Level 0 is dim, not off.
///
/// The steps are uneven: the built-in chips drive the LEDs for 1, 2, 4, 10, 11, 12, 13 or 14
/// sixteenths of the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Brightness(u8);

impl Brightness {
    /// Level 0.
    pub const MIN: Self = Self(0);
    /// Level 7, which a new display starts at.
    pub const MAX: Self = Self(7);

    /// The given level, or `None` above 7.
    #[must_use]
    pub const fn new(level: u8) -> Option<Self> {
        if level <= Self::MAX.0 { Some(Self(level)) } else { None }
    }

    /// The level, from 0 to 7.
    #[must_use]
    pub const fn level(self) -> u8 {
        self.0
    }

    /// The level in the bits `mask` of a control command.
    #[inline(always)]
    pub(crate) const fn from_command(command: u8, mask: u8) -> Self {
        Self((command & mask) >> mask.trailing_zeros())
    }
}

impl TryFrom<u8> for Brightness {
    type Error = OutOfRange;

    fn try_from(level: u8) -> Result<Self, OutOfRange> {
        Self::new(level).ok_or(OutOfRange { value: level })
    }
}

impl From<Brightness> for u8 {
    fn from(brightness: Brightness) -> Self {
        brightness.0
    }
}
