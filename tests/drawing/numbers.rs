//! Numbers against the formatting of `std`.

use std::fmt::{Display, UpperHex};

use fastrand::Rng;
use tm16xx::{Align, DrawError, Field, Integer};
use tm16xx_tests::chips::{tm1620_6, tm1640};

/// The usual shapes, kept apart from the font under test.
const SHAPES: [u8; 18] = [
    0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71,
    0x40, 0x00,
];

fn bytes(text: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    for character in text.chars() {
        match "0123456789ABCDEF- ".find(character) {
            Some(index) => bytes.push(SHAPES[index]),
            None => *bytes.last_mut().unwrap() |= 0x80,
        }
    }
    bytes
}

/// Draws on the first `width` of 16 digits, and expects `text` there, or an error if it is wider.
#[track_caller]
fn check(
    width: usize,
    text: &str,
    draw: impl FnOnce(Field<'_, tm1640::Layout>) -> Result<(), DrawError>,
) {
    let mut frame = tm1640::Frame::new();
    frame.fill();
    let outcome = draw(frame.digits(..width));
    let mut expected = bytes(text);
    if expected.len() > width {
        assert_eq!(outcome, Err(DrawError::TooLong), "{text}");
        expected.clear();
    } else {
        assert_eq!(outcome, Ok(()), "{text}");
    }
    expected.resize(16, 0xFF);
    assert_eq!(frame.as_bytes(), expected, "{text}");
}

fn check_integer<T: Integer + Display + UpperHex>(value: T, width: usize) {
    check(width, &format!("{value:width$}"), |mut field| field.print_int(value));
    check(width, &format!("{value:0width$}"), |field| field.zero_padded().print_int(value));
    check(width, &format!("{value:<width$}"), |field| field.align(Align::Left).print_int(value));
    check(width, &format!("{value:^width$}"), |field| field.align(Align::Center).print_int(value));
    check(width, &format!("{value:width$X}"), |mut field| field.print_hex(value));
    check(width, &format!("{value:0width$X}"), |field| field.zero_padded().print_hex(value));
}

#[test]
fn every_integer_type() {
    let mut rng = Rng::with_seed(3);
    macro_rules! types {
        ($($type:ident)*) => {$(
            let mut values = vec![0, $type::MIN, $type::MAX];
            let powers = (0..39).filter_map(|power| $type::checked_pow(10, power));
            values.extend(powers.flat_map(|power| [power - 1, power]));
            values.extend((0..200).map(|_| rng.$type(..) >> rng.u32(..$type::BITS)));
            for value in values {
                check_integer(value, 16);
                check_integer(value, rng.usize(..=16));
            }
        )*};
    }
    types!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

#[test]
fn fixed_point() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..3000 {
        let (value, decimals) = (rng.i32(..) >> rng.u32(..32), rng.u8(1..=12));
        let (width, real) = (rng.usize(..=16), f64::from(value) / 10_f64.powi(decimals.into()));
        // The point is a character to `std`, and takes no digit here.
        let (characters, precision) = (width + 1, usize::from(decimals));
        check(width, &format!("{real:characters$.precision$}"), |mut field| {
            field.print_fixed(value, decimals)
        });
        check(width, &format!("{real:0characters$.precision$}"), |field| {
            field.zero_padded().print_fixed(value, decimals)
        });
    }
    check(4, " -0.5", |mut field| field.print_fixed(-5, 1));
    check(4, " 0.05", |mut field| field.print_fixed(5, 2));
    assert_eq!(tm1620_6::Frame::new().print_fixed(1, u8::MAX), Err(DrawError::TooLong));
}

#[test]
fn every_time_of_day() {
    for (hours, minutes) in (0..24).flat_map(|hours| (0..60).map(move |minutes| (hours, minutes))) {
        check(4, &format!("{hours:2}.{minutes:02}"), |mut field| field.print_time(hours, minutes));
    }
}
