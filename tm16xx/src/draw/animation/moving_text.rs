//! The texts that can scroll, and their cells.
//!
//! A text is read twice for each step: once to count its cells, and once to pick those in the field.
//! So it needs no buffer, and can have any length.

use core::fmt;
use core::marker::PhantomData;
use core::ops::Deref;

use crate::draw::font::token::{Token, split_token};
use crate::draw::font::{SPACE, UNDERSCORE, WITH_POINT, cell_of};

/// What [`scroll_to`](crate::Digits::scroll_to) takes: `format_args!`, a `&str`, or anything that
/// dereferences to a `str`. It is sealed. The compiler infers `Kind`.
///
/// The values in a `format_args!` are formatted twice for each step.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a text that can scroll",
    note = "pass a `&str`, or `format_args!(\"{{}}\", value)`"
)]
pub trait MovingText<Kind>: Pieces<Kind> {}

#[diagnostic::do_not_recommend]
impl<Kind, T: Pieces<Kind>> MovingText<Kind> for T {}

/// `Kind` only keeps these impls from overlapping. With it, every argument that would coerce to
/// `&str` is accepted, such as a `&Ref<String>`.
pub trait Pieces<Kind> {
    /// Calls `visit` with each piece of the text in turn. No piece splits a character.
    fn for_each_piece(&self, visit: impl FnMut(&str));
}

/// The `Kind` of a type that is a text itself.
#[derive(Debug)]
pub struct Direct;

/// The `Kind` of a type that dereferences to a text of another `Kind`.
#[derive(Debug)]
pub struct Behind<Kind>(PhantomData<Kind>);

impl Pieces<Direct> for str {
    fn for_each_piece(&self, mut visit: impl FnMut(&str)) {
        visit(self);
    }
}

impl<Kind, T: Deref<Target: Pieces<Kind>>> Pieces<Behind<Kind>> for T {
    fn for_each_piece(&self, visit: impl FnMut(&str)) {
        (**self).for_each_piece(visit);
    }
}

impl Pieces<Direct> for fmt::Arguments<'_> {
    fn for_each_piece(&self, visit: impl FnMut(&str)) {
        struct Visitor<F>(F);

        impl<F: FnMut(&str)> fmt::Write for Visitor<F> {
            fn write_str(&mut self, piece: &str) -> fmt::Result {
                self.0(piece);
                Ok(())
            }
        }

        let mut visitor = Visitor(visit);
        // A value that fails may have written half of a number. The dashes show that it is cut.
        if fmt::write(&mut visitor, *self).is_err() {
            visitor.0("--");
        }
    }
}

/// How a moving text becomes cells. A `:` takes a cell of its own, since the colon icon cannot move.
#[derive(Clone, Copy)]
pub struct Spelling {
    pub extras: &'static [&'static str],
    /// Whether a `.` joins the cell before it. If not, it takes a cell of its own as `_`.
    pub with_points: bool,
}

pub struct Measure {
    /// How many cells the text has.
    pub length: usize,
    /// Whether it has a character that the font lacks.
    pub has_foreign: bool,
}

impl Spelling {
    pub fn measure<Kind>(self, text: &impl Pieces<Kind>) -> Measure {
        let mut length = 0_usize;
        let has_foreign = self.for_each_cell(text, |_| length = length.saturating_add(1));
        Measure { length, has_foreign }
    }

    /// Calls `visit` with each cell, which has the bit `WITH_POINT` if a point follows it. Returns
    /// whether the text has a character that the font lacks.
    pub fn for_each_cell<Kind>(self, text: &impl Pieces<Kind>, mut visit: impl FnMut(u8)) -> bool {
        // Each cell is held back until it is known whether a point follows, perhaps in the next piece.
        let (mut held, mut has_foreign) = (None, false);
        text.for_each_piece(|piece| {
            let mut rest = piece.as_bytes();
            while let Some((token, after)) = split_token(rest, self.extras) {
                rest = after;
                has_foreign |= matches!(token, Token::Foreign(_));
                let cell = match token {
                    Token::LineEnding | Token::Continuation => continue,
                    Token::Point { .. } if self.with_points => {
                        visit(held.take().unwrap_or(SPACE) | WITH_POINT);
                        continue;
                    }
                    Token::Point { .. } => UNDERSCORE,
                    Token::Colon => cell_of(b':'),
                    Token::Cell(cell) | Token::Foreign(cell) => cell,
                };
                if let Some(earlier) = held.replace(cell) {
                    visit(earlier);
                }
            }
        });
        if let Some(last) = held {
            visit(last);
        }
        has_foreign
    }
}

#[cfg(test)]
mod tests {
    use core::hint::black_box;

    use super::*;

    fn cells<Kind>(with_points: bool, text: &impl Pieces<Kind>) -> [u8; 4] {
        let (mut cells, mut count) = ([SPACE; 4], 0);
        Spelling { extras: &[], with_points }.for_each_cell(text, |cell| {
            (cells[count], count) = (cell, count + 1);
        });
        cells
    }

    #[test]
    fn a_point_joins_the_cell_before_it_even_from_another_piece() {
        let expected = [cell_of(b'1') | WITH_POINT, SPACE | WITH_POINT, cell_of(b'5'), SPACE];
        assert_eq!(cells(true, &"1..5"), expected);
        assert_eq!(cells(true, &format_args!("{}..{}", black_box(1), black_box(5))), expected);
    }

    #[test]
    fn without_points_it_takes_a_cell() {
        assert_eq!(cells(false, &"1.5:"), b"1_5:".map(cell_of));
    }
}
