//! Splits a typed line at the marks with which sniffers show where a transaction starts and stops.

use super::words::Word;

const STARTS: [&str; 4] = ["S", "Sr", "START", "RESTART"];
const STOPS: [&str; 2] = ["P", "STOP"];
const BRACKETS: [(char, char); 4] = [('[', ']'), ('{', '}'), ('(', ')'), ('<', '>')];
const ACKNOWLEDGES: [&str; 3] = ["ACK", "NAK", "NACK"];

/// The words of each transaction on a line, if the line has such marks.
pub fn transactions<'a>(words: &[Word<'a>]) -> Option<Vec<Vec<Word<'a>>>> {
    between_letters(words).or_else(|| between_brackets(words))
}

/// Splits `S 48 11 P S 68 06 P`.
fn between_letters<'a>(words: &[Word<'a>]) -> Option<Vec<Vec<Word<'a>>>> {
    let first =
        words.windows(2).position(|pair| is(&STARTS, &pair[0]) && pair[1].byte.is_some())?;
    // After a byte, the mark is more likely a slip or the start of a remark.
    if words[..first].iter().any(|word| word.is_surely_byte()) {
        return None;
    }
    let groups = words[first..].split(|word| is(&STARTS, word) || is(&STOPS, word));
    let has_data = |group: &&[Word<'_>]| group.iter().any(|word| word.may_be_data());
    Some(groups.filter(has_data).map(without_acknowledges).collect())
}

/// A lone `A` is also the byte 0A, so it counts as an acknowledge only if every byte has one.
fn without_acknowledges<'a>(words: &[Word<'a>]) -> Vec<Word<'a>> {
    let (pairs, rest) = words.as_chunks::<2>();
    if rest.is_empty() && pairs.iter().all(|[_, mark]| is(&["A", "N"], mark)) {
        return pairs.iter().map(|[byte, _]| *byte).collect();
    }
    words.iter().copied().filter(|word| !is(&ACKNOWLEDGES, word)).collect()
}

/// Splits `[0x48+0x11+][0x68+0x06+]`. In `[C0] [3F]` the brackets only decorate single bytes, and
/// in `[12] [C0 3F]` the first pair holds a count.
fn between_brackets<'a>(words: &[Word<'a>]) -> Option<Vec<Vec<Word<'a>>>> {
    let brackets =
        |word: &Word<'_>| BRACKETS.into_iter().find(|&(open, _)| word.gap.contains(open));
    let (open, close) = words.iter().find_map(brackets)?;
    let opens = |word: &Word<'_>| word.gap.contains(open);
    let (head, body) = words.split_at(words.iter().position(opens)?);
    let groups: Vec<&[Word<'a>]> = body.chunk_by(|_, word| !opens(word)).collect();
    let is_outside = |word: &Word<'_>| word.gap.contains(close) && !opens(word);
    let is_counted = matches!(groups[..], [[count], _] if count.number().is_some());
    let are_transactions = groups.len() > 1
        && groups.iter().any(|group| group.len() > 1)
        && body.iter().all(|word| word.byte.is_some() && !is_outside(word))
        && !head.iter().any(|word| word.is_surely_byte())
        && !is_counted;
    are_transactions.then(|| groups.into_iter().map(<[_]>::to_vec).collect())
}

/// A mark of one letter must be a capital, since `s` is a unit of time.
fn is(marks: &[&str], word: &Word<'_>) -> bool {
    marks.iter().any(|mark| match mark.len() {
        1 => word.text == *mark,
        _ => word.text.eq_ignore_ascii_case(mark),
    })
}
