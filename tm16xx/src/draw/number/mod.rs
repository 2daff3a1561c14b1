//! From the bytes of a number to its numerals, without `core::fmt` or division.
//!
//! Every type of number arrives as a sign and a slice of bytes, so all types share one copy of the code.
//! `magnitude` scales and rounds those bytes, `numerals` turns them into one cell for each place, and a
//! `Figure` adds the sign and the point.

pub mod magnitude;
pub mod numerals;

use crate::DrawError;
use crate::asm::as_byte;
use crate::draw::font::{BLANK, Face, MINUS};
use crate::draw::number::numerals::{OVERFLOWED, numerals};
use crate::draw::print::{paint, place};
use crate::draw::show::pen::{NO_POINT, Pen, arrange};
use crate::draw::surface::span::{Span, Style};
use crate::draw::{Align, Digits, Integer, Surface};
use crate::layout::Bytes;

/// The digits that a number took, if it could be shown.
pub type Taken = Option<Span>;

#[derive(Clone, Copy)]
pub struct Figure<'a> {
    /// The last numeral first, and then zeros.
    pub cells: &'a [u8],
    /// How many of them to write.
    pub length: u8,
    pub negative: bool,
    pub decimals: u8,
}

impl<'a> Figure<'a> {
    /// `bytes` has the least significant first.
    #[inline]
    fn new<const BASE: u16>(
        cells: &'a mut impl Bytes,
        bytes: &[u8],
        negative: bool,
        decimals: u8,
    ) -> Self {
        let length = numerals::<BASE>(cells, bytes, 0);
        let length = length.max(decimals.min(OVERFLOWED) + 1);
        Self { cells: (*cells).as_ref(), length, negative, decimals }
    }

    /// With the zeros that `style` asks for.
    #[inline]
    fn padded(self, span: Span, style: Style) -> Result<Self, DrawError> {
        let spare = span.width().checked_sub(self.width()).ok_or(DrawError::TooLong)?;
        Ok(Self { length: self.length + if style.zero_padded { spare } else { 0 }, ..self })
    }

    const fn width(self) -> u8 {
        self.length + self.negative as u8
    }

    /// What is at `place`, where the last numeral's is 0.
    #[inline(always)]
    fn cell(self, place: u8) -> u8 {
        if place < self.length {
            self.cells.get(usize::from(place)).copied().unwrap_or(0)
        } else if place < self.width() {
            MINUS
        } else {
            BLANK
        }
    }

    #[inline(always)]
    fn has_point(self, place: u8) -> bool {
        place > 0 && place == self.decimals
    }

    /// What each digit shows, if the figure starts at digit `first`.
    #[inline(always)]
    pub fn starting_at(self, first: u8) -> impl Fn(u8) -> (u8, bool) {
        move |digit| {
            let place = as_byte((first + self.width() - 1).wrapping_sub(digit));
            (self.cell(place), self.has_point(place))
        }
    }

    #[inline(always)]
    fn write(self, pen: &mut Pen<'_, impl Surface>) {
        let mut place = self.width();
        while place > 0 {
            place = as_byte(place - 1);
            pen.cell(Face::Numerals, self.cell(place));
            if self.has_point(place) {
                pen.point(true);
            }
        }
    }
}

/// Numbers, exactly or not at all.
impl<S: Surface> Digits<S> {
    /// Shows an integer in decimal, right-aligned by default.
    #[inline]
    pub fn print_int(&mut self, value: impl Integer) -> Result<(), DrawError> {
        self.print_fixed(value, 0)
    }

    /// Shows `value` divided by ten to the power of `decimals`: -5 with one decimal is `-0.5`,
    /// and 5 with two is `0.05`.
    #[inline]
    pub fn print_fixed(&mut self, value: impl Integer, decimals: u8) -> Result<(), DrawError> {
        self.check_range()?;
        self.print_bytes::<10>(value.magnitude().as_ref(), value.is_negative(), decimals)
    }

    /// Shows an integer in hexadecimal. A negative one shows its two's complement, as with `{:X}`.
    #[inline]
    pub fn print_hex(&mut self, value: impl Integer) -> Result<(), DrawError> {
        self.check_range()?;
        self.print_bytes::<16>(value.twos_complement().as_ref(), false, 0)
    }

    fn print_bytes<const BASE: u16>(
        &mut self,
        bytes: &[u8],
        negative: bool,
        decimals: u8,
    ) -> Result<(), DrawError> {
        let mut cells = S::CELLS;
        let figure = Figure::new::<BASE>(&mut cells, bytes, negative, decimals)
            .padded(self.span, self.style)?;
        let first = self.aligned(figure.width(), Align::Right)?;
        place(&mut self.surface, self.span, Face::Numerals, figure.starting_at(first))
    }
}

/// Gives up padding, a zero at a time, if that lets the number move to the LEDs that it needs.
pub fn show_bytes<const BASE: u16, S: Surface>(
    surface: &mut S,
    span: Span,
    style: Style,
    bytes: &[u8],
    negative: bool,
    decimals: u8,
) -> Taken {
    let mut cells = S::CELLS;
    let bare = Figure::new::<BASE>(&mut cells, bytes, negative, decimals);
    let mut figure = bare.padded(span, style).ok()?;
    loop {
        let preferred = span.aligned(figure.width(), style.align.unwrap_or(Align::Right)).ok()?;
        // Digits that are all alike have no better place, and no flaw.
        if S::FEATURES.is_uniform() {
            span.clear_colons(surface);
            paint(surface, span, Face::Numerals, figure.starting_at(preferred));
            return Some(Span { start: preferred, end: preferred + figure.width() });
        }
        let others = (span.start..span.end - figure.width() + 1).rev();
        let drawn = arrange(surface, span, preferred, others, style.align.is_some(), |pen| {
            figure.write(pen)
        });
        if drawn.flaws < NO_POINT {
            return Some(drawn.digits);
        }
        if figure.length == bare.length {
            return None;
        }
        figure.length -= 1;
    }
}

impl<S: Surface> Digits<S> {
    #[inline(always)]
    pub(crate) fn show_bytes<const BASE: u16>(
        &mut self,
        bytes: &[u8],
        negative: bool,
        decimals: u8,
    ) -> Taken {
        show_bytes::<BASE, S>(&mut self.surface, self.span, self.style, bytes, negative, decimals)
    }

    /// As `show_bytes`, for a number that may have been rounded to zero, which has no sign.
    #[inline(always)]
    pub(crate) fn show_rounded(&mut self, bytes: &[u8], negative: bool, decimals: u8) -> Taken {
        self.show_bytes::<10>(bytes, negative && bytes.iter().any(|&byte| byte != 0), decimals)
    }

    /// Calls `show` with fewer and fewer decimals, from `most` on, until it succeeds.
    #[inline(always)]
    pub(crate) fn with_most_decimals(
        &mut self,
        most: u8,
        mut show: impl FnMut(&mut Self, u8) -> Taken,
    ) -> Taken {
        let mut decimals = if S::FEATURES.some_points { most.min(self.span.width()) } else { 0 };
        loop {
            let taken = show(self, decimals);
            if taken.is_some() || decimals == 0 {
                return taken;
            }
            decimals -= 1;
        }
    }
}
