//! What all the lines of a typed file have in common, and no single line can show.

use std::collections::BTreeMap;

use super::find_notation::find_notation;
use super::notation::Notation;
use super::words::{Word, source, words};

#[derive(Clone)]
pub struct Habits {
    pub notation: Notation,
    /// Whether each line starts with a count or a time, which passes for a byte while it is small.
    pub is_counted: bool,
    /// Whether the lines are numbered after a name, as in `Command 1 03`.
    pub is_numbered: bool,
    /// The source whose lines hold the bytes, in a log that names the source of each line.
    pub source: Option<String>,
}

impl Habits {
    pub fn of(lines: &[&str]) -> Self {
        let source = busiest_source(lines);
        let lines: Vec<&str> = lines.iter().copied().filter(|it| is_from(it, source)).collect();
        let notation = find_notation(&lines);
        let rows = lines.iter().map(|line| words(line, notation)).filter(|row| !row.is_empty());
        let (named, bare): (Vec<_>, Vec<_>) = rows.partition(|row| row[0].is_plain_word());
        let (is_counted, is_numbered) = (is_counted(&bare, notation), is_numbered(&named));
        Self { notation, is_counted, is_numbered, source: source.map(String::from) }
    }
}

/// Whether `line` names no other source than `wanted`.
pub fn is_from(line: &str, wanted: Option<&str>) -> bool {
    wanted.is_none() || source(line).is_none_or(|own| Some(own) == wanted)
}

/// The source with most lines that end in a value. Other sources log lines such as `Channel: 6`,
/// which would pass for a command.
fn busiest_source<'a>(lines: &[&'a str]) -> Option<&'a str> {
    let mut counts = BTreeMap::new();
    for (line, source) in lines.iter().filter_map(|line| Some((line, source(line)?))) {
        let is_value = |word: &Word<'_>| word.may_be_data() || word.number().is_some();
        if words(line, Notation::Hex).last().is_some_and(is_value) {
            *counts.entry(source).or_insert(0) += 1;
        }
    }
    counts.into_iter().max_by_key(|&(_, count)| count).map(|(source, _)| source)
}

/// Whether the first numbers of `rows` rise, and cannot all be bytes.
fn is_counted(rows: &[Vec<Word<'_>>], notation: Notation) -> bool {
    let count = |row: &Vec<Word<'_>>| row[0].number().filter(|_| row.len() > 1);
    let counts: Vec<u64> = rows.iter().map(count).collect::<Option<_>>().unwrap_or_default();
    let rises = counts.is_sorted() && counts.windows(2).filter(|it| it[0] != it[1]).count() > 1;
    let is_no_byte = |first: Word<'_>| match notation {
        Notation::Hex => first.text.len() != 2,
        Notation::Decimal | Notation::Bits => !first.may_be_data(),
    };
    rises && rows.iter().any(|row| is_no_byte(row[0]))
}

/// Whether the numbers after the names that start `rows` count up, perhaps starting again. Two
/// commands may differ by one, so two rows prove it only if they start the count.
fn is_numbered(rows: &[Vec<Word<'_>>]) -> bool {
    let number = |row: &Vec<Word<'_>>| match row[row.iter().position(|it| !it.is_plain_word())?..] {
        [number, next, ..] if next.may_be_data() => Some(number.number()),
        _ => None,
    };
    let numbers: Vec<u64> =
        rows.iter().filter_map(number).collect::<Option<_>>().unwrap_or_default();
    let steps_up = |pair: &[u64]| pair[1].checked_sub(pair[0]) == Some(1);
    let steps = numbers.windows(2).take_while(|pair| steps_up(pair)).count();
    (steps > 1 || (steps == 1 && numbers[0] <= 1))
        && numbers.windows(2).all(|pair| steps_up(pair) || pair[1] <= 1)
}
