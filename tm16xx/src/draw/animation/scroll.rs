//! Text that moves through a field.
//!
//! Every kind of scrolling bends the text into a ring, with some blanks between its end and its start,
//! and shows a window on that ring. Text that enters and leaves has a field's width of blanks.

use crate::DrawError;
use crate::draw::animation::moving_text::{MovingText, Spelling};
use crate::draw::font::{BLANK, Face, unpack};
use crate::draw::print::paint_exactly;
use crate::draw::show::arrange::attempt;
use crate::draw::{Digits, Surface};
use crate::frame::at;

/// The position of a text that enters a field from the right and leaves on the left.
///
/// This is the exact way to scroll: each call of [`scroll`](Digits::scroll) draws one step, or fails as
/// `print` does. [`scroll_to`](Digits::scroll_to) cannot fail, and needs no such value.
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
    text: &'a str,
    /// How many digits the text has moved since it was outside the field.
    moved: usize,
}

impl<'a> Scroll<'a> {
    /// Starts before the first step.
    ///
    /// # Errors
    ///
    /// [`DrawError::NoGlyph`] if the text has an ASCII control character. Other characters depend on
    /// the panel's font, so [`scroll`](Digits::scroll) checks them, before it draws the first step.
    pub fn new(text: &'a str) -> Result<Self, DrawError> {
        if text.bytes().any(|byte| byte.is_ascii_control()) {
            return Err(DrawError::NoGlyph);
        }
        Ok(Self { text, moved: 0 })
    }
}

/// Moving text.
impl<S: Surface> Digits<S> {
    /// Shows `text` as it is `step` steps after it entered the field from the right. The text is a
    /// string or `format_args!`. Like [`show`](Self::show), this cannot fail. It keeps no state, so
    /// the text may change between steps.
    ///
    /// Returns `false` at the step that leaves the field blank; the next step starts again. On
    /// digits without points, a `.` shows as `_`.
    ///
    /// ```
    /// tm16xx::tm16xx! { mod clock { chip: TM1637, panel: FourDigitClock } }
    ///
    /// # fn main() {
    /// let mut frame = clock::Frame::new();
    /// frame.scroll_to("10.0.0.7", 4);
    /// assert_eq!(frame.text(), "0_0_");
    /// # }
    /// ```
    pub fn scroll_to<Kind>(&mut self, text: impl MovingText<Kind>, step: u32) -> bool {
        let spelling = self.lenient_spelling();
        let length = spelling.measure(&text).length;
        let ring = length.saturating_add(self.span.width().into());
        let moved = wrap(step, ring) + 1;
        self.show_window(self.window(spelling, &text, ring, entering(length, ring, moved)));
        moved < ring
    }

    /// Shows one step of a text that goes round and round, with one blank between its end and its
    /// start. Step 0 has the start of the text at the left of the field. In other ways this is like
    /// [`scroll_to`](Self::scroll_to).
    ///
    /// Returns `false` at the last step of each round.
    ///
    /// ```
    /// tm16xx::tm16xx! { mod clock { chip: TM1637, panel: FourDigitClock } }
    ///
    /// # fn main() {
    /// let mut frame = clock::Frame::new();
    /// frame.scroll_around("HELP", 2);
    /// assert_eq!(frame.text(), "LP H");
    /// # }
    /// ```
    pub fn scroll_around<Kind>(&mut self, text: impl MovingText<Kind>, step: u32) -> bool {
        let spelling = self.lenient_spelling();
        let ring = spelling.measure(&text).length.saturating_add(1);
        let moved = wrap(step, ring);
        let offset = if moved == 0 { 0 } else { ring - moved };
        self.show_window(self.window(spelling, &text, ring, offset));
        moved + 1 < ring
    }

    /// Moves the text one digit to the left and draws it exactly.
    ///
    /// Returns `false` when the text has left and the field is blank. The next call starts again.
    ///
    /// # Errors
    ///
    /// If the panel's font lacks any character of the text, every call gives [`DrawError::NoGlyph`].
    /// A step that needs a missing LED gives its error and is skipped.
    pub fn scroll(&mut self, scroll: &mut Scroll<'_>) -> Result<bool, DrawError> {
        self.check_range()?;
        let spelling = Spelling { extras: self.surface.extras(), with_points: true };
        let measure = spelling.measure(&scroll.text);
        if measure.has_foreign {
            return Err(DrawError::NoGlyph);
        }
        let ring = measure.length.saturating_add(self.span.width().into());
        let moved = ring.min(scroll.moved + 1);
        let visible = measure.length > 0 && moved < ring;
        scroll.moved = if visible { moved } else { 0 };

        let window =
            self.window(spelling, &scroll.text, ring, entering(measure.length, ring, moved));
        let start = self.span.start;
        let cell_on =
            |digit: u8| unpack(at(window.as_ref(), (digit - start).into()).unwrap_or(BLANK));
        paint_exactly(&mut self.surface, self.span, Face::Text, cell_on)?;
        Ok(visible)
    }

    fn lenient_spelling(&self) -> Spelling {
        // The last digit may lack its point, as it does on any panel that is turned over.
        let mut before_last = self.span.start..self.span.end.saturating_sub(1);
        let with_points = before_last.all(|digit| self.surface.has_point(digit));
        Spelling { extras: self.surface.extras(), with_points }
    }

    /// The cells of the field, from its left, when the text repeats every `ring` digits and starts
    /// `offset` digits from the left.
    fn window<Kind>(
        &self,
        spelling: Spelling,
        text: &impl MovingText<Kind>,
        ring: usize,
        mut offset: usize,
    ) -> S::Cells {
        let mut window = S::CELLS;
        window.as_mut().fill(BLANK);
        spelling.for_each_cell(text, |cell| {
            // A ring that is shorter than the field shows more than once.
            let mut index = offset;
            while let Some(place) = window.as_mut().get_mut(index) {
                (*place, index) = (cell, index.saturating_add(ring.max(1)));
            }
            offset = if offset + 1 < ring { offset + 1 } else { 0 };
        });
        window
    }

    fn show_window(&mut self, window: S::Cells) {
        attempt(&mut self.surface, self.span, self.span.start, |pen| {
            for (cell, point) in window.as_ref().iter().copied().map(unpack) {
                if !pen.has_room() {
                    break;
                }
                pen.cell(Face::Text, cell);
                if point {
                    pen.point(false);
                }
            }
        });
    }
}

/// `step` counted round a ring of that many steps.
fn wrap(step: u32, ring: usize) -> usize {
    step.checked_rem(ring.try_into().unwrap_or(u32::MAX)).unwrap_or(0) as usize
}

/// Where on the ring a text of `length` cells starts, once it has `moved` in from the right. The rest
/// of the ring is as wide as the field.
fn entering(length: usize, ring: usize, moved: usize) -> usize {
    let width = ring - length;
    width.checked_sub(moved).unwrap_or_else(|| ring.saturating_sub(moved - width))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_starts_at_the_last_digit_and_then_wraps_out_of_the_left() {
        // Three cells on four digits make a ring of seven.
        assert_eq!([1, 2, 3, 4, 5, 6, 7].map(|moved| entering(3, 7, moved)), [3, 2, 1, 0, 6, 5, 4]);
    }
}
