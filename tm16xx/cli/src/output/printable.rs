//! Keeps text from a file from acting on the terminal.

const MAX_EXCERPT_CHARS: usize = 48;

/// `text` with each control, bidi or invisible character spelt out, as in `\u{1b}`.
///
/// The result is one line, so it is also safe in a YAML comment.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if is_unsafe(character) {
            safe.extend(character.escape_unicode());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// The start of `text`, printable and in backticks, for a message.
pub fn quoted(text: impl AsRef<[u8]>) -> String {
    let text = String::from_utf8_lossy(text.as_ref());
    match text.char_indices().nth(MAX_EXCERPT_CHARS) {
        Some((end, _)) => format!("`{}...`", printable(&text[..end])),
        None => format!("`{}`", printable(&text)),
    }
}

fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{61c}'
                | '\u{200b}'..='\u{200f}'
                | '\u{2028}'..='\u{202e}'
                | '\u{2060}'..='\u{206f}'
                | '\u{feff}'
                | '\u{fff9}'..='\u{fffb}'
                | '\u{fffe}'..='\u{ffff}'
                | '\u{e0000}'..='\u{e007f}'
        )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spells_out_what_a_terminal_would_obey() {
        assert_eq!(printable("a\x1b[2J\n\u{9b}\u{202e}"), r"a\u{1b}[2J\u{a}\u{9b}\u{202e}");
        assert_eq!(printable("21°C 时钟"), "21°C 时钟");
    }

    #[test]
    fn an_excerpt_ends_between_characters() {
        assert_eq!(quoted("°".repeat(99)), format!("`{}...`", "°".repeat(MAX_EXCERPT_CHARS)));
    }
}
