//! `show` with text and times, and what `print` does with a colon.

use std::fmt;
use std::time::Duration;

use fastrand::Rng;
use tm16xx::{
    Align, Content, DrawError, Fixed, Frame, HasDigits, Hex, Hundredths, Seconds, TimeOfDay,
};
use tm16xx_tests::chips::{
    clock_module, led_and_key, points_module, six_digit_module, sonoff, tm1616,
};
use tm16xx_tests::rig::printed;

use crate::{half, meter, oven, thermometer, x96};

tm16xx::tm16xx! { pub mod two_colons { chip: TM1620, panel: "panels/front.yaml" } }

pub type Clock = clock_module::Layout;
pub type Points = points_module::Layout;
pub type Plain = tm1616::Layout;
type Six = six_digit_module::Layout;

/// What the panel reads after `show`, on a frame that was full.
pub fn shown<L: HasDigits>(content: impl Content) -> String {
    let mut frame = Frame::<L>::new();
    frame.fill();
    frame.show(content);
    frame.text().to_string()
}

#[test]
fn text_is_placed_around_the_colon() {
    for (text, read) in [("9:05", " 9:05"), ("12:3", "12:3 "), (":", "  :  "), ("1:234", " 1:23")] {
        assert_eq!(shown::<Clock>(text), read);
    }
    assert_eq!(shown::<two_colons::Layout>("1:05:09"), " 1:05:09");
}

#[test]
fn print_puts_a_colon_on_the_colon_or_refuses() {
    let mut frame: clock_module::Frame = printed("9:05");
    assert_eq!(frame.as_bytes()[..4], [0x00, 0xEF, 0x3F, 0x6D]);
    for text in ["1:234", "123:4", "1:2:3"] {
        assert_eq!(frame.print(text), Err(DrawError::MisplacedColon), "{text}");
    }
    assert_eq!(frame.text(), " 9:05");
    assert_eq!(clock_module::Frame::from_text("1:234"), Err(DrawError::MisplacedColon));
}

#[test]
fn show_owns_the_colon_inside_its_field_and_print_does_not() {
    let mut frame = clock_module::Frame::new();
    frame.show("12:34");
    frame.print("21°C").unwrap();
    frame.digits(2..).show(5);
    assert_eq!(frame.text(), "21: 5");
    frame.show("21°C");
    assert_eq!(frame.as_bytes()[..4], [0x5B, 0x06, 0x63, 0x39]);
}

#[test]
fn a_point_stands_in_for_a_colon() {
    assert_eq!(shown::<led_and_key::Layout>("12:34"), "12.34    ");
    assert_eq!(shown::<Points>(TimeOfDay::new(9, 5)), " 9.05");
}

#[test]
fn one_led_can_be_both() {
    let mut frame = thermometer::Frame::new();
    frame.digits(..3).show(-0.3);
    frame.digits(3..).show("°");
    assert_eq!(frame.as_bytes()[..4], [0x40, 0xBF, 0x4F, 0x63]);
    frame.show(TimeOfDay::new(12, 34));
    assert_eq!(frame.as_bytes()[..4], [0x06, 0xDB, 0x4F, 0x66]);
    frame.show(1234);
    assert_eq!(frame.as_bytes()[..4], [0x06, 0x5B, 0x4F, 0x66]);
}

#[test]
fn what_cannot_be_drawn_is_left_out() {
    assert_eq!(shown::<Plain>("Tür\n"), shown::<Plain>("T r"));
    assert_eq!(shown::<Plain>("1€\r\n2"), "1 2 ");
    assert_eq!(shown::<Plain>("A.2"), "A2  ");
    assert_eq!(shown::<Points>("1234.5678"), "1234.");
    assert_eq!(shown::<Points>(&"8".repeat(300)), "8888");
    assert_eq!(shown::<Points>(""), "    ");
}

#[test]
fn format_args_is_text_unless_a_value_fails() {
    struct Failing;
    impl fmt::Display for Failing {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("1").and(Err(fmt::Error))
        }
    }
    assert_eq!(shown::<Clock>(format_args!("{}:{:02}", 9, 5)), " 9:05");
    assert_eq!(shown::<Points>(format_args!("{}{}", 123, "4567")), "1234");
    assert_eq!(shown::<Points>(format_args!("{Failing}")), "----");
}

#[test]
fn a_time_of_day_keeps_its_place_while_its_colon_blinks() {
    let time = TimeOfDay::new(9, 5);
    assert_eq!([shown::<Clock>(time), shown::<Clock>(time.colon(false))], [" 9:05", " 905"]);
    assert_eq!([shown::<Six>(time), shown::<Six>(time.colon(false))], ["   9.05", "   905"]);
    assert_eq!(shown::<Clock>(TimeOfDay::new(0, 0)), " 0:00");
    assert_eq!(shown::<Clock>(TimeOfDay::new(24, 0)), "----");
    let mut frame = clock_module::Frame::new();
    frame.digits(..).zero_padded().show(time);
    assert_eq!(frame.text(), "09:05");
}

#[test]
fn a_countdown() {
    assert_eq!(shown::<Clock>(Duration::from_secs(2707)), "45:07");
    assert_eq!(shown::<Clock>(Duration::from_millis(999)), " 0:00");
    assert_eq!(shown::<Six>(Duration::from_secs(3909)), " 1.05.09");
    assert_eq!(shown::<two_colons::Layout>(Seconds(3909)), " 1:05:09");
    assert_eq!(shown::<Clock>(Seconds(3909)), "65:09");
    assert_eq!(shown::<Clock>(Seconds(6000)), "----");
    assert_eq!(shown::<Six>(Duration::MAX), "------");
}

#[test]
fn a_number_that_needs_a_missing_segment_is_not_shown_as_another() {
    assert_eq!(shown::<meter::Layout>(1999), "1999");
    assert_eq!(shown::<meter::Layout>(2000), " ---");
}

#[test]
fn a_field_is_cleared_and_one_point_is_set() {
    let mut frame: points_module::Frame = printed("1.234");
    frame.set_point(2, true).unwrap();
    frame.set_point(0, false).unwrap();
    frame.digits(3..).clear();
    assert_eq!(frame.as_bytes()[..4], [0x06, 0x5B, 0xCF, 0x00]);
    assert_eq!(frame.set_point(4, true), Err(DrawError::NoSuchDigit));

    let mut clock: clock_module::Frame = printed("12:34");
    assert_eq!(clock.set_point(0, true), Err(DrawError::NoPoint));
    clock.digits(1..).clear();
    assert_eq!(clock.text(), "1   ");
}

#[test]
fn a_range_that_reaches_outside_is_cut() {
    let mut frame: points_module::Frame = printed("1234");
    frame.digits(2..9).show(7);
    frame.digits(9..).show(8);
    assert_eq!(frame.text(), "12 7");
}

fn draws_only_in_its_field<L: HasDigits>() {
    let mut rng = Rng::with_seed(9);
    for _ in 0..3000 {
        let mut frame = Frame::<L>::new();
        frame.fill();
        let (before, range) = (frame, rng.usize(..8)..rng.usize(..9));
        let align = rng.choice([Align::Left, Align::Center, Align::Right]).unwrap();
        let field = frame.digits(range.clone()).align(align).decimals(rng.u8(..) >> rng.u8(..8));
        let mut field = if rng.bool() { field.zero_padded() } else { field };
        let text = String::from_iter(
            (0..rng.u8(..12)).flat_map(|_| rng.choice(['1', '.', ':', '°', 'ü', '\n'])),
        );
        match rng.u8(..12) {
            0 => field.show(&text),
            1 => field.show(rng.i128(..) >> rng.u8(..128)),
            2 => field.show(f32::from_bits(rng.u32(..))),
            3 => field.show(TimeOfDay::new(rng.u8(..30), rng.u8(..70)).colon(rng.bool())),
            4 => field.show(Duration::from_secs(rng.u64(..) >> rng.u8(..64))),
            5 => drop(field.scroll_to(&text, rng.u32(..) >> rng.u8(..32))),
            6 => drop(field.scroll_around(&text, rng.u32(..) >> rng.u8(..32))),
            7 => field.show((&*text, Fixed::new(rng.i16(..) >> rng.u8(..16), rng.u8(..4)))),
            8 => field.show((Hex(rng.u16(..) >> rng.u8(..16)), &*text)),
            9 => field.show(('t', Hundredths(rng.u32(..) >> rng.u8(..32)), &*text)),
            10 => drop(field.print_fixed(rng.i16(..) >> rng.u8(..16), rng.u8(..4))),
            _ => drop(field.print(&text)),
        }
        // A point may be the colon too, which another field can own.
        let outside = |frame: &Frame<L>| {
            let glyphs =
                (0..8).filter(|digit| !range.contains(digit)).map(|digit| frame.glyph(digit));
            Vec::from_iter(glyphs.flatten().map(|glyph| glyph.bits() & !0x80))
        };
        assert_eq!(outside(&frame), outside(&before));
    }
}

#[test]
fn any_content_on_any_field_leaves_the_other_digits() {
    draws_only_in_its_field::<Clock>();
    draws_only_in_its_field::<two_colons::Layout>();
    draws_only_in_its_field::<oven::Layout>();
    draws_only_in_its_field::<meter::Layout>();
    draws_only_in_its_field::<x96::Layout>();
    draws_only_in_its_field::<half::Layout>();
    draws_only_in_its_field::<sonoff::Layout>();
}
