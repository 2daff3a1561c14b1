//! Exact numbers.

use crate::DrawError;
use crate::draw::font::Face;
use crate::draw::number::figure::Figure;
use crate::draw::print::paint_exactly;
use crate::draw::surface::readouts::print_in_one_readout;
use crate::draw::{Align, Digits, Integer, Surface};

/// Numbers, exactly or not at all. On a panel with readouts, a number goes in the field's last readout
/// that can show it.
impl<S: Surface> Digits<S> {
    /// Shows an integer in decimal, right-aligned by default.
    #[inline]
    pub fn print_int(&mut self, value: impl Integer) -> Result<(), DrawError> {
        self.print_fixed(value, 0)
    }

    /// Shows `value` divided by ten to the power of `decimals`: -5 with one decimal is `-0.5`,
    /// and 5 with two is `0.05`.
    #[inline]
    pub fn print_fixed(&mut self, value: impl Integer, decimals: u8) -> Result<(), DrawError> {
        self.check_range()?;
        self.print_bytes::<10>(value.magnitude().as_ref(), value.is_negative(), decimals)
    }

    /// Shows an integer in hexadecimal. A negative one shows its two's complement, as with `{:X}`.
    #[inline]
    pub fn print_hex(&mut self, value: impl Integer) -> Result<(), DrawError> {
        self.check_range()?;
        self.print_bytes::<16>(value.twos_complement().as_ref(), false, 0)
    }

    fn print_bytes<const BASE: u16>(
        &mut self,
        bytes: &[u8],
        negative: bool,
        decimals: u8,
    ) -> Result<(), DrawError> {
        let style = self.style;
        print_in_one_readout(&mut self.surface, self.span, |surface, span| {
            let mut cells = S::CELLS;
            let figure =
                Figure::new::<BASE, S>(&mut cells, bytes, negative, decimals, surface, span)
                    .padded(span, style)?;
            let first = span.aligned(figure.width(), style.align.unwrap_or(Align::Right))?;
            paint_exactly(surface, span, Face::Numerals, figure.starting_at(first))
        })
    }
}
