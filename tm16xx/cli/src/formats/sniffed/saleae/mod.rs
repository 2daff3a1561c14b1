//! The tables that Saleae Logic exports from its SPI and I²C analyzers.
//!
//! `rows` hides the differences between the layouts. A `Table` is read twice. A scan finds each
//! `Analyzer` in it, and so the streams that it offers. The second reading follows one stream.
//! `excerpt` supplies the header for rows that were copied without it.

mod analyzer;
mod excerpt;
mod rows;

use self::analyzer::Analyzer;
use self::rows::{Kind, Rows};
use super::line::{Item, Sniffer};
use super::stream::{Boundary, Stream};
use crate::formats::error::Error;
use crate::output::printable::quoted;
use crate::output::units::Span;

/// Each analyzer costs passes over the file, and a 16-channel Logic has room for no more.
const MAX_ANALYZERS: usize = 8;

pub struct Table {
    rows: Rows,
    /// The analyzers that have been met so far, in order.
    analyzers: Vec<Analyzer>,
    pub stream: Stream,
    last_byte: Option<ByteRow>,
    /// The shortest time that has been seen between bytes for different I²C addresses.
    address_gap_ns: u64,
}

struct ByteRow {
    packet_id: Vec<u8>,
    address: Option<(u8, bool)>,
    time_ns: u64,
}

impl Table {
    /// A reader for the file that starts with `lines`, or `None` if they are not from such a table.
    pub fn like(lines: &[&str]) -> Result<Option<Self>, Error> {
        let rows = match lines.iter().find_map(|line| Rows::headed(line)) {
            None => excerpt::lost_header(lines)?.and_then(|header| Rows::lacking(&header)),
            headed => headed,
        };
        Ok(rows.map(|rows| Self {
            rows,
            analyzers: Vec::new(),
            stream: Stream::only(Sniffer::Unknown),
            last_byte: None,
            address_gap_ns: u64::MAX,
        }))
    }

    pub fn scan(&mut self, line: &[u8]) -> Result<(), Error> {
        let kind = self.rows.advance(line);
        let Some(index) = self.find_analyzer(kind) else { return Ok(()) };
        match kind {
            Kind::Select | Kind::Deselect => self.analyzers[index].has_select_rows = true,
            Kind::SpiByte => {
                let time_ns = self.rows.time_ns()?;
                self.analyzers[index].add_byte(self.rows.packet_id(), time_ns);
            }
            _ => {}
        }
        Ok(())
    }

    /// The streams that the scan found, each with its notes for the user.
    pub fn streams(&self) -> Vec<(Stream, Vec<String>)> {
        let mut streams = Vec::new();
        for (index, analyzer) in self.analyzers.iter().enumerate() {
            let name = quoted(&analyzer.name);
            let choice = (self.analyzers.len() > 1)
                .then(|| format!("the table has several analyzers; taking {name}"));
            for boundary in analyzer.boundaries() {
                let split = match boundary {
                    Boundary::Pause(pause_ns) => Some(format!(
                        "the table does not mark its transactions; starting one wherever bytes \
                         are more than {} apart",
                        Span(pause_ns)
                    )),
                    Boundary::SelectRows | Boundary::Columns => None,
                };
                let stream = Stream { sniffer: analyzer.sniffer, analyzer: index, boundary };
                streams.push((stream, choice.iter().cloned().chain(split).collect()));
            }
        }
        streams
    }

    /// Gives what the row holds for the selected stream, and its time.
    pub fn read(&mut self, line: &[u8]) -> Result<(Item, Option<u64>), Error> {
        let kind = self.rows.advance(line);
        let is_own = self.find_analyzer(kind) == Some(self.stream.analyzer);
        match kind {
            Kind::Nothing => return Ok((Item::Nothing, None)),
            // If this was an address, the data after it would join the transaction before.
            Kind::Other if is_own && self.rows.has_phrases() => {
                return Err(self.rows.unreadable_phrase());
            }
            Kind::Other => return Ok((Item::Unread, None)),
            _ => {}
        }
        // Every analyzer's times are read, so that all streams count from the same row.
        let time_ns = self.rows.time_ns()?;
        let item = match kind {
            // The first start comes before the address that shows its analyzer to be I²C.
            Kind::StartOrStop if !is_own => Item::Nothing,
            _ if !is_own => Item::Unread,
            Kind::Select => Item::Start { bytes: Vec::new(), is_read: None },
            Kind::Address => {
                let (address, is_read) = self.rows.address()?;
                Item::Start { bytes: vec![address], is_read: Some(is_read) }
            }
            Kind::Data => Item::Byte(self.rows.required_data()?),
            Kind::SpiByte if self.stream.boundary == Boundary::SelectRows => {
                Item::Byte(self.rows.required_data()?)
            }
            Kind::SpiByte => self.read_unmarked(None, time_ns)?,
            Kind::AddressAndData => self.read_unmarked(Some(self.rows.address()?), time_ns)?,
            _ => Item::End,
        };
        Ok((item, Some(time_ns)))
    }

    /// Reads a byte that starts a transaction if its packet ID, its address or its time says so.
    fn read_unmarked(&mut self, address: Option<(u8, bool)>, time_ns: u64) -> Result<Item, Error> {
        let row = ByteRow { packet_id: self.rows.packet_id().to_vec(), address, time_ns };
        let is_numbered = !matches!(&row.packet_id[..], b"" | b"0");
        let continues = self.last_byte.take().is_some_and(|last| {
            let gap_ns = time_ns.saturating_sub(last.time_ns);
            if last.address != address {
                self.address_gap_ns = self.address_gap_ns.min(gap_ns);
            }
            // On I²C, a new transaction to the same address takes as long to start as one to another.
            let is_prompt = is_numbered || gap_ns < self.address_gap_ns / 4 * 3;
            let is_paused =
                matches!(self.stream.boundary, Boundary::Pause(max_ns) if gap_ns > max_ns);
            last.packet_id == row.packet_id && last.address == address && is_prompt && !is_paused
        });
        self.last_byte = Some(row);
        Ok(match self.rows.data()? {
            Some(byte) if continues => Item::Byte(byte),
            data => Item::Start {
                bytes: address.map(|it| it.0).into_iter().chain(data).collect(),
                is_read: address.map(|it| it.1),
            },
        })
    }

    /// The place of the analyzer that wrote the row in hand. A new one is added if `kind` shows it
    /// to be SPI or I²C.
    fn find_analyzer(&mut self, kind: Kind) -> Option<usize> {
        let name = self.rows.analyzer();
        let known = self.analyzers.iter().position(|analyzer| analyzer.name == name);
        known.or_else(|| {
            let sniffer = kind.sniffer().filter(|_| self.analyzers.len() < MAX_ANALYZERS)?;
            self.analyzers.push(Analyzer::new(name, sniffer));
            Some(self.analyzers.len() - 1)
        })
    }
}
