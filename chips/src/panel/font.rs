//! `font`: the panel's own shapes for characters.

use super::model::Shape;
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::tree::Entry;
use crate::problem::Problem;
use crate::wiring::segments::{BOTTOM, KEYS, ONLY_FOURTEEN, RIGHT_MIDDLE, TOP, bit_of};

/// The left halves of the bars that a 16-segment digit splits, and then their right halves.
const HALVES: [[(&str, usize); 2]; 2] =
    [[("a1", TOP), ("d1", BOTTOM)], [("a2", TOP), ("d2", BOTTOM)]];

/// The runtime keeps a character in 7 bits, and has this many codes to spare.
const MAX_EXTRAS: usize = 31;

pub fn read(file: &Mapping<'_>, report: &mut Report) -> Vec<Shape> {
    let mut font = Vec::new();
    for entry in file.section("font", report) {
        font.extend(read_shape(entry, report));
        if report.check(&entry.place, check_extra_count(&font)).is_none() {
            break;
        }
    }
    font
}

fn read_shape(entry: &Entry, report: &mut Report) -> Option<Shape> {
    let character = entry.parse_key(parse_character, report);
    let mut names = Vec::new();
    for item in entry.node.one_or_many() {
        names.extend(item.parse(parse_segments, report)?.value);
    }
    let is_half = |name: &&str| HALVES.as_flattened().iter().any(|(half, _)| half == name);
    let whole = names.iter().filter(|name| !is_half(name));
    let whole = whole.fold(0_u16, |bits, name| bits | 1 << bit_of(name));
    let [left, right] = HALVES.map(|side| {
        let named = side.iter().filter(|(half, _)| names.contains(half));
        named.fold(whole, |bits, (_, bar)| bits | 1 << bar)
    });
    let bits = left | right;
    let fits_seven = !names.iter().any(|name| ONLY_FOURTEEN.contains(name) || is_half(name));
    Some(Shape {
        character: character?.value,
        seven: u8::try_from(bits).ok().filter(|_| fits_seven),
        // `g` is the whole middle bar.
        fourteen: bits | u16::from(names.contains(&"g")) << RIGHT_MIDDLE,
        dark_halves: [left, right].map(|lit| (bits & !lit) as u8),
    })
}

fn parse_character(text: &str) -> Result<char, Problem> {
    let (message, help) = match text.parse::<char>() {
        Ok('.') => ("`.` has no shape: it lights the point of the digit before it", "remove it"),
        Ok(':') => ("`:` has no shape: it lights the `colon` icon", "remove it"),
        Ok(c) if c.is_control() => ("a control character is never drawn", "remove it"),
        Ok(character) => return Ok(character),
        Err(_) => ("this key is not one character", "write one character in quotes, as in `\"9\"`"),
    };
    Err(FileRule::BadCharacter.broken(message, help))
}

/// `abcfg`, or `a b g1 g2`.
fn parse_segments(text: &str) -> Result<Vec<&'static str>, Problem> {
    let lower = text.to_ascii_lowercase();
    let mut names = Vec::new();
    let mut rest = lower.as_str();
    while !rest.is_empty() {
        // The later of two names that match is the longer: `dp` after `d`, and `g1` after `g`.
        let known = KEYS.iter().chain(HALVES.as_flattened().iter().map(|(half, _)| half));
        let name = known.rev().find(|name| rest.starts_with(**name)).ok_or_else(|| {
            FileRule::BadValue.broken(
                format!("`{text}` is not a row of segment letters"),
                "use a to g, as in `abcfg`; 14-segment digits also have g1, g2, h and j to n, and \
                 16-segment digits a1, a2, d1 and d2",
            )
        })?;
        check_not_point(name)?;
        names.push(*name);
        rest = rest[name.len()..].trim_start_matches([' ', ',']);
    }
    Ok(names)
}

fn check_not_point(name: &str) -> Result<(), Problem> {
    if name != "dp" {
        return Ok(());
    }
    let help = "leave `dp` out, and put a `.` after the character in the text";
    Err(FileRule::BadValue.broken("the point is not part of a character's shape", help))
}

fn check_extra_count(font: &[Shape]) -> Result<(), Problem> {
    if font.iter().filter(|shape| shape.is_extra()).count() <= MAX_EXTRAS {
        return Ok(());
    }
    let message = format!("the font has more than {MAX_EXTRAS} characters beyond ASCII and `°`");
    Err(FileRule::Limit.broken(message, "keep the ones in use"))
}
