//! No content reads as another number, on the panels that `build/partial_panels.rs` makes up.
//!
//! The reader here knows nothing of the font. It has its own table of what a person sees.

use std::ops::Range;

use fastrand::Rng;
use tm16xx::{Align, Digits, Fixed, Frame, HasDigits, Hex, Minutes, Seconds, Surface, TimeOfDay};

#[derive(Debug)]
struct Panel {
    /// The segments that each digit has.
    digits: &'static [u8],
    /// The segments of each digit that are one element, on the pin of the first of them.
    elements: &'static [u8],
    colons: &'static [usize],
    colon_is_point: bool,
}

/// What a person reads in each pattern of segments. Any other pattern is a broken character.
#[rustfmt::skip]
const READINGS: &[(&str, &str)] = &[
    ("abcdef", "0"), ("bc", "1"), ("abdeg", "2"), ("abcdg", "3"), ("bcfg", "4"), ("acdfg", "5"),
    ("acdefg", "6"), ("abc", "7"), ("abcdefg", "8"), ("abcdfg", "9"), ("g", "-"),
    ("ef", "1"), ("cdefg", "6"), ("abcf", "7"), ("abcfg", "9"), ("bcef", "11"), ("bcg", "-1"),
    ("abcefg", "A"), ("adef", "C"), ("bcdeg", "d"), ("adefg", "E"), ("aefg", "F"),
    ("bcefg", "H"), ("abefg", "P"), ("eg", "r"), ("abfg", "°"), ("d", "_"), ("", " "),
];

fn pattern(segments: &str) -> u8 {
    segments.bytes().map(|segment| 1 << (segment - b'a')).sum()
}

/// A label or a unit, and what a person reads when all of it is drawn.
type Caption = (&'static str, &'static str);

/// The first five have nothing that looks like a numeral.
#[rustfmt::skip]
const LABELS: [Caption; 13] = [
    ("", ""), ("", ""), ("P", "P"), ("H", "H"), ("Er", "Er"),
    ("I", "1"), ("S", "5"), ("b", "6"), ("q", "9"), ("P-", "P-"), ("F1", "F1"), ("P.", "P"), ("E", "E"),
];
#[rustfmt::skip]
const UNITS: [Caption; 10] = [
    ("", ""), ("°", "°"), ("°C", "°C"), ("H", "H"), ("A", "A"),
    ("l", "1"), ("s", "5"), ("°F", "°F"), ("F", "F"), ("°l", "°1"),
];

impl Panel {
    /// What `field` reads, on a row of these panels that has one for each of `rams`.
    fn read(&self, rams: &[&[u8]], field: Range<usize>) -> String {
        let mut text = String::new();
        for position in field.clone() {
            let (ram, digit) = (rams[position / self.digits.len()], position % self.digits.len());
            let element = self.elements[digit];
            let first_of_element = element & element.wrapping_neg();
            let byte = ram[2 * digit] & self.digits[digit] & !element
                | if ram[2 * digit] & first_of_element != 0 { element } else { 0 };
            let reading = READINGS.iter().find(|reading| pattern(reading.0) == byte & 0x7F);
            text += reading.map_or("?", |reading| reading.1);
            text.extend((byte >= 0x80).then_some('.'));
            if ram[12] & 1 != 0 && self.colons.contains(&(digit + 1)) && position + 1 < field.end {
                text.push(if self.colon_is_point { '.' } else { ':' });
            }
        }
        text
    }

    /// Whether the digits can form `text`, of numerals and a sign, anywhere in `field`.
    fn can_show(&self, text: &str, field: Range<usize>) -> bool {
        let forms = |(character, position): (char, &usize)| {
            let digit = position % self.digits.len();
            let shape = pattern(READINGS.iter().find(|it| it.1.starts_with(character)).unwrap().0);
            shape & !self.digits[digit] == 0
                && [0, self.elements[digit]].contains(&(shape & self.elements[digit]))
        };
        Vec::from_iter(field).windows(text.len()).any(|digits| text.chars().zip(digits).all(forms))
    }
}

#[derive(Debug)]
enum Content {
    Integer(i32),
    Float(f64),
    Tenths(i32),
    Labelled(Caption, f64, Caption),
    LabelledHex(Caption, u32, Caption),
    LabelledMinutes(Caption, u32, Caption),
    Time(u8, u8),
    Seconds(u32),
    /// Letters, a number and more letters.
    Text(&'static str, String, &'static str),
}

fn random_content(rng: &mut Rng) -> Content {
    let whole = rng.i32(-9999..99_999) >> rng.u8(..16);
    let real = f64::from(whole) / rng.choice([1.0, 8.0, 10.0, 100.0]).unwrap();
    let (label, unit) = (rng.choice(LABELS).unwrap(), rng.choice(UNITS).unwrap());
    match rng.u8(..12) {
        0 => Content::Integer(whole),
        1 => Content::Float(real),
        2 => Content::Tenths(whole),
        3..6 => Content::Labelled(label, real, unit),
        6 => Content::LabelledHex(label, whole.unsigned_abs(), unit),
        7 => Content::LabelledMinutes(label, whole.unsigned_abs(), unit),
        8 => Content::Time(rng.u8(..24), rng.u8(..60)),
        9 => Content::Seconds(whole.unsigned_abs()),
        _ => {
            let number = format!("{real:0width$}", width = rng.usize(..4));
            Content::Text(LABELS[rng.usize(..5)].0, number, UNITS[rng.usize(..5)].0)
        }
    }
}

/// `number` without its padding, whether that is zeros or dark digits after the sign.
fn plain(number: &str) -> String {
    let (sign, rest) = number.split_at(number.starts_with('-').into());
    let rest = rest.trim_start_matches([' ', '0']);
    let zero = if rest.is_empty() || rest.starts_with(['.', ':']) { "0" } else { "" };
    format!("{sign}{zero}{rest}")
}

/// Whether `read` is `value`, rounded to however many decimals it has.
fn is_rounded(read: &str, value: f64) -> bool {
    let decimals = read.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let rounded = format!("{value:.decimals$}");
    let is_zero = rounded.chars().all(|character| "-0.".contains(character));
    plain(read) == if is_zero { rounded.replace('-', "") } else { rounded }
}

/// Whether `read` is the time `parts`, perhaps with points for colons, or without its only colon.
fn is_time(read: &str, parts: &str) -> bool {
    // Colons that light together may flank a time.
    let read = plain(&read.trim_matches([' ', ':']).replace('.', ":"));
    read == parts || read == plain(&parts.replacen(':', "", 1)) && !read.contains(':')
}

/// Whether `read` is all of the label or none, a number that passes `is_number`, and the start of the
/// unit. None of `numerals` may touch the number.
fn is_labelled(
    read: &str,
    (label, unit): (&str, &str),
    numerals: &str,
    is_number: impl Fn(&str) -> bool,
) -> bool {
    let is_numeral = |character: char| numerals.contains(character);
    let read = read.trim_matches([' ', ':']);
    let after_label = read.strip_prefix(label).filter(|_| !label.is_empty());
    // The label's own point must not touch the number either.
    let after_label = after_label.map(|rest| rest.strip_prefix(". ").map_or(rest, |_| &rest[1..]));
    let after_label =
        after_label.filter(|rest| !label.ends_with(is_numeral) || rest.starts_with([' ', ':']));
    let starts = unit.char_indices().map(|(end, _)| &unit[..end]);
    let mut units = starts.chain([unit, unit.trim_start_matches('°')]);
    units.any(|unit| {
        let numbers = [Some(read), after_label].into_iter().flatten();
        let mut numbers = numbers.filter_map(|rest| rest.strip_suffix(unit));
        numbers.any(|number| {
            (!unit.starts_with(is_numeral) || number.ends_with(' ')) && is_number(number.trim())
        })
    })
}

/// Whether `read` is right for `content`, on a field of `width` digits.
fn is_right(read: &str, content: &Content, width: usize) -> bool {
    const DECIMAL: &str = "0123456789-";
    match *content {
        Content::Integer(value) => plain(read.trim()) == value.to_string(),
        Content::Float(value) => is_rounded(read.trim(), value),
        Content::Tenths(value) => is_rounded(read.trim(), f64::from(value) / 10.0),
        Content::Labelled(label, value, unit) => {
            is_labelled(read, (label.1, unit.1), DECIMAL, |number| is_rounded(number, value))
        }
        Content::LabelledHex(label, value, unit) => {
            let expected = format!("{value:X}").replace('B', "6").replace('D', "d");
            is_labelled(read, (label.1, unit.1), "0123456789-ACdEF", |it| plain(it) == expected)
        }
        Content::LabelledMinutes(label, total, unit) => {
            let parts = format!("{}:{:02}", total / 60, total % 60);
            // A colon that lights with the time's own may fall within the label or the unit.
            let without = |at: usize| format!("{}{}", &read[..at], &read[at + 1..]);
            let readings = read.match_indices(':').map(|(at, _)| without(at));
            let mut readings = readings.filter(|it| it.contains(':')).chain([read.to_owned()]);
            readings.any(|read| {
                is_labelled(&read, (label.1, unit.1), DECIMAL, |it| is_time(it, &parts))
            })
        }
        Content::Time(hours, minutes) => is_time(read, &format!("{hours}:{minutes:02}")),
        Content::Seconds(total) => {
            let (minutes, seconds) = (total / 60, total % 60);
            is_time(read, &format!("{minutes}:{seconds:02}"))
                || is_time(read, &format!("{}:{:02}:{seconds:02}", minutes / 60, minutes % 60))
        }
        Content::Text(label, ref whole, _) => {
            // Text is cut at the right. Moving it may cost decimals too, but no other numerals.
            let integer = whole.find('.').unwrap_or(whole.len());
            let least = integer.min(width.saturating_sub(label.len()));
            let number = read.trim_matches(|it: char| it.is_alphabetic() || " °_".contains(it));
            let read = plain(number.replace('_', ".").trim_end_matches('.'));
            (least..=whole.len()).any(|kept| plain(&whole[..kept]) == read)
        }
    }
}

/// Shows `content` with random options, and returns those for the message of a failure.
fn show<S: Surface>(field: Digits<S>, content: &Content, rng: &mut Rng) -> String {
    let align = rng.choice([Align::Left, Align::Center, Align::Right]).filter(|_| rng.u8(..4) == 0);
    let (field, padded) = (field.decimals(rng.u8(1..4)), rng.u8(..4) == 0);
    let field = if padded { field.zero_padded() } else { field };
    let mut field = if let Some(align) = align { field.align(align) } else { field };
    match *content {
        Content::Integer(value) => field.show(value),
        Content::Float(value) => field.show(value),
        Content::Tenths(value) => field.show(Fixed::new(value, 1)),
        Content::Labelled(label, value, unit) => field.show((label.0, value, unit.0)),
        Content::LabelledHex(label, value, unit) => field.show((label.0, Hex(value), unit.0)),
        Content::LabelledMinutes(label, it, unit) => field.show((label.0, Minutes(it), unit.0)),
        Content::Time(hours, minutes) => field.show(TimeOfDay::new(hours, minutes)),
        Content::Seconds(total) => field.show(Seconds(total)),
        Content::Text(label, ref number, unit) => field.show(&format!("{label}{number}{unit}")),
    }
    format!("{align:?}, padded: {padded}")
}

/// `draw` shows content on a range of a row of `panels` frames, and returns the options that it chose.
fn check<L: HasDigits>(
    panel: &Panel,
    panels: usize,
    draw: impl Fn(&mut [Frame<L>; 2], Range<usize>, &Content, &mut Rng) -> String,
) {
    let (mut rng, mut numbers) = (Rng::with_seed(18), 0);
    for _ in 0..3000 / panels {
        let count = panels * panel.digits.len();
        let range = if rng.u8(..4) > 0 { 0..count } else { rng.usize(..2)..rng.usize(2..=count) };
        let (content, mut frames) = (random_content(&mut rng), [Frame::<L>::new(); 2]);
        if range == (0..count) {
            frames.iter_mut().for_each(Frame::fill);
        }
        let options = draw(&mut frames, range.clone(), &content, &mut rng);

        let read = panel.read(&frames.each_ref().map(Frame::as_bytes), range.clone());
        let case = || format!("{read:?} for {content:?} on {range:?}, {options}: {panel:02X?}");
        assert!(!read.contains('?'), "{}", case());
        if read.contains(|character: char| character.is_ascii_digit()) {
            assert!(is_right(&read, &content, range.len()), "{}", case());
            numbers += 1;
        } else if let Content::Integer(value) = content {
            assert!(!panel.can_show(&value.to_string(), range.clone()), "{}", case());
        }
    }
    assert!(numbers > 100, "{numbers}");
}

fn check_alone<L: HasDigits>(panel: &Panel) {
    check::<L>(panel, 1, |[frame, _], range, content, rng| show(frame.digits(range), content, rng));
}

fn check_joined<L: HasDigits>(panel: &Panel) {
    check::<L>(panel, 2, |[left, right], range, content, rng| {
        show(left.digits(..).followed_by(right).digits(range), content, rng)
    });
}

macro_rules! panel {
    ($name:ident, $path:tt, $panel:expr $(, $also:ident)?) => {
        tm16xx::tm16xx! { mod $name { chip: TM1624, mode: Grid7Seg11, panel: $path } }

        #[test]
        fn $name() {
            check_alone::<$name::Layout>(&$panel);
            $($also::<$name::Layout>(&$panel);)?
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/partial_panels.rs"));
