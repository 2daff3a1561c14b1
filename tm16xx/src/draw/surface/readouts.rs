//! Keeps a number or a time within one of the panel's readouts.

use crate::DrawError;
use crate::draw::surface::span::Span;
use crate::draw::{Glyph, Surface};

/// Calls `attempt` with the part of `field` that is in each readout, from the last readout to the
/// first, until it succeeds. A field that touches no readout is tried whole.
///
/// If every readout fails, the error is that of the last readout.
#[inline(always)]
pub fn try_readouts<S: Surface, T, E>(
    surface: &mut S,
    field: Span,
    mut attempt: impl FnMut(&mut S, Span) -> Result<T, E>,
) -> Result<T, E> {
    let mut failure = None;
    if S::FEATURES.some_readouts {
        for index in (0..surface.readout_count()).rev() {
            let Some(part) = field.overlap(surface.readout(index)) else { continue };
            match attempt(surface, part) {
                Ok(outcome) => return Ok(outcome),
                Err(error) => failure = failure.or(Some(error)),
            }
        }
    }
    failure.map_or_else(|| attempt(surface, field), Err)
}

/// Whether any of the spans that [`try_readouts`] would try has a colon.
#[inline(always)]
pub fn any_has_colon(surface: &mut impl Surface, field: Span) -> bool {
    try_readouts(surface, field, |surface, part| part.has_colon(surface).then_some(()).ok_or(()))
        .is_ok()
}

/// As [`try_readouts`], and then blanks the rest of the field.
#[inline(always)]
pub fn print_in_one_readout<S: Surface, T>(
    surface: &mut S,
    field: Span,
    mut print: impl FnMut(&mut S, Span) -> Result<T, DrawError>,
) -> Result<T, DrawError> {
    let (part, outcome) =
        try_readouts(surface, field, |surface, part| Ok((part, print(surface, part)?)))?;
    if S::FEATURES.some_readouts {
        for digit in field.range().filter(|digit| !part.range().contains(digit)) {
            surface.store(digit, Glyph::BLANK);
        }
    }
    Ok(outcome)
}
