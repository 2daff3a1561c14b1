//! Units, labels and the other contents of `show`, and panels that lack what content needs.

use fastrand::Rng;
use tm16xx::{Align, DrawError, Fixed, Hex, Hundredths, Minutes, TimeOfDay};
use tm16xx_tests::chips::{clock_module, led_and_key, points_module, six_digit_module, tm1640};

use crate::show::{Clock, Plain, Points, shown, two_colons};
use crate::thermometer::Layout as OnePoint;

tm16xx::tm16xx! {
    mod signed { chip: TM1624, panel: "panels/thermometer.yaml" }
    mod gauge { chip: TM1637, panel: "panels/one-eighty-eight.yaml" }
    mod twelve { chip: TM1637, panel: "panels/twelve-hour-clock.yaml" }
    mod mixed { chip: TM1624, panel: "panels/mixed-digits.yaml" }
}

type Six = six_digit_module::Layout;

#[test]
fn a_unit_goes_with_its_number_and_they_own_the_colon() {
    assert_eq!(shown::<Clock>((0.2, "°C")), " 0°C");
    assert_eq!(shown::<Clock>((21, "°C")), "21°C");
    assert_eq!(shown::<Six>((21.46, "°C")), " 21.5°C");
    assert_eq!(shown::<Points>((Fixed::new(215, 1), "°")), "21.5°");
    assert_eq!(shown::<Points>((Hex(0xAB_u8), "h")), " Abh");
    assert_eq!(shown::<OnePoint>((1.5, "°")), " 1:5°");
}

#[test]
fn a_label_goes_on_the_left() {
    assert_eq!(shown::<Points>(("F", 12)), "F 12");
    assert_eq!(shown::<Clock>(("L", 8, "°")), "L 8°");
    assert_eq!(shown::<signed::Layout>(("P", 3)), " P 3");
    let mut frame = led_and_key::Frame::new();
    frame.show("88888888");
    frame.digits(2..6).zero_padded().show(("P", 3));
    assert_eq!(frame.text(), "88P00388");
}

#[test]
fn decimals_go_first_then_the_unit_then_the_label() {
    let cases = [
        (1.26, "L1.3°C"),
        (12.6, "L13°C"),
        (-12.6, "L-13°"),
        (1234.4, "L1234"),
        (12_345.0, "12345"),
        (123_456.0, "-----"),
    ];
    for (value, read) in cases {
        let mut frame = six_digit_module::Frame::new();
        frame.digits(..5).show(("L", value, "°C"));
        assert_eq!(frame.text().to_string().trim_end(), read);
    }
    assert_eq!(shown::<Clock>((-10, "°C")), "-10°");
    assert_eq!(shown::<Points>((&*"A".repeat(300), 1.5, &*"A".repeat(300))), "   2");
}

#[test]
fn a_label_or_unit_that_looks_like_a_numeral_is_kept_apart() {
    assert_eq!([shown::<Points>(("P1", 2)), shown::<Points>(("P1", 23))], ["P1 2", "  23"]);
    assert_eq!([shown::<Points>((30, "s")), shown::<Points>((300, "s"))], ["30 5", " 300"]);
    // An S is a 5 only on seven segments.
    assert_eq!(shown::<mixed::Layout>(("AS", 34)), "  34");
}

#[test]
fn nothing_is_dashes() {
    assert_eq!([shown::<Clock>(None::<i16>), shown::<Clock>((None::<f32>, "°C"))], ["----"; 2]);
    assert_eq!([shown::<Clock>(Some(7)), shown::<Clock>((Some(7), "°"))], ["   7", "  7°"]);
    assert_eq!(shown::<Clock>(Some(TimeOfDay::new(9, 5))), " 9:05");
}

#[test]
fn a_character_and_hexadecimal() {
    assert_eq!([shown::<Clock>('A'), shown::<Clock>('°')], ["A   ", "°   "]);
    assert_eq!([shown::<Clock>(Hex(0xBEEF)), shown::<Clock>(Hex(-1_i8))], ["bEEF", "  FF"]);
    assert_eq!(shown::<Clock>(Hex(0x1_0000)), "----");
}

#[test]
fn a_point_between_numerals_moves_the_content_or_takes_a_digit() {
    assert_eq!([shown::<Clock>("1.12"), shown::<Clock>("11.2")], ["1_12", "11_2"]);
    assert_eq!([shown::<Plain>(".5"), shown::<Plain>("-.5")], ["_5  ", "-_5 "]);
    assert_eq!(shown::<Clock>(format_args!("{:.1}°C", 0.2)), "0_2°");
    assert_eq!([shown::<OnePoint>(21.5), shown::<OnePoint>("1.5")], ["21:5 ", " 1:5 "]);
}

#[test]
fn an_alignment_does_not_give_way_to_a_point() {
    let mut frame = crate::thermometer::Frame::new();
    for (align, text, number) in [(Align::Left, "1_5 ", "2   "), (Align::Right, " 1_5", "   2")] {
        frame.digits(..).align(align).show("1.5");
        assert_eq!(frame.text(), text);
        frame.digits(..).align(align).show(1.5);
        assert_eq!(frame.text(), number);
    }
}

#[test]
fn numerals_keep_off_digits_that_lack_their_segments() {
    for (text, read) in [("25°C", " 25°"), ("45", " 45 "), ("Err", " Err"), ("-5°", "-5° ")] {
        assert_eq!(shown::<signed::Layout>(text), read);
    }
    assert_eq!(shown::<signed::Layout>("21.55"), " 21.5");
    for (text, read) in
        [("45", " 45"), ("145", "145"), ("245", " --"), ("-5", " -5"), ("H45", " 45")]
    {
        assert_eq!(shown::<gauge::Layout>(text), read);
    }
    assert_eq!(
        [shown::<twelve::Layout>("09:05"), shown::<twelve::Layout>("29:05")],
        [" 9:05", " ---"]
    );

    let mut frame = gauge::Frame::new();
    for (value, read) in [(45, " 45"), (5, " 05"), (-5, " -5")] {
        frame.digits(..).zero_padded().show(value);
        assert_eq!(frame.text(), read);
    }
    frame.scroll_to("456", 2);
    assert_eq!(frame.text(), " 56");
}

#[test]
fn colons_that_light_together_do_not_split_a_number() {
    assert_eq!(shown::<two_colons::Layout>("1234:56"), "------");
    assert_eq!(shown::<two_colons::Layout>(("P:", 123)), "P  123");
}

#[test]
fn a_pasted_minus_is_a_minus_but_not_to_print() {
    assert_eq!([shown::<Clock>("\u{2212}5"), shown::<Clock>("\u{2013}5")], ["-5  "; 2]);
    assert_eq!(shown::<Clock>("\u{2192}5"), " 5  ");
    assert_eq!(clock_module::Frame::new().print("\u{2212}5"), Err(DrawError::NoGlyph));
}

#[test]
fn twelve_hours() {
    let cases =
        [(0, "12:05", false), (11, "11:05", false), (12, "12:05", true), (13, " 1:05", true)];
    for (hours, read, pm) in cases {
        let time = TimeOfDay::new(hours, 5).twelve_hour();
        assert_eq!((shown::<twelve::Layout>(time), time.is_pm()), (read.to_owned(), pm));
    }
    assert_eq!(shown::<Clock>(TimeOfDay::new(24, 0).twelve_hour()), "----");
}

#[test]
fn an_oven_timer_and_a_stopwatch() {
    assert_eq!([shown::<Clock>(Minutes(150)), shown::<Clock>(Minutes(6000))], [" 2:30", "----"]);
    let time = Hundredths(357_012);
    assert_eq!([shown::<Six>(time), shown::<two_colons::Layout>(time)], ["59.30.12", "59:30:12"]);
    assert_eq!([shown::<Clock>(time), shown::<Six>(Hundredths(5))], ["59:30", " 0.00.05"]);
    assert_eq!(shown::<Six>(Hundredths(600_099)), " 100.00");
}

#[test]
fn halves_go_to_the_even_neighbour() {
    for (tenths, read) in [(205, "  20"), (215, "  22"), (225, "  22"), (-4, "   0")] {
        assert_eq!(shown::<Clock>(Fixed::new(tenths, 1)), read);
        assert_eq!(shown::<Clock>(f64::from(tenths) / 10.0), read);
    }
    let mut frame = points_module::Frame::new();
    frame.digits(..).decimals(1).show(Fixed::new(3251, 3));
    assert_eq!(frame.text(), "  3.3");
}

#[test]
fn fixed_rounds_as_integer_division_does() {
    let mut rng = Rng::with_seed(13);
    for _ in 0..4000 {
        let (value, decimals) = (rng.u64(..) >> rng.u8(..64), rng.u32(..20));
        let (width, mut frame) = (rng.usize(1..=16), tm1640::Frame::new());
        frame.digits(..width).show(Fixed::new(value, decimals as u8));
        let mut texts = (0..=decimals).rev().map(|kept| {
            let unit = 10_u128.pow(decimals - kept);
            let (whole, twice_rest) = (u128::from(value) / unit, 2 * (u128::from(value) % unit));
            let rounded = whole + u128::from(twice_rest + whole % 2 > unit);
            let mut text = format!("{rounded:00$}", kept as usize + 1);
            text.insert(text.len() - kept as usize, '.');
            text.trim_end_matches('.').to_owned()
        });
        let expected = texts.find(|text| text.replace('.', "").len() <= width);
        assert_eq!(frame.text().to_string().trim(), expected.unwrap_or("-".repeat(width)));
    }
}

#[test]
fn printing_on_a_sign_digit_is_exact() {
    let mut frame = signed::Frame::new();
    assert_eq!(frame.print_fixed(-125, 1), Ok(()));
    assert_eq!(frame.digits(1..).print("Err"), Ok(()));
    assert_eq!(frame.print_fixed(1125, 1), Err(DrawError::NoSegment));
}
