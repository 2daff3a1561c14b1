//! Names from a file: how they compare, and what they become in Rust.

use crate::file_rule::FileRule;
use crate::problem::Problem;

const KEYWORDS: &[&str] = &[
    "Self", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if",
    "impl", "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub",
    "ref", "return", "self", "static", "struct", "super", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];
pub(crate) const MAX_NAME_CHARS: usize = 64;

/// A name made of ASCII words, safe to turn into an identifier.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    words: Vec<String>,
}

impl Name {
    /// Splits at separators, at a capital after a small letter, and at a letter after a digit.
    pub(crate) fn parse(text: &str) -> Result<Self, Problem> {
        check_characters(text)?;
        let mut words: Vec<String> = Vec::new();
        let mut previous = ' ';
        for c in text.chars() {
            let continues = previous.is_ascii_alphanumeric()
                && !(previous.is_ascii_lowercase() && c.is_ascii_uppercase())
                && !(previous.is_ascii_digit() && c.is_ascii_alphabetic());
            match words.last_mut() {
                _ if !c.is_ascii_alphanumeric() => {}
                Some(word) if continues => word.push(c.to_ascii_lowercase()),
                _ => words.push(c.to_ascii_lowercase().to_string()),
            }
            previous = c;
        }
        Ok(Self { words })
    }

    /// A name that becomes a type or an enum variant.
    pub(crate) fn for_type(text: &str) -> Result<Self, Problem> {
        let name = Self::parse(text)?;
        check_not_keyword(text, &name.camel())?;
        Ok(name)
    }

    /// A name that becomes a function.
    pub(crate) fn for_function(text: &str) -> Result<Self, Problem> {
        let name = Self::parse(text)?;
        check_not_keyword(text, &name.snake())?;
        Ok(name)
    }

    /// The words of both, in order.
    pub(crate) fn joined(&self, other: &Self) -> Self {
        Self { words: [self.words.as_slice(), &other.words].concat() }
    }

    /// `PlayPause`
    pub fn camel(&self) -> String {
        let capitalised = |word: &String| word[..1].to_ascii_uppercase() + &word[1..];
        identifier(self.words.iter().map(capitalised).collect())
    }

    /// `play_pause`
    pub fn snake(&self) -> String {
        identifier(self.words.join("_"))
    }

    /// `play_pause`, or `r#type` for a keyword. A few keywords cannot name a method at all.
    pub(crate) fn method(&self) -> Option<String> {
        match self.snake() {
            name if ["crate", "self", "super"].contains(&name.as_str()) => None,
            name if KEYWORDS.contains(&name.as_str()) => Some(format!("r#{name}")),
            name => Some(name),
        }
    }

    /// As pictures and messages spell it: `3d`, where Rust needs `_3d`.
    pub fn label(&self) -> String {
        self.snake().trim_start_matches('_').to_owned()
    }

    /// Whether this is `other`, whatever the letter case and separators.
    pub fn is(&self, other: &str) -> bool {
        self.words.concat() == fold(other)
    }
}

fn identifier(text: String) -> String {
    if text.starts_with(|c: char| c.is_ascii_digit()) { format!("_{text}") } else { text }
}

pub(crate) fn check_characters(text: &str) -> Result<(), Problem> {
    let allowed = |c: char| c.is_ascii_alphanumeric() || " _-.".contains(c);
    if text.chars().all(allowed) && !fold(text).is_empty() && text.len() <= MAX_NAME_CHARS {
        return Ok(());
    }
    Err(FileRule::BadName.broken(
        format!("`{text}` cannot be used as a name"),
        format!(
            "use up to {MAX_NAME_CHARS} ASCII letters and digits, with `_`, `-`, `.` or a space \
             between words"
        ),
    ))
}

fn check_not_keyword(text: &str, converted: &str) -> Result<(), Problem> {
    if KEYWORDS.contains(&converted) {
        return Err(FileRule::KeywordName.broken(
            format!("`{text}` would become `{converted}`, which is a Rust keyword"),
            "choose another name, or add a word to it",
        ));
    }
    Ok(())
}

/// What is left of a name when letter case and separators do not count.
pub(crate) fn fold(text: &str) -> String {
    // The macro runs unoptimised, where a chain of iterators here took a third of reading a chip.
    let mut folded = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            ' ' | '_' | '-' | '.' => {}
            '\0'..='\x7f' => folded.push(character.to_ascii_lowercase()),
            _ => folded.extend(character.to_lowercase()),
        }
    }
    folded
}

/// The choice that `text` is most likely a slip for.
pub(crate) fn nearest<'a, S: AsRef<str>>(text: &str, choices: &'a [S]) -> Option<&'a str> {
    let text: Vec<char> = fold(text).chars().take(MAX_NAME_CHARS).collect();
    choices
        .iter()
        .map(|choice| (edit_distance(&text, &fold(choice.as_ref())), choice.as_ref()))
        .filter(|&(distance, _)| distance <= text.len().div_ceil(3) && distance < text.len())
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, choice)| choice)
}

/// Help that lists what is valid, with the nearest choice first.
pub(crate) fn suggest<S: AsRef<str>>(text: &str, choices: &[S]) -> String {
    let all = choices.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(", ");
    match nearest(text, choices) {
        Some(choice) => format!("did you mean `{choice}`? Valid here: {all}"),
        None => format!("valid here: {all}"),
    }
}

/// Swapping two neighbours counts as one slip, like adding, dropping or changing a character.
fn edit_distance(from: &[char], to: &str) -> usize {
    let to: Vec<char> = to.chars().collect();
    let mut rows: Vec<Vec<usize>> = vec![(0..=from.len()).collect()];
    for j in 0..to.len() {
        let mut row = vec![j + 1];
        for i in 0..from.len() {
            let changed = rows[j][i] + usize::from(from[i] != to[j]);
            let is_swap = i > 0 && j > 0 && (from[i - 1], from[i]) == (to[j], to[j - 1]);
            let swapped = if is_swap { rows[j - 1][i - 1] + 1 } else { changed };
            row.push(changed.min(swapped).min(row[i] + 1).min(rows[j][i + 1] + 1));
        }
        rows.push(row);
    }
    rows[to.len()][from.len()]
}
