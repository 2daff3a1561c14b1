//! Transactions as people print or type them.
//!
//! A line is an optional head, which is a time or a label, then the bytes, and then an optional
//! remark. Where bytes might be lost or made up, the line is refused.

use super::habits::{Habits, is_from};
use super::line::Item;
use super::marks;
use super::words::{UNITS, Word, words};
use crate::formats::error::Error;

/// A spreadsheet's errors, which would pass for comments.
const SPOILT_CELLS: [&str; 6] = ["#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!"];
const HELP: &str = "write each transaction on a line, like `C0 3F 06`, and put `#` before a remark";

#[derive(Clone)]
pub struct Typed {
    pub habits: Habits,
    is_in_comment: bool,
}

impl Typed {
    /// A reader for the file that starts with `lines`.
    pub fn like(lines: &[&str]) -> Self {
        Self { habits: Habits::of(lines), is_in_comment: false }
    }

    pub fn read(&mut self, line: &str) -> Result<Item, Error> {
        if let Some(cell) = SPOILT_CELLS.iter().find(|cell| line.contains(**cell)) {
            return Err(Error::not_a("byte", cell, HELP));
        }
        if !is_from(line, self.habits.source.as_deref()) {
            return Ok(Item::Unread);
        }
        let words = words(self.outside_comment(line), self.habits.notation);
        if let Some(transactions) = marks::transactions(&words) {
            let transactions = transactions.iter().map(|words| bytes(words));
            return transactions.collect::<Result<_, _>>().map(Item::Whole);
        }
        let (head, body) = words.split_at(self.start_of_bytes(&words));
        // `It shows 35` is a sentence, and `35 degrees:` a heading.
        let unlabelled = head.iter().rev().take_while(|word| !word.is_label);
        let is_prose = unlabelled.filter(|word| word.is_plain_word()).count() > 1
            && !body.iter().any(|word| word.is_surely_byte());
        let is_heading = heads_times(&words) || words.last().is_some_and(|word| word.is_label);
        match body {
            _ if words.is_empty() => Ok(Item::Nothing),
            [_, ..] if !is_prose && !is_heading => Ok(Item::Whole(vec![bytes(body)?])),
            _ => Ok(Item::Unread),
        }
    }

    /// The part of `line` that is outside any `/* */` comment of several lines.
    fn outside_comment<'a>(&mut self, line: &'a str) -> &'a str {
        let rest = match self.is_in_comment {
            true => line.split_once("*/").map(|(_, after)| after),
            false => Some(line),
        };
        let is_open = |rest: &str| rest.rsplit_once("/*").is_some_and(|it| !it.1.contains("*/"));
        self.is_in_comment = rest.is_none_or(is_open);
        rest.unwrap_or_default()
    }

    /// The number of words in the line's head.
    fn start_of_bytes(&self, words: &[Word<'_>]) -> usize {
        // `12:` counts the lines, but `C0:` is an address.
        let is_name = |word: &Word<'_>| word.is_label && !word.is_surely_byte();
        // A number without `0x` is no byte if the bytes after it have that prefix.
        let is_prefixed = |at: usize| words.get(at).is_some_and(|word| word.text.starts_with("0x"));
        let is_count = |at: usize| match at {
            _ if words[at].number().is_none() => false,
            0 => self.habits.is_counted || (words[0].text.len() != 2 && is_prefixed(1)),
            _ if is_prefixed(at + 1) => true,
            _ => self.habits.is_numbered && words[..at].iter().all(|word| word.is_plain_word()),
        };
        let is_quantity = |at: usize| {
            let after = words.get(at + 1);
            is_count(at)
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
            // A logger may end with the length, as in `C0.3F.06 (3)`.
            _ if is_lone_aside(words, index)
                && words[index..].len() == 1
                && word.number() == Some(bytes.len() as u64) =>
            {
                break;
            }
            // A Bus Pirate puts what came back on MISO in brackets: `0xC0(0xFF)`.
            Some(_) if is_lone_aside(words, index) => {
                let cause = format!("`{}` is in brackets, and may not be a byte", word.text);
                return Err(Error::new(cause, HELP));
            }
            Some(byte) if !is_length => bytes.push(byte),
            Some(_) if word.is_aside() => break,
            None if let Some(several) = word.packed() => bytes.extend(several),
            None if !word.is_misspelt() && is_remark(&words[index..]) => break,
            // As in `cmd: C0 data: 3F`.
            None if word.is_label && word.text.to_lowercase().starts_with("dat") => {}
            _ => return Err(Error::not_a("byte", word.text, HELP)),
        }
    }
    Ok(bytes)
}

/// Whether one word is in round brackets by itself, straight after a byte that is in none.
fn is_lone_aside(words: &[Word<'_>], index: usize) -> bool {
    let follows_byte = words[..index].last().is_some_and(|it| it.may_be_data() && !it.is_aside());
    let is_closed = words.get(index + 1).is_none_or(|next| next.gap.contains(')'));
    words[index].is_aside() && follows_byte && is_closed
}

/// Whether `words` start with a length, as at the end of `C0 3F (2 bytes)`.
fn is_length(words: &[Word<'_>]) -> bool {
    let [number, noun, ..] = words else { return false };
    let is_noun = number.is_aside() || noun.text.to_lowercase().starts_with("byte");
    number.text.parse::<u8>().is_ok() && noun.is_plain_word() && is_noun
}

/// Whether `words` are the header of a table with times, such as `time,d0,d1`.
fn heads_times(words: &[Word<'_>]) -> bool {
    let [first, second, ..] = words else { return false };
    first.text.eq_ignore_ascii_case("time")
        && !first.is_label
        && second.text.starts_with(char::is_alphabetic)
}

/// Whether `words`, which follow the bytes, are a remark. They must be in brackets, or have nothing
/// among them that may be more bytes.
fn is_remark(words: &[Word<'_>]) -> bool {
    let may_be_byte = |word: &Word<'_>| word.text.len() > 1 && word.may_be_data();
    words[0].is_plain_word()
        && words[0].text.len() > 1
        && (words[0].is_aside() || !(words[0].is_label || words.iter().any(may_be_byte)))
}
