//! Numbers for `show`. Each function returns the digits that the number took, or `None` if the
//! number cannot be shown right.

use crate::asm::as_byte;
use crate::draw::font::Face;
use crate::draw::number::figure::Figure;
use crate::draw::print::paint;
use crate::draw::show::Region;
use crate::draw::show::arrange::arrange;
use crate::draw::show::pen::Pen;
use crate::draw::surface::span::{Span, Style};
use crate::draw::{Align, Surface};

/// Shows the number whose magnitude is `bytes`, with the least significant byte first.
pub fn show_number<const BASE: u16, S: Surface>(
    surface: &mut S,
    span: Span,
    style: Style,
    bytes: &[u8],
    negative: bool,
    decimals: u8,
) -> Option<Span> {
    let mut cells = S::CELLS;
    let bare = Figure::new::<BASE, S>(&mut cells, bytes, negative, decimals, surface, span);
    let mut figure = bare.padded(span, style).ok()?;
    loop {
        let preferred = span.aligned(figure.width(), style.align.unwrap_or(Align::Right)).ok()?;
        // Where all digits are alike no place is better than another, so the search is left out.
        if const { S::FEATURES.is_uniform() } {
            span.clear_colons(surface);
            paint(surface, span, Face::Numerals, figure.starting_at(preferred));
            return Some(Span { start: preferred, end: preferred + figure.width() });
        }
        let others = (span.start..span.end - figure.width() + 1).rev();
        let drawn = arrange(surface, span, preferred, others, style.align.is_some(), |pen| {
            write(pen, figure)
        });
        if drawn.flaws.keeps_whole_number() {
            return Some(drawn.digits);
        }
        if figure.length == bare.length {
            return None;
        }
        // With one zero of padding less, the number may be able to move to the LEDs that it needs.
        figure.length -= 1;
    }
}

#[inline(always)]
fn write(pen: &mut Pen<'_, impl Surface>, figure: Figure<'_>) {
    let mut place = figure.width();
    while place > 0 {
        place = as_byte(place - 1);
        pen.cell(Face::Numerals, figure.cell(place));
        if figure.has_point(place) {
            pen.point(true);
        }
    }
}

/// Shows a decimal number that has been rounded. If it was rounded to zero, it has no sign.
#[inline(always)]
pub fn show_rounded<S: Surface>(
    surface: &mut S,
    Region { span, style, .. }: Region,
    bytes: &[u8],
    negative: bool,
    decimals: u8,
) -> Option<Span> {
    let negative = negative && bytes.iter().any(|&byte| byte != 0);
    show_number::<10, S>(surface, span, style, bytes, negative, decimals)
}

/// Calls `show` with `most` decimals, and then with fewer and fewer, until it succeeds.
#[inline(always)]
pub fn with_most_decimals<S: Surface>(
    span: Span,
    most: u8,
    mut show: impl FnMut(u8) -> Option<Span>,
) -> Option<Span> {
    let mut decimals = if S::FEATURES.some_points { most.min(span.width()) } else { 0 };
    loop {
        let taken = show(decimals);
        if taken.is_some() || decimals == 0 {
            return taken;
        }
        decimals -= 1;
    }
}
