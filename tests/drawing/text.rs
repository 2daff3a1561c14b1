//! Text, fields, glyphs and literals.

use std::fmt;

use tm16xx::{Align, DrawError, Glyph};
use tm16xx_tests::chips::{tm1616, tm1620_6};
use tm16xx_tests::rig::{printed, showing};

use crate::{fourteen, heart_rate, meter, x96};

type Six = tm1620_6::Frame;
type Outcome = Result<(), DrawError>;

/// What the panel reads after `draw`, on a frame that was full. An error must leave it full.
fn drawn(draw: impl FnOnce(&mut Six) -> Outcome) -> Result<String, DrawError> {
    let before: Six = printed("8.8.8.8.8.8.");
    let mut frame = before;
    draw(&mut frame).inspect_err(|_| assert_eq!(frame, before))?;
    Ok(showing(frame).text())
}

#[test]
fn points_fold_into_the_digit_before() {
    for (text, read) in [("1.5", "1.5    "), (".5", " .5    "), ("1..", "1. .    "), ("", "      ")]
    {
        assert_eq!(drawn(|frame| frame.print(text)).unwrap(), read);
    }
    assert_eq!(drawn(|frame| frame.print("123456..")), Err(DrawError::TooLong));
}

#[test]
fn only_printable_ascii_and_degrees_have_glyphs() {
    for character in ('\0'..='\u{7FF}').chain(['€', '\u{2030}', '\u{1F0B0}']) {
        let expected = match character {
            ':' => Err(DrawError::NoColon),
            ' '..='~' | '°' => Ok(()),
            _ => Err(DrawError::NoGlyph),
        };
        let mut frame = Six::new();
        assert_eq!(frame.print(&character.to_string()), expected, "{character:?}");
        assert_eq!(frame != Six::new(), expected.is_ok() && character != ' ', "{character:?}");
    }
}

#[test]
fn a_missing_led_is_an_error_that_changes_nothing() {
    let mut plain: tm1616::Frame = printed("8888");
    assert_eq!(plain.print("123.4"), Err(DrawError::NoPoint));
    assert_eq!(plain.print_fixed(5, 1), Err(DrawError::NoPoint));
    assert_eq!(plain.print_time(1, 2), Err(DrawError::NoColon));
    assert_eq!(plain.set_glyph(0, Glyph::H), Err(DrawError::NoSegment));
    assert_eq!(plain, printed("8888"));

    let mut clock = heart_rate::Frame::new();
    assert_eq!(clock.print("1:2."), Err(DrawError::NoPoint));
    assert_eq!(clock, heart_rate::Frame::new());

    let mut meter = meter::Frame::new();
    meter.print_fixed(1999, 1).unwrap();
    assert_eq!(meter.print_int(2000), Err(DrawError::NoSegment));
    assert_eq!(showing(meter).text(), "199.9");
}

#[test]
fn alignment() {
    let aligned = |align| drawn(|frame| frame.digits(..).align(align).print("1.23")).unwrap();
    assert_eq!(
        [Align::Left, Align::Center, Align::Right].map(aligned),
        ["1.23   ", " 1.23  ", "   1.23"]
    );
}

#[test]
fn a_field_touches_only_its_own_digits() {
    assert_eq!(drawn(|frame| frame.digits(1..4).print_int(-5)).unwrap(), "8. -58.8.");
    assert_eq!(drawn(|frame| frame.digits(2..).digits(1..=2).print("7")).unwrap(), "8.8.8.7 8.");
    assert_eq!(drawn(|frame| frame.digits(..2).print("123")), Err(DrawError::TooLong));
    assert_eq!(drawn(|frame| frame.digits(3..3).print_int(0)), Err(DrawError::TooLong));
    for (start, last) in [(0, 6), (4, 2), (7, 7), (256, 257), (0, usize::MAX)] {
        assert_eq!(
            drawn(|frame| frame.digits(start..=last).print("")),
            Err(DrawError::NoSuchDigit)
        );
    }
}

#[test]
fn a_time_uses_a_point_where_there_is_no_colon() {
    assert_eq!(drawn(|frame| frame.print_time(23, 59)).unwrap(), "  23.59");
    assert_eq!(drawn(|frame| frame.print_time(0, 0)).unwrap(), "   0.00");
    assert_eq!(drawn(|frame| frame.print_time(24, 0)), Err(DrawError::InvalidTime));
    assert_eq!(drawn(|frame| frame.print_time(0, 60)), Err(DrawError::InvalidTime));
    assert_eq!(drawn(|frame| frame.digits(..3).print_time(1, 0)), Err(DrawError::TooLong));
}

#[test]
fn write_does_what_print_does() {
    struct Failing;
    impl fmt::Display for Failing {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    assert_eq!(drawn(|frame| write!(frame, "{:5.1}°C", 21.54)).unwrap(), " 21.5°C");
    assert_eq!(drawn(|frame| write!(frame, "{}{}", 1234, 567)), Err(DrawError::TooLong));
    assert_eq!(drawn(|frame| write!(frame, "1{Failing}")), Err(DrawError::Format));
}

#[test]
fn raw_and_custom_glyphs() {
    let mut frame = Six::new();
    frame.print_glyphs(&[Glyph::from_bits(0x49), Glyph::A | Glyph::DP]).unwrap();
    frame.set_glyph(5, Glyph::G).unwrap();
    assert_eq!(frame.as_bytes(), [0x49, 0, 0x81, 0, 0, 0, 0, 0, 0, 0, 0x40, 0]);
    assert_eq!((frame.glyph(5), frame.glyph(6)), (Ok(Glyph::G), Err(DrawError::NoSuchDigit)));
    assert_eq!(drawn(|frame| frame.print_glyphs(&[Glyph::A; 262])), Err(DrawError::TooLong));
}

#[test]
fn fourteen_segments() {
    let mut frame: fourteen::Frame = printed("XT-N");
    assert_eq!(frame.as_bytes()[..8], [0x00, 0x2D, 0x01, 0x12, 0xC0, 0x00, 0x36, 0x21]);
    frame.print_int(-7).unwrap();
    assert_eq!(frame.as_bytes()[..8], [0, 0, 0, 0, 0xC0, 0, 0x07, 0]);
    // Upside down, K's arms point left and its half bar is the right one.
    frame.rotated().print("K").unwrap();
    assert_eq!(frame.as_bytes()[..8], [0, 0, 0, 0, 0, 0, 0x86, 0x09]);
    for letter in ('A'..='Z').chain('0'..='9') {
        assert_eq!(
            showing::<fourteen::Layout>(printed(&letter.to_string())).text().trim(),
            letter.to_string()
        );
    }
}

#[test]
fn a_literal_is_rendered_at_compile_time() {
    const ANODE: x96::Frame = tm16xx::frame!(x96::Frame, "1:");
    assert_eq!(ANODE.as_bytes(), [0, 0, 0x40, 0, 0x40, 0, 0, 0, 0x08, 0, 0, 0, 0, 0]);
    assert_eq!(tm16xx::frame!(Six, "1.°").as_bytes()[..4], [0x86, 0, 0x63, 0]);
}

#[test]
fn icons_may_have_awkward_names() {
    let mut frame = meter::Frame::new();
    for icon in [meter::Icon::On, meter::Icon::No, meter::Icon::_3D] {
        frame.set_icon(icon, true);
    }
    assert_eq!(frame.as_bytes()[6], 0x1C);
}
