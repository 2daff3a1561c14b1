//! A time keeps its separator, and gains no other.

use tm16xx::{Minutes, Seconds, TimeOfDay};
use tm16xx_tests::chips::{pdc, sonoff};

use crate::show::{Plain, shown, two_colons};

tm16xx::tm16xx! { mod oven { chip: TM1624, panel: "panels/clock-and-temperature.yaml" } }

#[test]
fn a_time_goes_to_the_readout_that_has_the_colon() {
    assert_eq!(shown::<oven::Layout>(TimeOfDay::new(9, 30)), " 9:30   ");
    assert_eq!(shown::<oven::Layout>(TimeOfDay::new(9, 30).colon(false)), " 930   ");
    assert_eq!(shown::<oven::Layout>(Some(Seconds(90))), " 1:30   ");
    assert_eq!(shown::<oven::Layout>(("t", Some(Seconds(90)))), "t1:30   ");
    assert_eq!(shown::<oven::Layout>(180), "    180");

    let mut frame = oven::Frame::new();
    frame.print_time(9, 30).unwrap();
    assert_eq!(frame.text(), " 9:30   ");
}

#[test]
fn a_point_serves_in_a_field_without_the_colon() {
    let mut frame = oven::Frame::new();
    frame.digits(2..).show(Seconds(90));
    assert_eq!(frame.text(), "    1.30");
}

#[test]
fn a_time_that_cannot_reach_its_fields_colon_is_dashes() {
    let mut frame = oven::Frame::new();
    frame.digits(..3).show(Seconds(90));
    assert_eq!(frame.text(), "---    ");
}

#[test]
fn the_unit_the_label_and_the_padding_go_before_the_separator() {
    assert_eq!(shown::<pdc::Layout>((Seconds(63), "s")), "   1.03");
    assert_eq!(shown::<pdc::Layout>((Seconds(63), "h")), "  1.03h");
    let mut frame = pdc::Frame::new();
    frame.digits(1..5).show(("AL", Seconds(63)));
    assert_eq!(frame.text(), "  1.03 ");

    let mut frame = two_colons::Frame::new();
    frame.digits(1..5).zero_padded().show(Seconds(63));
    assert_eq!(frame.text(), " 1:03:  ");
}

#[test]
fn a_time_goes_without_a_separator_only_if_none_can_serve() {
    assert_eq!(shown::<Plain>((Minutes(63), "h")), "103h");
    assert_eq!(shown::<sonoff::Layout>(Minutes(63)), "     103");
}

#[test]
fn a_numeral_is_left_out_where_another_colon_would_join_it_to_the_time() {
    assert_eq!(shown::<two_colons::Layout>((Seconds(65), "s")), " 1:05:  ");
    assert_eq!(shown::<two_colons::Layout>(("S", Seconds(65))), "  : 1:05");
    assert_eq!(shown::<two_colons::Layout>(("t", Seconds(65))), "t : 1:05");
    assert_eq!(shown::<two_colons::Layout>((Seconds(65), "h")), " 1:05:h ");
    assert_eq!(shown::<two_colons::Layout>((1005, "s")), "1005 5");
}
