//! Text for `show`.

use crate::draw::Surface;
use crate::draw::font::Face;
use crate::draw::font::token::{Token, Tokens};
use crate::draw::show::pen::{Flaws, NO_POINT, Pen, arrange};
use crate::draw::surface::span::{Span, Style};

/// If points are `spelt`, a number's is a `_`.
#[inline(always)]
fn write<S: Surface>(pen: &mut Pen<'_, S>, text: &[u8], spelt: bool) {
    let mut tokens = Tokens::new(text);
    while let Some(token) = tokens.next(S::EXTRAS, spelt) {
        match token {
            Token::Cell(_) | Token::Foreign(_) if !pen.has_room() => return,
            Token::Cell(cell) | Token::Foreign(cell) => pen.cell(Face::Text, cell),
            Token::Point => pen.point(tokens.needed),
            Token::Colon => pen.colon(true),
            Token::LineEnding | Token::Continuation => {}
        }
    }
}

/// Shows `text` as well as it can, and returns how well that is.
pub fn show_text<S: Surface>(surface: &mut S, span: Span, style: Style, text: &[u8]) -> Flaws {
    let (mut spelt, mut aligned) = (!S::FEATURES.some_points, None);
    loop {
        let preferred = aligned.unwrap_or(span.start);
        let drawn = arrange(surface, span, preferred, span.range(), style.align.is_some(), |pen| {
            write(pen, text, spelt)
        });
        if let (Some(align), None) = (style.align, aligned) {
            // Drawing it was a way to measure it that takes no more code.
            aligned = Some(span.aligned(drawn.digits.width(), align).unwrap_or(span.start));
        } else if spelt || S::FEATURES.all_points || drawn.flaws & NO_POINT == 0 {
            return drawn.flaws;
        } else {
            (spelt, aligned) = (true, None);
        }
    }
}
