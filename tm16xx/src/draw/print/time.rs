//! An exact time of day.

use crate::draw::font::{BLANK, Face};
use crate::draw::number::figure::Figure;
use crate::draw::print::paint_exactly;
use crate::draw::surface::readouts::{any_has_colon, print_in_one_readout};
use crate::draw::surface::span::Span;
use crate::draw::{Align, Digits, Surface};
use crate::{DrawError, TimeOfDay};

impl<S: Surface> Digits<S> {
    /// Shows a time of day on four digits and lights the colon, or a point if the panel has no
    /// colon. On a wider field the time goes around the colon, unless an alignment is set. If
    /// one of the field's readouts has a colon, the time goes in such a readout.
    pub fn print_time(&mut self, hours: u8, minutes: u8) -> Result<(), DrawError> {
        let mut cells = TimeOfDay::new(hours, minutes).cells()?;
        self.check_range()?;
        if cells[3] == 0 && !self.style.zero_padded {
            cells[3] = BLANK;
        }
        let align = self.style.align;
        let needs_colon = S::FEATURES.some_readouts && any_has_colon(&mut self.surface, self.span);
        let colon = print_in_one_readout(&mut self.surface, self.span, |surface, span| {
            if needs_colon && !span.has_colon(surface) {
                return Err(DrawError::MisplacedColon);
            }
            print_cells(surface, span, align, &cells)
        })?;
        // This comes last, since blanking another readout switches off a colon that shares its point.
        if let Some(position) = colon {
            self.surface.set_colon(position, true);
        }
        Ok(())
    }
}

/// `cells` has the last numeral first. Returns the position of the colon to light, if there is one.
#[inline]
fn print_cells<S: Surface>(
    surface: &mut S,
    span: Span,
    align: Option<Align>,
    cells: &[u8; 4],
) -> Result<Option<u8>, DrawError> {
    let figure = |first: u8, decimals: u8| {
        Figure { cells, length: 4, negative: false, decimals }.starting_at(first)
    };
    let aligned = span.aligned(4, align.unwrap_or(Align::Right))?;
    if !S::FEATURES.some_colons {
        return match paint_exactly(surface, span, Face::Numerals, figure(aligned, 2)) {
            Err(DrawError::NoPoint) => Err(DrawError::NoColon),
            outcome => outcome.map(|()| None),
        };
    }
    let has_room = |&at: &u8| align.is_none() && at >= span.start + 2 && at + 2 <= span.end;
    let colon = (0..surface.colon_count()).map(|index| surface.colon(index)).find(has_room);
    paint_exactly(surface, span, Face::Numerals, figure(colon.map_or(aligned, |at| at - 2), 0))?;
    Ok(Some(colon.unwrap_or(surface.colon(0))))
}
