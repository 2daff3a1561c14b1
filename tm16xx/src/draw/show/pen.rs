//! Drawing as well as the panel allows: each place is tried, and the one with the least flaws kept.
//!
//! Whatever judges a feature of a panel is behind a constant, so other panels hold none of it. The
//! pen is always inlined: once it is in memory, what is never read of it cannot be left out.

use crate::draw::font::{BLANK, Face, MINUS};
use crate::draw::surface::span::Span;
use crate::draw::{Glyph, Surface};

/// What is amiss with an attempt: a set of the bits below. The smaller number is the better one.
pub type Flaws = u8;

/// It reads as another number.
pub const WRONG: Flaws = 1 << 7;
/// A colon has not even a point to stand in for it.
pub const NO_COLON: Flaws = 1 << 6;
/// After a real point or colon, another colon is missing or numerals were pushed off the end.
const SHORTENED: Flaws = 1 << 5;
/// A number lacks its point.
pub const NO_POINT: Flaws = 1 << 4;
/// Other characters were pushed off the end.
pub const CUT: Flaws = 1 << 3;
/// A letter or a leading zero lacks segments.
const DAMAGED: Flaws = 1 << 2;
/// These two bits count the points that stand in for colons.
const STAND_INS: Flaws = 0b11;

/// An attempt, as it now stands on the frame.
pub struct Drawn {
    pub digits: Span,
    pub flaws: Flaws,
}

/// Lets `write` draw from digit `preferred` on, unless one of `others` is a better place. Content
/// that is `aligned` does not move for a point.
#[inline(always)]
pub fn arrange<S: Surface>(
    surface: &mut S,
    span: Span,
    preferred: u8,
    mut others: impl Iterator<Item = u8>,
    aligned: bool,
    write: impl Fn(&mut Pen<'_, S>),
) -> Drawn {
    let (mut first, mut best, mut least, mut enough) = (preferred, preferred, Flaws::MAX, 0);
    loop {
        let drawn = attempt(surface, span, first, &write);
        let flaws = if aligned { drawn.flaws & !NO_POINT } else { drawn.flaws };
        if flaws <= enough {
            return drawn;
        }
        if flaws < least {
            (best, least) = (first, flaws);
        }
        (first, enough) = others.next().map_or((best, Flaws::MAX), |other| (other, 0));
    }
}

/// Replaces the digits and the colon of `span`.
#[inline(always)]
pub fn attempt<S: Surface>(
    surface: &mut S,
    span: Span,
    first: u8,
    write: impl FnOnce(&mut Pen<'_, S>),
) -> Drawn {
    span.wipe(surface, BLANK);
    let mut pen = Pen {
        surface,
        span,
        first,
        next: first,
        flaws: 0,
        parted: false,
        landed: None,
        if_landed: 0,
        in_number: false,
        unless_numeral: 0,
    };
    write(&mut pen);
    let flaws = match const { S::FEATURES.is_complete() && S::COLONS.is_empty() } {
        true => 0,
        false => pen.flaws | pen.unless_numeral | pen.landed.map_or(0, |_| pen.if_landed),
    };
    Drawn { digits: Span { start: first, end: pen.next }, flaws }
}

/// Whether `digit` would read as a numeral or a sign if it showed `glyph`.
pub fn reads_as_number(surface: &impl Surface, digit: u8, glyph: Glyph) -> bool {
    let looks_like = |cell: u8| surface.shape(digit, Face::Numerals, cell) == glyph;
    (0..10).any(looks_like) || looks_like(MINUS)
}

/// How much of a cell a digit can show.
#[derive(PartialEq)]
enum Fit {
    Whole,
    Part,
    /// A part that would pass for a numeral or a sign.
    Misleading,
}

fn fit(surface: &impl Surface, digit: u8, face: Face, cell: u8) -> Fit {
    let glyph = surface.shape(digit, face, cell);
    match glyph.without(surface.segments(digit)) {
        Glyph::BLANK => Fit::Whole,
        missing if reads_as_number(surface, digit, glyph.without(missing)) => Fit::Misleading,
        _ => Fit::Part,
    }
}

/// Takes content from left to right, and notes its flaws.
pub struct Pen<'a, S> {
    surface: &'a mut S,
    span: Span,
    first: u8,
    next: u8,
    flaws: Flaws,
    /// Whether a real colon, or a number's point, has come.
    parted: bool,
    /// The position of the last colon that was a real one.
    landed: Option<u8>,
    /// A flaw if one was: another that lights with it is in the midst of the content.
    if_landed: Flaws,
    /// Whether a zero that came now would count.
    in_number: bool,
    /// A flaw unless a numeral comes next: the last cell was a zero that had to stay dark.
    unless_numeral: Flaws,
}

impl<S: Surface> Pen<'_, S> {
    /// Returns whether to draw `cell` on a digit that may lack segments.
    #[inline(always)]
    fn judge(&mut self, digit: u8, face: Face, cell: u8) -> bool {
        let (numeral, in_number) = (face.numeral(cell), self.in_number);
        if numeral.is_none() || in_number {
            self.flaws |= self.unless_numeral;
        }
        self.unless_numeral = 0;
        self.in_number = numeral.is_some() || face.is_spelt_point(cell);

        let fit = fit(self.surface, digit, face, cell);
        if fit == Fit::Whole {
            return true;
        }
        self.flaws |= DAMAGED;
        if numeral == Some(0) && !in_number {
            (self.unless_numeral, self.in_number) = (WRONG, false);
        } else if self.in_number || face.is_minus(cell) {
            self.flaws |= WRONG;
        } else {
            return fit == Fit::Part;
        }
        false
    }

    /// Returns whether the last cell's digit has a point to light.
    #[inline(always)]
    fn light_point(&mut self, lit: bool) -> bool {
        let digit = self.next.wrapping_sub(1);
        let possible =
            self.next != self.first && digit < self.span.end && self.surface.has_point(digit);
        if possible && lit {
            self.surface.light_point(digit);
        }
        possible
    }

    #[inline(always)]
    fn lose(&mut self, flaw: Flaws) {
        self.flaws |= if self.parted { SHORTENED } else { flaw };
    }

    /// What would be cut even from the first digit is no flaw of any place.
    #[inline(always)]
    pub fn has_room(&self) -> bool {
        self.next.wrapping_sub(self.first) < self.span.width()
    }

    /// Fills the next digit.
    #[inline(always)]
    pub fn cell(&mut self, face: Face, cell: u8) {
        let (digit, is_numeral) = (self.next, face.numeral(cell).is_some());
        self.next = digit.wrapping_add(1);
        // Numbers are only tried where they have room.
        if face == Face::Text && digit >= self.span.end {
            return if is_numeral { self.lose(WRONG) } else { self.flaws |= CUT };
        }
        if S::FEATURES.linked_colons
            && digit != self.first
            && self.landed != Some(digit)
            && self.span.has_colon_at(self.surface, digit)
        {
            self.if_landed |= if is_numeral { WRONG } else { NO_COLON };
        }
        if S::FEATURES.whole_digits || self.judge(digit, face, cell) {
            self.surface.put(digit, face, cell);
        }
    }

    /// Adds a point to the last cell. It is `needed` if a number would read wrongly without it.
    #[inline(always)]
    pub fn point(&mut self, needed: bool) {
        self.in_number = true;
        if self.light_point(true) {
            self.parted |= needed;
        } else if needed {
            self.flaws |= NO_POINT;
        }
    }

    /// Follows the last cell with a colon, or only with the place for one.
    #[inline(always)]
    pub fn colon(&mut self, lit: bool) {
        self.in_number = true;
        if self.span.has_colon_at(self.surface, self.next) {
            (self.landed, self.parted) = (Some(self.next), true);
            if lit {
                self.surface.set_colon(self.next, true);
            }
        } else if self.light_point(lit) {
            self.flaws += Flaws::from(self.flaws & STAND_INS != STAND_INS);
        } else {
            self.lose(NO_COLON);
        }
    }
}
