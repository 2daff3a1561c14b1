//! The characters that a frame shows.

use core::fmt::{self, Write};

use crate::draw::font::shapes::{dark_halves, shape};
use crate::draw::read::HOOKED_SEVEN;
use crate::draw::{Glyph, contains};
use crate::frame::all_lit;
use crate::records::{Digit, Look, Panel, Shape};
use crate::{Frame, HasDigits, Layout};

/// Where several characters share a shape, the first of these is read. After them come the other
/// letters, and then the rest of ASCII.
const PREFERRED: &str = " 0123456789-°AbCdEFGHIJLnoPqrtUuy";

/// What a frame's digits read, from [`Frame::text`] or [`Frame::readout_text`]. Format it, compare it
/// with a `&str`, or go through its [`chars`](Self::chars).
#[derive(Clone, Copy)]
pub struct Text<'a> {
    panel: &'a Panel,
    ram: &'a [u8],
    /// The first digit to read, and the digit after the last.
    digits: (u8, u8),
}

/// Reading a frame back.
impl<L: Layout> Frame<L> {
    /// The digits as text, with their points and a lit colon. A blank digit is a space, and a
    /// shape that is no character is U+FFFD.
    ///
    /// Where characters share a shape, the panel's own `font` wins and then a numeral: on seven
    /// segments "SOS" reads as "505".
    ///
    /// On an AVR, reading text keeps the panel's description and the font in RAM. Reading a
    /// [`number`](Self::number) does not.
    pub fn text(&self) -> Text<'_>
    where
        L: HasDigits,
    {
        Text::new(const { &L::PANEL }, self.as_bytes())
    }

    /// The digits of one readout, read as [`text`](Self::text) reads them. Comparing the result, or
    /// going through its characters, needs no allocation and no `core::fmt`.
    pub fn readout_text(&self, readout: <L as HasDigits>::Readout) -> Text<'_>
    where
        L: HasDigits,
    {
        Text { digits: L::readout_digits(readout), ..self.text() }
    }
}

impl<'a> Text<'a> {
    #[doc(hidden)]
    #[inline]
    pub const fn new(panel: &'a Panel, ram: &'a [u8]) -> Self {
        Self { panel, ram, digits: (0, panel.digits.len() as u8) }
    }

    /// The characters, from left to right.
    pub fn chars(self) -> impl Iterator<Item = char> + 'a {
        let Self { panel, ram, digits: (start, end) } = self;
        let is_lit =
            move |position: u8| contains(panel.colon_after, position) && all_lit(ram, panel.colon);
        // A colon between two readouts belongs to neither.
        let colon = move |position: u8| {
            let is_inside = position < end || usize::from(end) == panel.digits.len();
            (is_inside && is_lit(position)).then_some(':')
        };
        let digits = panel.digits.get(start.into()..end.into()).unwrap_or_default();
        let digits = digits.iter().zip(start..).flat_map(move |(digit, index)| {
            let look = digit.look(ram);
            // A point that is a dot of the lit colon looks like part of that colon.
            let in_colon = is_lit(index + 1) && contains(panel.colon, digit.point());
            let point =
                (Glyph::from_bits(look.lit).contains(Glyph::DP) && !in_colon).then_some('.');
            let [sign, character] = characters(digit, look, panel.font);
            [sign, character, point, colon(index + 1)]
        });
        colon(0).filter(|_| start == 0).into_iter().chain(digits.flatten())
    }
}

/// One character, or two if a half digit shows both its sign and its 1.
fn characters(digit: &Digit, look: Look, own: &[Shape]) -> [Option<char>; 2] {
    let lit = Glyph::from_bits(look.lit).without(Glyph::DP);
    if lit == Glyph::HALF_DIGIT && Glyph::from_bits(digit.wired).without(Glyph::DP) == lit {
        return [Some('-'), Some('1')];
    }
    let is_shown = |&character: &char| {
        let halves = dark_halves(character, digit.fourteen, own);
        shape(character, digit.fourteen, own) == Some(lit)
            && halves.map(|bars| u16::from(bars) & digit.split()) == look.dark_halves
    };
    let own_first = own.iter().map(|shape| shape.character).filter(|_| lit != Glyph::BLANK);
    let letters = ('A'..='Z').chain('a'..='z').chain(' '..='~');
    let character = own_first.chain(PREFERRED.chars()).chain(letters).find(is_shown);
    let is_seven = lit == HOOKED_SEVEN && look.dark_halves == [0, 0];
    [None, Some(character.unwrap_or(if is_seven { '7' } else { char::REPLACEMENT_CHARACTER }))]
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chars().try_for_each(|character| f.write_char(character))
    }
}

impl fmt::Debug for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}

impl PartialEq<&str> for Text<'_> {
    fn eq(&self, text: &&str) -> bool {
        self.chars().eq(text.chars())
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Text<'_> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.chars().for_each(|character| defmt::write!(f, "{=char}", character));
    }
}
