//! The drawing methods of a frame, each of which is a field's on all of the digits.

use core::fmt;
use core::ops::RangeBounds;

use super::{Field, Glyph, Integer, Scroll};
use crate::{DrawError, Frame, HasDigits, Layout};

/// Defines methods that pass their arguments to the method of the same name on a whole field.
///
/// `HasDigits` bounds each method and not the block, since only then does the compiler show that
/// trait's own message.
macro_rules! on_all_digits {
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty;)*) => {$(
        $(#[$doc])*
        pub fn $name(&mut self, $($argument: $type),*) -> Result<$output, DrawError>
        where
            L: HasDigits,
        {
            Field::<L>::whole(self).$name($($argument),*)
        }
    )*};
}

/// Drawing on digits. On a [`DrawError`] the frame is unchanged.
impl<L: Layout> Frame<L> {
    /// A range of digits, counted from 0 on the left, to draw on with options. `..` is all of them.
    #[inline]
    pub fn digits(&mut self, range: impl RangeBounds<usize>) -> Field<'_, L>
    where
        L: HasDigits,
    {
        Field::whole(self).digits(range)
    }

    /// All the digits, for a panel that is mounted upside down. Digits are then counted from the
    /// viewer's left, and a point uses the LED between the two digits, which is now at the top.
    #[inline]
    pub fn rotated(&mut self) -> Field<'_, L, true>
    where
        L: HasDigits,
    {
        Field::whole(self)
    }

    /// What one digit shows, counted from 0 on the left.
    pub fn glyph(&self, index: usize) -> Result<Glyph, DrawError>
    where
        L: HasDigits,
    {
        Field::<L>::whole(&mut self.clone()).glyph(index)
    }

    on_all_digits! {
        /// Shows `text`, left-aligned. It replaces every digit and leaves the icons. See
        /// [`Field::print`] for points and colons.
        fn print(text: &str) -> ();
        /// Makes `write!(frame, ...)` do what [`print`](Self::print) does. No trait needs importing.
        fn write_fmt(arguments: fmt::Arguments<'_>) -> ();
        /// Shows an integer in decimal, right-aligned.
        fn print_int(value: impl Integer) -> ();
        /// Shows `value` divided by ten to the power of `decimals`, right-aligned.
        fn print_fixed(value: impl Integer, decimals: u8) -> ();
        /// Shows an integer in hexadecimal, right-aligned.
        fn print_hex(value: impl Integer) -> ();
        /// Shows a time of day and lights the colon. See [`Field::print_time`].
        fn print_time(hours: u8, minutes: u8) -> ();
        /// Shows custom or raw glyphs, left-aligned.
        fn print_glyphs(glyphs: &[Glyph]) -> ();
        /// Replaces one digit, counted from 0 on the left.
        fn set_glyph(index: usize, glyph: Glyph) -> ();
        /// Draws the next step of a moving text. See [`Field::scroll`].
        fn scroll(scroll: &mut Scroll<'_>) -> bool;
    }
}
