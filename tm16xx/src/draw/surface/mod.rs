//! From segments to LEDs.
//!
//! A *surface* is a row of digits that can be drawn on: it takes a digit's index and a `Glyph`, and
//! sets the bits of RAM that the panel's wiring gives for them. `one_frame` is the surface of one
//! frame, and `composite` makes surfaces from other surfaces. A `Span` is a range of one surface's
//! digits, and `readouts` chooses the span that a number stays in.

pub mod composite;
pub mod one_frame;
pub mod readouts;
pub mod span;

use crate::draw::Glyph;
use crate::draw::font::Face;
use crate::draw::surface::span::Span;
use crate::layout::Bytes;

/// A row of digits, counted from the viewer's left. It is sealed, and only for use in bounds.
pub trait Surface: SurfaceOps {}

impl<S: SurfaceOps> Surface for S {}

/// The methods of a [`Surface`], in a trait that users cannot name.
pub trait SurfaceOps {
    /// A buffer with a byte for each digit, and one more.
    type Cells: Bytes;
    /// That buffer, full of zeros.
    const CELLS: Self::Cells;
    const DIGITS: u8;
    const COLON_COUNT: u8;
    const READOUT_COUNT: u8;
    /// The characters that the font has beyond the standard ones.
    const EXTRAS: &'static [&'static str];
    const FEATURES: Features;

    /// How many digits are to the left of a colon. `index` is below `COLON_COUNT`.
    fn colon(&self, index: u8) -> u8;
    /// Switches the colon that has `position` digits to its left, if there is one.
    fn set_colon(&mut self, position: u8, on: bool);
    /// The digits of a readout. `index` counts from the left, and is below `READOUT_COUNT`.
    fn readout(&self, index: u8) -> Span;

    /// The segments that the font gives `cell` on this kind of digit.
    fn shape(&self, digit: u8, face: Face, cell: u8) -> Glyph;
    /// The part of `glyph` that `digit` can light without lighting any other segment.
    fn formable(&self, digit: u8, glyph: Glyph) -> Glyph;
    /// The segments of `digit` that are lit.
    fn load(&self, digit: u8) -> Glyph;
    /// Replaces the segments and the point of `digit` with the formable part of `glyph`.
    fn store(&mut self, digit: u8, glyph: Glyph);
    /// Replaces the segments and the point of `digit` with a character of the font.
    fn put(&mut self, digit: u8, face: Face, cell: u8, point: bool);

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
        (0..Self::COLON_COUNT).fold(false, |found, index| found | test(self.colon(index)))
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
    /// Whether lighting one colon may light another.
    pub linked_colons: bool,
    /// Whether drawing a digit may switch a colon off, because its point is one of that colon's dots.
    pub points_in_colon: bool,
}

impl Features {
    /// Whether any cell and its point can go on any digit.
    pub const fn is_complete(self) -> bool {
        self.whole_digits && self.all_points
    }

    /// Whether one digit is as good as another.
    pub const fn is_uniform(self) -> bool {
        self.whole_digits && self.all_points == self.some_points
    }

    /// What holds for two rows together.
    pub const fn with(self, other: Self) -> Self {
        Self {
            whole_digits: self.whole_digits && other.whole_digits,
            mixed_shapes: true,
            all_points: self.all_points && other.all_points,
            some_points: self.some_points || other.some_points,
            linked_colons: self.linked_colons || other.linked_colons,
            points_in_colon: self.points_in_colon || other.points_in_colon,
        }
    }
}
