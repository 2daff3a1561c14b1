//! Text, exactly: from a string and from `write!`.

use core::fmt;

use super::font::Face;
use super::line::Line;
use super::{Align, Digits, Surface};
use crate::DrawError;

/// Passes each piece of formatted text to a closure, until that returns `false`.
pub(super) struct Pieces<F>(pub F);

impl<F: FnMut(&str) -> bool> fmt::Write for Pieces<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.0(text) { Ok(()) } else { Err(fmt::Error) }
    }
}

/// Text, exactly or not at all.
impl<S: Surface> Digits<S> {
    /// Shows printable ASCII, `°` and the characters of the panel's `font`, left-aligned by default.
    ///
    /// A `.` lights the point of the digit before it. A `:` takes no digit: it lights the icon
    /// named `colon`, and the text is moved so that the two meet. Text without a `:` leaves that
    /// icon as it is.
    pub fn print(&mut self, text: &str) -> Result<(), DrawError> {
        let (mut cells, mut colons) = (S::CELLS, S::CELLS);
        let mut line = Line::new(cells.as_mut(), colons.as_mut());
        line.push_text(text, S::EXTRAS, !S::COLONS.is_empty())?;
        self.print_line(&line, Face::Text, Align::Left)
    }

    /// Makes `write!(field, ...)` do what [`print`](Self::print) does. No trait needs importing.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), DrawError> {
        let (mut cells, mut colons) = (S::CELLS, S::CELLS);
        let mut line = Line::new(cells.as_mut(), colons.as_mut());
        let mut outcome = Ok(());
        let mut push = Pieces(|text: &str| {
            outcome = outcome.and_then(|()| line.push_text(text, S::EXTRAS, !S::COLONS.is_empty()));
            outcome.is_ok()
        });
        let formatted = fmt::write(&mut push, arguments);
        outcome?;
        formatted.map_err(|_| DrawError::Format)?;
        self.print_line(&line, Face::Text, Align::Left)
    }

    pub(super) fn print_line(
        &mut self,
        line: &Line<'_>,
        face: Face,
        default: Align,
    ) -> Result<(), DrawError> {
        self.check_range()?;
        let aligned = self.aligned(line.length.into(), default)?;
        if S::COLONS.is_empty() || !line.has_colon {
            return self.place(aligned, line.used(), face);
        }
        let landing =
            line.landing(self.surface.colons(), aligned, self.start, self.end - line.length);
        let first = landing.ok_or(DrawError::MisplacedColon)?;
        self.place(first, line.used(), face)?;
        for gap in (0..line.length + 1).filter(|&gap| line.colon_at(gap)) {
            self.surface.set_colon(first + gap, true);
        }
        Ok(())
    }
}
