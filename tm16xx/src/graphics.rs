//! A frame as an embedded-graphics target.

use core::convert::Infallible;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Size};

use crate::frame::set_led;
use crate::{Frame, Layout};

impl<L: Layout> OriginDimensions for Frame<L> {
    fn size(&self) -> Size {
        Size::new(L::GRID_BITS.len() as u32, L::SEG_BITS.len() as u32)
    }
}

/// The mode's grids are the columns and its segments the rows, each in ascending order with no
/// gaps. Pixels outside are ignored.
impl<L: Layout> DrawTarget for Frame<L> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let bit = |bits: &[u8], index: i32| bits.get(usize::try_from(index).ok()?).copied();
        for Pixel(point, color) in pixels {
            if let (Some(grid), Some(seg)) = (bit(L::GRID_BITS, point.x), bit(L::SEG_BITS, point.y))
            {
                set_led(self.ram.as_mut(), grid.wrapping_add(seg), color.is_on());
            }
        }
        Ok(())
    }
}
