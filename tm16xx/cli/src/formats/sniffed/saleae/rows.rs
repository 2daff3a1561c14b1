//! Reads each of Saleae's layouts as the same few kinds of row.

use crate::formats::decimal::Decimal;
use crate::formats::error::Error;
use crate::formats::limits::MAX_CAPTURE_PS;
use crate::formats::sniffed::line::Sniffer;
use crate::formats::text::cells::Cells;
use crate::formats::text::date;

/// No table has fewer columns. A line of an excerpt with fewer cells may be a remark.
const MIN_CELLS: usize = 3;

#[derive(Clone, Copy)]
enum Column {
    Name,
    /// Logic 2's data table has this column, and a row for each event.
    Kind,
    /// An analyzer's own export has this column, and a row for each byte.
    Packet,
    /// Logic 1's export of decoded protocols has this column, with a phrase for each byte.
    Phrase,
    Time,
    Address,
    Direction,
    Mosi,
    Data,
    Miso,
}

/// What each column may be called, in lower case and without punctuation.
const HEADINGS: [&[&str]; 10] = [
    &["name", "analyzername"],
    &["type"],
    &["packetid"],
    &["decodedprotocolresult"],
    &["starttime", "start", "times", "time"],
    &["address"],
    &["read", "readwrite"],
    &["mosi"],
    &["data"],
    &["miso"],
];

/// What a row stands for. Its values are read apart, so that another analyzer's cannot be an error.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A header, a row before it, or an empty row.
    Nothing,
    /// A title, a footer, or an event that is neither SPI's nor I²C's.
    Other,
    Select,
    SpiByte,
    Deselect,
    Address,
    /// A byte of I²C, or of any other protocol whose rows look the same.
    Data,
    AddressAndData,
    StartOrStop,
}

impl Kind {
    /// The analyzer that must have written such a row.
    pub fn sniffer(self) -> Option<Sniffer> {
        match self {
            Self::Select | Self::SpiByte | Self::Deselect => Some(Sniffer::Spi),
            Self::Address | Self::AddressAndData => Some(Sniffer::I2c),
            Self::Nothing | Self::Other | Self::Data | Self::StartOrStop => None,
        }
    }
}

/// A table's columns, and the row in hand.
pub struct Rows {
    cells: Cells,
    /// The place of each [`Column`].
    places: [Option<usize>; HEADINGS.len()],
    /// Whether the file lacks the header, and so starts at its first line with enough cells.
    is_excerpt: bool,
    is_past_header: bool,
    origin_ps: Option<i128>,
}

impl Rows {
    /// `None` unless `line` is the header of such a table.
    pub fn headed(line: &str) -> Option<Self> {
        let lower = line.to_lowercase();
        if !["packet", "type", "decoded"].iter().any(|word| lower.contains(word)) {
            return None;
        }
        let mut cells = Cells::like(line.as_bytes());
        cells.split(line.as_bytes());
        let headings: Vec<String> = cells.iter().map(folded).collect();
        let place = |name: &&str| headings.iter().position(|heading| heading == name);
        let places = HEADINGS.map(|names| names.iter().find_map(place));
        let rows =
            Self { cells, places, is_excerpt: false, is_past_header: false, origin_ps: None };
        let has_any = |columns: &[Column]| columns.iter().any(|&column| rows.has(column));
        let is_table = rows.has(Column::Time)
            && has_any(&[Column::Kind, Column::Packet, Column::Phrase])
            && has_any(&[Column::Mosi, Column::Data, Column::Miso, Column::Phrase]);
        is_table.then_some(rows)
    }

    /// For rows that were copied without `header`.
    pub fn lacking(header: &str) -> Option<Self> {
        Some(Self { is_excerpt: true, ..Self::headed(header)? })
    }

    /// Makes `line` the row in hand.
    pub fn advance(&mut self, line: &[u8]) -> Kind {
        self.cells.split(line);
        let is_header =
            HEADINGS[Column::Time as usize].contains(&&*folded(self.cell(Column::Time)));
        self.is_past_header |=
            is_header || (self.is_excerpt && self.cells.iter().len() >= MIN_CELLS);
        match self.cells.iter().len() {
            count if count == 0 || is_header || !self.is_past_header => Kind::Nothing,
            1 => Kind::Other,
            _ if self.has(Column::Kind) => match &*folded(self.cell(Column::Kind)) {
                "enable" => Kind::Select,
                "result" => Kind::SpiByte,
                "disable" => Kind::Deselect,
                "address" => Kind::Address,
                "data" => Kind::Data,
                "start" | "stop" => Kind::StartOrStop,
                _ => Kind::Other,
            },
            _ if self.has(Column::Phrase) => match self.phrase() {
                phrase if phrase.starts_with("MOSI") || phrase.starts_with("MISO") => Kind::SpiByte,
                phrase if phrase.starts_with("Setup ") => Kind::Address,
                phrase if phrase.contains(" + ") => Kind::Data,
                _ => Kind::Other,
            },
            _ if self.has(Column::Address) && !self.has(Column::Mosi) => Kind::AddressAndData,
            _ => Kind::SpiByte,
        }
    }

    /// Whether rows are told apart by a phrase, which a spoilt row has lost.
    pub fn has_phrases(&self) -> bool {
        self.has(Column::Phrase)
    }

    pub fn unreadable_phrase(&self) -> Error {
        not_a_byte(self.cell(Column::Phrase))
    }

    pub fn analyzer(&self) -> &[u8] {
        self.cell(Column::Name)
    }

    pub fn packet_id(&self) -> &[u8] {
        self.cell(Column::Packet)
    }

    /// The I²C address, and whether it is read from.
    pub fn address(&self) -> Result<(u8, bool), Error> {
        if self.has(Column::Phrase) {
            let phrase = self.phrase();
            return Ok((value_in(&phrase)?, phrase.starts_with("Setup Read")));
        }
        let is_read = matches!(&*folded(self.cell(Column::Direction)), "true" | "read" | "1");
        Ok((byte(self.cell(Column::Address))?, is_read))
    }

    /// The row's byte, if it has one. A chip's one data line may have been given as MOSI or MISO.
    pub fn data(&self) -> Result<Option<u8>, Error> {
        if self.has(Column::Phrase) {
            return value_in(&self.phrase()).map(Some);
        }
        let cells = [Column::Mosi, Column::Data, Column::Miso].map(|column| self.cell(column));
        cells.into_iter().find(|cell| !cell.is_empty()).map(byte).transpose()
    }

    pub fn required_data(&self) -> Result<u8, Error> {
        self.data()?.ok_or_else(|| not_a_byte(b""))
    }

    /// Times count from the capture's start, or from the first row if they are dates or negative.
    pub fn time_ns(&mut self) -> Result<u64, Error> {
        let cell = self.cell(Column::Time);
        let seconds = Decimal::parse(cell).and_then(|it| it.scaled(12));
        let time_ps = seconds
            .or_else(|| Some(date::parse(cell)?.0))
            .ok_or_else(|| Error::not_a("time", cell, "give the file as it was exported"))?;
        let origin_ps = *self.origin_ps.get_or_insert(seconds.map_or(time_ps, |it| it.min(0)));
        let time_ns = u64::try_from(time_ps.saturating_sub(origin_ps).max(0) / 1000).ok();
        time_ns.filter(|&it| it <= MAX_CAPTURE_PS / 1000).ok_or_else(Error::too_long)
    }

    fn has(&self, column: Column) -> bool {
        self.places[column as usize].is_some()
    }

    fn cell(&self, column: Column) -> &[u8] {
        self.places[column as usize].and_then(|at| self.cells.iter().nth(at)).unwrap_or_default()
    }

    fn phrase(&self) -> String {
        String::from_utf8_lossy(self.cell(Column::Phrase)).replace(char::is_whitespace, " ")
    }
}

fn folded(cell: &[u8]) -> String {
    let letters = cell.iter().filter(|byte| byte.is_ascii_alphanumeric());
    letters.map(|byte| char::from(byte.to_ascii_lowercase())).collect()
}

/// The first value in `MOSI: 0x03;  MISO: 0xFF`, `Setup Write to [0x48] + ACK` or `0x11 + ACK`.
fn value_in(phrase: &str) -> Result<u8, Error> {
    let value = match phrase.strip_prefix("MOSI:").or(phrase.strip_prefix("MISO:")) {
        Some(values) => values.split("MISO:").next().unwrap_or(values).trim_end_matches([' ', ';']),
        None => {
            let value = phrase.rsplit_once(" + ").map_or(phrase, |(value, _)| value);
            value.strip_suffix(']').and_then(|it| it.split_once('[')).map_or(value, |it| it.1)
        }
    };
    byte(value.as_bytes())
}

/// Reads any radix that Logic has, except characters alone. `'A' (0x41)` has both.
fn byte(cell: &[u8]) -> Result<u8, Error> {
    let text = String::from_utf8_lossy(cell).to_lowercase().replace(' ', "");
    let number = match (text.rsplit_once("0x"), text.strip_prefix("0b")) {
        (Some((_, digits)), _) => u8::from_str_radix(digits.trim_end_matches(')'), 16),
        (_, Some(digits)) => u8::from_str_radix(digits, 2),
        _ => text.parse(),
    };
    number.map_err(|_| not_a_byte(cell))
}

fn not_a_byte(cell: &[u8]) -> Error {
    Error::not_a("byte", cell, "export in hexadecimal, with 8 bits to a transfer")
}
