//! The drawing methods of a frame. Most of them call the method of the same name on a field of all
//! the digits.

use core::fmt;
use core::ops::RangeBounds;

use crate::draw::surface::composite::EitherWayUp;
use crate::draw::surface::one_frame::OneFrame;
use crate::draw::{Content, Digits, Field, Glyph, Integer, MovingText, Scroll};
use crate::{DrawError, Frame, HasDigits, Layout};

/// Defines methods that pass their arguments to the method of the same name on a whole field.
///
/// `HasDigits` bounds each method and not the block, since only then does the compiler show that
/// trait's own message.
macro_rules! on_all_digits {
    ($($(#[$doc:meta])* fn $name:ident $(<$generic:ident>)? ($($argument:ident: $type:ty),*) $(-> $output:ty)?;)*) => {$(
        $(#[$doc])*
        pub fn $name $(<$generic>)? (&mut self, $($argument: $type),*) $(-> $output)?
        where
            L: HasDigits,
        {
            Field::<L>::whole(OneFrame(self)).$name($($argument),*)
        }
    )*};
}

/// Drawing on digits.
impl<L: Layout> Frame<L> {
    on_all_digits! {
        /// Shows text, a number or a time on all of the digits, as well as the panel allows. It
        /// cannot fail, and never shows a wrong number. [`Digits::show`] has the rules.
        fn show(content: impl Content);
        /// Shows one step of a moving text. See [`Digits::scroll_to`].
        fn scroll_to<Kind>(text: impl MovingText<Kind>, step: u32) -> bool;
        /// Shows one step of a text that goes round and round. See [`Digits::scroll_around`].
        fn scroll_around<Kind>(text: impl MovingText<Kind>, step: u32) -> bool;
    }

    /// A range of digits, counted from 0 on the left, to draw on with options. `..` is all of them.
    #[inline]
    pub fn digits(&mut self, range: impl RangeBounds<usize>) -> Field<'_, L>
    where
        L: HasDigits,
    {
        Digits::whole(OneFrame(self)).digits(range)
    }

    /// The digits of one of the panel's `readouts`, to draw on with options. It is what
    /// [`digits`](Self::digits) gives for that readout's range.
    #[inline]
    pub fn readout(&mut self, readout: <L as HasDigits>::Readout) -> Field<'_, L>
    where
        L: HasDigits,
    {
        Field::<L>::whole(OneFrame(self)).readout(readout)
    }

    /// All the digits, turned through 180° if `turned`, for a panel that can be held either way up.
    /// For one that is always upside down, write `rotate: 180` in its file.
    ///
    /// Digits are counted from the viewer's left, and a point uses the LED between its two digits.
    pub fn rotated_if(&mut self, turned: bool) -> Digits<EitherWayUp<'_, L>>
    where
        L: HasDigits,
    {
        Digits::whole(match turned {
            false => EitherWayUp::Upright(OneFrame(self)),
            true => EitherWayUp::Rotated(OneFrame(self)),
        })
    }

    /// As [`rotated_if(true)`](Self::rotated_if), without the code for the other way up.
    #[inline]
    pub fn rotated(&mut self) -> Field<'_, L, true>
    where
        L: HasDigits,
    {
        Digits::whole(OneFrame(self))
    }
}

/// Drawing on digits exactly. On a [`DrawError`] the frame is unchanged.
impl<L: Layout> Frame<L> {
    on_all_digits! {
        /// Shows `text`, left-aligned. It replaces every digit and leaves the icons. See
        /// [`Digits::print`] for points and colons.
        fn print(text: &str) -> Result<(), DrawError>;
        /// Makes `write!(frame, ...)` do what [`print`](Self::print) does. No trait needs importing.
        fn write_fmt(arguments: fmt::Arguments<'_>) -> Result<(), DrawError>;
        /// Shows an integer in decimal, right-aligned.
        fn print_int(value: impl Integer) -> Result<(), DrawError>;
        /// Shows `value` divided by ten to the power of `decimals`, right-aligned.
        fn print_fixed(value: impl Integer, decimals: u8) -> Result<(), DrawError>;
        /// Shows an integer in hexadecimal, right-aligned.
        fn print_hex(value: impl Integer) -> Result<(), DrawError>;
        /// Shows a time of day and lights the colon. See [`Digits::print_time`].
        fn print_time(hours: u8, minutes: u8) -> Result<(), DrawError>;
        /// Shows custom or raw glyphs, left-aligned.
        fn print_glyphs(glyphs: &[Glyph]) -> Result<(), DrawError>;
        /// Replaces one digit, counted from 0 on the left.
        fn set_glyph(index: usize, glyph: Glyph) -> Result<(), DrawError>;
        /// Switches the point of one digit, counted from 0 on the left.
        fn set_point(index: usize, on: bool) -> Result<(), DrawError>;
        /// Draws the next step of a moving text. See [`Digits::scroll`].
        fn scroll(scroll: &mut Scroll<'_>) -> Result<bool, DrawError>;
    }

    /// What one digit shows, counted from 0 on the left.
    pub fn glyph(&self, index: usize) -> Result<Glyph, DrawError>
    where
        L: HasDigits,
    {
        Field::<L>::whole(OneFrame(&mut self.clone())).glyph(index)
    }
}
