//! No content reads as another number, on the panels that `build/partial_panels.rs` makes up.
//!
//! The reader here knows nothing of the font. It has its own table of what a person sees.

use std::ops::Range;

use fastrand::Rng;
use tm16xx::{Align, Digits, Fixed, Frame, HasDigits, Hex, Minutes, Seconds, Surface, TimeOfDay};

use crate::tool_text;

#[derive(Debug)]
struct Panel {
    /// The segments that each digit has.
    digits: &'static [u8],
    /// The segments of each digit that are one element, on the pin of the first of them.
    elements: &'static [u8],
    /// These all light together.
    colons: &'static [Colon],
    /// The first digit of each readout, and the digit after its last.
    readouts: &'static [(usize, usize)],
}

#[derive(Debug)]
struct Colon {
    /// How many digits are to its left.
    after: usize,
    /// The mask of its own LED on GRID7, or 0 if it has none and so looks like a point.
    own: u8,
    /// Whether the point of the digit to its left is its lower dot.
    point: bool,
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
const LABELS: [Caption; 14] = [
    ("", ""), ("", ""), ("P", "P"), ("H", "H"), ("Er", "Er"),
    ("I", "1"), ("S", "5"), ("b", "6"), ("q", "9"), ("P-", "P-"), ("F1", "F1"), ("P.", "P"), ("E", "E"),
    ("-", ""),
];
#[rustfmt::skip]
const UNITS: [Caption; 10] = [
    ("", ""), ("°", "°"), ("°C", "°C"), ("H", "H"), ("A", "A"),
    ("l", "1"), ("s", "5"), ("°F", "°F"), ("F", "F"), ("°l", "°1"),
];

/// Each method is about a row of these panels, whose digits are counted from the left of the row.
impl Panel {
    /// The colon that follows `position`.
    fn colon(&self, position: usize) -> Option<&Colon> {
        self.colons.iter().find(|colon| colon.after == position % self.digits.len() + 1)
    }

    /// What `field` reads, if the row has a panel for each of `rams`. A `|` is the edge of a readout.
    fn read(&self, rams: &[&[u8]], field: Range<usize>) -> String {
        let mut text = String::new();
        for position in field.clone() {
            let (ram, digit) = (rams[position / self.digits.len()], position % self.digits.len());
            if self.readouts.iter().any(|it| it.0 == digit || it.1 % self.digits.len() == digit) {
                text.push('|');
            }
            let element = self.elements[digit];
            let first_of_element = element & element.wrapping_neg();
            let byte = ram[2 * digit] & self.digits[digit] & !element
                | if ram[2 * digit] & first_of_element != 0 { element } else { 0 };
            let reading = READINGS.iter().find(|reading| pattern(reading.0) == byte & 0x7F);
            text += reading.map_or("?", |reading| reading.1);
            let colon = self.colon(position).filter(|colon| ram[12] & colon.own != 0);
            text += match (byte >= 0x80, colon.map(|colon| colon.point)) {
                (false, None) => "",
                (true, None) => ".",
                (false, Some(false)) | (true, Some(true)) => ":",
                (true, Some(false)) => ".:",
                // Only the upper dot is lit.
                (false, Some(true)) => "?",
            };
        }
        text
    }

    /// Each run of digits in one readout of `field` that can form `text`, of numerals and a sign.
    fn places(&self, text: &str, field: Range<usize>) -> Vec<Range<usize>> {
        let count = self.digits.len();
        let forms = |(character, position): (char, usize)| {
            let digit = position % count;
            let shape = pattern(READINGS.iter().find(|it| it.1.starts_with(character)).unwrap().0);
            shape & !self.digits[digit] == 0
                && [0, self.elements[digit]].contains(&(shape & self.elements[digit]))
        };
        let readout = |position: usize| {
            let is_here =
                |&(start, end): &(usize, usize)| (start..end).contains(&(position % count));
            Some((position / count, self.readouts.iter().position(is_here)?))
        };
        let has_readouts = field.clone().any(|position| readout(position).is_some());
        let is_in_one = |run: &Range<usize>| {
            !has_readouts
                || readout(run.start).is_some() && readout(run.start) == readout(run.end - 1)
        };
        let runs = field.clone().map(|start| start..start + text.len());
        runs.filter(|run| run.end <= field.end && is_in_one(run))
            .filter(|run| text.chars().zip(run.clone()).all(forms))
            .collect()
    }

    /// Whether `field` can show `time`, which has two parts, with a point or one colon between them.
    fn can_separate(&self, time: &str, field: Range<usize>) -> bool {
        self.places(&time.replace(':', ""), field).into_iter().any(|run| {
            let before = run.end - 3;
            let colons = (run.start..run.end - 1).filter(|&at| self.colon(at).is_some());
            colons.eq([before]) || self.digits[before % self.digits.len()] >= 0x80
        })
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

impl Content {
    /// A time, written with two parts.
    fn time(&self) -> Option<String> {
        let total = match *self {
            Self::Time(hours, minutes) => 60 * u32::from(hours) + u32::from(minutes),
            Self::LabelledMinutes(_, total, _) | Self::Seconds(total) => total,
            _ => return None,
        };
        Some(format!("{}:{:02}", total / 60, total % 60))
    }
}

fn random_content(rng: &mut Rng) -> Content {
    let whole = rng.i32(-9999..99_999) >> rng.u8(..16);
    let real = f64::from(whole) / rng.choice([1.0, 8.0, 10.0, 100.0]).unwrap();
    let (label, unit) = (rng.choice(LABELS).unwrap(), rng.choice(UNITS).unwrap());
    match rng.u8(..14) {
        0 => Content::Integer(whole),
        1 => Content::Float(real),
        2 => Content::Tenths(whole),
        3..6 => Content::Labelled(label, real, unit),
        6 => Content::LabelledHex(label, whole.unsigned_abs(), unit),
        7..10 => Content::LabelledMinutes(label, whole.unsigned_abs(), unit),
        10 => Content::Time(rng.u8(..24), rng.u8(..60)),
        11 => Content::Seconds(whole.unsigned_abs()),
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

/// Whether `read` is all of the label or none, exactly `time` with or without a leading zero, and the
/// start of the unit. A point counts as a colon.
fn is_time(read: &str, (label, unit): (&str, &str), time: &str) -> bool {
    let read = read.replace('.', ":");
    // A numeral beside the time must be set off by blanks alone: "1:05: 5" has three parts.
    fn is_apart(outwards: impl Iterator<Item = char> + Clone) -> bool {
        let gap = String::from_iter(outwards.clone().take_while(|it| " :".contains(*it)));
        let is_numeral = outwards.clone().nth(gap.len()).is_some_and(|it| it.is_ascii_digit());
        !is_numeral || !gap.is_empty() && !gap.contains(':')
    }
    let letters = |text: &str| text.replace(':', "").trim().to_owned();
    [time.to_owned(), format!("0{time}")].iter().any(|time| {
        read.match_indices(time).any(|(start, _)| {
            let (before, after) = (&read[..start], &read[start + time.len()..]);
            ["", label].contains(&&*letters(before))
                && [unit, unit.trim_start_matches('°')]
                    .iter()
                    .any(|it| it.starts_with(&letters(after)))
                && is_apart(before.chars().rev())
                && is_apart(after.chars())
        })
    })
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
    let read = read.trim();
    let after_label = read.strip_prefix(label).filter(|_| !label.is_empty());
    // The label's own point must not touch the number either.
    let after_label = after_label.map(|rest| rest.strip_prefix(". ").map_or(rest, |_| &rest[1..]));
    // Each label that ends in a minus has a letter before it, which makes that minus a hyphen.
    let may_touch = !label.ends_with(is_numeral) || label.ends_with('-');
    let after_label = after_label.filter(|rest| may_touch || rest.starts_with(' '));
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
fn is_right(read: &str, content: &Content, width: usize, needs_separator: bool) -> bool {
    const DECIMAL: &str = "0123456789-";
    let time = content.time().unwrap_or_default();
    let is_two_parts = |captions: (&str, &str)| {
        is_time(read, captions, &time)
            || !needs_separator && is_time(read, captions, &time.replace(':', ""))
    };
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
        Content::LabelledMinutes(label, _, unit) => is_two_parts((label.1, unit.1)),
        Content::Time(..) => is_two_parts(("", "")),
        Content::Seconds(total) => {
            let long = format!("{}:{:02}:{:02}", total / 3600, total / 60 % 60, total % 60);
            is_two_parts(("", "")) || is_time(read, ("", ""), &long)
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

/// What a person takes in: all of a text, or else the one readout that has something on it.
fn value(read: &str, content: &Content) -> Option<String> {
    if let Content::Text(..) = content {
        return Some(read.replace('|', ""));
    }
    // A time's colon may light others, in any readout.
    let dark: &[char] = if content.time().is_some() { &[' ', ':', '.'] } else { &[' '] };
    let lit = Vec::from_iter(read.split('|').filter(|part| !part.trim_matches(dark).is_empty()));
    <[&str; 1]>::try_from(lit).ok().map(|[part]| part.to_owned())
}

/// Shows content on a range of a row of frames, and returns the options that it chose.
type Draw<L> = fn(&mut [Frame<L>; 2], Range<usize>, &Content, &mut Rng) -> String;

/// Returns whether the field shows a value. If not, it must have dashes, and no way to do better.
fn judge(panel: &Panel, read: &str, content: &Content, field: Range<usize>, options: &str) -> bool {
    let case = || format!("{read:?} for {content:?} on {field:?}, {options}: {panel:02X?}");
    assert!(!read.contains('?'), "{}", case());
    let can_separate = content.time().is_some_and(|time| panel.can_separate(&time, field.clone()));
    let has_value = match content {
        Content::Text(..) => read.contains(|it: char| it.is_ascii_digit()),
        _ => read.contains(|it: char| !"- |".contains(it)),
    };
    let is_fine = match (has_value, content) {
        (true, _) => value(read, content)
            .is_some_and(|value| is_right(&value, content, field.len(), can_separate)),
        (false, Content::Integer(it)) => panel.places(&it.to_string(), field.clone()).is_empty(),
        (false, _) => !can_separate,
    };
    assert!(is_fine, "{}", case());
    has_value
}

fn check<L: HasDigits>(panel: &Panel, panels: usize, draw: Draw<L>) {
    let (mut rng, mut values, count) = (Rng::with_seed(18), 0, panels * panel.digits.len());
    let read = |frames: &[Frame<L>; 2], field: &Range<usize>| {
        panel.read(&frames.each_ref().map(Frame::as_bytes), field.clone())
    };
    for _ in 0..3000 / panels {
        let start = rng.usize(..count - 1);
        let field = if rng.u8(..4) > 0 { 0..count } else { start..rng.usize(start + 1..=count) };
        let (content, mut frames) = (random_content(&mut rng), [Frame::<L>::new(); 2]);
        if field == (0..count) {
            frames.iter_mut().for_each(Frame::fill);
        }
        // A time has no neighbours, since its colon may light another among their digits.
        let sides = [0..field.start, field.end..count];
        let sides = sides.iter().filter(|side| !side.is_empty() && content.time().is_none());
        let neighbours = Vec::from_iter(sides.map(|side| {
            draw(&mut frames, side.clone(), &Content::Tenths(15), &mut rng);
            (side, read(&frames, side))
        }));
        let options = draw(&mut frames, field.clone(), &content, &mut rng);

        values +=
            u32::from(judge(panel, &read(&frames, &field), &content, field.clone(), &options));
        for (side, before) in neighbours {
            assert_eq!(read(&frames, side), before, "after {content:?} on {field:?}: {panel:02X?}");
        }
    }
    assert!(values > 100, "{values}");
}

fn check_alone<L: HasDigits>(panel: &Panel) {
    check::<L>(panel, 1, |[frame, _], range, content, rng| show(frame.digits(range), content, rng));
    tool_text::check::<L>();
}

fn check_followed_by<L: HasDigits>(panel: &Panel) {
    check::<L>(panel, 2, |[left, right], range, content, rng| {
        show(left.digits(..).followed_by(right).digits(range), content, rng)
    });
}

fn check_across<L: HasDigits>(panel: &Panel) {
    check::<L>(panel, 2, |frames, range, content, rng| {
        show(tm16xx::across(frames).digits(range), content, rng)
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
