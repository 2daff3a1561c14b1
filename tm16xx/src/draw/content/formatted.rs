//! Text from `write!` and `format_args!`.

use core::fmt;

use crate::DrawError;
use crate::draw::{Digits, Surface};
use crate::layout::Bytes;

/// The bytes that one digit can take: the longest character, a point and a colon.
const BYTES_PER_DIGIT: usize = 6;

/// The part of a buffer that has not been written yet.
struct Room<'a> {
    rest: core::slice::IterMut<'a, u8>,
    overflowed: bool,
}

impl fmt::Write for Room<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            self.overflowed = self.rest.next().map(|place| *place = byte).is_none();
            if self.overflowed {
                return Err(fmt::Error);
            }
        }
        Ok(())
    }
}

/// Formats as much as could fit the surface, and gives `draw` that text with the reason, if there is
/// one, why it is not complete. The text goes in a buffer because it may be drawn several times.
pub fn with_text<S: Surface, T>(
    arguments: fmt::Arguments<'_>,
    draw: impl FnOnce(&[u8], Result<(), DrawError>) -> T,
) -> T {
    let mut buffer = [S::CELLS; BYTES_PER_DIGIT];
    let buffer = Bytes::flatten(&mut buffer);
    let mut room = Room { rest: buffer.iter_mut(), overflowed: false };
    let outcome = fmt::write(&mut room, arguments);
    let outcome =
        if room.overflowed { Err(DrawError::TooLong) } else { outcome.or(Err(DrawError::Format)) };
    let spare = room.rest.len();
    draw(buffer.get(..buffer.len() - spare).unwrap_or_default(), outcome)
}

impl<S: Surface> Digits<S> {
    /// Makes `write!(field, ...)` do what [`print`](Self::print) does. No trait needs importing.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), DrawError> {
        with_text::<S, _>(arguments, |text, whole| self.print_utf8(text, whole))
    }
}
