//! The built-in glass, against the bits that public drivers send to it.

use tm16xx::DrawError;

use crate::wire::Wire;
use crate::{dm8ba10, pdc, sonoff};

/// `123.456` and one bar.
pub const PDC_SAMPLE: &str =
    "101 000000 0101 1111 0101 1011 1110 0011 1111 1010 0011 1110 0110 0000";

#[test]
fn the_pdc_6x1() {
    let (wire, mut display) = Wire::<pdc::Layout>::ready();
    assert_eq!(wire.chip.mode(), Some(0x29));
    display.show(888_888).unwrap();
    wire.take();
    display.frame_mut().set_bar(pdc::Lamps::Battery, 1);
    display.show("123.456").unwrap();
    wire.assert_sent(&[PDC_SAMPLE]);

    display.frame_mut().set_bar(pdc::Lamps::Battery, 3);
    display.flush().unwrap();
    wire.assert_sent(&["101 001000 1011 1110 1110"]);
}

#[test]
fn the_pdc_6x1_has_points_after_three_digits_only() {
    let mut frame = pdc::Frame::new();
    frame.print_fixed(0, 2).unwrap();
    assert_eq!(frame.text(), "   0.00");
    frame.print("GPS...").unwrap();
    assert_eq!(frame.text(), "GP5. . . ");
    assert_eq!(frame.print("1.23456"), Err(DrawError::NoPoint));
    frame.digits(..).decimals(5).show(1.23456);
    assert_eq!(frame.text(), "  1.235");
}

#[test]
fn the_sonoffs_two_rows() {
    let (wire, mut display) = Wire::<sonoff::Layout>::ready();
    display.show("88888888").unwrap();
    wire.take();
    let frame = display.frame_mut();
    frame.digits(..4).show(23.4);
    frame.digits(4..).show(567.8);
    frame.set_icon(sonoff::Icon::Celsius, true);
    frame.set_icon(sonoff::Icon::Humidity, true);
    display.flush().unwrap();
    wire.assert_sent(&[
        "101 010000 0000 0000 1011 1100 1001 1111 0100 1111 1110 1111 1011 0001 1101 1111 1100 1011",
    ]);
}

#[test]
fn the_sonoffs_other_units() {
    use sonoff::Icon::{Fahrenheit, KwhAndWatts, VoltsAndAmps};
    let (wire, mut display) = Wire::<sonoff::Layout>::ready();
    for icon in [Fahrenheit, KwhAndWatts, VoltsAndAmps] {
        display.frame_mut().set_icon(icon, true);
        display.flush().unwrap();
    }
    wire.assert_sent(&["101 010011 0001", "101 011000 0001", "101 011110 0001"]);
}

#[test]
fn a_sonoff_row_never_shows_a_wrong_value() {
    let mut frame = sonoff::Frame::new();
    assert_eq!(frame.digits(..4).print_fixed(123, 2), Err(DrawError::NoPoint));
    assert_eq!(frame.digits(4..).print_int(10_000), Err(DrawError::TooLong));
    frame.digits(..4).decimals(2).show(1.23);
    assert_eq!(frame.text(), "  1.2    ");
}

#[test]
fn the_dm8ba10() {
    let (wire, mut display) = Wire::<dm8ba10::Layout>::ready();
    for text in ["K", "K4", "K47", "K4.7"] {
        display.show(text).unwrap();
    }
    wire.assert_sent(&[
        "101 100100 0011 0010 0001 0100",
        "101 100000 0011 0000 0010 1010",
        "101 011100 1000 0000 1010 0010",
        "101 101001 0010",
    ]);
    assert_eq!(wire.chip.text(), "K4.7       ");
    assert_eq!(*display.frame(), tm16xx::frame!(dm8ba10::Frame, "K4.7"));
}

#[test]
fn one_of_the_dm8ba10s_points_changes_without_the_others_in_its_nibble() {
    let (wire, mut display) = Wire::<dm8ba10::Layout>::ready();
    display.show("1.2.3.4.5.6.7.8.9.0").unwrap();
    wire.take();
    display.show("1.2.3.4.56.7.8.9.0").unwrap();
    display.show("1.2.3.4.56.7.8.90").unwrap();
    wire.assert_sent(&["101 101011 0101", "101 101101 0110"]);
}

#[test]
fn both_halves_of_a_bar_go_dark_and_turn_over_together() {
    use dm8ba10::{Frame, Grid, Seg};
    let mut frame = tm16xx::frame!(Frame, "8888888888");
    frame.print("_").unwrap();
    assert_eq!(frame.as_bytes()[..20], [&[0; 18][..], &[0x80, 0x80]].concat());
    frame.rotated_if(true).print("_").unwrap();
    assert_eq!(frame.as_bytes()[..20], [&[0x01, 0x01][..], &[0; 18]].concat());

    frame.print("_").unwrap();
    frame.set(Grid::G7, Seg::S19, false);
    assert_eq!(frame.text(), "\u{FFFD}         ");
}

#[test]
fn a_sixteen_segment_led_digit_has_split_bars_too() {
    tm16xx::tm16xx! { mod front { chip: TM1629A, panel: "panels/sixteen-segments.yaml" } }
    let mut frame = front::Frame::new();
    frame.print("7_").unwrap();
    assert_eq!(frame.as_bytes()[..4], [0x0F, 0x00, 0x30, 0x00]);
}
