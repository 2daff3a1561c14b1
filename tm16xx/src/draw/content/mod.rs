//! `show`, and the values that it takes.
//!
//! Each kind of content implements `Draw`, which turns the value into text or numerals and hands those
//! to the `show` module to place. A number or a time implements `Quantity` instead, and is listed in
//! `quantities!` at the end of this file. That keeps it within a readout, and lets it have a label and
//! a unit.

pub mod fixed;
pub mod float;
pub mod formatted;
pub mod integer;
pub mod labelled;
pub mod time;

use core::fmt;
use core::time::Duration;

use crate::DrawError;
use crate::draw::content::formatted::with_text;
use crate::draw::content::integer::IntegerBytes;
use crate::draw::font::lookalike::Base;
use crate::draw::font::{BLANK, MINUS};
use crate::draw::show::Region;
use crate::draw::show::number::show_number;
use crate::draw::show::text::show_text;
use crate::draw::surface::readouts::{any_has_colon, try_readouts};
use crate::draw::surface::span::Span;
use crate::draw::{Digits, Fixed, Hex, Hundredths, Integer, Minutes, Seconds, Surface, TimeOfDay};

/// What [`show`](Digits::show) takes. It is sealed.
///
/// # Partial digits
///
/// Some digits lack segments. A character is drawn whole or not at all.
///
/// - If the first digit can form only a minus, "25" starts on the second digit.
/// - If the value cannot shift, a letter or a leading zero stays dark. If a numeral or a sign would be lost,
///   the panel shows dashes.
/// - A *half digit* has only a minus and a 1, and can show both at once, as in `-1999`.
/// - Some thermometers end in a digit that is made for C and F. `(68, "°F")` reads `68°F` there. With room for
///   only one character of the unit, that digit takes the letter, so `(104, "°F")` reads `104F`.
#[diagnostic::on_unimplemented(
    message = "`show` does not take `{Self}`",
    note = "it takes `&str`, `char`, numbers, times, `format_args!` and an `Option` of any of those",
    note = "a number can have a label and a unit: `(\"P\", 3)`, `(21.5, \"°C\")` or `(\"L\", 8, \"°\")`"
)]
pub trait Content: Draw {}

#[diagnostic::do_not_recommend]
impl<T: Draw> Content for T {}

/// The method of a [`Content`], in a trait that users cannot name.
pub trait Draw {
    /// Replaces the region's digits and its colon. Returns `false` if what it left there is wrong.
    fn draw<S: Surface>(self, surface: &mut S, region: Region) -> bool;
}

/// What can have a label and a unit: an integer, a float, [`Fixed`], [`Hex`], a time, or an `Option`
/// of one of those. It is sealed.
pub trait Number: Content + Quantity {}

#[diagnostic::do_not_recommend]
impl<T: Content + Quantity> Number for T {}

/// The methods of a [`Number`], in a trait that users cannot name.
pub trait Quantity: Copy {
    /// The base decides which letters beside the number would pass for numerals.
    const BASE: Base = Base::Decimal;
    /// Whether it has a colon, without which it would read as a number.
    const IS_TIME: bool = false;

    /// Replaces the region's digits and its colon, and returns the digits that the value took, with
    /// any sign or suffix of its own. A label and a unit are drawn outside those digits. After
    /// `None`, the region may hold a wrong number.
    fn show_on<S: Surface>(self, surface: &mut S, region: Region) -> Option<Span>;
}

/// Drawing that cannot fail.
impl<S: Surface> Digits<S> {
    /// Shows `content` as well as the panel allows. It cannot fail, and never shows a wrong number:
    /// one that cannot be shown fills the field with dashes, as do `None`, NaN and infinity.
    ///
    /// | Content | Shows as |
    /// | --- | --- |
    /// | Text, `char`, `format_args!` | Left-aligned, and **cut at the right, even within a number**. A character with no glyph is a blank, and a line ending is ignored |
    /// | An integer, [`Hex`] | Right-aligned |
    /// | A float, [`Fixed`] | With as many of its [`decimals`](Self::decimals) as fit and have a point. It is rounded to nearest, and a half to even. Never `-0` |
    /// | `(number, unit)`, `(label, number)`, `(label, number, unit)` | The label on the left, and the number and its unit on the right |
    /// | [`TimeOfDay`](crate::TimeOfDay), [`Minutes`](crate::Minutes) | `h:mm` |
    /// | `Duration`, [`Seconds`](crate::Seconds) | `m:ss`, rounded down; from one hour on, `h:mm:ss` where that fits |
    /// | [`Hundredths`](crate::Hundredths) | `m:ss:hh` where that fits, or else `m:ss` |
    ///
    /// Content shifts left or right to reach a colon, a point, or digits that can form it:
    ///
    /// - The colon inside the field is lit only if the content has a colon. Where the panel has no
    ///   colon, a point stands in for it. Where it has neither, the colon is left out.
    /// - A number moves so that its point is on one of the panel's, unless [`align`](Self::align) is
    ///   set. If a point within a text has no LED, it takes a digit of its own as `_`.
    /// - A character is drawn whole or not at all. A numeral or a sign moves off a digit that cannot
    ///   form it. A letter or a leading zero may stay dark there.
    /// - On a panel with readouts, a number or a time goes in the field's last readout that can show
    ///   it, together with its label and unit. A time prefers a readout that has a colon.
    /// - A time gives up its padding, its unit and its label before its colon or point. It goes without
    ///   either only in a field that has no colon, and no point that the time can reach.
    ///
    /// A label or a unit is a `&str` or a `char`. If there is not enough room, the number loses its
    /// decimals first, then the unit is cut from its right end, and then the label is left out. A
    /// blank separates the number from a character that looks like a numeral, such as `s` or `I`. A minus
    /// at the end of a label is a hyphen if it follows a letter, as in `E-3`. If it follows nothing or a
    /// blank, it would read as a sign, so the label is left out.
    ///
    /// A label is drawn whole or not at all. Beside a [`Hex`], the letters A to F count as numerals. Where
    /// two colons light together, a label or a unit that would read as a third part of a time is left out.
    #[inline]
    pub fn show(&mut self, content: impl Content) {
        let Self { span, style, decimals, .. } = *self;
        let region = Region { span, style, decimals, needs_separator: false };
        if !content.draw(&mut self.surface, region) {
            span.wipe(&mut self.surface, MINUS);
        }
    }
}

/// Lets `show` try to draw an `N` on each readout of the region, and leaves the rest of it blank.
///
/// A time may get two rounds. In the first it must have a separator, and it keeps to the readouts that
/// have a colon, if there are any. In the second it can use any readout, and needs a separator only if
/// there is a colon. Without a colon, "1234" is the best that the panel can do.
#[inline(always)]
fn show_in_one_readout<N: Quantity, S: Surface>(
    surface: &mut S,
    region: Region,
    mut show: impl FnMut(&mut S, Region) -> bool,
) -> bool {
    let has_colon = N::IS_TIME && any_has_colon(surface, region.span);
    // On other panels both rounds would give the same, so the first is left out of flash.
    let mut is_first =
        const { N::IS_TIME && (S::FEATURES.some_readouts || S::FEATURES.has_uneven_points()) };
    loop {
        let needs_separator = is_first || has_colon;
        let outcome = try_readouts(surface, region.span, |surface, span| {
            if S::FEATURES.some_readouts {
                if is_first && has_colon && !span.has_colon(surface) {
                    return Err(());
                }
                // This also clears what a failed attempt has left in another readout.
                region.span.wipe(surface, BLANK);
            }
            show(surface, Region { span, needs_separator, ..region }).then_some(()).ok_or(())
        });
        if outcome.is_ok() || !is_first {
            return outcome.is_ok();
        }
        is_first = false;
    }
}

impl<T: AsRef<str> + ?Sized> Draw for &T {
    #[inline]
    fn draw<S: Surface>(self, surface: &mut S, region: Region) -> bool {
        show_text(surface, region.span, region.style, self.as_ref().as_bytes())
    }
}

impl Draw for char {
    fn draw<S: Surface>(self, surface: &mut S, region: Region) -> bool {
        (&*self.encode_utf8(&mut [0; 4])).draw(surface, region)
    }
}

impl Draw for fmt::Arguments<'_> {
    fn draw<S: Surface>(self, surface: &mut S, region: Region) -> bool {
        // A value that fails to format itself may have written half of a number.
        with_text::<S, _>(self, |text, outcome| {
            outcome != Err(DrawError::Format) && show_text(surface, region.span, region.style, text)
        })
    }
}

impl<T: Draw> Draw for Option<T> {
    #[inline]
    fn draw<S: Surface>(self, surface: &mut S, region: Region) -> bool {
        self.is_some_and(|content| content.draw(surface, region))
    }
}

impl<T: Quantity> Quantity for Option<T> {
    const BASE: Base = T::BASE;
    const IS_TIME: bool = T::IS_TIME;

    fn show_on<S: Surface>(self, surface: &mut S, region: Region) -> Option<Span> {
        self?.show_on(surface, region)
    }
}

impl<T: Integer> Quantity for T {
    #[inline]
    fn show_on<S: Surface>(
        self,
        surface: &mut S,
        Region { span, style, .. }: Region,
    ) -> Option<Span> {
        let negative = IntegerBytes::is_negative(self);
        show_number::<10, S>(surface, span, style, self.magnitude().as_ref(), negative, 0)
    }
}

impl<T: Integer> Quantity for Hex<T> {
    const BASE: Base = Base::Hexadecimal;

    #[inline]
    fn show_on<S: Surface>(
        self,
        surface: &mut S,
        Region { span, style, .. }: Region,
    ) -> Option<Span> {
        show_number::<16, S>(surface, span, style, self.0.twos_complement().as_ref(), false, 0)
    }
}

/// Makes each `Quantity` a `Draw`. One generic impl would overlap the impl for references.
macro_rules! quantities {
    ($($type:ident $(<$integer:ident>)?)*) => {$(
        impl$(<$integer: Integer>)? Draw for $type$(<$integer>)? {
            #[inline]
            fn draw<S: Surface>(self, surface: &mut S, region: Region) -> bool {
                show_in_one_readout::<Self, S>(surface, region, |surface, region| {
                    self.show_on(surface, region).is_some()
                })
            }
        }
    )*};
}

quantities!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 Fixed<T> Hex<T>);
quantities!(TimeOfDay Minutes Seconds Hundredths Duration);
