//! A transaction of hex on a line, as people print or type it.
//!
//! A time or a label may come first, and a remark last. Where bytes might be lost or made up, the
//! line is refused.

use super::line::Item;
use super::words::{Word, words};
use crate::formats::error::Error;

const UNITS: [&str; 5] = ["s", "ms", "us", "µs", "ns"];
/// A spreadsheet's errors, which would pass for comments.
const SPOILT_CELLS: [&str; 6] = ["#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!"];
const HELP: &str = "write each transaction on a line, like `C0 3F 06`, and put `#` before a remark";

#[derive(Clone, Copy)]
pub struct Typed {
    /// Whether each line starts with a count, which could pass for a byte while it is small.
    is_counted: bool,
    is_in_comment: bool,
}

impl Typed {
    pub fn like(lines: &[&str]) -> Self {
        let rows = lines.iter().map(|line| words(line));
        let rows = rows.filter(|row| row.first().is_some_and(|first| !first.is_plain_word()));
        let count = |row: Vec<Word<'_>>| match row[..] {
            [first, _, ..] => Some((first.text.parse::<u64>().ok()?, first.text.len())),
            _ => None,
        };
        let counts: Vec<(u64, usize)> = rows.map(count).collect::<Option<_>>().unwrap_or_default();
        let rises = counts.is_sorted() && counts.windows(2).filter(|it| it[0] != it[1]).count() > 1;
        let is_counted = rises && counts.iter().any(|&(_, digits)| digits != 2);
        Self { is_counted, is_in_comment: false }
    }

    pub fn read(&mut self, line: &str) -> Result<Item, Error> {
        if let Some(cell) = SPOILT_CELLS.iter().find(|cell| line.contains(**cell)) {
            return Err(Error::not_a("byte", cell, HELP));
        }
        let words = words(self.outside_comment(line));
        let (head, body) = words.split_at(self.start_of_bytes(&words));
        // `It shows 35` is a sentence, and `35 degrees:` a heading.
        let unlabelled = head.iter().rev().take_while(|word| !word.is_label);
        let is_prose = unlabelled.filter(|word| word.is_plain_word()).count() > 1
            && !body.iter().any(|word| word.is_surely_byte());
        let is_heading = heads_times(&words) || words.last().is_some_and(|word| word.is_label);
        match body {
            _ if words.is_empty() => Ok(Item::Nothing),
            [_, ..] if !is_prose && !is_heading => bytes(body).map(Item::Whole),
            _ => Ok(Item::Unread),
        }
    }

    /// Follows a comment of several lines.
    fn outside_comment<'a>(&mut self, line: &'a str) -> &'a str {
        let rest = match self.is_in_comment {
            true => line.split_once("*/").map(|(_, after)| after),
            false => Some(line),
        };
        let is_open = |rest: &str| rest.rsplit_once("/*").is_some_and(|it| !it.1.contains("*/"));
        self.is_in_comment = rest.is_none_or(is_open);
        rest.unwrap_or_default()
    }

    fn start_of_bytes(self, words: &[Word<'_>]) -> usize {
        // `12:` counts the lines, but `C0:` is an address.
        let is_name = |word: &Word<'_>| word.is_label && !word.is_surely_byte();
        let is_number = |at: usize| words[at].text.parse::<u64>().is_ok();
        let is_quantity = |at: usize| {
            let after = words.get(at + 1);
            (at == 0 && self.is_counted && is_number(at))
                || (at > 0 && words[at - 1].is_label && ["t", "time"].contains(&words[at - 1].text))
                || after.is_some_and(|word| UNITS.contains(&word.text))
        };
        // In `Frame 12 (4 bytes):`, all is the label.
        let label = words.iter().position(is_name).filter(|&end| {
            words[0].is_plain_word() && !words[..end].iter().any(|word| word.is_surely_byte())
        });
        let starts = |&at: &usize| {
            let word = &words[at];
            word.is_misspelt() || (word.may_be_data() && !is_name(word) && !is_quantity(at))
        };
        (label.unwrap_or(0)..words.len()).find(starts).unwrap_or(words.len())
    }
}

fn bytes(words: &[Word<'_>]) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::with_capacity(words.len());
    for (index, word) in words.iter().enumerate() {
        let is_length = index > 0 && is_length(&words[index..]);
        match word.byte {
            Some(byte) if !is_length => bytes.push(byte),
            Some(_) if word.is_aside => break,
            None if let Some(several) = word.packed() => bytes.extend(several),
            None if !word.is_misspelt() && is_remark(&words[index..]) => break,
            // As in `cmd: C0 data: 3F`.
            None if word.is_label && word.text.to_lowercase().starts_with("dat") => {}
            _ => return Err(Error::not_a("byte", word.text, HELP)),
        }
    }
    Ok(bytes)
}

/// As in `C0 3F (2 bytes)`.
fn is_length(words: &[Word<'_>]) -> bool {
    let [number, noun, ..] = words else { return false };
    let is_noun = number.is_aside || noun.text.to_lowercase().starts_with("byte");
    number.text.parse::<u8>().is_ok() && noun.is_plain_word() && is_noun
}

/// As `time,d0,d1` does.
fn heads_times(words: &[Word<'_>]) -> bool {
    let [first, second, ..] = words else { return false };
    first.text.eq_ignore_ascii_case("time")
        && !first.is_label
        && second.text.starts_with(char::is_alphabetic)
}

/// Words after the bytes: in brackets, or with nothing among them that may be more bytes.
fn is_remark(words: &[Word<'_>]) -> bool {
    let may_be_byte = |word: &Word<'_>| word.text.len() > 1 && word.may_be_data();
    words[0].is_plain_word()
        && words[0].text.len() > 1
        && (words[0].is_aside || !(words[0].is_label || words.iter().any(may_be_byte)))
}
