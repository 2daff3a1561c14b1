//! Splits one line into cells.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

use crate::formats::limits::MAX_LINE_BYTES;

/// In order of precedence. The comma is last, as it may be a decimal mark.
pub const SEPARATORS: [u8; 4] = *b"\t;|,";

pub struct Cells {
    reader: Reader,
    text: Vec<u8>,
    ends: Vec<usize>,
    count: usize,
    pub separator: u8,
}

impl Cells {
    /// For the separator that `row` uses.
    pub fn like(row: &[u8]) -> Self {
        let row = without_padding(row);
        Self::separated_by(SEPARATORS.into_iter().find(|byte| row.contains(byte)).unwrap_or(b','))
    }

    pub fn separated_by(separator: u8) -> Self {
        Self {
            reader: ReaderBuilder::new().delimiter(separator).build(),
            text: vec![0; MAX_LINE_BYTES + 1],
            ends: vec![0; MAX_LINE_BYTES + 1],
            count: 0,
            separator,
        }
    }

    pub fn split(&mut self, line: &[u8]) {
        let (mut written, mut count) = (0, 0);
        // Empty input tells the reader that the text has ended.
        for input in [without_padding(line), &[]] {
            let (text, ends) = (&mut self.text[written..], &mut self.ends[count..]);
            let (result, _, bytes, cells) = self.reader.read_record(input, text, ends);
            (written, count) = (written + bytes, count + cells);
            if result != ReadRecordResult::InputEmpty {
                break;
            }
        }
        self.reader.reset();
        self.count = count;
    }

    /// Trimmed, and without the empty ones at the end.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[u8]> {
        (0..self.count).map(|index| {
            let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
            trim(&self.text[start..self.ends[index]])
        })
    }
}

/// The cells that are not empty, of a line whose separator is not known. Quotes protect nothing.
pub fn rough_cells(line: &str) -> Vec<&str> {
    let cells = line.split(SEPARATORS.map(char::from));
    cells.map(|cell| cell.trim().trim_matches('"').trim()).filter(|it| !it.is_empty()).collect()
}

/// Spreadsheets pad short rows, and not always with the separator that the row itself uses.
pub fn without_padding(mut line: &[u8]) -> &[u8] {
    loop {
        line = match line {
            [rest @ .., last] if is_padding(*last) => rest,
            [rest @ .., b'"', b'"'] if rest.last().is_none_or(|byte| is_padding(*byte)) => rest,
            _ => return line,
        };
    }
}

/// 0x1A is the end-of-file mark of DOS.
fn is_padding(byte: u8) -> bool {
    SEPARATORS.contains(&byte) || matches!(byte, b' ' | 0x1A)
}

/// Also takes off no-break spaces, and quotes that a space hid from the reader.
fn trim(mut cell: &[u8]) -> &[u8] {
    loop {
        cell = match cell {
            [b' ' | b'\t', rest @ ..] | [rest @ .., b' ' | b'\t'] => rest,
            [0xC2, 0xA0, rest @ ..] | [rest @ .., 0xC2, 0xA0] => rest,
            [b'"', rest @ .., b'"'] => rest,
            _ => return cell,
        };
    }
}
