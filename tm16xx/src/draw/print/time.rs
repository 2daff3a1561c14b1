//! An exact time of day.

use crate::draw::font::{BLANK, Face};
use crate::draw::number::figure::Figure;
use crate::draw::print::paint_exactly;
use crate::draw::surface::readouts::in_one_readout;
use crate::draw::surface::span::Span;
use crate::draw::{Align, Digits, Surface};
use crate::{DrawError, TimeOfDay};

impl<S: Surface> Digits<S> {
    /// Shows a time of day on four digits and lights the colon, or a point if the panel has no
    /// colon. On a wider field the time goes around the colon, unless an alignment is set.
    pub fn print_time(&mut self, hours: u8, minutes: u8) -> Result<(), DrawError> {
        let mut cells = TimeOfDay::new(hours, minutes).cells()?;
        self.check_range()?;
        if cells[3] == 0 && !self.style.zero_padded {
            cells[3] = BLANK;
        }
        let align = self.style.align;
        in_one_readout(&mut self.surface, self.span, |surface, span| {
            print_cells(surface, span, align, &cells)
        })
    }
}

/// `cells` has the last numeral first.
#[inline]
fn print_cells<S: Surface>(
    surface: &mut S,
    span: Span,
    align: Option<Align>,
    cells: &[u8; 4],
) -> Result<(), DrawError> {
    let figure = |first: u8, decimals: u8| {
        Figure { cells, length: 4, negative: false, decimals }.starting_at(first)
    };
    let aligned = span.aligned(4, align.unwrap_or(Align::Right))?;
    if S::COLON_COUNT == 0 {
        return match paint_exactly(surface, span, Face::Numerals, figure(aligned, 2)) {
            Err(DrawError::NoPoint) => Err(DrawError::NoColon),
            outcome => outcome,
        };
    }
    let has_room = |&at: &u8| align.is_none() && at >= span.start + 2 && at + 2 <= span.end;
    let colon = (0..S::COLON_COUNT).map(|index| surface.colon(index)).find(has_room);
    paint_exactly(surface, span, Face::Numerals, figure(colon.map_or(aligned, |at| at - 2), 0))?;
    surface.set_colon(colon.unwrap_or(surface.colon(0)), true);
    Ok(())
}
