//! A frame as an embedded-graphics target.

use embedded_graphics_core::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use tm16xx_tests::chips::{shield, tm1620_4};

use crate::oven;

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

#[test]
fn a_matrix_sets_the_size_and_the_axes() {
    let mut frame = shield::Frame::new();
    assert_eq!(frame.size(), Size::new(8, 8));
    let Ok(()) = frame.draw_iter([Pixel(Point::new(1, 0), On)]);
    assert_eq!(frame.as_bytes()[..8], [0, 0, 0, 0, 0, 0, 0, 0x02]);
}

#[test]
fn a_canvas_clears_as_usual_and_leaves_the_digits() {
    let mut frame = oven::Frame::new();
    frame.show(1);
    let digits = frame;
    let Ok(()) = frame.canvas().clear(On);
    assert_eq!(frame.as_bytes()[8..], [0xFF, 0x03, 0xFF, 0x03, 0xFF, 0x03, 0xFF, 0x03]);
    let Ok(()) = frame.canvas().clear(Off);
    assert_eq!(frame, digits);
}
