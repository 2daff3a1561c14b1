//! Text that moves through a field.

use super::text::Line;
use super::{Field, Glyph};
use crate::{DrawError, HasDigits};

/// The position of a text that enters a field from the right and leaves on the left.
///
/// Each [`Field::scroll`] draws one step; how long it shows is up to the caller. A `:` is drawn as
/// a character, since the colon icon cannot move.
///
/// ```
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// # fn main() -> Result<(), tm16xx::DrawError> {
/// let mut frame = front::Frame::new();
/// let mut message = tm16xx::Scroll::new("door open")?;
/// while frame.scroll(&mut message)? {
///     // Flush, and wait 300 ms.
/// }
/// # Ok(())
/// # }
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scroll<'a> {
    text: &'a [u8],
    /// What has not left the field yet.
    rest: &'a [u8],
    /// How many digits of the field the text has reached.
    entered: u8,
}

impl<'a> Scroll<'a> {
    /// Starts before the first step. A character with no glyph is refused now, not halfway through.
    pub fn new(text: &'a str) -> Result<Self, DrawError> {
        if text.chars().any(|character| Glyph::seven_segment(character).is_none()) {
            return Err(DrawError::NoGlyph);
        }
        Ok(Self { text: text.as_bytes(), rest: text.as_bytes(), entered: 0 })
    }
}

/// Adds as much of `text` as `line` has room for, and returns the rest.
fn fill<'a>(line: &mut Line<'_>, mut text: &'a [u8]) -> &'a [u8] {
    while let [byte, rest @ ..] = text
        && line.push(*byte).is_ok()
    {
        text = rest;
    }
    text
}

impl<L: HasDigits, const ROTATED: bool> Field<'_, L, ROTATED> {
    /// Moves the text one digit to the left and draws it.
    ///
    /// Returns `false` when the text has left and the field is blank. The next call starts again.
    /// A step that cannot be drawn gives an error and is skipped.
    pub fn scroll(&mut self, scroll: &mut Scroll<'_>) -> Result<bool, DrawError> {
        let width = self.width()?;
        if scroll.entered < width {
            scroll.entered += 1;
        } else {
            scroll.rest = fill(&mut Line::new(&mut [0], false), scroll.rest);
        }
        let (rest, blanks) = (scroll.rest, width.saturating_sub(scroll.entered));
        if rest.is_empty() {
            (scroll.rest, scroll.entered) = (scroll.text, 0);
        }
        let mut cells = L::CELLS;
        let window = cells.as_mut().get_mut(..width.into()).unwrap_or_default();
        fill(&mut Line::new(window.get_mut(blanks.into()..).unwrap_or_default(), false), rest);
        let mut line = Line::new(window, false);
        line.length = width;
        self.show(&line)?;
        Ok(!rest.is_empty())
    }
}
