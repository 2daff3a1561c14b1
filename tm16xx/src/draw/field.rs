//! A range of digits, and how content is laid out in it.

use core::ops::{Bound, RangeBounds};

use super::Glyph;
use super::wiring::Wiring;
use crate::frame::set_leds;
use crate::{DrawError, Frame, HasDigits};

/// Where content goes when it is shorter than its field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// The default for text.
    Left,
    /// An odd spare digit goes to the right.
    Center,
    /// The default for numbers.
    Right,
}

/// Some of a frame's digits, with options for drawing on them. It comes from [`Frame::digits`] or
/// [`Frame::rotated`].
///
/// Each `print` method replaces all of the field's digits, and leaves other digits and the icons.
/// On a [`DrawError`] the frame is unchanged.
///
/// ```
/// use tm16xx::Align;
///
/// tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid6Seg8 } }
///
/// # fn main() -> Result<(), tm16xx::DrawError> {
/// let mut frame = front::Frame::new();
/// frame.digits(..3).align(Align::Right).print("P")?;
/// frame.digits(3..).zero_padded().print_int(7)?;
/// assert_eq!(frame, front::Frame::from_text("  P007")?);
/// # Ok(())
/// # }
/// ```
#[derive(Debug)]
#[must_use = "a field changes nothing until something is printed on it"]
pub struct Field<'a, L: HasDigits, const ROTATED: bool = false> {
    frame: &'a mut Frame<L>,
    pub(super) start: u8,
    /// `None` if the range was invalid, which the first drawing call reports.
    width: Option<u8>,
    pub(super) align: Option<Align>,
    pub(super) zero_padded: bool,
}

impl<'a, L: HasDigits, const ROTATED: bool> Field<'a, L, ROTATED> {
    pub(super) const WIRING: Wiring = if ROTATED { L::ROTATED } else { L::UPRIGHT };

    #[inline(always)]
    pub(super) fn whole(frame: &'a mut Frame<L>) -> Self {
        Self { frame, start: 0, width: Some(Self::WIRING.digits), align: None, zero_padded: false }
    }

    /// Narrows the field to `range`, counted from its own left end. A range that reaches outside
    /// makes drawing fail with [`DrawError::NoSuchDigit`].
    #[inline]
    pub fn digits(self, range: impl RangeBounds<usize>) -> Self {
        let width = usize::from(self.width.unwrap_or(0));
        let start = match range.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(&last) => last.saturating_add(1),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => width,
        };
        if start > end || end > width {
            return Self { width: None, ..self };
        }
        Self {
            start: self.start + start as u8,
            width: self.width.and(Some((end - start) as u8)),
            ..self
        }
    }

    /// Overrides the default alignment.
    #[inline]
    pub const fn align(mut self, align: Align) -> Self {
        self.align = Some(align);
        self
    }

    /// Fills the field with zeros between a number's sign and its digits, and gives the hours of
    /// a time two digits. Text is not affected.
    #[inline]
    pub const fn zero_padded(mut self) -> Self {
        self.zero_padded = true;
        self
    }

    /// Shows custom or raw glyphs, left-aligned by default.
    pub fn print_glyphs(&mut self, glyphs: &[Glyph]) -> Result<(), DrawError> {
        let length = u8::try_from(glyphs.len()).unwrap_or(u8::MAX);
        self.place(
            length,
            Align::Left,
            false,
            #[inline(always)]
            |index, _| glyphs.get(usize::from(index)).copied().unwrap_or_default(),
        )
    }

    /// Replaces one digit, counted from the field's left end.
    pub fn set_glyph(&mut self, index: usize, glyph: Glyph) -> Result<(), DrawError> {
        let digit = self.digit(index)?;
        Self::WIRING.check(digit, glyph)?;
        self.store(digit, glyph);
        Ok(())
    }

    /// What one digit shows, counted from the field's left end.
    pub fn glyph(&self, index: usize) -> Result<Glyph, DrawError> {
        Ok(Self::WIRING.load(self.frame.as_bytes(), self.digit(index)?))
    }

    #[inline(always)]
    pub(super) fn width(&self) -> Result<u8, DrawError> {
        self.width.ok_or(DrawError::NoSuchDigit)
    }

    /// Aligns content of `length` digits in the field.
    ///
    /// `glyph` is given an index into the content and whether that digit has 14 segments. It must
    /// return a blank for an index past the end, or one that has wrapped below zero. It is
    /// called from left to right. A clone of it goes first to check the wiring, unless its glyphs
    /// are `from_font` and the wiring can show all of those.
    #[inline(always)]
    pub(super) fn place(
        &mut self,
        length: u8,
        default: Align,
        from_font: bool,
        mut glyph: impl FnMut(u8, bool) -> Glyph + Clone,
    ) -> Result<(), DrawError> {
        let width = self.width()?;
        if length > width {
            return Err(DrawError::TooLong);
        }
        let first = self.start
            + match self.align.unwrap_or(default) {
                Align::Left => 0,
                Align::Center => (width - length) / 2,
                Align::Right => width - length,
            };
        let (start, end) = (self.start, self.start + width);
        if !(from_font && Self::WIRING.has_font()) {
            let mut trial = glyph.clone();
            for digit in start..end {
                let fourteen = Self::WIRING.is_fourteen(digit);
                Self::WIRING.check(digit, trial(digit.wrapping_sub(first), fourteen))?;
            }
        }
        let mut digit = start;
        while digit < end {
            self.store(digit, glyph(digit.wrapping_sub(first), Self::WIRING.is_fourteen(digit)));
            digit += 1;
        }
        Ok(())
    }

    /// Lights every LED of the field's digits.
    pub(super) fn fill(&mut self) -> Result<(), DrawError> {
        for digit in self.start..self.start + self.width()? {
            self.store(digit, Self::WIRING.segments(digit));
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn light_colon(&mut self) {
        set_leds(self.frame.ram.as_mut(), Self::WIRING.colon, true);
    }

    fn digit(&self, index: usize) -> Result<u8, DrawError> {
        let inside = index < usize::from(self.width()?);
        inside.then(|| self.start + index as u8).ok_or(DrawError::NoSuchDigit)
    }

    #[inline(always)]
    fn store(&mut self, digit: u8, glyph: Glyph) {
        Self::WIRING.store(self.frame.ram.as_mut(), digit, glyph);
    }
}

#[cfg(feature = "defmt")]
impl<L: HasDigits, const ROTATED: bool> defmt::Format for Field<'_, L, ROTATED> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Field(start: {=u8}, width: {})", self.start, self.width);
    }
}
