//! The panels that `build/panels.rs` makes up, against a model that sets one LED at a time.

use fastrand::Rng;
use tm16xx::{DrawError, Frame, Glyph, HasDigits};

/// GRID and SEG numbers.
type Led = (u8, u8);

/// A panel as its viewer sees it.
struct Wiring {
    /// An LED, or none, for each bit of a glyph.
    digits: &'static [&'static [Option<Led>]],
    icon: &'static [Led],
    lamps: &'static [Led],
    pixels: &'static [&'static [Led]],
    font: &'static [(char, u16)],
}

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

fn random_text(
    rng: &mut Rng,
    digits: &[&[Option<Led>]],
    font: &[(char, u16)],
) -> (String, Vec<Glyph>) {
    let mut text = String::new();
    let glyphs = digits.iter().map(|digit| {
        let own = rng.choice(font).filter(|_| rng.u8(..4) == 0);
        let (character, point) =
            (own.map_or_else(|| rng.alphanumeric(), |own| own.0), rng.u8(..8) == 0);
        text.extend([character].into_iter().chain(point.then_some('.')));
        let glyph = match (font.iter().find(|own| own.0 == character), digit.len() > 8) {
            // On 14 segments, g is both of its halves.
            (Some(&(_, bits)), true) => Glyph::from_bits(bits | (bits & 0x40) << 2),
            (Some(&(_, bits)), false) => Glyph::from_bits(bits),
            (None, true) => Glyph::fourteen_segment(character).unwrap(),
            (None, false) => Glyph::seven_segment(character).unwrap(),
        };
        glyph | if point { Glyph::DP } else { Glyph::BLANK }
    });
    let glyphs = glyphs.collect();
    (text, glyphs)
}

fn check<L: HasDigits>(wiring: &Wiring, icon: L::Icon, lamps: L::Lamps) {
    let Wiring { digits, pixels, font, .. } = *wiring;
    let (mut rng, mut frame, mut drawn) = (Rng::with_seed(5), Frame::<L>::new(), 0);
    let size = (frame.canvas().width().into(), frame.canvas().height().into());
    assert_eq!(size, (pixels[0].len(), pixels.len()));
    for _ in 0..200 {
        let (mut ram, lit, mask) = (frame.as_bytes().to_vec(), rng.bool(), rng.u32(..));
        wiring.icon.iter().for_each(|&led| set(&mut ram, led, lit));
        frame.set_icon(icon, lit);
        (0..).zip(wiring.lamps).for_each(|(bit, &led)| set(&mut ram, led, mask >> bit & 1 != 0));
        frame.set_lamps(lamps, mask);
        let (x, y) = (rng.usize(..size.0), rng.usize(..size.1));
        set(&mut ram, pixels[y][x], lit);
        frame.set_pixel(x, y, lit);

        let start = rng.usize(..digits.len());
        let range = start..rng.usize(start + 1..=digits.len());
        let (text, mut glyphs) = random_text(&mut rng, &digits[range.clone()], font);
        let mut field = frame.digits(range.clone());
        let outcome = match rng.u8(..3) {
            0 if model(&ram, &digits[range.clone()], &glyphs).is_some() => {
                field.show(&text);
                Ok(())
            }
            0 | 1 => field.print(&text),
            _ => {
                glyphs.fill_with(|| Glyph::from_bits(rng.u16(..) >> rng.u8(..16)));
                field.print_glyphs(&glyphs)
            }
        };
        if let Some(changed) = model(&ram, &digits[range], &glyphs) {
            assert_eq!((outcome, field.glyph(0)), (Ok(()), Ok(glyphs[0])));
            (ram, drawn) = (changed, drawn + 1);
        } else {
            assert!(matches!(outcome, Err(DrawError::NoPoint | DrawError::NoSegment)));
        }
        assert_eq!(frame.as_bytes(), ram);
    }
    assert!(drawn > 40);
}

/// The `const` way of drawing has its own code.
fn check_literals<L: HasDigits>(
    wiring: &Wiring,
    from_text: fn(&str) -> Result<Frame<L>, DrawError>,
) {
    let mut rng = Rng::with_seed(6);
    for _ in 0..100 {
        let digits = &wiring.digits[..rng.usize(1..=wiring.digits.len())];
        let (text, glyphs) = random_text(&mut rng, digits, wiring.font);
        let ram = from_text(&text).ok().map(|frame| frame.as_bytes().to_vec());
        assert_eq!(ram, model(&[0; 14], digits, &glyphs), "{text}");
    }
}

macro_rules! panel {
    ($name:ident, $path:tt, $wiring:expr) => {
        tm16xx::tm16xx! { mod $name { chip: TM1624, panel: $path } }

        #[test]
        fn $name() {
            let wiring = $wiring;
            check::<$name::Layout>(&wiring, $name::Icon::Lamp, $name::Lamps::Row);
            check_literals(&wiring, $name::Frame::from_text);
            crate::tool_text::check::<$name::Layout>();
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/panels.rs"));
