//! `show`, and the values that it takes.

use core::fmt;
use core::time::Duration;

use super::float::Float;
use super::font::{Face, MINUS};
use super::integer::Sealed as _;
use super::numerals::Radix;
use super::text::Pieces;
use super::{Digits, Seconds, Surface, TimeOfDay};
use crate::DrawError;

/// What [`show`](Digits::show) takes: text, an integer, `f32`, `f64`, [`TimeOfDay`], `Duration`,
/// [`Seconds`] or `format_args!`. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`show` does not take `{Self}`",
    note = "it takes `&str`, integers, floats, `TimeOfDay`, `Duration`, `Seconds` and `format_args!`"
)]
pub trait Content: Draw {}

#[diagnostic::do_not_recommend]
impl<T: Draw> Content for T {}

pub trait Draw {
    /// An error means that it would come out as a wrong number.
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> Result<(), DrawError>;
}

/// The lenient way to draw.
impl<S: Surface> Digits<S> {
    /// Shows `content` as well as the panel allows. It cannot fail, and never shows a wrong number.
    ///
    /// | Content | Shows as |
    /// | --- | --- |
    /// | Text, `format_args!` | Left-aligned and cut at the right. A character with no glyph is a blank, a line ending is ignored, and a missing point or segment is left out |
    /// | An integer | Right-aligned |
    /// | A float | Rounded to nearest, with as many of its [`decimals`](Self::decimals) as fit and have a point. Never `-0` |
    /// | [`TimeOfDay`] | `h:mm` |
    /// | `Duration`, [`Seconds`] | `m:ss`, rounded down; from one hour on, `h:mm:ss` where that fits |
    ///
    /// A number that does not fit, NaN and infinity fill the field with dashes. That holds for a
    /// number passed as one: in text, digits are cut like any other character.
    ///
    /// The colon inside the field is lit only if the content has one, and the content is placed
    /// around it. Where there is no colon, a point stands in.
    pub fn show(&mut self, content: impl Content) {
        self.clear_colons();
        if content.draw(self).is_err() {
            for digit in self.range() {
                self.surface.store(digit, self.surface.shape(digit, Face::Numerals, MINUS));
            }
        }
    }
}

impl<T: AsRef<str> + ?Sized> Draw for &T {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> Result<(), DrawError> {
        field.show_text(|line| {
            Digits::<S>::push_leniently(line, self.as_ref());
        });
        Ok(())
    }
}

impl Draw for fmt::Arguments<'_> {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> Result<(), DrawError> {
        let mut outcome = Ok(());
        field.show_text(|line| {
            let mut room = true;
            let mut push = Pieces(|text: &str| {
                room = room && Digits::<S>::push_leniently(line, text);
                room
            });
            // A value that fails by itself may have written half of a number.
            if fmt::write(&mut push, self).is_err() && room {
                outcome = Err(DrawError::Format);
            }
        });
        outcome
    }
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Draw for $type {
            #[inline]
            fn draw<S: Surface>(self, field: &mut Digits<S>) -> Result<(), DrawError> {
                let negative = super::integer::Sealed::is_negative(self);
                field.print_bytes(&self.magnitude(), Radix::TEN, negative, 0)
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! floats {
    ($($type:ty)*) => {$(
        impl Draw for $type {
            fn draw<S: Surface>(self, field: &mut Digits<S>) -> Result<(), DrawError> {
                const STORED: u32 = <$type>::MANTISSA_DIGITS - 1;
                const TOP: i16 = 2 * <$type>::MAX_EXP as i16 - 1;
                let bits = self.to_bits();
                let exponent = (bits >> STORED) as i16 & TOP;
                if exponent == TOP {
                    return Err(DrawError::TooLong);
                }
                let mantissa = bits & ((1 << STORED) - 1) | if exponent > 0 { 1 << STORED } else { 0 };
                field.print_float(Float {
                    negative: self.is_sign_negative(),
                    mantissa: &mantissa.to_le_bytes(),
                    point: TOP / 2 + STORED as i16 - exponent.max(1),
                })
            }
        }
    )*};
}

floats!(f32 f64);

impl Draw for TimeOfDay {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> Result<(), DrawError> {
        field.try_time(self)
    }
}

const HOUR: u16 = 3600;

impl Draw for Seconds {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> Result<(), DrawError> {
        field.try_duration(&self.0.to_le_bytes(), self.0 >= HOUR.into())
    }
}

impl Draw for Duration {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> Result<(), DrawError> {
        field.try_duration(&self.as_secs().to_le_bytes(), self.as_secs() >= HOUR.into())
    }
}
