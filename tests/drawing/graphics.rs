//! A frame as an embedded-graphics target.

use embedded_graphics_core::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use tm16xx::bus::TwoWire;
use tm16xx::sim::VirtualChip;
use tm16xx_tests::chips::{shield, tm1620_4};

use crate::oven;

tm16xx::tm16xx! {
    mod tiles { chip: HT16K33, panel: "panels/two-tiles.yaml" }
    mod keypad { chip: HT16K33, panel: "panels/lit-keypad.yaml" }
}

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

#[test]
fn a_matrix_of_two_tiles() {
    let mut frame = tiles::Frame::new();
    assert_eq!(frame.size(), Size::new(16, 8));
    frame.set_pixel(8, 0, true);
    assert_eq!(frame.as_bytes()[..2], [0x00, 0x01]);
    frame.clear();
    frame.canvas().rotated_if(true).set_pixel(0, 0, true);
    assert_eq!(frame.as_bytes()[14..], [0x00, 0x80]);
}

#[test]
fn scattered_pixels_are_drawn_and_pictured() {
    let chip = VirtualChip::<keypad::Layout>::new();
    let mut display = keypad::Display::new(TwoWire::new(chip.dio(), chip.clk(), chip.delay()));
    let frame = display.frame_mut();
    assert_eq!(frame.size(), Size::new(4, 3));
    // The last two are outside, and must not run on into another row.
    let points = [(0, 0), (1, 1), (3, 2), (4, 0), (0, 3)];
    let Ok(()) = frame.draw_iter(points.map(|(x, y)| Pixel(Point::new(x, y), On)));
    assert_eq!(frame.as_bytes()[..8], [0x90, 0, 0, 0, 0, 0, 0, 0x04]);
    assert!(frame.pixel(1, 1) && !frame.pixel(5, 0));
    display.flush().unwrap();
    assert_eq!(chip.picture(), "# . . .\n. # . .\n. . . #\n");
}
