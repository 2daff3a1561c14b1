//! `show`, and the values that it takes.
//!
//! Each kind of content implements `Draw`, which turns the value into text or numerals and hands those
//! to the `show` module to place.

pub mod fixed;
pub mod float;
pub mod formatted;
pub mod integer;
pub mod labelled;
pub mod time;

use core::fmt;

use crate::DrawError;
use crate::draw::content::formatted::with_text;
use crate::draw::content::integer::Sealed;
use crate::draw::font::MINUS;
use crate::draw::number::Taken;
use crate::draw::show::pen::WRONG;
use crate::draw::show::text::show_text;
use crate::draw::{Digits, Fixed, Hex, Integer, Surface};

/// What [`show`](Digits::show) takes. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`show` does not take `{Self}`",
    note = "it takes `&str`, `char`, numbers, times, `format_args!` and an `Option` of any of those",
    note = "a number can have a label and a unit: `(\"P\", 3)`, `(21.5, \"°C\")` or `(\"L\", 8, \"°\")`"
)]
pub trait Content: Draw {}

#[diagnostic::do_not_recommend]
impl<T: Draw> Content for T {}

pub trait Draw {
    /// Replaces the field's digits and its colon. Returns `false` if what it left there is wrong.
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool;
}

/// What can have a label and a unit: an integer, a float, [`Fixed`], [`Hex`], or an `Option` of one.
/// It is sealed.
pub trait Number: Content + Quantity {}

#[diagnostic::do_not_recommend]
impl<T: Content + Quantity> Number for T {}

pub trait Quantity: Copy {
    fn show_on<S: Surface>(self, field: &mut Digits<S>) -> Taken;
}

/// The lenient way to draw.
impl<S: Surface> Digits<S> {
    /// Shows `content` as well as the panel allows. It cannot fail, and never shows a wrong number:
    /// one that cannot be shown fills the field with dashes, as do `None`, NaN and infinity.
    ///
    /// | Content | Shows as |
    /// | --- | --- |
    /// | Text, `char`, `format_args!` | Left-aligned, and **cut at the right, even within a number**. A character with no glyph is a blank, and a line ending is ignored |
    /// | An integer, [`Hex`] | Right-aligned |
    /// | A float, [`Fixed`] | With as many of its [`decimals`](Self::decimals) as fit and have a point. It is rounded to nearest, and a half to even. Never `-0` |
    /// | `(number, unit)`, `(label, number)`, `(label, number, unit)` | The label on the left, and the rest on the right. To fit, decimals go first, then the unit from its right end, and then the label |
    /// | [`TimeOfDay`](crate::TimeOfDay), [`Minutes`](crate::Minutes) | `h:mm` |
    /// | `Duration`, [`Seconds`](crate::Seconds) | `m:ss`, rounded down; from one hour on, `h:mm:ss` where that fits |
    /// | [`Hundredths`](crate::Hundredths) | `m:ss:hh` where that fits, or else `m:ss` |
    ///
    /// Content moves to the LEDs that it needs:
    ///
    /// - The colon inside the field is lit only if the content has one. Where there is no colon, a
    ///   point stands in, and where there is neither, it is left out.
    /// - A number's point goes on one of the panel's, unless [`align`](Self::align) is set. In text,
    ///   one that finds none takes a digit as `_`.
    /// - A numeral or a sign moves off a digit that lacks its segments. A leading zero may stay dark.
    #[inline]
    pub fn show(&mut self, content: impl Content) {
        if !content.draw(self) {
            self.span.wipe(&mut self.surface, MINUS);
        }
    }
}

impl<T: AsRef<str> + ?Sized> Draw for &T {
    #[inline]
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        show_text(&mut field.surface, field.span, field.style, self.as_ref().as_bytes()) < WRONG
    }
}

impl Draw for char {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        (&*self.encode_utf8(&mut [0; 4])).draw(field)
    }
}

impl Draw for fmt::Arguments<'_> {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        // A value that fails by itself may have written half of a number.
        with_text::<S, _>(self, |text, outcome| {
            outcome != Err(DrawError::Format)
                && show_text(&mut field.surface, field.span, field.style, text) < WRONG
        })
    }
}

impl<T: Draw> Draw for Option<T> {
    #[inline]
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        self.is_some_and(|content| content.draw(field))
    }
}

impl<T: Quantity> Quantity for Option<T> {
    fn show_on<S: Surface>(self, field: &mut Digits<S>) -> Taken {
        self?.show_on(field)
    }
}

impl<T: Integer> Quantity for T {
    #[inline]
    fn show_on<S: Surface>(self, field: &mut Digits<S>) -> Taken {
        field.show_bytes::<10>(self.magnitude().as_ref(), Sealed::is_negative(self), 0)
    }
}

impl<T: Integer> Quantity for Hex<T> {
    #[inline]
    fn show_on<S: Surface>(self, field: &mut Digits<S>) -> Taken {
        field.show_bytes::<16>(self.0.twos_complement().as_ref(), false, 0)
    }
}

/// One `impl` for every `Quantity` would overlap that for references.
macro_rules! quantities {
    ($($type:ident $(<$integer:ident>)?)*) => {$(
        impl$(<$integer: Integer>)? Draw for $type$(<$integer>)? {
            #[inline]
            fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
                self.show_on(field).is_some()
            }
        }
    )*};
}

quantities!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 Fixed<T> Hex<T>);
