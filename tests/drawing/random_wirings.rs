//! The panels that `build.rs` makes up, against a model that sets one LED at a time.

use fastrand::Rng;
use tm16xx::{DrawError, Frame, Glyph, HasDigits};

/// GRID and SEG numbers.
type Led = (u8, u8);

/// By the TM1624's datasheet.
fn set(ram: &mut [u8], (grid, seg): Led, on: bool) {
    let (byte, mask) =
        (&mut ram[usize::from(2 * (grid - 1) + (seg - 1) / 8)], 1 << ((seg - 1) % 8));
    *byte = if on { *byte | mask } else { *byte & !mask };
}

/// The RAM with `glyphs` on `digits`, or `None` if one needs an LED that is not there.
fn model(ram: &[u8], digits: &[&[Option<Led>]], glyphs: &[Glyph]) -> Option<Vec<u8>> {
    let mut ram = ram.to_vec();
    for (digit, glyph) in digits.iter().zip(glyphs) {
        for bit in 0..16 {
            match (digit.get(bit).copied().flatten(), glyph.bits() >> bit & 1 != 0) {
                (Some(led), on) => set(&mut ram, led, on),
                (None, true) => return None,
                (None, false) => {}
            }
        }
    }
    Some(ram)
}

fn random_text(rng: &mut Rng, digits: &[&[Option<Led>]]) -> (String, Vec<Glyph>) {
    let mut text = String::new();
    let glyphs = digits.iter().map(|digit| {
        let (character, point) = (rng.alphanumeric(), rng.u8(..8) == 0);
        text.extend([character].into_iter().chain(point.then_some('.')));
        let font = if digit.len() > 8 { Glyph::fourteen_segment } else { Glyph::seven_segment };
        font(character).unwrap() | if point { Glyph::DP } else { Glyph::BLANK }
    });
    let glyphs = glyphs.collect();
    (text, glyphs)
}

fn check<L: HasDigits>(digits: &[&[Option<Led>]], lamp: L::Icon, lamp_leds: &[Led]) {
    let (mut rng, mut frame, mut drawn) = (Rng::with_seed(5), Frame::<L>::new(), 0);
    for _ in 0..200 {
        let (mut ram, lit) = (frame.as_bytes().to_vec(), rng.bool());
        lamp_leds.iter().for_each(|&led| set(&mut ram, led, lit));
        frame.set_icon(lamp, lit);

        let start = rng.usize(..digits.len());
        let range = start..rng.usize(start + 1..=digits.len());
        let (text, mut glyphs) = random_text(&mut rng, &digits[range.clone()]);
        let mut field = frame.digits(range.clone());
        let outcome = if rng.bool() {
            field.print(&text)
        } else {
            glyphs.fill_with(|| Glyph::from_bits(rng.u16(..) >> rng.u8(..16)));
            field.print_glyphs(&glyphs)
        };
        if let Some(changed) = model(&ram, &digits[range], &glyphs) {
            assert_eq!((outcome, field.glyph(0)), (Ok(()), Ok(glyphs[0])));
            (ram, drawn) = (changed, drawn + 1);
        } else {
            assert!(matches!(outcome, Err(DrawError::NoPoint | DrawError::NoSegment)));
        }
        assert_eq!(frame.as_bytes(), ram);
    }
    assert!(drawn > 20);
}

macro_rules! panel {
    ($name:ident, $path:tt, $digits:expr, $lamp:expr) => {
        tm16xx::tm16xx! { mod $name { chip: TM1624, panel: $path } }

        #[test]
        fn $name() {
            check::<$name::Layout>($digits, $name::Icon::Lamp, $lamp);
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/panels.rs"));
