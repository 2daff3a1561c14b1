//! The eight brightness levels.

use crate::__private::out_of_range;
use crate::OutOfRange;

/// A brightness level from 0 to 7. Level 0 is dim, not off.
///
/// On every chip level 0 is the dimmest and level 7 the brightest, and the others are spread over
/// however many the chip has. The steps may be uneven: most chips drive the LEDs for 1, 2, 4, 10,
/// 11, 12, 13 or 14 sixteenths of the time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Brightness(u8);

impl Brightness {
    /// Level 0.
    pub const MIN: Self = Self(0);
    /// Level 7, which a new display starts at.
    pub const MAX: Self = Self(7);

    /// A constant level. One above 7 fails `cargo check`.
    ///
    /// ```
    /// assert_eq!(tm16xx::Brightness::of::<3>().level(), 3);
    /// ```
    #[must_use]
    pub const fn of<const LEVEL: u8>() -> Self
    where
        Self: HasLevel<LEVEL>,
    {
        Self(LEVEL)
    }

    /// The given level, or `None` above 7.
    #[must_use]
    pub const fn new(level: u8) -> Option<Self> {
        if level <= Self::MAX.0 { Some(Self(level)) } else { None }
    }

    /// The level in the low three bits of `step`.
    pub(crate) const fn from_step(step: u8) -> Self {
        Self(step & Self::MAX.0)
    }

    /// The level, from 0 to 7.
    #[must_use]
    pub const fn level(self) -> u8 {
        self.0
    }

    /// The level for a setting from 0 to 100, in eight equal shares. Above 100 it is the brightest.
    #[must_use]
    pub const fn from_percent(percent: u8) -> Self {
        // 41 / 512 is a little over 8 / 100, and needs no division.
        Self(if percent < 100 { ((percent as u16 * 41) >> 9) as u8 } else { Self::MAX.0 })
    }

    /// One level up, stopping at [`MAX`](Self::MAX).
    #[must_use]
    pub const fn brighter(self) -> Self {
        if self.0 < Self::MAX.0 { Self(self.0 + 1) } else { self }
    }

    /// One level down, stopping at [`MIN`](Self::MIN).
    #[must_use]
    pub const fn dimmer(self) -> Self {
        Self(self.0.saturating_sub(1))
    }
}

/// The bound of [`Brightness::of`]. An assertion would fire only at code generation, which
/// `cargo check` never reaches.
#[diagnostic::on_unimplemented(
    message = "there is no brightness level {LEVEL}",
    label = "the levels are 0 to 7",
    note = "for a level that is known only at run time, use `Brightness::new`"
)]
pub trait HasLevel<const LEVEL: u8> {}

macro_rules! levels {
    ($($level:literal)*) => {$(
        #[diagnostic::do_not_recommend]
        impl HasLevel<$level> for Brightness {}
    )*};
}
levels!(0 1 2 3 4 5 6 7);

impl TryFrom<u8> for Brightness {
    type Error = OutOfRange;

    fn try_from(level: u8) -> Result<Self, OutOfRange> {
        Self::new(level).ok_or(out_of_range(level))
    }
}

impl From<Brightness> for u8 {
    fn from(brightness: Brightness) -> Self {
        brightness.0
    }
}

/// Makes dimming a chip without brightness fail to compile.
///
/// A plain bound would also refuse code that is generic over every `Layout`, which has always been
/// able to set the brightness. So a method that does leaves `Kind` to inference. Every layout has
/// one answer, and the macro gives such a chip's a second, which leaves the call ambiguous.
pub trait Dimming<Kind> {}

#[derive(Debug)]
pub enum Usual {}
/// The second answer, named for the compiler's message.
#[derive(Debug)]
pub enum ThisChipHasNoBrightness {}

impl<L> Dimming<Usual> for L {}
