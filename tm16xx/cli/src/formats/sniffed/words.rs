//! Splits a typed line into words, and says what each may be.

use super::notation::{Notation, hex};

pub const UNITS: [&str; 5] = ["s", "ms", "us", "µs", "ns"];
const COMMENT_MARKS: [&str; 6] = ["#", "//", "/*", " --", " ; ", "<-"];
/// The punctuation that may stand inside a word, such as a time or a file's name.
const JOINTS: &str = ".:-+/_";

#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub text: &'a str,
    pub byte: Option<u8>,
    /// Whether a `:`, an arrow or the like follows it.
    pub is_label: bool,
    /// The punctuation and spaces between the word before and this word.
    pub gap: &'a str,
    notation: Notation,
}

/// The words of a line, without its comment or a logger's prefix.
pub fn words(line: &str, notation: Notation) -> Vec<Word<'_>> {
    split(content(line), notation)
}

/// The part of a line that is neither a comment nor a logger's prefix.
pub fn content(line: &str) -> &str {
    without_comment(without_tags(line.trim_start_matches(|c: char| c.is_whitespace() || c == '"')))
}

/// The `sniffer` of `[10:00:00][D][sniffer:042]: 40`, where the number is a line of its code.
pub fn source(line: &str) -> Option<&str> {
    let (tags, _) = line.trim_start().strip_prefix('[')?.split_once("]:")?;
    let (name, code_line) = tags.rsplit_once('[')?.1.rsplit_once(':')?;
    (name.starts_with(char::is_alphabetic) && code_line.parse::<u32>().is_ok()).then_some(name)
}

fn split(text: &str, notation: Notation) -> Vec<Word<'_>> {
    let mut words = Vec::new();
    let (mut gap, mut rest) = split_gap(text);
    while !rest.is_empty() {
        let may_be_time = words.is_empty() && notation == Notation::Hex;
        // Once `C0.06.00` has proved to be bytes, its end must not pass for a time.
        let is_joined = gap.len() == 1
            && JOINTS.contains(gap)
            && words.last().is_some_and(|last: &Word<'_>| last.byte.is_some());
        let length = if is_joined { plain_length(rest) } else { word_length(rest, may_be_time) };
        let (text, after) = rest.split_at(length);
        let (next_gap, next) = split_gap(after);
        let byte = notation.byte(text);
        let ends_count = next_gap.contains([']', ')']) || next_gap.starts_with(". ");
        let joins_bytes = next_gap == ":" && byte.is_some() && !next.is_empty();
        // A `#` that was no comment marks the number beside it.
        let is_numbered = gap.ends_with('#') || next_gap.starts_with('#');
        let is_label = (next_gap.contains([':', '=', '>']) && !joins_bytes)
            || is_numbered
            || (words.is_empty() && ends_count && !next.is_empty());
        words.push(Word { text, byte, is_label, gap, notation });
        (gap, rest) = (next_gap, next);
    }
    words
}

fn split_gap(text: &str) -> (&str, &str) {
    text.split_at(text.find(char::is_alphanumeric).unwrap_or(text.len()))
}

/// Takes off the bracketed time, level and source that loggers put first, as in
/// `[10:00:00][D][sniffer:042]`. The level `D` would pass for a byte.
fn without_tags(line: &str) -> &str {
    let (mut after_tags, mut rest) = (line, line);
    while let Some((inside, after)) = rest.strip_prefix('[').and_then(|it| it.split_once(']')) {
        let words = split(inside, Notation::Hex);
        let is_level = inside.len() == 1 && inside.contains(char::is_alphabetic);
        let is_time = inside.contains(':') && !inside.contains(char::is_alphabetic);
        let is_source = words
            .first()
            .is_some_and(|word| word.text.starts_with(char::is_alphabetic) && !word.may_be_data());
        rest = after.trim_start();
        if rest.is_empty() || words.iter().any(|word| word.is_surely_byte()) {
            break;
        }
        // A bare number is a tag only if a surer one follows it.
        if is_level || is_time || is_source {
            after_tags = rest;
        }
    }
    after_tags
}

fn without_comment(line: &str) -> &str {
    if line.starts_with([';', '%']) || line.starts_with("--") {
        return "";
    }
    let starts_comment = |at: usize, mark: &str| {
        let Some(after) = line[at..].strip_prefix(mark) else { return false };
        match mark {
            "#" => !marks_number(&line[..at], after),
            // In `C0 ; 3F ; 06` it separates bytes.
            " ; " => line.matches(';').count() < 2 || hex(first_word(after)).is_none(),
            _ => true,
        }
    };
    let marks = line.match_indices(['#', '/', '-', ';', '<']).map(|(at, _)| at);
    let mut places = marks.flat_map(|at| [at.saturating_sub(1), at]);
    let is_end = |&at: &usize| {
        line.is_char_boundary(at) && COMMENT_MARKS.iter().any(|mark| starts_comment(at, mark))
    };
    &line[..places.find(is_end).unwrap_or(line.len())]
}

/// Whether a `#` between these texts belongs to a label's number, as in `Frame #12: C0`,
/// `Frame #12 C0` and `Command 1# 03`.
fn marks_number(before: &str, after: &str) -> bool {
    let is_number = |text: &str| text.parse::<u64>().is_ok();
    let is_name = |text: &str| {
        let words = split(text, Notation::Hex);
        !words.is_empty() && words.iter().all(|word| word.is_plain_word())
    };
    let (next, name) = (first_word(after), before.trim_end_matches(|c: char| c.is_ascii_digit()));
    let byte = first_word(after.trim_start_matches([' ', '\t', ':']));
    let precedes_byte = hex(byte).is_some() && (is_name(name) || byte.starts_with("0x"));
    next.strip_suffix(':').is_some_and(is_number)
        || (is_number(next) && is_name(before))
        || (name.len() < before.len() && precedes_byte && (name.is_empty() || is_name(name)))
}

fn first_word(text: &str) -> &str {
    text.split([' ', '\t', ',', ';']).next().unwrap_or_default()
}

fn plain_length(text: &str) -> usize {
    text.find(|c: char| !c.is_alphanumeric()).unwrap_or(text.len())
}

/// A time such as `0.25`, `1E-03`, `12:30:05` or `2024-01-31` is one word, but `C0:3F` is two. If
/// `may_be_time`, a decimal comma joins a word too.
fn word_length(text: &str, may_be_time: bool) -> usize {
    let plain = plain_length(text);
    let (whole, after) = text.split_at(plain);
    if whole.starts_with("0x") || !after.starts_with(|c| JOINTS.contains(c) || c == ',') {
        return plain;
    }
    let is_number = whole.bytes().all(|byte| byte.is_ascii_digit());
    let fraction = after.bytes().skip(1).take_while(u8::is_ascii_digit).count();
    if may_be_time && is_number && after.starts_with(',') && fraction > 2 {
        return plain + 1 + fraction;
    }
    let is_inside =
        |c: char| c.is_alphanumeric() || (JOINTS.contains(c) && (is_number || c != ':'));
    let long = text.split(|c| !is_inside(c)).next().unwrap_or(text);
    let long = long.trim_end_matches(|c| JOINTS.contains(c));
    let is_fraction = long.contains('.') && long.parse::<f64>().is_ok();
    let is_byte = |part: &str| part.len() == 2 && hex(part).is_some();
    let are_bytes = !is_fraction && long.split([':', '-', '/', '+', '.']).all(is_byte);
    let is_clock = !long.contains(char::is_alphabetic)
        && (long.len() == 8 || (long.contains(':') && long.contains('.')));
    let is_time = (is_clock || long.parse::<f64>().is_ok())
        && text[long.len()..].contains(char::is_alphanumeric);
    if are_bytes && !is_time { plain } else { long.len() }
}

impl Word<'_> {
    /// The values of a word that holds several: the bytes of `C03F06`, or the bits of `101`.
    pub fn packed(self) -> Option<Vec<u8>> {
        if self.notation == Notation::Bits {
            return self.text.chars().map(|bit| bit.to_digit(2).map(|bit| bit as u8)).collect();
        }
        let digits = self.text.strip_prefix("0x").unwrap_or(self.text);
        let pair = |at: usize| u8::from_str_radix(digits.get(at..at + 2)?, 16).ok();
        // Without both a letter and a numeral, it may be a number or a word.
        let is_hex =
            self.text.contains(char::is_numeric) && self.text.contains(char::is_alphabetic);
        (0..digits.len())
            .step_by(2)
            .map(pair)
            .collect::<Option<Vec<u8>>>()
            .filter(|it| is_hex && it.len() > 1)
    }

    pub fn may_be_data(self) -> bool {
        self.byte.is_some() || self.packed().is_some()
    }

    /// Whether it is a byte, and neither a number nor a word.
    pub fn is_surely_byte(self) -> bool {
        self.byte.is_some() && self.text.len() > 1 && self.text.contains(char::is_alphabetic)
    }

    /// `CO` for `C0`, or `0xCG`: too like a byte to be a label.
    pub fn is_misspelt(self) -> bool {
        let is_like_digit = |c: char| c.is_ascii_hexdigit() || "OoIl".contains(c);
        let is_short = self.text.len() == 2 && self.text.chars().all(is_like_digit);
        !self.may_be_data() && !self.is_label && (is_short || self.text.starts_with("0x"))
    }

    /// Whether a round bracket opens before it.
    pub fn is_aside(self) -> bool {
        self.gap.contains('(')
    }

    pub fn number(self) -> Option<u64> {
        self.text.parse().ok()
    }

    pub fn is_plain_word(self) -> bool {
        self.byte.is_none() && self.text.chars().all(char::is_alphabetic)
    }
}
