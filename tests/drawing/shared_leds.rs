//! LEDs with two jobs, half digits and split bars.

use tm16xx::{Blink, DrawError, Fixed, Glyph, Minutes, TimeOfDay};
use tm16xx_tests::rig::showing;

use crate::half;
use crate::labels::bytes;
use crate::readouts::read_back;
use crate::show::shown;

tm16xx::tm16xx! {
    mod date { chip: TM1637, panel: "panels/date-clock.yaml" }
    mod date_on_tm1620 { chip: TM1620, panel: "panels/date-clock.yaml" }
    pub mod dotted { chip: TM1637, panel: "panels/two-dotted-colons.yaml" }
    mod cool_box { chip: TM1637, panel: "panels/cool-box.yaml" }
    mod hygrometer { chip: TM1637, panel: "panels/hygrometer.yaml" }
    mod one_or_two { chip: TM1637, panel: "panels/one-or-two.yaml" }
    pub mod brackets { chip: TM1622, panel: "panels/brackets.yaml" }
    mod backpack { chip: TM1629A, panel: "panels/backpack.yaml" }
}

#[test]
fn a_colons_lower_dot_is_also_a_point() {
    assert_eq!(bytes::<date::Layout>("21.12"), [0x5B, 0x06, 0x06, 0xDB]);
    assert_eq!(bytes::<date::Layout>(TimeOfDay::new(21, 12)), [0x5B, 0x06, 0x86, 0xDB]);
    assert_eq!(
        [shown::<date::Layout>("21.12"), shown::<date::Layout>("21:12")],
        ["21.12", "21:12"]
    );
}

#[test]
fn printing_a_date_after_a_time_leaves_no_upper_dot() {
    let mut frame = date::Frame::new();
    frame.print("21:12").unwrap();
    assert_eq!(frame, tm16xx::frame!(date::Frame, "21:12"));
    frame.print("21.12").unwrap();
    assert_eq!(frame.as_bytes()[..4], [0x5B, 0x06, 0x06, 0xDB]);
}

#[test]
fn a_later_digit_does_not_put_out_a_colon_that_shares_its_point() {
    assert_eq!(shown::<dotted::Layout>("12:34"), "12:34:  ");
    assert_eq!(read_back::<dotted::Layout>(dotted::Readout::All, "12:34"), None);
    assert_eq!(read_back::<dotted::Layout>(dotted::Readout::All, 1.5), Some(Fixed::new(15, 1)));
}

#[test]
fn each_point_that_a_colon_shares_can_be_lit_alone() {
    assert_eq!(shown::<dotted::Layout>((21.5, "°C")), "21.5°C ");
    assert_eq!(shown::<dotted::Layout>("3.14"), " 3.14  ");
    let [mut shown, mut printed, mut by_hand] = [tm16xx::frame!(dotted::Frame, "12:34:56"); 3];
    shown.show("24.12.26");
    printed.print("24.12.26").unwrap();
    by_hand.print_int(241_226).unwrap();
    [1, 3].into_iter().for_each(|digit| by_hand.set_point(digit, true).unwrap());
    for frame in [shown, printed, by_hand] {
        assert_eq!(frame.as_bytes(), [0x5B, 0xE6, 0x06, 0xDB, 0x5B, 0x7D]);
    }
    Blink::digits(..4).unwrap().apply(&mut shown, true);
    assert_eq!(shown.as_bytes(), [0, 0, 0, 0, 0x5B, 0x7D]);
}

#[test]
fn a_field_leaves_a_shared_point_in_another_field() {
    let mut frame = dotted::Frame::new();
    frame.digits(..3).show(21.5);
    frame.digits(3..).show(1.25);
    frame.digits(..3).show(22.5);
    assert_eq!(frame.text(), "22.51.2 ");
}

#[test]
fn a_label_does_not_put_out_a_colon_that_shares_its_point() {
    assert_eq!(shown::<dotted::Layout>(("AL", Minutes(570))), "AL: 9:30");
}

#[test]
fn a_point_stands_in_where_a_colon_would_light_another_within_the_time() {
    assert_eq!(shown::<dotted::Layout>(Minutes(6000)), " 100.00");
}

#[test]
fn a_picture_tells_the_point_from_the_colon() {
    let last_row = |text: &str| {
        let picture = showing(date_on_tm1620::Frame::from_text(text).unwrap()).picture();
        picture.lines().last().unwrap().to_owned()
    };
    assert_eq!(last_row("11.11"), "  |   |.    |   |");
    assert_eq!(last_row("11:11"), "  |   | o   |   |");
}

#[test]
fn an_icon_is_also_a_point() {
    let mut frame = cool_box::Frame::new();
    frame.show(-7.5);
    frame.set_icon(cool_box::Icon::Degree, true);
    assert_eq!(frame.as_bytes()[..3], [0x40, 0x87, 0xED]);
    assert_eq!(frame.number(cool_box::Readout::Inside), Some(Fixed::new(-75, 1)));
    frame.show(4);
    assert!(!frame.icon(cool_box::Icon::Degree));
}

#[test]
fn one_element_is_a_leading_one() {
    assert_eq!(bytes::<hygrometer::Layout>(100.0), [0x02, 0x3F, 0xBF, 0x3F]);
    assert_eq!(shown::<hygrometer::Layout>(100.0), "100.0");
    let mut frame = hygrometer::Frame::new();
    assert_eq!(frame.set_glyph(0, Glyph::B), Err(DrawError::NoSegment));
    assert_eq!(frame.set_glyph(0, Glyph::B | Glyph::C), Ok(()));
}

#[test]
fn a_character_or_a_dash_is_drawn_only_if_the_elements_form_it() {
    assert_eq!(bytes::<one_or_two::Layout>(2111), [0x03, 0x06, 0x06, 0x06]);
    assert_eq!(bytes::<one_or_two::Layout>(1111), [0x06; 4]);
    for value in [3111, 7111, -111] {
        assert_eq!(bytes::<one_or_two::Layout>(value), [0x00, 0x40, 0x40, 0x40], "{value}");
        assert_eq!(one_or_two::Frame::new().print_int(value), Err(DrawError::NoSegment));
        assert_eq!(one_or_two::Frame::from_text(&value.to_string()), Err(DrawError::NoSegment));
    }
    let mut frame = tm16xx::frame!(one_or_two::Frame, "2111");
    Blink::digits(..1).unwrap().apply(&mut frame, true);
    assert_eq!(frame.text(), " 111");
}

#[test]
fn a_half_digit_is_a_sign_and_a_one_at_once() {
    assert_eq!(bytes::<half::Layout>(-1123), [0x46, 0x06, 0x5B, 0x4F]);
    assert_eq!([shown::<half::Layout>(-112.3), shown::<half::Layout>(-123)], ["-112.3", "-123"]);
    assert_eq!([shown::<half::Layout>(-2123), shown::<half::Layout>(-11_230)], ["----"; 2]);
    // The half digit has no point, so this is rounded to two decimals on the whole digits.
    assert_eq!(shown::<half::Layout>(Fixed::new(-1123, 3)), "-1.12");
    let mut frame = half::Frame::new();
    frame.print_int(-1999).unwrap();
    assert_eq!(frame.text(), "-1999");
    assert_eq!(frame.digits(1..).print_int(-199), Err(DrawError::TooLong));
}

#[test]
fn a_shape_lights_half_of_a_split_bar() {
    // The first digit is the bytes of SEG18 and SEG19. COM0 has the top bar, and COM7 the bottom one.
    let mut frame = brackets::Frame::new();
    for (text, expected) in [("[", [0x20, 0x83]), ("]", [0xA1, 0x02]), ("I", [0xA1, 0x83])] {
        frame.show(text);
        assert_eq!(frame.as_bytes()[18..20], expected, "{text}");
        assert_eq!(brackets::Frame::from_text(text), Ok(frame));
        assert_eq!(frame.text().to_string().trim(), text);
    }
    frame.rotated().show("[");
    assert_eq!(frame.text().to_string().trim(), "]");
}

#[test]
fn pictures_show_half_of_a_bar() {
    let chip = showing(tm16xx::frame!(brackets::Frame, "[]"));
    assert_eq!(chip.picture().lines().next(), Some("  --   --"));
    assert!(chip.svg().contains(r##"<path d="M23 0L39 0" stroke="#ff4b2b""##));
    assert!(chip.svg().contains(r##"<path d="M7 0L23 0" stroke="#2b1d1b""##));
}

#[test]
fn digits_spread_over_two_pins_have_the_bytes_of_their_makers_driver() {
    let mut frame = backpack::Frame::new();
    frame.show("ABCD");
    let expected = [0x3F, 0, 0x0B, 0, 0xAB, 0, 0x0E, 0, 0x05, 0, 0xA5, 0, 0x01, 0];
    assert_eq!(frame.as_bytes()[..14], expected);
    frame.clear();
    frame.set_lamp(backpack::Lamps::BarGreen, 6, true);
    assert_eq!(frame.as_bytes()[4..6], [0, 0x40]);
}
