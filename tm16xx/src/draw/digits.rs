//! A range of digits, and how cells are laid out in it.

use core::ops::{Bound, RangeBounds};

use crate::draw::Glyph;
use crate::draw::font::BLANK;
use crate::draw::surface::Surface;
use crate::draw::surface::composite::{EitherWayUp, Joined};
use crate::draw::surface::one_frame::OneFrame;
use crate::draw::surface::span::{Span, Style};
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

/// Some of one frame's digits, to draw on. It comes from [`Frame::digits`], [`Frame::readout`] or
/// [`Frame::rotated`], and [`Digits`] has its methods.
///
/// It has nothing to do with the fields of a command, which are bits of a byte.
pub type Field<'a, L, const ROTATED: bool = false> = Digits<OneFrame<'a, L, ROTATED>>;

/// A field: a range of digits, with options for drawing on them.
///
/// [`show`](Self::show) and each `print` method replace all of the field's digits, and leave other
/// digits and the icons. On a [`DrawError`] the frame is unchanged.
///
/// ```
/// tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid6Seg8 } }
///
/// # fn main() {
/// let mut frame = front::Frame::new();
/// frame.digits(..4).decimals(2).show(3.296);
/// frame.digits(4..).zero_padded().show(7);
/// assert_eq!(frame.text(), " 3.3007");
/// # }
/// ```
#[derive(Debug)]
#[must_use = "a field changes nothing until something is drawn on it"]
pub struct Digits<S> {
    pub(crate) surface: S,
    pub(crate) span: Span,
    /// Whether a range reached outside the panel, which the `print` methods report as an error.
    clipped: bool,
    pub(crate) style: Style,
    pub(crate) decimals: Option<u8>,
}

/// Choosing the digits and the options.
impl<S: Surface> Digits<S> {
    #[inline(always)]
    pub(crate) fn whole(surface: S) -> Self {
        let (span, style) = (Span::whole(&surface), Style { align: None, zero_padded: false });
        Self { surface, span, clipped: false, style, decimals: None }
    }

    /// Narrows the field to `range`, counted from its own left end. If the range reaches outside,
    /// `show` uses the part that is inside, and the other methods fail with [`DrawError::NoSuchDigit`].
    #[inline]
    pub fn digits(self, range: impl RangeBounds<usize>) -> Self {
        let width = usize::from(self.span.width());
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
        Self {
            span: Span {
                start: self.span.start + start.min(end).min(width) as u8,
                end: self.span.start + end.min(width) as u8,
            },
            clipped: self.clipped || start > end || end > width,
            ..self
        }
    }

    /// Extends the field to the right, to the end of its own frame and over all the digits of
    /// `next`, so that one text or number runs across several chips. A row can have 128 digits.
    /// If only one side has readouts, all of the other side counts as one readout.
    ///
    /// For a number of modules that is known only at run time, use [`across`](crate::across).
    ///
    /// ```
    /// tm16xx::tm16xx! { mod module { chip: TM1637, panel: FourDigitPoints } }
    ///
    /// # fn main() {
    /// let (mut left, mut right) = (module::Frame::new(), module::Frame::new());
    /// left.digits(..).followed_by(&mut right).show(-123_456);
    /// assert_eq!(format!("{}|{}", left.text(), right.text()), " -12|3456");
    /// # }
    /// ```
    pub fn followed_by<L: HasDigits>(
        self,
        next: &mut Frame<L>,
    ) -> Digits<Joined<S, OneFrame<'_, L, false>>> {
        let Self { surface, span, clipped, style, decimals } = self;
        let whole = Digits::whole(Joined(surface, OneFrame(next)));
        Digits { span: Span { start: span.start, ..whole.span }, clipped, style, decimals, ..whole }
    }

    /// Overrides the default alignment. Content with a `:` still moves to the panel's colon.
    pub const fn align(mut self, align: Align) -> Self {
        self.style.align = Some(align);
        self
    }

    /// Fills the field with zeros between a number's sign and its digits, and gives the first part
    /// of a time two digits. Text is not affected.
    pub const fn zero_padded(mut self) -> Self {
        self.style.zero_padded = true;
        self
    }

    /// How many decimals [`show`](Self::show) gives a float, where they fit. The default is one.
    /// A [`Fixed`](crate::Fixed) has its own number of decimals, which this can only reduce.
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = Some(decimals);
        self
    }
}

impl<L: HasDigits, const ROTATED: bool> Field<'_, L, ROTATED> {
    /// Moves the field to the digits of a readout, as in `frame.rotated().readout(name)`.
    #[inline]
    pub fn readout(self, readout: L::Readout) -> Self {
        Self { span: OneFrame::<L, ROTATED>::named_readout(readout), clipped: false, ..self }
    }
}

impl<L: HasDigits> Digits<EitherWayUp<'_, L>> {
    /// Moves the field to the digits of a readout, as in `frame.rotated_if(turned).readout(name)`.
    pub fn readout(self, readout: L::Readout) -> Self {
        let span = match self.surface {
            EitherWayUp::Upright(_) => OneFrame::<L, false>::named_readout(readout),
            EitherWayUp::Rotated(_) => OneFrame::<L, true>::named_readout(readout),
        };
        Self { span, clipped: false, ..self }
    }
}

/// Digit by digit.
impl<S: Surface> Digits<S> {
    /// Switches off the field's digits, with their points, and the colon inside it.
    pub fn clear(&mut self) {
        self.span.wipe(&mut self.surface, BLANK);
    }

    /// Shows custom or raw glyphs, left-aligned by default.
    pub fn print_glyphs(&mut self, glyphs: &[Glyph]) -> Result<(), DrawError> {
        self.check_range()?;
        let first = self.aligned(glyphs.len().try_into().unwrap_or(u8::MAX), Align::Left)?;
        let glyph = |digit: u8| glyphs.get(usize::from(digit.wrapping_sub(first))).copied();
        for digit in self.span.range() {
            self.check_glyph(digit, glyph(digit).unwrap_or_default())?;
        }
        for digit in self.span.range() {
            self.surface.store(digit, glyph(digit).unwrap_or_default());
        }
        Ok(())
    }

    /// Replaces one digit, counted from the field's left end.
    pub fn set_glyph(&mut self, index: usize, glyph: Glyph) -> Result<(), DrawError> {
        let digit = self.digit(index)?;
        self.check_glyph(digit, glyph)?;
        self.surface.store(digit, glyph);
        Ok(())
    }

    /// Switches the point of one digit, counted from the field's left end, and leaves its other
    /// segments.
    pub fn set_point(&mut self, index: usize, on: bool) -> Result<(), DrawError> {
        let others = self.glyph(index)?.without(Glyph::DP);
        self.set_glyph(index, if on { others | Glyph::DP } else { others })
    }

    /// What one digit shows, counted from the field's left end.
    pub fn glyph(&self, index: usize) -> Result<Glyph, DrawError> {
        Ok(self.surface.load(self.digit(index)?))
    }

    fn digit(&self, index: usize) -> Result<u8, DrawError> {
        self.check_range()?;
        let inside = index < usize::from(self.span.width());
        inside.then(|| self.span.start + index as u8).ok_or(DrawError::NoSuchDigit)
    }
}

/// What the exact ways of drawing share.
impl<S: Surface> Digits<S> {
    pub(crate) const fn check_range(&self) -> Result<(), DrawError> {
        if self.clipped { Err(DrawError::NoSuchDigit) } else { Ok(()) }
    }

    #[inline(always)]
    pub(crate) fn aligned(&self, length: u8, default: Align) -> Result<u8, DrawError> {
        self.span.aligned(length, self.style.align.unwrap_or(default))
    }

    fn check_glyph(&self, digit: u8, glyph: Glyph) -> Result<(), DrawError> {
        glyph.check_against(self.surface.formable(digit, glyph))
    }
}

#[cfg(feature = "defmt")]
impl<S> defmt::Format for Digits<S> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Digits({=u8}..{=u8})", self.span.start, self.span.end);
    }
}
