//! Several chips as one.

use tm16xx::bus::TwoWire;
use tm16xx::sim::VirtualChip;
use tm16xx::{DrawError, Scroll, TimeOfDay, across};
use tm16xx_tests::chips::{clock_module, points_module, qyf, shield};

tm16xx::tm16xx! {
    mod half { chip: TM1624, panel: "panels/rows-on-grids.yaml" }
    mod early_colon { chip: TM1637, panel: "panels/early-colon.yaml" }
    mod end_colon { chip: TM1637, panel: "panels/end-colon.yaml" }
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

fn texts(frames: &[points_module::Frame]) -> String {
    Vec::from_iter(frames.iter().map(|frame| frame.text().to_string())).join("|")
}

#[test]
fn a_chain_is_as_long_as_its_slice() {
    let mut frames = [points_module::Frame::new(); 3];
    across(&mut frames).show(-12.5);
    assert_eq!(texts(&frames), "    |    |-12.5");
    across(&mut frames[..2]).show(-1234.5);
    assert_eq!(texts(&frames), "  -1|234.5|-12.5");
    assert_eq!(across(&mut frames[..2]).print("123456789"), Err(DrawError::TooLong));
    across(&mut frames[1..]).digits(2..).print("1.2345").unwrap();
    assert_eq!(texts(&frames), "  -1|231.2|345 ");

    let [first, second, last] = &mut frames;
    across(&mut [second, first]).followed_by(last).show("0123456789");
    assert_eq!(texts(&frames), "4567|0123|89  ");
}

#[test]
fn a_text_scrolls_through_a_chain() {
    let mut frames = [points_module::Frame::new(); 2];
    assert!(across(&mut frames).scroll_to("HE.LP", 5));
    assert_eq!(texts(&frames), "  HE.|LP  ");
    assert!(!across(&mut frames).scroll_to("HELP", 11));
    across(&mut frames).scroll_around("HELP", 1);
    assert_eq!(texts(&frames), "ELP |HELP");

    let (mut scroll, mut steps) = (Scroll::new("HELP").unwrap(), Vec::new());
    while across(&mut frames).scroll(&mut scroll).unwrap() {
        steps.push(texts(&frames));
    }
    assert_eq!((steps.len(), &*steps[4]), (11, "   H|ELP "));
}

#[test]
fn a_chain_of_displays_is_drawn_on_and_then_flushed() {
    let chips = [(); 2].map(|()| VirtualChip::<points_module::Layout>::new());
    let bus = |chip: &VirtualChip<_>| TwoWire::new(chip.dio(), chip.clk(), chip.delay());
    let mut displays = Vec::from_iter(chips.iter().map(bus).map(points_module::Display::new));
    across(&mut displays).show(123_456);
    displays.iter_mut().for_each(|display| display.flush().unwrap());
    assert_eq!(chips.each_ref().map(VirtualChip::text), ["  12", "3456"]);

    let mut displays = chips.each_ref().map(bus).map(points_module::AsyncDisplay::new);
    across(&mut displays).show(-1234);
    assert_eq!(texts(&displays.map(|display| *display.frame())), "   -|1234");
}

#[test]
fn an_empty_chain_draws_nothing() {
    let mut field = across::<clock_module::Frame>(&mut []);
    field.show(("P", -1.5, "°"));
    field.show(TimeOfDay::new(9, 5));
    field.show("1:2");
    field.scroll_to("text", 1);
    field.scroll_around("", 1);
    assert_eq!([field.print("1"), field.print_time(9, 5)], [Err(DrawError::TooLong); 2]);
    assert_eq!(field.glyph(0), Err(DrawError::NoSuchDigit));
}

#[test]
fn a_chain_ends_after_128_digits() {
    let mut frames = [tm16xx::frame!(clock_module::Frame, "88:88"); 300];
    across(&mut frames).show(-42);
    let read = [0, 31, 32, 299].map(|module| frames[module].text().to_string());
    assert_eq!(read, ["    ", " -42", "88:88", "88:88"]);
}

#[test]
fn a_chain_lights_a_colon_where_two_modules_meet() {
    let mut frames = [end_colon::Frame::new(); 2];
    across(&mut frames).show(TimeOfDay::new(12, 34));
    assert_eq!(frames.map(|frame| frame.text().to_string()), ["12:", "34"]);
}
