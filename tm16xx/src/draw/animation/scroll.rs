//! Text that moves through a field.

use crate::DrawError;
use crate::draw::font::token::{Token, split_token};
use crate::draw::font::{BLANK, Face, SPACE, UNDERSCORE, cell_of};
use crate::draw::print::{POINT, place, unpack};
use crate::draw::show::pen::attempt;
use crate::draw::{Digits, Glyph, Surface};
use crate::frame::at;

/// The position of a text that enters a field from the right and leaves on the left.
///
/// This is the exact way: each [`scroll`](Digits::scroll) draws one step, or fails as `print` does.
/// [`scroll_to`](Digits::scroll_to) is the lenient one, and needs no such value.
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

/// The cells of a moving text. A `:` is a character, since the colon icon cannot move.
#[derive(Clone)]
struct Cells<'a> {
    text: &'a [u8],
    extras: &'static [&'static str],
    /// If not, a `.` is an underscore on a digit of its own, so that it still parts the text.
    with_points: bool,
}

impl Iterator for Cells<'_> {
    type Item = u8;

    fn next(&mut self) -> Option<u8> {
        let cell = loop {
            let token;
            (token, self.text) = split_token(self.text, self.extras)?;
            match token {
                Token::LineEnding | Token::Continuation => {}
                Token::Point if self.with_points => return Some(SPACE | POINT),
                Token::Point => return Some(UNDERSCORE),
                Token::Colon => break cell_of(b':'),
                Token::Cell(cell) | Token::Foreign(cell) => break cell,
            }
        };
        while let Some((Token::Continuation, rest)) = split_token(self.text, &[]) {
            self.text = rest;
        }
        let (true, [b'.', rest @ ..]) = (self.with_points, self.text) else {
            return Some(cell);
        };
        self.text = rest;
        Some(cell | POINT)
    }
}

/// Moving text.
impl<S: Surface> Digits<S> {
    /// Shows `text` as it is `step` steps after entering the field from the right. It is lenient
    /// as [`show`](Self::show) is, and keeps nothing, so the text may change between steps.
    ///
    /// Returns `false` at the step that leaves the field blank; the next one starts again. On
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
    pub fn scroll_to(&mut self, text: &str, step: u32) -> bool {
        // The last digit may lack its point, as it does on any panel that is turned over.
        let with_points = (self.span.start..self.span.end.saturating_sub(1))
            .all(|digit| self.surface.has_point(digit));
        let mut cells = Cells { text: text.as_bytes(), extras: S::EXTRAS, with_points };
        let width = u32::from(self.span.width());
        let steps = cells.clone().fold(width, |steps, _| steps.saturating_add(1));
        let moved = step.checked_rem(steps).unwrap_or(0) + 1;
        let first = self.span.start + width.saturating_sub(moved) as u8;
        for _ in width..moved {
            cells.next();
        }
        attempt(&mut self.surface, self.span, first, |pen| {
            while let (true, Some((cell, point))) = (pen.has_room(), cells.next().map(unpack)) {
                pen.cell(Face::Text, cell);
                if point {
                    pen.point(false);
                }
            }
        });
        moved < steps
    }

    /// Moves the text one digit to the left and draws it exactly.
    ///
    /// Returns `false` when the text has left and the field is blank. The next call starts again.
    /// A step that cannot be drawn gives an error and is skipped.
    pub fn scroll(&mut self, scroll: &mut Scroll<'_>) -> Result<bool, DrawError> {
        self.check_range()?;
        let mut cells = Cells { text: scroll.rest, extras: &[], with_points: true };
        if scroll.entered < self.span.width() {
            scroll.entered += 1;
        } else {
            cells.next();
        }
        let first = self.span.start + self.span.width().saturating_sub(scroll.entered);
        let visible = !cells.text.is_empty();
        (scroll.rest, scroll.entered) =
            if visible { (cells.text, scroll.entered) } else { (scroll.text, 0) };
        let mut window = S::CELLS;
        window.as_mut().iter_mut().zip(cells).for_each(|(place, cell)| *place = cell);
        let cell_on = |digit: u8| {
            at(window.as_ref(), digit.wrapping_sub(first).into()).map_or((BLANK, false), unpack)
        };
        place(&mut self.surface, self.span, Face::Text, cell_on)?;
        Ok(visible)
    }
}
