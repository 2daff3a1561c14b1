//! Several chips as one.

use tm16xx::DrawError;
use tm16xx_tests::chips::{clock_module, points_module, qyf, shield};

tm16xx::tm16xx! {
    mod half { chip: TM1624, panel: "panels/rows-on-grids.yaml" }
    mod early_colon { chip: TM1637, panel: "panels/early-colon.yaml" }
}

#[test]
fn a_canvas_over_two_chips() {
    let (mut left, mut right) = (half::Frame::new(), half::Frame::new());
    let mut canvas = left.canvas().beside(right.canvas());
    assert_eq!((canvas.width(), canvas.height()), (22, 7));
    for (x, y) in [(10, 0), (11, 1), (21, 6), (22, 0), (0, 7)] {
        canvas.set_pixel(x, y, true);
    }
    assert_eq!(left.as_bytes(), [0, 0x04, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    assert_eq!(right.as_bytes(), [0, 0, 0x01, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x04]);
}

#[test]
fn canvases_stack_and_turn() {
    let (mut top, mut bottom) = (shield::Frame::new(), half::Frame::new());
    let mut canvas = top.canvas().above(bottom.canvas()).rotated_if(true);
    assert_eq!((canvas.width(), canvas.height()), (11, 15));
    for (x, y) in [(0, 0), (10, 14), (0, 14)] {
        canvas.set_pixel(x, y, true);
    }
    assert_eq!(top.as_bytes()[..8], [0, 0, 0, 0, 0, 0, 0, 0x01]);
    assert_eq!(bottom.as_bytes()[12..], [0, 0x04]);
}

#[test]
fn a_line_over_three_kinds_of_panel() {
    let (mut a, mut b, mut c) =
        (points_module::Frame::new(), clock_module::Frame::new(), qyf::Frame::new());
    a.digits(1..).followed_by(&mut b).followed_by(&mut c).show("1.23456789012345678");
    assert_eq!(format!("{}|{}|{}", a.text(), b.text(), c.text()), " 1.23|4567|89012345");
    a.digits(..).followed_by(&mut b).show("123:45");
    assert_eq!(format!("{}|{}", a.text(), b.text()), "   1|23:45");

    let before = (a, b);
    assert_eq!(a.digits(..).followed_by(&mut b).print("12345.678"), Err(DrawError::NoPoint));
    assert_eq!((a, b), before);
    b.digits(..).followed_by(&mut a).decimals(2).show(-1234.567);
    assert_eq!(format!("{}|{}", b.text(), a.text()), " -12|34.57");
}

#[test]
fn a_turned_and_joined_panel_lights_its_colon() {
    let mut next = points_module::Frame::new();
    let [mut shown, mut printed] = [early_colon::Frame::new(); 2];
    shown.rotated_if(true).followed_by(&mut next).show("12:34");
    printed.rotated_if(true).followed_by(&mut next).print("12:34").unwrap();
    // Upside down, from the right: 4, 3, the colon on the first grid's SEG8, 2 and 1.
    assert_eq!(shown.as_bytes(), [0xF4, 0x79, 0x5B, 0x30, 0, 0]);
    assert_eq!(printed, shown);
}
