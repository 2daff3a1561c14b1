//! The digits of a panel that is known only at run time, from its plain record. This lets the host
//! tool draw text with the very code that firmware uses.

use crate::DrawError;
use crate::draw::font::shapes::{character_of, dark_halves, shape};
use crate::draw::font::{BLANK, Face, MINUS};
use crate::draw::print::literal::light_segments;
use crate::draw::print::text::Row;
use crate::draw::surface::span::Span;
use crate::draw::surface::{Features, SurfaceOps};
use crate::draw::{Digits, Glyph};
use crate::frame::{at, set_led, set_leds};
use crate::records::{Digit, MAX_DIGITS, Panel};

type Cells = [u8; MAX_DIGITS + 1];

/// Draws `text` on a blank `ram`, as [`Frame::show`](crate::Frame::show) does. It fails if the text
/// has more characters than the panel has digits, or a character that the font lacks.
pub fn show_text(panel: &Panel, text: &str, ram: &mut [u8]) -> Result<(), DrawError> {
    let [mut cells, mut colons] = [[0; size_of::<Cells>()]; 2];
    let mut row = Row::new(&mut cells, &mut colons);
    row.spell(text.as_bytes(), panel.extras, true)?;
    if usize::from(row.length) > panel.digits.len() {
        return Err(DrawError::TooLong);
    }
    match panel.digits.iter().all(|digit| wired(digit).contains(Glyph::DP)) {
        true => Digits::whole(Recorded::<true> { panel, ram }).show(text),
        false => Digits::whole(Recorded::<false> { panel, ram }).show(text),
    }
    Ok(())
}

/// Of a surface's features, only `ALL_POINTS` changes what a text looks like. The others just leave
/// out checks, so this surface asks for every check.
struct Recorded<'a, const ALL_POINTS: bool> {
    panel: &'a Panel,
    ram: &'a mut [u8],
}

fn wired(digit: &Digit) -> Glyph {
    Glyph::from_bits(digit.wired)
}

/// Each LED of the digit, with its segment.
fn leds(digit: &Digit) -> impl Iterator<Item = (Glyph, u8)> {
    let all = (0..).zip(digit.leds).chain(digit.extra_leds.iter().copied());
    let all = all.map(|(segment, led)| (Glyph::from_bits(1 << segment), led));
    all.filter(|&(segment, _)| wired(digit).contains(segment))
}

impl<const ALL_POINTS: bool> Recorded<'_, ALL_POINTS> {
    fn digit(&self, digit: u8) -> Option<Digit> {
        at(self.panel.digits, digit.into())
    }

    /// Text needs only two cells of the numerals' face: a blank to wipe with, and a dash.
    fn character(&self, face: Face, cell: u8) -> Option<char> {
        match face {
            Face::Text => (cell != BLANK).then(|| character_of(cell, self.panel.font)),
            Face::Numerals => (cell == MINUS).then_some('-'),
        }
    }

    fn light(&mut self, digit: u8, glyph: Glyph, dark_halves: [u8; 2]) {
        if let Some(record) = self.digit(digit) {
            light_segments(self.ram, &record, self.formable(digit, glyph), dark_halves);
        }
    }
}

impl<const ALL_POINTS: bool> SurfaceOps for Recorded<'_, ALL_POINTS> {
    type Cells = Cells;
    const CELLS: Cells = [0; size_of::<Cells>()];
    const FEATURES: Features = Features {
        whole_digits: false,
        mixed_shapes: true,
        all_points: ALL_POINTS,
        some_points: true,
        some_colons: true,
        linked_colons: true,
        some_readouts: true,
    };

    fn digit_count(&self) -> u8 {
        self.panel.digits.len() as u8
    }

    fn colon_count(&self) -> u8 {
        self.panel.colon_after.len() as u8
    }

    fn readout_count(&self) -> u8 {
        self.panel.readouts.len() as u8
    }

    fn extras(&self) -> &'static [&'static str] {
        self.panel.extras
    }

    fn colon(&self, index: u8) -> u8 {
        at(self.panel.colon_after, index.into()).unwrap_or(0)
    }

    fn set_colon(&mut self, position: u8, on: bool) {
        if self.is_colon_at(position) {
            set_leds(self.ram, self.panel.colon, on);
        }
    }

    fn readout(&self, index: u8) -> Span {
        let (start, end) = at(self.panel.readouts, index.into()).unwrap_or_default();
        Span { start, end }
    }

    fn shape(&self, digit: u8, face: Face, cell: u8) -> Glyph {
        let found =
            || shape(self.character(face, cell)?, self.digit(digit)?.fourteen, self.panel.font);
        found().unwrap_or_default()
    }

    fn formable(&self, digit: u8, glyph: Glyph) -> Glyph {
        let Some(digit) = self.digit(digit) else { return Glyph::BLANK };
        let mut glyph = glyph.intersection(wired(&digit));
        // A segment must stay dark if it shares an LED with a segment that is dark.
        let stays_dark = |glyph: Glyph, led: u8| {
            leds(&digit).any(|(segment, other)| other == led && !glyph.contains(segment))
        };
        while let Some((segment, _)) =
            leds(&digit).find(|&(segment, led)| glyph.contains(segment) && stays_dark(glyph, led))
        {
            glyph = glyph.without(segment);
        }
        glyph
    }

    fn load(&self, digit: u8) -> Glyph {
        Glyph::from_bits(self.digit(digit).map_or(0, |digit| digit.look(self.ram).lit))
    }

    // The field is always the whole panel, so a colon has been cleared before any digit is stored.
    fn store(&mut self, digit: u8, glyph: Glyph) {
        for (_, led) in self.digit(digit).iter().flat_map(leds) {
            set_led(self.ram, led, false);
        }
        self.light(digit, glyph, [0, 0]);
    }

    fn put(&mut self, digit: u8, face: Face, cell: u8, point: bool) {
        self.store(digit, Glyph::BLANK);
        self.put_on_blank(digit, face, cell, point);
    }

    fn put_on_blank(&mut self, digit: u8, face: Face, cell: u8, point: bool) {
        if let (Some(character), Some(record)) = (self.character(face, cell), self.digit(digit)) {
            let halves = dark_halves(character, record.fourteen, self.panel.font);
            self.light(digit, self.shape(digit, face, cell), halves);
        }
        if point {
            self.light_point(digit);
        }
    }

    fn has_point(&self, digit: u8) -> bool {
        self.formable(digit, Glyph::DP) == Glyph::DP
    }

    fn light_point(&mut self, digit: u8) {
        self.light(digit, Glyph::DP, [0, 0]);
    }
}
