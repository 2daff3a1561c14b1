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
    Region { span, style, needs_colon, .. }: Region,
    TimeCells { cells, length, colons, lit }: TimeCells<'_>,
    default: Align,
) -> Option<Span> {
    let padded = style.zero_padded && 2 * colons + 2 <= span.width();
    let length = length.max(2 * colons + 1 + u8::from(padded));
    let preferred = span.aligned(length, style.align.unwrap_or(default)).ok()?;
    let cells = cells.get(..length.into())?;
    let start = arrange_time(surface, span, preferred, cells, colons, lit, needs_colon)?;
    Some(Span { start, end: start + length })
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
    needs_colon: bool,
) -> Option<u8> {
    let others = span.start..span.end - cells.len() as u8 + 1;
    let drawn = arrange(surface, span, preferred, others, false, |pen| {
        let mut place = cells.len() as u8;
        while place > 0 {
            place = as_byte(place - 1);
            pen.cell(Face::Numerals, cells.get(usize::from(place)).copied().unwrap_or(0));
            if place == 2 || place == 2 * colons {
                pen.colon(lit);
            }
        }
    });
    // In a field that has no colon at all, "1234" still reads as a time.
    let is_excused = colons == 1 && !needs_colon && !span.has_colon(surface);
    let flaws = if is_excused { drawn.flaws.without(Flaws::NO_COLON) } else { drawn.flaws };
    flaws.keeps_whole_number().then_some(drawn.digits.start)
}
