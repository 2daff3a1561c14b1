//! A frame as an embedded-graphics target.

use embedded_graphics_core::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use tm16xx_tests::chips::tm1620_4;

#[test]
fn grids_are_columns_and_segments_are_rows_without_gaps() {
    let mut frame = tm1620_4::Frame::new();
    assert_eq!(frame.size(), Size::new(4, 10));
    let inside = [(0, 0, On), (3, 8, On), (1, 1, On), (1, 1, Off)];
    let outside = [(4, 0, On), (0, 10, On), (-1, 0, On), (0, i32::MIN, On)];
    let pixels =
        inside.into_iter().chain(outside).map(|(x, y, color)| Pixel(Point::new(x, y), color));
    let Ok(()) = frame.draw_iter(pixels);
    assert_eq!(frame.as_bytes(), [0x01, 0, 0, 0, 0, 0, 0, 0x10, 0, 0, 0, 0]);
}
