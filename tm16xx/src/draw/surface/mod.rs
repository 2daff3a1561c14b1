//! From segments to LEDs.
//!
//! A *surface* is a row of digits that can be drawn on: it takes a digit's index and a `Glyph`, and
//! sets the bits of RAM that the panel's wiring gives for them. `one_frame` is the surface of one
//! frame, `composite` makes surfaces from other surfaces, and `chain` makes one from a slice of frames.
//! `recorded` serves the host tool. A `Span` is a range of one surface's digits, and `readouts` chooses
//! the span that a number stays in.

pub mod chain;
pub mod composite;
pub mod one_frame;
pub mod readouts;
#[cfg(feature = "sim")]
pub mod recorded;
pub mod span;

use crate::draw::Glyph;
use crate::draw::font::Face;
use crate::draw::surface::span::Span;
use crate::layout::Bytes;

/// Digits past this many are left out of a row that runs across several frames.
const MAX_JOINED_DIGITS: u8 = 128;

/// The `Cells` of a row that runs across several frames.
type JoinedCells = [u8; MAX_JOINED_DIGITS as usize + 1];

/// A row of digits, counted from the viewer's left. It is sealed, and only for use in bounds.
pub trait Surface: SurfaceOps {}

impl<S: SurfaceOps> Surface for S {}

/// The methods of a [`Surface`], in a trait that users cannot name.
pub trait SurfaceOps {
    /// A buffer with a byte for each digit, and one more.
    type Cells: Bytes;
    /// That buffer, full of zeros.
    const CELLS: Self::Cells;
    const FEATURES: Features;

    fn digit_count(&self) -> u8;
    fn colon_count(&self) -> u8;
    fn readout_count(&self) -> u8;
    /// The characters that the font has beyond the standard ones.
    fn extras(&self) -> &'static [&'static str];

    /// How many digits are to the left of a colon. `index` is below `colon_count`.
    fn colon(&self, index: u8) -> u8;
    /// Switches the colon that has `position` digits to its left, if there is one.
    fn set_colon(&mut self, position: u8, on: bool);
    /// The digits of a readout. `index` counts from the left, and is below `readout_count`.
    fn readout(&self, index: u8) -> Span;

    /// The segments that the font gives `cell` on this kind of digit.
    fn shape(&self, digit: u8, face: Face, cell: u8) -> Glyph;
    /// The part of `glyph` that `digit` can light without lighting any other segment.
    fn formable(&self, digit: u8, glyph: Glyph) -> Glyph;
    /// The segments of `digit` that are lit.
    fn load(&self, digit: u8) -> Glyph;
    /// Replaces the segments and the point of `digit` with the formable part of `glyph`. If the point
    /// is a dot of a colon that is lit, all of that colon is switched off.
    fn store(&mut self, digit: u8, glyph: Glyph);
    /// As `store`, with a character of the font.
    fn put(&mut self, digit: u8, face: Face, cell: u8, point: bool);
    /// As `put`, for a digit that has been wiped. A colon that has been lit since then stays lit.
    fn put_on_blank(&mut self, digit: u8, face: Face, cell: u8, point: bool);

    fn has_point(&self, digit: u8) -> bool;
    /// Switches on the point of `digit`, if it has one.
    fn light_point(&mut self, digit: u8);

    /// Whether `digit` can show all of the character `cell`.
    #[inline]
    fn can_form(&self, digit: u8, face: Face, cell: u8) -> bool {
        Self::FEATURES.whole_digits || {
            let glyph = self.shape(digit, face, cell);
            self.formable(digit, glyph) == glyph
        }
    }

    /// Whether some colon has `position` digits to its left.
    #[inline]
    fn is_colon_at(&self, position: u8) -> bool {
        self.any_colon(|at| at == position)
    }

    /// Whether the position of some colon passes `test`.
    #[inline(always)]
    fn any_colon(&self, test: impl Fn(u8) -> bool) -> bool {
        // With `any`, which can stop early, an AVR keeps a loop even for one colon: 30 B at each use.
        (0..self.colon_count()).fold(false, |found, index| found | test(self.colon(index)))
    }
}

/// What a row of digits is like. These are constants, so firmware holds no code for a difficulty
/// that its panel does not have.
#[derive(Clone, Copy, Debug)]
pub struct Features {
    /// Whether every digit can light each of its font's segments on its own.
    pub whole_digits: bool,
    /// Whether a character may have different shapes on different digits.
    pub mixed_shapes: bool,
    pub all_points: bool,
    pub some_points: bool,
    pub some_colons: bool,
    /// Whether lighting one colon may light another.
    pub linked_colons: bool,
    pub some_readouts: bool,
}

impl Features {
    /// Whether any cell and its point can go on any digit.
    pub const fn is_complete(self) -> bool {
        self.whole_digits && self.all_points
    }

    /// Whether one digit is as good as another.
    pub const fn is_uniform(self) -> bool {
        self.whole_digits && !self.has_uneven_points()
    }

    /// Whether some digits have a point and others do not.
    pub const fn has_uneven_points(self) -> bool {
        self.some_points && !self.all_points
    }

    /// What holds for two rows together.
    pub const fn with(self, other: Self) -> Self {
        Self {
            whole_digits: self.whole_digits && other.whole_digits,
            mixed_shapes: true,
            all_points: self.all_points && other.all_points,
            some_points: self.some_points || other.some_points,
            some_colons: self.some_colons || other.some_colons,
            linked_colons: self.linked_colons || other.linked_colons,
            some_readouts: self.some_readouts || other.some_readouts,
        }
    }
}
