//! The shapes of characters. A `Font` is packed from these at compile time.

use crate::draw::Glyph;
use crate::records::Shape;

/// Each character with its segments on a 7-segment and on a 14-segment digit. There, `g` is the
/// left half of the middle bar and `G` the right. Seven segments can only hint at some of them.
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

/// The characters above, in their order.
pub const STANDARD: usize = SHAPES.len();
const SEVEN: [u16; STANDARD] = bits(false);
const FOURTEEN: [u16; STANDARD] = bits(true);

/// The place of `character` among the standard ones.
pub const fn standard_index(character: char) -> Option<usize> {
    match character {
        ' '..='~' => Some(character as usize - ' ' as usize),
        '°' => Some(STANDARD - 1),
        _ => None,
    }
}

pub const fn standard_character(index: usize) -> char {
    if index < STANDARD - 1 { (b' ' + index as u8) as char } else { '°' }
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

const fn bits(fourteen: bool) -> [u16; STANDARD] {
    const SEGMENTS: &[u8] = b"abcdefg.Ghjklmn";
    let mut table = [0; STANDARD];
    let mut index = 0;
    while index < STANDARD {
        let (_, seven, wide) = SHAPES[index];
        let mut shape = if fourteen { wide } else { seven }.as_bytes();
        while let [segment, rest @ ..] = shape {
            let mut bit = 0;
            while SEGMENTS[bit] != *segment {
                bit += 1;
            }
            table[index] |= 1 << bit;
            shape = rest;
        }
        index += 1;
    }
    table
}
