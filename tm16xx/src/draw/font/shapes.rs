//! The shapes of characters. A `Font` is packed from these at compile time.

use crate::draw::Glyph;
use crate::draw::font::DEGREE;
use crate::records::Shape;

/// Each character with its segments on a 7-segment and on a 14-segment digit. On fourteen, `g`
/// is the left half of the middle bar and `G` the right. Seven segments can only hint at some letters.
#[rustfmt::skip]
const SHAPES: [(char, &str, &str); 96] = [
    (' ', "", ""),                 ('!', "bd", "bd"),             ('"', "bf", "fj"),
    ('#', "bcdefg", "bcdgGjm"),    ('$', "acdfg", "acdfgGjm"),    ('%', "beg", "cfkl"),
    ('&', "bcg", "adeghjn"),       ('\'', "f", "j"),              ('(', "adef", "kn"),
    (')', "abcd", "hl"),           ('*', "abfg", "gGhjklmn"),     ('+', "efg", "gGjm"),
    (',', "cd", "l"),              ('-', "g", "gG"),              ('.', ".", "."),
    ('/', "beg", "kl"),            ('0', "abcdef", "abcdefkl"),   ('1', "bc", "bck"),
    ('2', "abdeg", "abdegG"),      ('3', "abcdg", "abcdG"),       ('4', "bcfg", "bcfgG"),
    ('5', "acdfg", "acdfgG"),      ('6', "acdefg", "acdefgG"),    ('7', "abc", "abc"),
    ('8', "abcdefg", "abcdefgG"),  ('9', "abcdfg", "abcdfgG"),    (':', "ad", "jm"),
    (';', "acd", "jl"),            ('<', "afg", "dkl"),           ('=', "dg", "dgG"),
    ('>', "abg", "dhn"),           ('?', "abeg", "abGm"),         ('@', "abcdeg", "abdefGj"),
    ('A', "abcefg", "abcefgG"),    ('B', "cdefg", "abcdGjm"),     ('C', "adef", "adef"),
    ('D', "bcdeg", "abcdjm"),      ('E', "adefg", "adefg"),       ('F', "aefg", "aefg"),
    ('G', "acdef", "acdefG"),      ('H', "bcefg", "bcefgG"),      ('I', "ef", "adjm"),
    ('J', "bcde", "bcde"),         ('K', "acefg", "efgkn"),       ('L', "def", "def"),
    ('M', "aceg", "bcefhk"),       ('N', "abcef", "bcefhn"),      ('O', "abcdef", "abcdef"),
    ('P', "abefg", "abefgG"),      ('Q', "abcfg", "abcdefn"),     ('R', "eg", "abefgGn"),
    ('S', "acdfg", "acdGh"),       ('T', "defg", "ajm"),          ('U', "bcdef", "bcdef"),
    ('V', "bdf", "efkl"),          ('W', "bdfg", "bcefln"),       ('X', "bcefg", "hkln"),
    ('Y', "bcdfg", "hkm"),         ('Z', "abdeg", "adkl"),        ('[', "adef", "adef"),
    ('\\', "cfg", "hn"),           (']', "abcd", "abcd"),         ('^', "abf", "ln"),
    ('_', "d", "d"),               ('`', "b", "h"),               ('a', "abcdeg", "degm"),
    ('b', "cdefg", "cdefgG"),      ('c', "deg", "degG"),          ('d', "bcdeg", "bcdegG"),
    ('e', "abdefg", "degl"),       ('f', "aefg", "gGkm"),         ('g', "abcdfg", "bcdGk"),
    ('h', "cefg", "cefgG"),        ('i', "e", "m"),               ('j', "bcd", "bcd"),
    ('k', "acefg", "jkmn"),        ('l', "ef", "ef"),             ('m', "aceg", "cegGm"),
    ('n', "ceg", "cegG"),          ('o', "cdeg", "cdegG"),        ('p', "abefg", "aefgk"),
    ('q', "abcfg", "abcGh"),       ('r', "eg", "eg"),             ('s', "acdfg", "dGn"),
    ('t', "defg", "defg"),         ('u', "cde", "cde"),           ('v', "cde", "el"),
    ('w', "bdfg", "celn"),         ('x', "bcefg", "gGln"),        ('y', "bcdfg", "bcdGj"),
    ('z', "abdeg", "dgl"),         ('{', "adef", "adghl"),        ('|', "ef", "jm"),
    ('}', "abcd", "adGkn"),        ('~', "a", "gk"),              ('°', "abfg", "abfgG"),
];

/// How many standard characters there are.
pub const STANDARD: usize = SHAPES.len();
const SEVEN: [u16; STANDARD] = all_glyphs(false);
const FOURTEEN: [u16; STANDARD] = all_glyphs(true);

/// The index of `character` among the standard ones.
const fn standard_index(character: char) -> Option<usize> {
    match character {
        ' '..='~' => Some(character as usize - ' ' as usize),
        '°' => Some(STANDARD - 1),
        _ => None,
    }
}

/// The character of a cell of the text face. The cells after the standard ones are the other
/// characters of the panel's `own` shapes, in their order.
pub const fn character_of(cell: u8, mut own: &[Shape]) -> char {
    let mut last = DEGREE;
    while let [shape, rest @ ..] = own {
        if shape.is_extra() {
            last += 1;
            if last == cell {
                return shape.character;
            }
        }
        own = rest;
    }
    if cell < DEGREE { (b' ' + cell) as char } else { '°' }
}

/// How `character` looks on a panel that has `own` shapes.
pub const fn shape(character: char, fourteen: bool, mut own: &[Shape]) -> Option<Glyph> {
    while let [shape, rest @ ..] = own {
        match shape.seven {
            _ if shape.character != character => {}
            _ if fourteen => return Some(Glyph::from_bits(shape.fourteen)),
            Some(bits) => return Some(Glyph::from_bits(bits as u16)),
            None => {}
        }
        own = rest;
    }
    let table = if fourteen { &FOURTEEN } else { &SEVEN };
    match standard_index(character) {
        Some(index) if index < STANDARD => Some(Glyph::from_bits(table[index])),
        _ => None,
    }
}

/// The bars of `character` whose left half stays dark, and then the bars whose right half does. Only
/// a panel's `own` shapes have such bars, and only on a digit of `fourteen` segments.
pub const fn dark_halves(character: char, fourteen: bool, mut own: &[Shape]) -> [u8; 2] {
    while let [shape, rest @ ..] = own {
        if fourteen && shape.character == character {
            return shape.dark_halves;
        }
        own = rest;
    }
    [0, 0]
}

/// A glyph's bits, from the letters that `SHAPES` uses.
pub const fn segments(letters: &str) -> u16 {
    const IN_BIT_ORDER: &[u8] = b"abcdefg.Ghjklmn";
    let (mut bits, mut letters) = (0, letters.as_bytes());
    while let [letter, rest @ ..] = letters {
        let mut bit = 0;
        while IN_BIT_ORDER[bit] != *letter {
            bit += 1;
        }
        (bits, letters) = (bits | 1 << bit, rest);
    }
    bits
}

const fn all_glyphs(fourteen: bool) -> [u16; STANDARD] {
    let (mut table, mut index) = ([0; STANDARD], 0);
    while index < STANDARD {
        let (_, on_seven, on_fourteen) = SHAPES[index];
        table[index] = segments(if fourteen { on_fourteen } else { on_seven });
        index += 1;
    }
    table
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_row_of_the_table_is_at_its_characters_index() {
        for (index, (character, ..)) in SHAPES.into_iter().enumerate() {
            assert_eq!(standard_index(character), Some(index));
            assert_eq!(character_of(index as u8, &[]), character);
        }
    }
}
