//! Panels that are turned over, have their own font, or are irregular in a small way.

use tm16xx::{Blink, DrawError, Glyph};
use tm16xx_tests::chips::{clock_module, points_module, tm1620_4};
use tm16xx_tests::rig::{on, printed, two_pins};

use crate::{oven, turned};

tm16xx::tm16xx! {
    mod status { chip: TM1620, panel: "panels/status-point.yaml" }
    mod sixteen { chip: TM1640, panel: "panels/sixteen-anode.yaml" }
}

/// "12:34" upside down on the clock module: 4, 3, 2 and 1, turned, with the colon on GRID2.
const TURNED_TIME: [u8; 6] = [0x74, 0xF9, 0x5B, 0x30, 0, 0];

#[test]
fn every_kind_of_drawing_follows_a_panel_that_is_upside_down() {
    const LITERAL: turned::Frame = tm16xx::frame!(turned::Frame, "12:34");
    let (chip, mut display) = on::<turned::Layout, _>(two_pins);
    display.show(tm16xx::TimeOfDay::new(12, 34)).unwrap();
    assert_eq!([LITERAL.as_bytes(), &chip.ram()], [TURNED_TIME; 2]);
    assert_eq!(chip.text(), "12:34");

    let mut frames = [turned::Frame::new(); 5];
    frames[0].print("1234").unwrap();
    frames[1].print_int(1234).unwrap();
    frames[2].scroll_to("1234", 3);
    frames[3].show(("1", 34));
    frames[3].set_glyph(1, Glyph::from_bits(0x5B)).unwrap();
    frames[4].print_glyphs(&[0x06, 0x5B, 0x4F, 0x66].map(Glyph::from_bits)).unwrap();
    frames.iter().for_each(|frame| assert_eq!(frame.as_bytes(), [0x74, 0x79, 0x5B, 0x30, 0, 0]));

    let (upright, mut other) = on::<clock_module::Layout, _>(two_pins);
    other.show("12:34").unwrap();
    assert_eq!(chip.picture(), upright.picture());

    Blink::digits(..1).unwrap().apply(display.frame_mut(), true);
    assert_eq!(display.frame().as_bytes(), [0x74, 0xF9, 0x5B, 0, 0, 0]);
}

#[test]
fn turning_over_at_run_time_is_one_call() {
    let (mut clock, mut other) = (clock_module::Frame::new(), turned::Frame::new());
    for turn in [true, false] {
        clock.rotated_if(turn).show("12:34");
        other.rotated_if(!turn).show("12:34");
        let bytes = if turn { TURNED_TIME } else { [0x06, 0xDB, 0x4F, 0x66, 0, 0] };
        assert_eq!([clock.as_bytes(), other.as_bytes()], [bytes; 2]);
    }
}

#[test]
fn a_rotated_print_replaces_the_last_point_too() {
    let mut frame = points_module::Frame::new();
    frame.fill();
    frame.rotated().print("").unwrap();
    assert_eq!(frame.as_bytes()[..4], [0, 0, 0, 0]);
}

#[test]
fn a_panels_own_shapes_serve_text_numbers_and_literals() {
    // The panel is upside down, so its left digit is GRID1, and a, b, c, f and g are d, e, f, c and g.
    const NINE: oven::Frame = tm16xx::frame!(oven::Frame, "9");
    let mut number = oven::Frame::new();
    number.digits(..1).show(9);
    assert_eq!([NINE, number, printed("9")].map(|frame| frame.as_bytes()[0]), [0x7C; 3]);

    const WORD: oven::Frame = tm16xx::frame!(oven::Frame, "ü9");
    assert_eq!((WORD.as_bytes()[0], WORD), (0x23, printed("ü9")));
    assert_eq!(WORD.text(), "ü9  ");
    assert_eq!(oven::Frame::new().print("ö"), Err(DrawError::NoGlyph));
}

#[test]
fn a_frame_is_made_from_ram_and_read_back() {
    let frame = tm1620_4::Frame::from_bytes(&[0x86, 0xFF, 0x27, 0, 0x05]).unwrap();
    assert_eq!(frame.text(), "1.7\u{FFFD} ");
    assert_eq!(frame.as_bytes()[..2], [0x86, 0x30]);
    let error = tm1620_4::Frame::from_bytes(&[0; 13]).unwrap_err();
    assert_eq!(error, DrawError::TooLong);
    assert!(error.to_string().contains("more bytes than the RAM holds"), "{error}");
}

#[test]
fn an_icon_takes_one_point() {
    let mut frame: status::Frame = printed("12345.6");
    assert_eq!(frame.print("123456."), Err(DrawError::NoPoint));
    frame.set_icon(status::Icon::Status, true);
    frame.show(7);
    assert_eq!(frame.as_bytes()[8..], [0, 0, 0x87, 0]);
}

#[test]
fn a_second_bank_of_digits() {
    let frame: sixteen::Frame = printed("1              7.");
    assert_eq!(
        frame.as_bytes(),
        [0, 0x01, 0x01, 0, 0, 0, 0, 0, 0x80, 0x80, 0x80, 0, 0, 0, 0, 0x80]
    );
}

#[test]
fn a_ring_of_35_lamps_is_one_group() {
    use crate::animation::greeting::{Frame, Lamps};
    let mut frame = Frame::new();
    frame.set_lamp(Lamps::Ring, 34, true);
    frame.set_lamp(Lamps::Ring, 35, true);
    assert_eq!(frame.as_bytes(), [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    frame.set_bar(Lamps::Ring, 33);
    assert_eq!(frame.as_bytes(), [0, 1, 0, 0, 0, 0, 0, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0]);
    frame.set_lamps(Lamps::Ring, 1 << 31);
    assert_eq!((frame.as_bytes()[1], frame.lamps(Lamps::Ring)), (0, 1 << 31));
}
