//! LEDs that go on and off.

use core::ops::RangeBounds;

use crate::{DrawError, Frame, HasDigits, Layout};

/// Hides some LEDs on every other step. The content stays in a frame of your own, so it can be
/// redrawn while it is hidden. How long a step lasts is up to the caller.
///
/// ```
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// # fn main() -> Result<(), tm16xx::DrawError> {
/// let content = front::Frame::from_text("1234")?;
/// let mut blink = tm16xx::Blink::digits(2..4)?;
/// // In firmware: `*display.frame_mut() = blink.step(&content)`, flush, and wait.
/// assert_eq!(blink.step(&content), front::Frame::from_text("12")?);
/// assert_eq!(blink.step(&content), content);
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

    /// Blinks a range of digits, counted from the left of the upright panel, with their points.
    pub fn digits(range: impl RangeBounds<usize>) -> Result<Self, DrawError>
    where
        L: HasDigits,
    {
        let mut leds = Frame::new();
        leds.digits(range).fill()?;
        Ok(Self::new(leds))
    }

    /// What to show next: `content` with the LEDs hidden, then whole, in turn.
    #[must_use]
    pub fn step(&mut self, content: &Frame<L>) -> Frame<L> {
        self.hidden = !self.hidden;
        let mut shown = *content;
        if self.hidden {
            for (byte, leds) in shown.ram.as_mut().iter_mut().zip(self.leds.as_bytes()) {
                *byte &= !leds;
            }
        }
        shown
    }
}

#[cfg(feature = "defmt")]
impl<L: Layout> defmt::Format for Blink<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Blink({}, hidden: {=bool})", self.leds, self.hidden);
    }
}
