//! The tables of Saleae's SPI and I²C analyzers: Logic 2's data table, which has a row for each
//! event, and the older export, which has one for each byte and numbers the packets.

use super::line::{Item, Sniffer};
use crate::formats::decimal::Decimal;
use crate::formats::error::Error;
use crate::formats::limits::LONGEST_CAPTURE_PS;
use crate::formats::text::cells::Cells;
use crate::formats::text::date;

#[derive(Clone, Copy)]
enum Column {
    Name,
    Kind,
    Packet,
    Time,
    Address,
    Direction,
    Data,
    Miso,
}

/// What each column may be called, in lower case and without punctuation.
const HEADINGS: [&[&str]; 8] = [
    &["name", "analyzername"],
    &["type"],
    &["packetid"],
    &["starttime", "start", "times", "time"],
    &["address"],
    &["read", "readwrite"],
    &["mosi", "data"],
    &["miso"],
];

pub struct Table {
    pub sniffer: Sniffer,
    cells: Cells,
    /// The place of each [`Column`].
    places: [Option<usize>; HEADINGS.len()],
    is_past_header: bool,
    /// The first analyzer. A table may hold several.
    analyzer: Option<Vec<u8>>,
    origin_ps: Option<i128>,
    last_row: Option<ByteRow>,
    /// The shortest time between two rows that must be in different packets.
    packet_gap_ns: u64,
}

/// A row of the older export.
struct ByteRow {
    packet: Vec<u8>,
    address: Option<(u8, bool)>,
    time_ns: u64,
}

impl Table {
    /// `None` unless `line` is such a table's header.
    pub fn headed(line: &str) -> Option<Self> {
        let lower = line.to_lowercase();
        if !lower.contains("packet") && !lower.contains("type") {
            return None;
        }
        let mut cells = Cells::like(line.as_bytes());
        cells.split(line.as_bytes());
        let headings: Vec<String> = cells.iter().map(folded).collect();
        let place = |name: &&str| headings.iter().position(|heading| heading == name);
        let places = HEADINGS.map(|names| names.iter().find_map(place));
        let has = |column: Column| places[column as usize].is_some();
        let is_table = (has(Column::Kind) || has(Column::Packet)) && has(Column::Time);
        let is_spi = place(&"mosi").is_some() || !has(Column::Address);
        (is_table && (has(Column::Data) || has(Column::Miso))).then_some(Self {
            sniffer: if is_spi { Sniffer::Spi } else { Sniffer::I2c },
            cells,
            places,
            is_past_header: false,
            analyzer: None,
            origin_ps: None,
            last_row: None,
            packet_gap_ns: u64::MAX,
        })
    }

    pub fn read(&mut self, line: &[u8]) -> Result<(Item, Option<u64>), Error> {
        self.cells.split(line);
        let is_header =
            HEADINGS[Column::Time as usize].contains(&&*folded(self.cell(Column::Time)));
        self.is_past_header |= is_header;
        if is_header || !self.is_past_header || self.cells.iter().len() == 0 {
            return Ok((Item::Nothing, None));
        }
        // A title or a footer.
        if self.cells.iter().len() == 1 {
            return Ok((Item::Unread, None));
        }
        let time_ns = self.time_ns()?;
        let item = match self.places[Column::Kind as usize] {
            Some(_) => self.read_event()?,
            None => self.read_byte(time_ns)?,
        };
        Ok((item, Some(time_ns)))
    }

    fn read_event(&mut self) -> Result<Item, Error> {
        let kind = folded(self.cell(Column::Kind));
        let kinds: &[&str] = match self.sniffer {
            Sniffer::I2c => &["start", "address", "data", "stop"],
            _ => &["enable", "result", "disable"],
        };
        let name = self.cell(Column::Name).to_vec();
        if !kinds.contains(&&*kind) || *self.analyzer.get_or_insert_with(|| name.clone()) != name {
            return Ok(Item::Unread);
        }
        Ok(match &*kind {
            "enable" => Item::Start { bytes: Vec::new(), is_read: None },
            "address" => {
                let (address, is_read) = self.address()?;
                Item::Start { bytes: vec![address], is_read: Some(is_read) }
            }
            "result" | "data" => Item::Byte(self.data()?.ok_or_else(|| not_a_byte(b""))?),
            _ => Item::End,
        })
    }

    /// Logic 2 may number no packets. On I²C, the next address then shows, or the time it takes.
    fn read_byte(&mut self, time_ns: u64) -> Result<Item, Error> {
        let address = (self.sniffer == Sniffer::I2c).then(|| self.address()).transpose()?;
        let row = ByteRow { packet: self.cell(Column::Packet).to_vec(), address, time_ns };
        let is_numbered = !matches!(&row.packet[..], b"" | b"0");
        let continues = self.last_row.take().is_some_and(|last| {
            let gap_ns = time_ns.saturating_sub(last.time_ns);
            if last.address != address {
                self.packet_gap_ns = self.packet_gap_ns.min(gap_ns);
            }
            let is_prompt = is_numbered || gap_ns < self.packet_gap_ns / 4 * 3;
            last.packet == row.packet && last.address == address && is_prompt
        });
        self.last_row = Some(row);
        Ok(match self.data()? {
            Some(byte) if continues => Item::Byte(byte),
            data => Item::Start {
                bytes: address.map(|it| it.0).into_iter().chain(data).collect(),
                is_read: address.map(|it| it.1),
            },
        })
    }

    fn cell(&self, column: Column) -> &[u8] {
        self.places[column as usize].and_then(|at| self.cells.iter().nth(at)).unwrap_or_default()
    }

    /// With whether it is read from.
    fn address(&self) -> Result<(u8, bool), Error> {
        let is_read = matches!(&*folded(self.cell(Column::Direction)), "true" | "read" | "1");
        Ok((byte(self.cell(Column::Address))?, is_read))
    }

    /// A chip's one data line may have been given as either.
    fn data(&self) -> Result<Option<u8>, Error> {
        let cells = [Column::Data, Column::Miso].map(|column| self.cell(column));
        cells.into_iter().find(|cell| !cell.is_empty()).map(byte).transpose()
    }

    /// Times count from the capture's start, or from the first row if they are dates or negative.
    fn time_ns(&mut self) -> Result<u64, Error> {
        let cell = self.cell(Column::Time);
        let seconds = Decimal::parse(cell).and_then(|it| it.scaled(12));
        let time_ps = seconds
            .or_else(|| Some(date::parse(cell)?.0))
            .ok_or_else(|| Error::not_a("time", cell, "give the file as it was exported"))?;
        let origin_ps = *self.origin_ps.get_or_insert(seconds.map_or(time_ps, |it| it.min(0)));
        let time_ns = u64::try_from(time_ps.saturating_sub(origin_ps).max(0) / 1000).ok();
        time_ns.filter(|&it| it <= LONGEST_CAPTURE_PS / 1000).ok_or_else(Error::too_long)
    }
}

fn folded(cell: &[u8]) -> String {
    let letters = cell.iter().filter(|byte| byte.is_ascii_alphanumeric());
    letters.map(|byte| char::from(byte.to_ascii_lowercase())).collect()
}

/// In any radix that Logic has, but for characters alone. `'A' (0x41)` has both.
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
