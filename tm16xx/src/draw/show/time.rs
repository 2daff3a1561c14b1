//! Times for `show`: numerals in pairs, with colons between the pairs.

use crate::asm::as_byte;
use crate::draw::font::Face;
use crate::draw::show::Region;
use crate::draw::show::arrange::arrange;
use crate::draw::show::flaws::Flaws;
use crate::draw::surface::span::Span;
use crate::draw::{Align, Surface};

/// The numerals of a time.
#[derive(Clone, Copy)]
pub struct TimeCells<'a> {
    /// The last numeral first, and after the first numeral only zeros.
    pub cells: &'a [u8],
    /// How many numerals there are, without leading zeros.
    pub length: u8,
    /// How many colons there are, each before a pair of numerals: one or two.
    pub colons: u8,
    /// Whether the colons are lit. The numerals take the same places either way.
    pub lit: bool,
}

/// Returns the digits that the time took, or `None` if it cannot be shown right.
#[inline(always)]
pub fn show_time<S: Surface>(
    surface: &mut S,
    Region { span, style, needs_separator, .. }: Region,
    TimeCells { cells, length, colons, lit }: TimeCells<'_>,
    default: Align,
) -> Option<Span> {
    let shortest = length.max(2 * colons + 1);
    let padded = style.zero_padded && 2 * colons + 2 <= span.width();
    let mut length = shortest.max(2 * colons + 1 + u8::from(padded));
    loop {
        let preferred = span.aligned(length, style.align.unwrap_or(default)).ok()?;
        let cells = cells.get(..length.into())?;
        match arrange_time(surface, span, preferred, cells, colons, lit, needs_separator) {
            Some(start) => return Some(Span { start, end: start + length }),
            // Without its zero of padding, the time may be able to reach a separator.
            None if padded && length > shortest => length = shortest,
            None => return None,
        }
    }
}

/// Returns the digit at which the time starts.
// Separate arguments and a small result travel in an AVR's registers, which saves flash.
fn arrange_time<S: Surface>(
    surface: &mut S,
    span: Span,
    preferred: u8,
    cells: &[u8],
    colons: u8,
    lit: bool,
    needs_separator: bool,
) -> Option<u8> {
    // A linked colon reaches outside `span`, where the next attempt would not wipe it. So the
    // separators stay dark until the time has its place.
    let lit_at_once = lit && !S::FEATURES.linked_colons;
    let mut only_points = false;
    loop {
        let others = span.start..span.end - cells.len() as u8 + 1;
        let drawn = arrange(surface, span, preferred, others, false, |pen| {
            let mut place = cells.len() as u8;
            while place > 0 {
                place = as_byte(place - 1);
                pen.cell(Face::Numerals, cells.get(usize::from(place)).copied().unwrap_or(0));
                if place == 2 || place == 2 * colons {
                    if only_points { pen.stand_in(lit_at_once) } else { pen.colon(lit_at_once) }
                }
            }
        });
        let is_excused = colons == 1 && !needs_separator;
        let flaws = if is_excused { drawn.flaws.without(Flaws::NO_COLON) } else { drawn.flaws };
        if flaws.keeps_whole_number() {
            if lit && !lit_at_once {
                light_separators(surface, drawn.digits, colons, only_points);
            }
            return Some(drawn.digits.start);
        }
        // Where a colon would light another within the time, a point in its place may still serve.
        if only_points || const { !(S::FEATURES.linked_colons && S::FEATURES.some_points) } {
            return None;
        }
        only_points = true;
    }
}

/// Lights the colon, or else the point, before each of the last `count` pairs of numerals.
#[inline(always)]
fn light_separators(surface: &mut impl Surface, time: Span, count: u8, only_points: bool) {
    for index in 0..count {
        let position = time.end - 2 - 2 * index;
        if surface.is_colon_at(position) && !only_points {
            surface.set_colon(position, true);
        } else {
            surface.light_point(position - 1);
        }
    }
}
