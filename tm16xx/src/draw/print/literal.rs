//! Text on a whole frame, at compile time.
//!
//! A `const fn` can neither call a surface nor read an AVR's flash, so this works from the panel's
//! plain record.

use crate::draw::font::shapes::{character_of, dark_halves, shape};
use crate::draw::print::text::Row;
use crate::draw::{Glyph, contains};
use crate::frame::{at, set_led, set_leds};
use crate::records::{Digit, MAX_DIGITS, Panel, Shape};
use crate::{DrawError, Frame, HasDigits, Layout};

impl<L: Layout<Ram = [u8; N]>, const N: usize> Frame<L> {
    /// A new frame with `text` [printed](Self::print) on it. This is `const`, and
    /// [`frame!`](crate::frame) makes its errors fail the build.
    pub const fn from_text<const CELLS: usize>(text: &str) -> Result<Self, DrawError>
    where
        L: HasDigits<Cells = [u8; CELLS]>,
    {
        let mut ram = [0; N];
        match render(const { &L::PANEL }, text, &mut ram) {
            Ok(()) => Ok(Self { ram }),
            Err(error) => Err(error),
        }
    }
}

/// Prints `text` on a blank `ram`.
pub const fn render(panel: &Panel, text: &str, ram: &mut [u8]) -> Result<(), DrawError> {
    let (mut cells, mut colons) = ([0; MAX_DIGITS + 1], [0; MAX_DIGITS + 1]);
    let mut row = Row::new(&mut cells, &mut colons);
    if let Err(error) = row.spell(text.as_bytes(), panel.extras, !panel.colon_after.is_empty()) {
        return Err(error);
    }
    let Some(spare) = (panel.digits.len() as u8).checked_sub(row.length) else {
        return Err(DrawError::TooLong);
    };
    let Ok(first) = row.landing(panel.colon_after, 0, 0, spare) else {
        return Err(DrawError::MisplacedColon);
    };

    set_leds(ram, panel.colon, contains(text.as_bytes(), b':'));
    let mut index = 0;
    while let (true, Some(digit)) = (index < row.length, at(panel.digits, (first + index) as usize))
    {
        let (cell, point) = row.cell(index);
        index += 1;
        if let Err(error) = light(ram, &digit, character_of(cell, panel.font), point, panel.font) {
            return Err(error);
        }
    }
    Ok(())
}

/// Lights `character` on a digit that is blank.
const fn light(
    ram: &mut [u8],
    digit: &Digit,
    character: char,
    point: bool,
    own: &[Shape],
) -> Result<(), DrawError> {
    let segments = match shape(character, digit.fourteen, own) {
        Some(segments) => segments,
        None => Glyph::BLANK,
    };
    let glyph = if point { segments.union(Glyph::DP) } else { segments };
    if let Err(error) = glyph.check_against(Glyph::from_bits(digit.wired)) {
        return Err(error);
    }
    light_segments(ram, digit, glyph, dark_halves(character, digit.fourteen, own));
    // An element that is several segments may have lit one that the character does not have.
    Glyph::from_bits(digit.look(ram).lit).without(Glyph::DP).check_against(segments)
}

/// Lights the segments of `glyph`, which the digit must have, except for the dark halves of split bars.
pub(crate) const fn light_segments(
    ram: &mut [u8],
    digit: &Digit,
    glyph: Glyph,
    [dark_left, dark_right]: [u8; 2],
) {
    let (mut segment, first_leds) = (0, glyph.bits() & !(dark_left as u16 & digit.split()));
    while segment < digit.leds.len() {
        if first_leds >> segment & 1 != 0 {
            set_led(ram, digit.leds[segment], true);
        }
        segment += 1;
    }
    let mut extra_leds = digit.extra_leds;
    while let [(segment, led), rest @ ..] = extra_leds {
        if (glyph.bits() & !(dark_right as u16)) >> *segment & 1 != 0 {
            set_led(ram, *led, true);
        }
        extra_leds = rest;
    }
}
