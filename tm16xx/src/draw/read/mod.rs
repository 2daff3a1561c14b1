//! From lit LEDs back to text.

use core::fmt::{self, Write};

use crate::draw::font::shapes::shape;
use crate::draw::{Glyph, contains};
use crate::frame::{all_lit, is_lit};
use crate::records::{Digit, Panel, Shape};
use crate::{Frame, HasDigits, Layout};

/// Where several characters share a shape, the first of these is read; then the font's order.
const PREFERRED: &str = " 0123456789-°AbCdEFGHIJLnoPqrtUuy";
/// Many drivers give a 7 this shape, which is no other character.
const HOOKED_SEVEN: Glyph = Glyph::from_bits(0x27);

/// What a frame's digits read, from [`Frame::text`]. Format it, or go through its
/// [`chars`](Self::chars).
#[derive(Clone, Copy)]
pub struct Text<'a> {
    panel: &'a Panel,
    ram: &'a [u8],
    /// Chosen while the panel is a constant, so that only the one is linked.
    read: fn(&Digit, &Panel, &[u8]) -> char,
}

impl<L: Layout> Frame<L> {
    /// The digits as text, with their points and a lit colon. A blank digit is a space, and a
    /// shape that is no character is U+FFFD.
    ///
    /// Where characters share a shape, the panel's own `font` wins and then a numeral: on seven
    /// segments "SOS" reads as "505".
    pub fn text(&self) -> Text<'_>
    where
        L: HasDigits,
    {
        Text::new(const { &L::PANEL }, self.as_bytes())
    }
}

impl<'a> Text<'a> {
    #[doc(hidden)]
    #[inline(always)]
    pub const fn new(panel: &'a Panel, ram: &'a [u8]) -> Self {
        Self { panel, ram, read: if panel.twins.is_empty() { read_plain } else { read_split } }
    }

    /// The characters, from left to right.
    pub fn chars(self) -> impl Iterator<Item = char> + 'a {
        let Self { panel, ram, read } = self;
        let colon = move |position: usize| {
            (contains(panel.colon_after, position as u8) && all_lit(ram, panel.colon))
                .then_some(':')
        };
        let digits = panel.digits.iter().enumerate().flat_map(move |(index, digit)| {
            let (lit, colon) = (Glyph::from_bits(digit.lit(ram)), colon(index + 1));
            // One LED that is both looks like a colon.
            let is_colon = colon.is_some() && contains(panel.colon, digit.point());
            let point = (lit.contains(Glyph::DP) && !is_colon).then_some('.');
            [Some(read(digit, panel, ram)), point, colon]
        });
        colon(0).into_iter().chain(digits.flatten())
    }
}

fn read_plain(digit: &Digit, panel: &Panel, ram: &[u8]) -> char {
    character(Glyph::from_bits(digit.lit(ram)).without(Glyph::DP), digit.fourteen, panel.font)
}

/// A segment of several LEDs that is partly lit makes no character.
fn read_split(digit: &Digit, panel: &Panel, ram: &[u8]) -> char {
    let leds = (0_u8..).zip(digit.leds).filter(|(bit, _)| digit.wired >> bit & 1 != 0);
    let differs = |&(first, twin): &(u8, u8)| {
        is_lit(ram, first) != is_lit(ram, twin) && leds.clone().any(|(_, led)| led == first)
    };
    if panel.twins.iter().any(differs) {
        char::REPLACEMENT_CHARACTER
    } else {
        read_plain(digit, panel, ram)
    }
}

fn character(lit: Glyph, fourteen: bool, own: &[Shape]) -> char {
    let letters = ('A'..='Z').chain('a'..='z').chain(' '..='~');
    let own_first = own.iter().map(|shape| shape.character).filter(|_| lit != Glyph::BLANK);
    let mut candidates = own_first.chain(PREFERRED.chars()).chain(letters);
    (candidates.find(|&character| shape(character, fourteen, own) == Some(lit)))
        .unwrap_or(if lit == HOOKED_SEVEN { '7' } else { char::REPLACEMENT_CHARACTER })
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
