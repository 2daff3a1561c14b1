//! LEDs that go on and off.

use core::ops::RangeBounds;

use crate::draw::Glyph;
use crate::draw::surface::SurfaceOps;
use crate::{DrawError, Frame, HasDigits, Layout};

/// Hides some LEDs now and then.
///
/// In a loop that redraws all the time, draw the content and then [`apply`](Self::apply) the blink,
/// with the phase taken from your clock. The loop's speed then makes no difference.
///
/// ```
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// # fn main() -> Result<(), tm16xx::DrawError> {
/// # let (mut frame, milliseconds) = (front::Frame::new(), 700);
/// let blink = tm16xx::Blink::digits(2..4)?;
/// frame.show(1234);
/// blink.apply(&mut frame, milliseconds % 1000 >= 500);
/// assert_eq!(frame.text(), "12  ");
/// # Ok(())
/// # }
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Blink<L: Layout> {
    leds: Frame<L>,
    hidden: bool,
}

impl<L: Layout> Blink<L> {
    /// Blinks the LEDs that are lit in `leds`, such as some icons.
    #[must_use]
    pub const fn new(leds: Frame<L>) -> Self {
        Self { leds, hidden: false }
    }

    /// Blinks everything.
    #[must_use]
    pub const fn all() -> Self {
        Self::new(Frame { ram: L::LEDS })
    }

    /// Blinks a range of digits, counted from the viewer's left, with their points.
    pub fn digits(range: impl RangeBounds<usize>) -> Result<Self, DrawError>
    where
        L: HasDigits,
    {
        let mut leds = Frame::new();
        let mut field = leds.digits(range);
        field.check_range()?;
        for digit in field.span.range() {
            field.surface.store(digit, Glyph::from_bits(u16::MAX));
        }
        Ok(Self::new(leds))
    }

    /// Switches the LEDs off in `frame`, if `hidden`.
    pub fn apply(&self, frame: &mut Frame<L>, hidden: bool) {
        if hidden {
            for (byte, leds) in frame.ram.as_mut().iter_mut().zip(self.leds.as_bytes()) {
                *byte &= !leds;
            }
        }
    }

    /// For a loop that runs once for each phase. Each call returns a copy of `content`: first with
    /// the LEDs hidden, then whole, and so on.
    #[must_use]
    pub fn step(&mut self, content: &Frame<L>) -> Frame<L> {
        self.hidden = !self.hidden;
        let mut shown = *content;
        self.apply(&mut shown, self.hidden);
        shown
    }
}

#[cfg(feature = "defmt")]
impl<L: Layout> defmt::Format for Blink<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Blink({}, hidden: {=bool})", self.leds, self.hidden);
    }
}
