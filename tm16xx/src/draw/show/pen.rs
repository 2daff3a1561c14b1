//! Writes content from left to right, and notes what the panel could not show of it.
//!
//! Each check is behind a constant of the surface, so firmware holds only the checks that its panel
//! needs. Every method is inlined so that the pen stays in registers. Once the pen is in memory, the
//! compiler keeps the code for fields that are never read, which costs flash on every target.

use crate::draw::Surface;
use crate::draw::font::Face;
use crate::draw::show::flaws::Flaws;
use crate::draw::surface::span::Span;

/// One attempt to draw on a span that has just been wiped.
pub struct Pen<'a, S> {
    surface: &'a mut S,
    span: Span,
    /// The digit at which the content starts.
    first: u8,
    /// The digit that the next cell goes on.
    next: u8,
    flaws: Flaws,
    /// Whether a real colon, or a number's point, has been drawn. What is lost after that only makes
    /// the number less exact.
    has_separator: bool,
    colons: Colons,
    zeros: LeadingZeros,
}

/// The verdict on colons that light together, which must wait for the end of the content.
///
/// Passing over a colon does no harm, unless the content also uses another colon that lights it.
#[derive(Clone, Copy)]
struct Colons {
    /// The position of the last real colon that the content used. A blinking time uses its colon
    /// while the colon is dark too.
    used: Option<u8>,
    /// The harm that the colons within the content would do if they were lit.
    passed_over: Flaws,
}

impl Colons {
    const UNUSED: Self = Self { used: None, passed_over: Flaws::NONE };

    /// Notes that a colon stands just before a cell.
    #[inline(always)]
    fn pass(&mut self, position: u8, before_numeral: bool) {
        if self.used != Some(position) {
            let harm = if before_numeral { Flaws::WRONG } else { Flaws::NO_COLON };
            self.passed_over = self.passed_over.with(harm);
        }
    }

    #[inline(always)]
    fn verdict(self) -> Flaws {
        if self.used.is_some() { self.passed_over } else { Flaws::NONE }
    }
}

/// The verdict on cells that their digits cannot form, which must wait for the cell that follows.
///
/// A zero may stay dark if it leads a number, as in "05". It may not if it is all of the number.
#[derive(Clone, Copy)]
struct LeadingZeros {
    /// Whether a zero that came now would be significant.
    in_number: bool,
    /// The flaw that the last cell has unless a numeral follows it.
    pending: Flaws,
}

impl LeadingZeros {
    const NONE: Self = Self { in_number: false, pending: Flaws::NONE };

    /// Returns the flaws that are certain once `cell` has been `formed`, or left dark.
    #[inline(always)]
    fn judge(&mut self, face: Face, cell: u8, formed: bool) -> Flaws {
        let numeral = face.numeral(cell);
        let is_leading = numeral.is_some() && !self.in_number;
        let earlier = if is_leading { Flaws::NONE } else { self.pending };
        let in_number = numeral.is_some() || face.is_spelt_point(cell);
        *self = Self { in_number, pending: Flaws::NONE };
        if formed {
            earlier
        } else if is_leading && numeral == Some(0) {
            *self = Self { in_number: false, pending: Flaws::WRONG };
            Flaws::LEFT_DARK
        } else if in_number || face.has_minus(cell) {
            Flaws::LEFT_DARK.with(Flaws::WRONG)
        } else {
            Flaws::LEFT_DARK.with(earlier)
        }
    }
}

impl<'a, S: Surface> Pen<'a, S> {
    #[inline(always)]
    pub const fn new(surface: &'a mut S, span: Span, first: u8) -> Self {
        Self {
            surface,
            span,
            first,
            next: first,
            flaws: Flaws::NONE,
            has_separator: false,
            colons: Colons::UNUSED,
            zeros: LeadingZeros::NONE,
        }
    }

    /// The characters that the font has beyond the standard ones.
    #[inline(always)]
    pub fn extras(&self) -> &'static [&'static str] {
        self.surface.extras()
    }

    /// Whether the span could hold another cell if the content started at its left end. Cells
    /// beyond that are cut wherever the content starts, so the caller stops, and they are no flaw.
    #[inline(always)]
    pub fn has_room(&self) -> bool {
        self.next.wrapping_sub(self.first) < self.span.width()
    }

    /// Fills the next digit. A character that the digit cannot form whole leaves it dark.
    #[inline(always)]
    pub fn cell(&mut self, face: Face, cell: u8) {
        let (digit, is_numeral) = (self.next, face.numeral(cell).is_some());
        self.next = digit.wrapping_add(1);
        // Only text can run past the end, since a number is only tried where it has room.
        if face == Face::Text && digit >= self.span.end {
            return if is_numeral { self.lose(Flaws::WRONG) } else { self.note(Flaws::CUT) };
        }
        if S::FEATURES.linked_colons
            && digit != self.first
            && self.span.has_colon_at(self.surface, digit)
        {
            self.colons.pass(digit, is_numeral);
        }
        let formed = self.surface.can_form(digit, face, cell);
        if !S::FEATURES.whole_digits {
            let flaws = self.zeros.judge(face, cell, formed);
            self.note(flaws);
        }
        if formed {
            self.surface.put_on_blank(digit, face, cell, false);
        }
    }

    /// Adds a point to the last cell. It is `needed` if a number would read wrongly without it.
    #[inline(always)]
    pub fn point(&mut self, needed: bool) {
        self.zeros.in_number = true;
        if self.use_point(true) {
            self.has_separator |= needed;
        } else if needed {
            self.note(Flaws::NO_POINT);
        }
    }

    /// Follows the last cell with a colon. A colon that is not `lit` still needs its place.
    #[inline(always)]
    pub fn colon(&mut self, lit: bool) {
        if !self.span.has_colon_at(self.surface, self.next) {
            return self.stand_in(lit);
        }
        (self.zeros.in_number, self.has_separator) = (true, true);
        self.colons.used = Some(self.next);
        if lit {
            self.surface.set_colon(self.next, true);
        }
    }

    /// Follows the last cell with a point that stands in for a colon.
    #[inline(always)]
    pub fn stand_in(&mut self, lit: bool) {
        self.zeros.in_number = true;
        if self.use_point(lit) {
            self.flaws = self.flaws.with_stand_in();
        } else {
            self.lose(Flaws::NO_COLON);
        }
    }

    /// Returns the digits that the content took, and all of its flaws.
    #[inline(always)]
    pub fn finish(self) -> (Span, Flaws) {
        let flaws = self.flaws.with(self.zeros.pending).with(self.colons.verdict());
        (Span { start: self.first, end: self.next }, flaws)
    }

    /// Returns whether the last cell's digit has a point, and switches that point on if `lit`.
    #[inline(always)]
    fn use_point(&mut self, lit: bool) -> bool {
        let digit = self.next.wrapping_sub(1);
        let possible =
            self.next != self.first && digit < self.span.end && self.surface.has_point(digit);
        if possible && lit {
            self.surface.light_point(digit);
        }
        possible
    }

    #[inline(always)]
    fn note(&mut self, flaw: Flaws) {
        self.flaws = self.flaws.with(flaw);
    }

    /// Notes a lost numeral or colon: as `flaw`, or as a lighter one after a separator.
    #[inline(always)]
    fn lose(&mut self, flaw: Flaws) {
        self.note(if self.has_separator { Flaws::SHORTENED } else { flaw });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::font::cell_of;

    /// The flaws of `text` when the digit under its character number `dark` cannot form it.
    fn flaws_with_dark(text: &str, dark: usize) -> Flaws {
        let (mut zeros, mut flaws) = (LeadingZeros::NONE, Flaws::NONE);
        for (index, character) in text.bytes().enumerate() {
            flaws = flaws.with(zeros.judge(Face::Text, cell_of(character), index != dark));
        }
        flaws.with(zeros.pending)
    }

    #[test]
    fn only_a_letter_or_a_leading_zero_may_stay_dark() {
        for (text, dark) in [("05", 0), ("-05", 1), ("H45", 0)] {
            assert_eq!(flaws_with_dark(text, dark), Flaws::LEFT_DARK, "{text}");
        }
        for (text, dark) in [("0", 0), ("0A", 0), ("105", 1), ("15", 0), ("-5", 0), ("1_5", 1)] {
            assert!(flaws_with_dark(text, dark).reads_as_another_number(), "{text}");
        }
    }

    #[test]
    fn passing_over_a_colon_does_harm_only_once_another_is_used() {
        let mut colons = Colons::UNUSED;
        colons.pass(2, true);
        assert_eq!(colons.verdict(), Flaws::NONE);
        colons.used = Some(4);
        assert_eq!(colons.verdict(), Flaws::WRONG);

        let mut colons = Colons { used: Some(2), ..Colons::UNUSED };
        colons.pass(2, true);
        assert_eq!(colons.verdict(), Flaws::NONE);
    }
}
