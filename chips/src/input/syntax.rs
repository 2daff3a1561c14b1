//! Why a text is not acceptable YAML: the limits, and the causes behind the parser's errors.

use crate::file_rule::FileRule;
use crate::problem::Problem;

pub const MAX_DEPTH: usize = 32;
pub const MAX_NODES: usize = 20_000;
pub const MAX_TEXT_BYTES: usize = 1 << 20;

/// The parser takes quadratic time on deep brackets, so they are refused before it starts.
pub fn too_many_brackets(text: &str) -> Option<(usize, usize)> {
    let mut depth = 0_usize;
    for (row, line) in text.lines().enumerate() {
        for (column, c) in without_comment(line).chars().enumerate() {
            match c {
                '[' | '{' if depth == MAX_DEPTH => return Some((row + 1, column + 1)),
                '[' | '{' => depth += 1,
                ']' | '}' => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
    }
    None
}

fn without_comment(line: &str) -> &str {
    let starts_comment = |&(at, _): &(usize, &str)| at == 0 || line[..at].ends_with([' ', '\t']);
    line.match_indices('#').find(starts_comment).map_or(line, |(at, _)| &line[..at])
}

pub fn too_deep() -> Problem {
    FileRule::Limit.broken(
        format!("this is nested more than {MAX_DEPTH} levels deep"),
        "look for a bracket that is never closed, or an alias inside its own anchor",
    )
}

pub fn too_large() -> Problem {
    FileRule::Limit.broken(
        format!(
            "this expands to more than {MAX_NODES} values or {} MiB of text",
            MAX_TEXT_BYTES >> 20
        ),
        "use fewer aliases; a description has a few hundred values",
    )
}

/// Names the likely cause of a syntax error, which the parser's own words seldom do.
pub fn explain(text: &str, error: &str, position: (usize, usize)) -> ((usize, usize), Problem) {
    if error.starts_with("repetition limit") {
        return (position, too_large());
    }
    if error.contains("more than one document") {
        let markers = text.lines().enumerate().filter(|(_, line)| line.starts_with("---"));
        let line = markers.last().map_or(1, |(row, _)| row + 1);
        let message = "this starts a second YAML document";
        return ((line, 1), FileRule::Syntax.broken(message, "keep one description in each file"));
    }
    let cause_in = |(row, line): (usize, &str)| {
        let code = without_comment(line);
        let indent = &line[..line.len() - line.trim_start().len()];
        let (at, message, help) = if let Some(at) = indent.find('\t') {
            (at, "this line is indented with a tab", "YAML indents with spaces only")
        } else if code.starts_with("```") {
            (0, "this is a Markdown fence", "remove it, and the one that pairs with it")
        } else {
            let at = code.find(['：', '，', '“', '”', '‘', '’', '\u{3000}'])?;
            (at, "this is not ASCII punctuation", "retype it as a plain `:`, `,`, `\"` or space")
        };
        Some(((row + 1, line[..at].chars().count() + 1), FileRule::Syntax.broken(message, help)))
    };
    // The parser may notice a line late.
    let nearby = text.lines().enumerate().take(position.0).skip(position.0.saturating_sub(2));
    nearby.filter_map(cause_in).last().unwrap_or_else(|| {
        let help = "check the indentation, the brackets and the space after each colon, here and \
                    on the line above; put quotes around text that holds `: `";
        (position, FileRule::Syntax.broken(format!("this is not valid YAML: {error}"), help))
    })
}
