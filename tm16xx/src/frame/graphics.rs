//! Canvases and frames as embedded-graphics targets.

use core::convert::Infallible;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Size};

use crate::{Canvas, Frame, Layout, Pixels};

impl<P: Pixels> OriginDimensions for Canvas<P> {
    fn size(&self) -> Size {
        Size::new(self.width().into(), self.height().into())
    }
}

/// **Needs the feature `embedded-graphics`.**
impl<P: Pixels> DrawTarget for Canvas<P> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            self.set_pixel(point.x, point.y, color.is_on());
        }
        Ok(())
    }
}

impl<L: Layout> OriginDimensions for Frame<L> {
    fn size(&self) -> Size {
        self.clone().canvas().size()
    }
}

/// **Needs the feature `embedded-graphics`.**
/// A frame draws on its [`canvas`](Frame::canvas). Note that `frame.clear()` calls [`Frame::clear`],
/// and not the `clear` of this trait.
impl<L: Layout> DrawTarget for Frame<L> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        self.canvas().draw_iter(pixels)
    }
}
