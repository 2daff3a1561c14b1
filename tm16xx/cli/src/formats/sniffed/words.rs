//! Splits a typed line into words, and says what each may be.

const COMMENT_MARKS: [&str; 6] = ["#", "//", "/*", " --", " ; ", "<-"];
/// What may stand inside a word.
const JOINTS: &str = ".:-+/_";

#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub text: &'a str,
    pub byte: Option<u8>,
    /// Whether a `:`, an arrow or the like follows it.
    pub is_label: bool,
    /// Whether a round bracket opens before it.
    pub is_aside: bool,
}

/// Without any comment.
pub fn words(line: &str) -> Vec<Word<'_>> {
    let mut rest = without_comment(line);
    let (mut words, mut is_aside) = (Vec::new(), false);
    while let Some(start) = rest.find(char::is_alphanumeric) {
        let (text, after) = rest[start..].split_at(word_length(&rest[start..], words.is_empty()));
        let (gap, next) = after.split_at(after.find(char::is_alphanumeric).unwrap_or(after.len()));
        let byte = byte(text);
        let ends_count = gap.contains([']', ')']) || gap.starts_with(". ");
        let joins_bytes = gap == ":" && byte.is_some() && !next.is_empty();
        let is_label = (gap.contains([':', '=', '>']) && !joins_bytes)
            || (words.is_empty() && ends_count && !next.is_empty());
        words.push(Word { text, byte, is_label, is_aside });
        (rest, is_aside) = (next, gap.contains('('));
    }
    words
}

fn without_comment(line: &str) -> &str {
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || c == '"');
    if line.starts_with([';', '%']) || line.starts_with("--") {
        return "";
    }
    // `Frame #12: C0` and `C0 ; 3F` have none.
    let starts_comment = |at: usize, mark: &str| {
        let Some(after) = line[at..].strip_prefix(mark) else { return false };
        let first = after.split([' ', ',', ';']).next().unwrap_or_default();
        match mark {
            "#" => first.strip_suffix(':').is_none_or(|it| it.parse::<u64>().is_err()),
            " ; " => line.matches(';').count() < 2 || byte(first).is_none(),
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

/// A time such as `0.25`, `1E-03`, `12:30:05` or `2024-01-31` is one word, but `C0:3F` is two.
fn word_length(text: &str, is_first: bool) -> usize {
    let plain = text.find(|c: char| !c.is_alphanumeric()).unwrap_or(text.len());
    let (whole, after) = text.split_at(plain);
    if !after.starts_with(|c| JOINTS.contains(c) || c == ',') {
        return plain;
    }
    let is_number = whole.bytes().all(|byte| byte.is_ascii_digit());
    let fraction = after.bytes().skip(1).take_while(u8::is_ascii_digit).count();
    if is_first && is_number && after.starts_with(',') && fraction > 2 {
        return plain + 1 + fraction;
    }
    let is_inside =
        |c: char| c.is_alphanumeric() || (JOINTS.contains(c) && (is_number || c != ':'));
    let long = text.split(|c| !is_inside(c)).next().unwrap_or(text);
    let long = long.trim_end_matches(|c| JOINTS.contains(c));
    let are_bytes = long.split([':', '-', '/']).all(|part| part.len() == 2 && byte(part).is_some());
    let is_clock = long.len() == 8 && !long.contains(char::is_alphabetic);
    let is_time = (is_clock || long.parse::<f64>().is_ok())
        && text[long.len()..].contains(char::is_alphanumeric);
    if are_bytes && !is_time { plain } else { long.len() }
}

/// `3F`, `6`, `0x3f`, `\x3F`, `3Fh`, or eight bits.
fn byte(text: &str) -> Option<u8> {
    let bits = text.strip_prefix("0b").unwrap_or(text);
    if bits.len() == 8
        && let Ok(byte) = u8::from_str_radix(bits, 2)
    {
        return Some(byte);
    }
    let bare = ["0x", "0X", "x"].iter().find_map(|prefix| text.strip_prefix(prefix));
    let digits = bare.or(text.strip_suffix(['h', 'H']).filter(|it| it.len() == 2)).unwrap_or(text);
    u8::from_str_radix(digits, 16).ok().filter(|_| digits.len() <= 2)
}

impl Word<'_> {
    /// The bytes of `C03F06`. Without both a letter and a numeral it may be a number or a word.
    pub fn packed(self) -> Option<Vec<u8>> {
        let digits = self.text.strip_prefix("0x").unwrap_or(self.text);
        let pair = |at: usize| u8::from_str_radix(digits.get(at..at + 2)?, 16).ok();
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

    pub fn is_plain_word(self) -> bool {
        self.byte.is_none() && self.text.chars().all(char::is_alphabetic)
    }
}
