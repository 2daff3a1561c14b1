//! The shapes of characters.
//!
//! A *cell* is a character's index in the font, with the top bit set if a point follows it.

use super::Glyph;
use crate::frame::at;

pub const POINT: u8 = 0x80;
pub const SPACE: u8 = 0;
pub const DEGREE: u8 = 95;
/// The numeral after 0-9 and A-F.
pub const MINUS: u8 = 16;
/// Past the table, and so blank.
pub const NO_NUMERAL: u8 = u8::MAX;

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

// Separate tables, so that firmware links only the ones that it draws with.
static TEXT_7: [u8; 96] = low_bytes(text_table(false));
static TEXT_14: [u16; 96] = text_table(true);
static NUMERALS_7: [u8; 17] = low_bytes(numeral_table(false));
static NUMERALS_14: [u16; 17] = numeral_table(true);

#[inline(always)]
pub const fn text(cell: u8, fourteen: bool) -> Glyph {
    look_up(&TEXT_7, &TEXT_14, cell & !POINT, fourteen)
        .union(Glyph::from_bits((cell & POINT) as u16))
}

#[inline(always)]
pub const fn numeral(value: u8, fourteen: bool) -> Glyph {
    look_up(&NUMERALS_7, &NUMERALS_14, value, fourteen)
}

pub const fn character(character: char, fourteen: bool) -> Option<Glyph> {
    match character {
        ' '..='~' => Some(text(character as u8 - b' ', fourteen)),
        '°' => Some(text(DEGREE, fourteen)),
        _ => None,
    }
}

#[inline(always)]
const fn look_up(seven: &[u8], wide: &[u16], index: u8, fourteen: bool) -> Glyph {
    Glyph::from_bits(match (fourteen, at(seven, index as usize), at(wide, index as usize)) {
        (false, Some(bits), _) => bits as u16,
        (true, _, Some(bits)) => bits,
        _ => 0,
    })
}

// The rest runs only at compile time.

const fn text_table(fourteen: bool) -> [u16; 96] {
    const SEGMENTS: &[u8] = b"abcdefg.Ghjklmn";
    let mut table = [0; 96];
    let mut index = 0;
    while index < table.len() {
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

const fn numeral_table(fourteen: bool) -> [u16; 17] {
    const NUMERALS: &[u8; 17] = b"0123456789ABCDEF-";
    let text = text_table(fourteen);
    let mut table = [0; 17];
    let mut index = 0;
    while index < table.len() {
        table[index] = text[(NUMERALS[index] - b' ') as usize];
        index += 1;
    }
    table
}

const fn low_bytes<const N: usize>(wide: [u16; N]) -> [u8; N] {
    let mut table = [0; N];
    let mut index = 0;
    while index < N {
        table[index] = wide[index] as u8;
        index += 1;
    }
    table
}
