//! Turns bytes, however an editor saved them, into text with LF line ends.

/// Stands for bytes that could not be decoded. Harmless in a comment, an error in a value.
pub const UNREADABLE: char = char::REPLACEMENT_CHARACTER;

pub fn decode(bytes: &[u8]) -> String {
    // Without a byte-order mark, the zero bytes of the first character tell the encoding.
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [_, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, ..] => utf32(bytes, u32::from_be_bytes),
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, ..] => utf16(bytes, u16::from_be_bytes),
        _ => utf8_or_legacy(bytes),
    };
    let text: String = text
        .trim_start_matches('\u{FEFF}')
        .trim_end_matches(['\u{1A}', '\0'])
        .replace("\r\n", "\n")
        .chars()
        .map(|c| match c {
            '\r' => '\n',
            '\n' | '\t' => c,
            // Pasted from a PDF or a web page, and invisible.
            '\u{A0}' | '\u{202F}' => ' ',
            // YAML refuses these even in comments, or ends the line at them. Legacy code pages
            // produce them by accident.
            '\u{2028}' | '\u{2029}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}' => UNREADABLE,
            _ if c.is_control() => UNREADABLE,
            _ => c,
        })
        .collect();
    text.split_inclusive('\n').map(without_idle_tabs).collect()
}

/// YAML refuses a tab at the start of any line, but on a blank line or a comment it means nothing.
fn without_idle_tabs(line: &str) -> String {
    let content = line.trim_start();
    if content.is_empty() || content.starts_with('#') {
        line.replace('\t', " ")
    } else {
        line.to_owned()
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks_exact(2).flat_map(<[u8; 2]>::try_from).map(unit);
    char::decode_utf16(units).map(|c| c.unwrap_or(UNREADABLE)).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let units = bytes.chunks_exact(4).flat_map(<[u8; 4]>::try_from).map(unit);
    units.map(|c| char::from_u32(c).unwrap_or(UNREADABLE)).collect()
}

/// A legacy code page cannot be told from its bytes. Only the micro sign of a time is ever needed
/// from one, and between a number and `s` it is unmistakable.
fn utf8_or_legacy(mut bytes: &[u8]) -> String {
    let mut text = String::new();
    while let Some(chunk) = bytes.utf8_chunks().next() {
        text.push_str(chunk.valid());
        let after_number = text.trim_end_matches(' ').ends_with(|c: char| c.is_ascii_digit());
        let (stand_in, length) = match &bytes[chunk.valid().len()..] {
            [] => break,
            [0xB5, b's' | b'S', ..] if after_number => ('µ', 1), // Windows-1252
            [0xA6, 0xCC, b's' | b'S', ..] if after_number => ('µ', 2), // GBK
            _ => (UNREADABLE, chunk.invalid().len()),
        };
        text.push(stand_in);
        bytes = &bytes[chunk.valid().len() + length..];
    }
    text
}
