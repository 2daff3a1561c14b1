//! Wirings of real boards, and faults that users of other drivers have reported.

use tm16xx::DrawError;
use tm16xx_tests::chips::{clock_module, led_and_key, tm1616, tm1620_4, tm1624_4};
use tm16xx_tests::rig::{printed, showing};

use crate::{heart_rate, tanix, x96};

tm16xx::tm16xx! {
    mod skipped_grids { chip: TM1624, panel: "panels/skipped-grids.yaml" }
    mod scrambled { chip: TM1620, panel: "panels/scrambled-digits.yaml" }
    mod swapped { chip: TM1620, panel: "panels/swapped-segments.yaml" }
    mod anode { chip: TM1624, panel: "panels/datasheet-anode.yaml" }
}

#[test]
fn heart_rate_monitor() {
    let firmware = [0x5F, 0x41, 0x9D, 0xD5, 0xC3, 0xD6, 0xDE, 0x45, 0xDF, 0xD7];
    for (digit, byte) in (0..).zip(firmware) {
        let mut frame = heart_rate::Frame::new();
        frame.print_int(digit).unwrap();
        assert_eq!(frame.as_bytes(), [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, byte, 0]);
    }
    let frame: heart_rate::Frame = printed("12:34");
    assert_eq!(frame.as_bytes(), [0, 0, 0, 0, 0x41, 0, 0x9D, 0, 0xF5, 0, 0xE3, 0]);
}

#[test]
fn tanix_tx3() {
    let mut frame: tanix::Frame = printed("12:34");
    frame.set_icon(tanix::Icon::Wlan, true);
    assert_eq!(frame.as_bytes(), [0x74, 0, 0x79, 0, 0x5B, 0, 0x30, 0, 0x50, 0, 0, 0, 0, 0]);
    assert_eq!(tanix::cmd::mode().byte(), 0x01);
}

#[test]
fn x96_max_is_common_anode() {
    let frame: x96::Frame = printed("1");
    assert_eq!(frame.as_bytes(), [0, 0, 0x80, 0, 0x80, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    let mut frame: x96::Frame = printed("  : 7");
    frame.set_icon(x96::Icon::Apps, true);
    assert_eq!(frame.as_bytes(), [0x18, 0, 0x10, 0, 0x10, 0, 0, 0, 0x08, 0, 0, 0, 0, 0]);
}

#[test]
fn led_and_key_lamps() {
    let mut frame: led_and_key::Frame = printed("1      8.");
    frame.set_icon(led_and_key::Icon::Led2, true);
    frame.set_icon(led_and_key::Icon::Led8, true);
    assert_eq!(frame.as_bytes(), [0x06, 0, 0, 0x01, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0x01]);
}

#[test]
fn the_datasheets_worked_examples() {
    assert_eq!(printed::<tm1616::Layout>("0").as_bytes()[0], 0x3F);
    assert_eq!(
        printed::<anode::Layout>("0").as_bytes(),
        [1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 0, 0]
    );
}

#[test]
fn segments_past_the_eighth_work() {
    let mut frame = tm1624_4::Frame::new();
    frame.set(tm1624_4::Grid::G1, tm1624_4::Seg::S14, true);
    assert_eq!(frame.as_bytes()[..2], [0x00, 0x20]);
}

#[test]
fn the_mode_has_every_grid_and_no_more() {
    assert_eq!(showing(skipped_grids::Frame::new()).mode(), Some(0x03));
    assert_eq!(showing(swapped::Frame::new()).mode(), Some(0x00));
}

#[test]
fn scrambled_segments_and_digits() {
    assert_eq!(printed::<swapped::Layout>("7").as_bytes()[0], 0x46);
    let chip = showing(printed::<scrambled::Layout>("123456"));
    assert_eq!(chip.ram(), [0x4F, 0, 0x5B, 0, 0x06, 0, 0x7D, 0, 0x6D, 0, 0x66, 0]);
    assert_eq!(chip.text(), "123456");
}

#[test]
fn an_icon_on_a_digits_spare_bit_and_the_digit_leave_each_other_alone() {
    let mut frame = clock_module::Frame::new();
    frame.set_icon(clock_module::Icon::Colon, true);
    frame.print("1234").unwrap();
    assert_eq!(frame.as_bytes(), [0x06, 0xDB, 0x4F, 0x66, 0, 0]);
    frame.toggle_icon(clock_module::Icon::Colon);
    assert_eq!(frame.as_bytes(), [0x06, 0x5B, 0x4F, 0x66, 0, 0]);
    frame.toggle_icon(clock_module::Icon::Colon);
    frame.print_int(1).unwrap();
    assert_eq!(frame.as_bytes(), [0, 0x80, 0, 0x06, 0, 0]);
}

#[test]
fn turning_the_panel_over_keeps_the_point_between_its_digits() {
    let mut frame = tm1620_4::Frame::new();
    frame.rotated().print("12.34").unwrap();
    assert_eq!(frame.as_bytes()[..8], [0x74, 0, 0xF9, 0, 0x5B, 0, 0x30, 0]);
    assert_eq!(frame.rotated().print("1234."), Err(DrawError::NoPoint));
    assert_eq!(tm1616::Frame::new().rotated().print("12.34"), Err(DrawError::NoPoint));
}

#[test]
fn times_keep_their_digits() {
    let mut frame = heart_rate::Frame::new();
    frame.print_time(11, 23).unwrap();
    assert_eq!(showing(frame).text(), "11:23");
    frame.print_time(9, 5).unwrap();
    assert_eq!(showing(frame).text(), " 9:05");
    frame.digits(..).zero_padded().print_time(9, 5).unwrap();
    assert_eq!(showing(frame).text(), "09:05");
}

#[test]
fn long_text_fits_or_changes_nothing() {
    let mut frame: tm1620_4::Frame = printed("1.2.3.4.");
    assert_eq!(frame.print("12345"), Err(DrawError::TooLong));
    assert_eq!(frame.print(&"8".repeat(256)), Err(DrawError::TooLong));
    assert_eq!(frame.as_bytes()[..8], [0x86, 0, 0xDB, 0, 0xCF, 0, 0xE6, 0]);
}

#[test]
fn the_degree_sign_is_one_digit_wide() {
    assert_eq!(
        printed::<tm1616::Layout>("21°C").as_bytes()[..8],
        [0x5B, 0, 0x06, 0, 0x63, 0, 0x39, 0]
    );
}
