//! The numerals that appliances draw in two ways.

use tm16xx::Glyph;

/// Each such numeral, with the segment in which its two shapes differ.
pub const VARIANTS: [(char, Glyph); 3] = [('6', Glyph::A), ('7', Glyph::F), ('9', Glyph::D)];

/// The numerals that differ from the built-in font.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shapes {
    pub unusual: Vec<char>,
}

impl Shapes {
    /// Every choice for the numerals that were seen, the built-in font first.
    pub fn choices(was_seen: impl Fn(char) -> bool) -> Vec<Self> {
        let mut choices = vec![Self::default()];
        for (numeral, _) in VARIANTS.into_iter().filter(|&(numeral, _)| was_seen(numeral)) {
            let with = |it: &Self| Self { unusual: [&it.unusual[..], &[numeral]].concat() };
            choices.extend(choices.iter().map(with).collect::<Vec<_>>());
        }
        choices
    }

    /// Whether `character` lights a segment, which counts from 0 for a.
    pub fn lights(&self, character: char, segment: usize) -> bool {
        let usual = Glyph::seven_segment(character).unwrap_or_default().bits();
        let variant = VARIANTS.iter().find(|it| it.0 == character && self.unusual.contains(&it.0));
        (usual ^ variant.map_or(0, |(_, change)| change.bits())) >> segment & 1 == 1
    }
}
