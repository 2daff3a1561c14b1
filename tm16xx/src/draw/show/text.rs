//! Text for `show`.

use crate::draw::Surface;
use crate::draw::font::Face;
use crate::draw::font::token::{Token, Tokens};
use crate::draw::show::arrange::arrange;
use crate::draw::show::pen::Pen;
use crate::draw::surface::span::{Span, Style};

/// Shows `text` as well as the panel allows. Returns `false` if it reads as another number.
pub fn show_text<S: Surface>(surface: &mut S, span: Span, style: Style, text: &[u8]) -> bool {
    let (mut spell_points, mut aligned_start) = (!S::FEATURES.some_points, None);
    loop {
        let preferred = aligned_start.unwrap_or(span.start);
        let drawn = arrange(surface, span, preferred, span.range(), style.align.is_some(), |pen| {
            write(pen, text, spell_points)
        });
        if let (Some(align), None) = (style.align, aligned_start) {
            // The first drawing only measured the text. A routine for measuring would cost flash.
            aligned_start = Some(span.aligned(drawn.digits.width(), align).unwrap_or(span.start));
        } else if spell_points || S::FEATURES.all_points || !drawn.flaws.lacks_point() {
            return !drawn.flaws.reads_as_another_number();
        } else {
            (spell_points, aligned_start) = (true, None);
        }
    }
}

/// With `spell_points`, a number's point takes a digit of its own as `_`.
#[inline(always)]
fn write<S: Surface>(pen: &mut Pen<'_, S>, text: &[u8], spell_points: bool) {
    let mut tokens = Tokens::new(text);
    while let Some(token) = tokens.next(pen.extras(), spell_points) {
        match token {
            Token::Cell(_) | Token::Foreign(_) if !pen.has_room() => return,
            Token::Cell(cell) | Token::Foreign(cell) => pen.cell(Face::Text, cell),
            Token::Point { needed } => pen.point(needed),
            Token::Colon => pen.colon(true),
            Token::LineEnding | Token::Continuation => {}
        }
    }
}
