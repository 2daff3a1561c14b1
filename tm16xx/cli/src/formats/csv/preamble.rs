//! What comes before the first row of samples: comments, perhaps a title, and the header.

use super::clock::Unit;
use crate::formats::error::Error;
use crate::formats::limits::MAX_HEADER_BYTES;
use crate::formats::rate::parse_sample_rate;
use crate::formats::text::cells::{rough_cells, without_padding};
use crate::formats::text::lines::Lines;

#[derive(Default)]
pub struct Preamble {
    /// From sigrok's comment.
    pub names: Vec<String>,
    pub sample_rate: Option<u64>,
    /// The last line of words.
    pub header: Option<Vec<u8>>,
}

impl Preamble {
    /// Leaves `lines` on the first row of samples.
    pub fn read(lines: &mut Lines) -> Result<Self, Error> {
        let mut preamble = Self::default();
        let mut bytes = 0;
        while bytes <= MAX_HEADER_BYTES {
            if !lines.advance()? {
                return Err(preamble.without_rows());
            }
            bytes += lines.current().len() + 1;
            let line = without_padding(lines.current());
            if is_comment(line) {
                preamble.read_comment(line).map_err(|error| error.on_line(lines.number))?;
            } else if (is_numbers(line) && !preamble.repeats_names(line))
                || (preamble.heads_times() && !line.is_empty())
            {
                return Ok(preamble);
            } else if !line.is_empty() {
                preamble.header = Some(line.to_vec());
            }
        }
        Err(Error::wrong_format(format!(
            "there is no row of samples in the first {MAX_HEADER_BYTES} bytes"
        )))
    }

    /// What follows such a header is a row, however spoilt.
    fn heads_times(&self) -> bool {
        let header = String::from_utf8_lossy(self.header.as_deref().unwrap_or_default());
        matches!(rough_cells(&header)[..], [first, _, ..] if Unit::from_heading(first).is_some())
    }

    fn without_rows(&self) -> Error {
        match self.names.is_empty() && self.header.is_some() && !self.heads_times() {
            true => Error::wrong_format("this is text, but has no row of samples"),
            false => Error::no_samples(),
        }
    }

    /// A spreadsheet may have split the comment into cells, and quoted them.
    fn read_comment(&mut self, line: &[u8]) -> Result<(), Error> {
        let comment = String::from_utf8_lossy(line).replace('"', "");
        let Some((key, value)) = comment.split_once(':') else { return Ok(()) };
        let key: String = key.chars().filter(char::is_ascii_alphabetic).collect();
        match key.to_ascii_lowercase().as_str() {
            "channels" => self.names = rough_cells(value).into_iter().map(String::from).collect(),
            "samplerate" | "metasamplerate" => {
                self.sample_rate = Some(parse_sample_rate(value)?);
            }
            _ => {}
        }
        Ok(())
    }

    /// Channels are often called 0, 1 and 2, which makes a header of numbers.
    fn repeats_names(&self, line: &[u8]) -> bool {
        self.header.is_none()
            && self.names.iter().any(|name| name != "0" && name != "1")
            && rough_cells(&String::from_utf8_lossy(line).replace('"', "")) == self.names
    }
}

/// `#VALUE!` and `;1;1` are not comments, but rows that have lost their time.
pub fn is_comment(line: &[u8]) -> bool {
    let start = line.iter().position(|byte| !b"\" ".contains(byte)).unwrap_or(0);
    match line[start..] {
        [b';', ..] => !is_numbers(line),
        [b'#'] | [b'#', b' ', ..] | [b'M', b'E', b'T', b'A', b' ', ..] => true,
        _ => false,
    }
}

/// A lone letter does not make a header: it is an exponent, part of a date, or a bad level.
fn is_numbers(line: &[u8]) -> bool {
    let has_word = line.windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic));
    let first = line.iter().find(|byte| byte.is_ascii_alphanumeric());
    first.is_some_and(u8::is_ascii_digit) && !has_word
}
