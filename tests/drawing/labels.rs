//! No label or unit passes for part of its number.

use tm16xx::{Content, Frame, HasDigits, Hex, Minutes, Seconds, TimeOfDay};
use tm16xx_tests::chips::led_and_key;

use crate::show::{Clock, Points, shown};
use crate::{fourteen, half};

tm16xx::tm16xx! {
    mod signed { chip: TM1624, panel: "panels/thermometer.yaml" }
    mod unit_digit { chip: TM1637, panel: "panels/unit-digit.yaml" }
    mod odd_ends { chip: TM1637, panel: "panels/odd-ends.yaml" }
    mod early_colon { chip: TM1620, panel: "panels/early-colon.yaml" }
}

/// The bytes of a TM1637's first four digits.
pub fn bytes<L: HasDigits>(content: impl Content) -> [u8; 4] {
    let mut frame = Frame::<L>::new();
    frame.show(content);
    frame.as_bytes()[..4].try_into().unwrap()
}

const BARE_123: [u8; 4] = [0x00, 0x06, 0x5B, 0x4F];

#[test]
fn a_label_is_drawn_whole_or_not_at_all() {
    assert_eq!(
        [shown::<signed::Layout>(("Pr-", 5)), shown::<signed::Layout>(("F1", 5))],
        ["   5"; 2]
    );
    assert_eq!(bytes::<half::Layout>(("H", 123)), BARE_123);
    assert_eq!(bytes::<odd_ends::Layout>(("P", 122)), [0x00, 0x06, 0x5B, 0x5B]);
    assert_eq!(bytes::<unit_digit::Layout>(("P", 12)), [0x00, 0x06, 0x5B, 0x00]);
    assert_eq!(shown::<half::Layout>(("H", 12)), " H12");
}

#[test]
fn a_letter_of_a_text_is_drawn_whole_or_not_at_all() {
    assert_eq!(bytes::<half::Layout>("H123"), BARE_123);
}

#[test]
fn a_bar_on_the_left_of_a_digit_is_kept_apart() {
    assert_eq!([bytes::<Clock>(("I", 123)), bytes::<Clock>((123, "l"))], [BARE_123; 2]);
    assert_eq!([shown::<Clock>(("I", 12)), shown::<Clock>((12, "l"))], ["I 12", "12 I"]);
    assert_eq!(shown::<fourteen::Layout>((123, "|")), " 123");
    assert_eq!(shown::<fourteen::Layout>(("S", 123)), "S123");
}

#[test]
fn a_hex_letter_is_kept_apart_only_from_a_hex_number() {
    assert_eq!(bytes::<Clock>(("E", Hex(0x123))), BARE_123);
    assert_eq!(bytes::<Clock>(("E", Some(Hex(0x123)))), BARE_123);
    assert_eq!([shown::<Clock>((Hex(0x12), "F")), shown::<Clock>((12, "F"))], ["12 F", " 12F"]);
    assert_eq!(shown::<Clock>(("E", 123)), "E123");
}

#[test]
fn a_minus_after_a_letter_is_a_hyphen() {
    let mut frame = Frame::<Clock>::new();
    frame.digits(..3).show(("E-", 3));
    assert_eq!(frame.as_bytes()[..3], [0x79, 0x40, 0x4F]);
    assert_eq!([shown::<Clock>(("E-", 12)), shown::<Clock>(("t-", 3))], ["E-12", "t- 3"]);
    assert_eq!([shown::<Clock>(("1-", 12)), shown::<Clock>(("1-", 3))], ["  12", "1- 3"]);
    assert_eq!(shown::<crate::oven::Layout>(("ü-", 12)), "ü-12");
}

#[test]
fn a_label_that_would_read_as_a_sign_is_left_out() {
    for label in ["-", "- ", "--", "\u{2212}", "P -"] {
        assert_eq!(shown::<led_and_key::Layout>((label, 12)), "      12", "{label}");
    }
    assert_eq!(shown::<led_and_key::Layout>(("-P-", 12)), "-P-   12");
}

#[test]
fn a_dash_may_follow_a_number() {
    assert_eq!(shown::<Clock>((123, "-")), "123-");
}

#[test]
fn a_labels_point_is_left_out_where_it_would_lead_the_number() {
    assert_eq!([shown::<Points>(("t.", 25)), shown::<Points>(("t.", 215))], ["t. 25", "t215"]);
    assert_eq!(shown::<Points>((12, "h.")), " 12h.");
}

#[test]
fn a_labels_colon_goes_on_the_panels_colon_or_on_a_point() {
    assert_eq!([shown::<Clock>(("P:", 5)), shown::<Clock>(("P:", 12))], [" P: 5", "P 12"]);
    assert_eq!(shown::<Points>(("P:", 5)), "P.  5");
}

#[test]
fn the_letter_is_kept_where_the_degree_sign_cannot_be_drawn() {
    assert_eq!(bytes::<unit_digit::Layout>((21.4, "°C")), [0x00, 0x5B, 0x06, 0x39]);
    assert_eq!(bytes::<unit_digit::Layout>((104, "°F")), [0x06, 0x3F, 0x66, 0x71]);
    assert_eq!(bytes::<unit_digit::Layout>((21, "°")), [0x00, 0x5B, 0x06, 0x00]);
    assert_eq!(bytes::<unit_digit::Layout>((21, "H")), [0x00, 0x5B, 0x06, 0x00]);
}

#[test]
fn a_partial_digit_with_room_for_one_of_them_takes_the_letter() {
    assert_eq!(shown::<odd_ends::Layout>((104, "°F")), "104F");
    assert_eq!(shown::<odd_ends::Layout>((104, "°H")), "104°");
    assert_eq!(shown::<Clock>((104, "°F")), "104°");
}

#[test]
fn the_character_after_a_lost_degree_sign_does_not_join_the_number() {
    assert_eq!(bytes::<unit_digit::Layout>((104, "°l")), [0x06, 0x3F, 0x66, 0x00]);
}

#[test]
fn a_char_is_a_label_or_a_unit() {
    assert_eq!([shown::<Clock>(('P', 3)), shown::<Clock>((3, 'C'))], ["P  3", "  3C"]);
    assert_eq!([shown::<Clock>(('L', 8, "°")), shown::<Clock>(("L", 8, '°'))], ["L 8°"; 2]);
}

#[test]
fn a_time_has_a_label_if_its_colon_still_lands() {
    assert_eq!(shown::<Clock>(("t", Minutes(3))), "t0:03");
    assert_eq!(shown::<Clock>(('A', TimeOfDay::new(6, 30))), "A6:30");
    assert_eq!(shown::<Clock>(("t", Seconds(600))), "10:00");
    assert_eq!(shown::<Clock>((Minutes(150), "h")), " 2:30");
    assert_eq!(shown::<early_colon::Layout>(("AL", Minutes(3))), " 0:03  ");
}
