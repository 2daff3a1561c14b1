//! A number with a label on its left and a unit on its right.

use crate::draw::content::{Draw, Number};
use crate::draw::font::token::{Token, Tokens};
use crate::draw::font::{BLANK, Face, SPACE, cell_of};
use crate::draw::show::pen::{CUT, WRONG, reads_as_number};
use crate::draw::show::text::show_text;
use crate::draw::surface::span::{Span, Style};
use crate::draw::{Digits, Surface};

impl<N: Number> Draw for (N, &str) {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        ("", self.0, self.1).draw(field)
    }
}

impl<N: Number> Draw for (&str, N) {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        (self.0, self.1, "").draw(field)
    }
}

impl<N: Number> Draw for (&str, N, &str) {
    fn draw<S: Surface>(self, field: &mut Digits<S>) -> bool {
        let (label, number, unit) = self;
        let (before, after) = (outline::<S>(label), outline::<S>(unit));
        // A blank parts the number from what could be read as more of it, such as the S of seconds.
        let label_gap = u8::from(field.joins_a_number(before.last));
        let unit_gap = u8::from(after.first != cell_of(b'-') && field.joins_a_number(after.first));

        let (mut left, mut unit_length) = (before.length + label_gap, after.length);
        let (whole, decimals) = (field.span, field.decimals);
        let taken = loop {
            let right = if unit_length > 0 { unit_gap + unit_length } else { 0 };
            let end = whole.end.saturating_sub(right).max(whole.start);
            whole.wipe(&mut field.surface, BLANK);
            field.span = Span { start: whole.start.saturating_add(left).min(end), end };
            let attempt = number.show_on(field);
            match (attempt, unit_length, left) {
                (Some(_), ..) | (None, 0, 0) => break attempt,
                (None, 1.., _) => unit_length -= 1,
                (None, 0, 1..) => left = 0,
            }
            field.decimals = Some(0);
        };
        (field.span, field.decimals) = (whole, decimals);
        let Some(taken) = taken else { return false };
        if left > 0 {
            field.show_aside(whole.start, taken.start - label_gap, label);
        }
        if unit_length > 0 {
            field.show_aside(taken.end + unit_gap, taken.end + unit_gap + unit_length, unit);
        }
        true
    }
}

/// How many digits a text takes at most, and the cells at its ends.
struct Outline {
    length: u8,
    first: u8,
    last: u8,
}

#[inline]
fn outline<S: Surface>(text: &str) -> Outline {
    let mut outline = Outline { length: 0, first: SPACE, last: SPACE };
    let mut tokens = Tokens::new(text.as_bytes());
    while let (Some(token), true) =
        (tokens.next(S::EXTRAS, !S::FEATURES.all_points), outline.length < S::DIGITS)
    {
        if let Token::Cell(cell) | Token::Foreign(cell) = token {
            let first = if outline.length == 0 { cell } else { outline.first };
            outline = Outline { length: outline.length + 1, first, last: cell };
        }
    }
    outline
}

impl<S: Surface> Digits<S> {
    #[inline]
    fn joins_a_number(&self, cell: u8) -> bool {
        let looks_like_one = |digit: u8| {
            reads_as_number(&self.surface, digit, self.surface.shape(digit, Face::Text, cell))
        };
        cell != SPACE && self.span.range().any(looks_like_one)
    }

    /// A label or a unit that comes out badly is left dark, as dashes would pass for a sign.
    fn show_aside(&mut self, start: u8, end: u8, text: &str) {
        let (span, style) = (Span { start, end }, Style { align: None, ..self.style });
        if show_text(&mut self.surface, span, style, text.as_bytes()) & (CUT | WRONG) != 0 {
            span.wipe(&mut self.surface, BLANK);
        } else if S::FEATURES.linked_colons {
            // Its colon could light another within the number.
            span.clear_colons(&mut self.surface);
        }
    }
}
