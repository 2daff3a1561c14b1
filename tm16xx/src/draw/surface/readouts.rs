//! Keeps a number or a time within one of the panel's readouts.

use crate::draw::surface::span::Span;
use crate::draw::{Glyph, Surface};

/// Calls `draw` with the part of `field` that is in each readout, from the last readout to the
/// first, until it succeeds. The rest of the field is then blanked.
///
/// If every readout fails, the error is that of the last readout. A field that touches no readout is
/// drawn on whole.
#[inline(always)]
pub fn in_one_readout<S: Surface, E>(
    surface: &mut S,
    field: Span,
    mut draw: impl FnMut(&mut S, Span) -> Result<(), E>,
) -> Result<(), E> {
    let mut failure = None;
    for index in (0..S::READOUT_COUNT).rev() {
        let Some(part) = field.overlap(surface.readout(index)) else { continue };
        match draw(surface, part) {
            Ok(()) => {
                for digit in field.range().filter(|digit| !part.range().contains(digit)) {
                    surface.store(digit, Glyph::BLANK);
                }
                return Ok(());
            }
            Err(error) => failure = failure.or(Some(error)),
        }
    }
    failure.map_or_else(|| draw(surface, field), Err)
}
