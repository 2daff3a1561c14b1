//! `show` with numbers, against std's formatting.

use std::time::Duration;

use fastrand::Rng;
use tm16xx::{Content, Seconds};
use tm16xx_tests::chips::tm1640;

use crate::show::{Clock, Plain, Points, shown};

#[test]
fn sensor_readings() {
    let cases = [(21.96, " 22.0"), (-0.04, "  0.0"), (1013.2, "1013"), (-99.96, "-100")];
    for (value, read) in cases {
        assert_eq!([shown::<Points>(value), shown::<Points>(value as f32)], [read; 2]);
    }
    for value in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 9999.5, -999.5, f64::MAX] {
        assert_eq!([shown::<Points>(value), shown::<Points>(value as f32)], ["----"; 2]);
    }
    assert_eq!([shown::<Clock>(21.46), shown::<Plain>(21.5_f32)], ["  21", "  22"]);
    assert_eq!([shown::<Clock>(-42), shown::<Clock>(12_345)], [" -42", "----"]);
}

/// What a field of `width` digits with points reads.
fn on_field(width: usize, decimals: u8, content: impl Content) -> String {
    let mut frame = tm1640::Frame::new();
    frame.digits(..width).decimals(decimals).show(content);
    frame.text().to_string().trim().to_owned()
}

/// The first of `texts` that fits, or else dashes.
fn first_that_fits(width: usize, texts: impl IntoIterator<Item = String>) -> String {
    let fits = |text: &String| text.replace('.', "").len() <= width;
    texts.into_iter().find(fits).unwrap_or_else(|| "-".repeat(width))
}

#[test]
fn floats_round_as_std_does() {
    let mut rng = Rng::with_seed(11);
    for round in 0..6000 {
        let value = match round % 4 {
            0 => f64::from_bits(rng.u64(..)),
            // Ties, and values that look like ties in decimal.
            1 => f64::from(rng.i32(-4000..4000)) / 16.0,
            2 => f64::from(rng.i32(-20_000..20_000)) / 1000.0,
            _ => (rng.f64() - 0.5) * 10_f64.powi(rng.i32(-8..18)),
        };
        let (width, decimals) = (rng.usize(1..=16), rng.u8(..18));
        let expected = |value: f64| {
            let texts =
                (0..=usize::from(decimals)).rev().filter(|_| value.is_finite()).map(|places| {
                    let text = format!("{value:.places$}");
                    let is_zero = text.chars().all(|character| "-0.".contains(character));
                    if is_zero { text.replace('-', "") } else { text }
                });
            first_that_fits(width, texts)
        };
        assert_eq!(on_field(width, decimals, value), expected(value), "{value:e}");
        let single = value as f32;
        assert_eq!(on_field(width, decimals, single), expected(single.into()), "{single:e}");
    }
}

#[test]
fn integers_and_durations_read_as_std_writes_them() {
    let mut rng = Rng::with_seed(12);
    for _ in 0..4000 {
        let (width, value) = (rng.usize(1..=16), rng.i64(..) >> rng.u8(..64));
        assert_eq!(on_field(width, 1, value), first_that_fits(width, [value.to_string()]));

        let total = value.unsigned_abs();
        let (hours, minutes, seconds) = (total / 3600, total / 60, total % 60);
        let long = (hours > 0).then(|| format!("{hours}.{:02}.{seconds:02}", minutes % 60));
        let expected =
            first_that_fits(width, long.into_iter().chain([format!("{minutes}.{seconds:02}")]));
        assert_eq!(on_field(width, 1, Duration::new(total, rng.u32(..1_000_000_000))), expected);
        if let Ok(total) = u32::try_from(total) {
            assert_eq!(on_field(width, 1, Seconds(total)), expected);
        }
    }
}
