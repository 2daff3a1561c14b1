//! Gathers the lines into transactions.

use std::collections::VecDeque;
use std::mem;

use super::layout::Layout;
use super::line::{Item, Sniffer};
use super::notation::Notation;
use super::stream::Stream;
use crate::formats::error::Error;
use crate::formats::limits::MAX_TRANSACTION_BYTES;
use crate::formats::text::Text;
use crate::formats::text::lines::Lines;

/// A table is scanned for this many rows, which takes a small part of a second.
const MAX_ROWS_SCANNED: u64 = 100_000;

/// A transaction as the file has it.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Packet {
    /// Where it starts, from 1.
    pub line: u64,
    /// When it starts and ends, if the file has times.
    pub times_ns: Option<[u64; 2]>,
    /// Whether a blank line stands between it and the one before.
    pub follows_blank: bool,
    /// There is at least one. If the sniffer took a bit at a time, each is 0 or 1.
    pub bytes: Vec<u8>,
    /// Given if the first byte is an I²C address, which may then lack this bit.
    pub is_read: Option<bool>,
    /// How many more bytes there were than could be kept.
    pub dropped: u64,
}

/// An open file, and an iterator of its packets.
pub struct Sniffed {
    lines: Lines,
    layout: Layout,
    open: Option<Packet>,
    /// The packets that have ended and are still to be given out.
    ended: VecDeque<Packet>,
    has_seen_blank: bool,
    /// How many lines were not read, and the first of them.
    pub unread: Option<(u64, u64)>,
}

impl Sniffed {
    pub(in crate::formats) fn new(text: Text, layout: Layout) -> Self {
        let lines = Lines::new(text);
        Self {
            lines,
            layout,
            open: None,
            ended: VecDeque::new(),
            has_seen_blank: false,
            unread: None,
        }
    }

    /// The ways in which the file can be split into transactions, each with the notes that a user
    /// needs if it is taken.
    pub fn streams(mut self) -> Result<Vec<(Stream, Vec<String>)>, Error> {
        let only = |sniffer, notes| Ok(vec![(Stream::only(sniffer), notes)]);
        match self.layout {
            Layout::Typed(typed) => match typed.habits.notation {
                Notation::Hex => only(Sniffer::Unknown, Vec::new()),
                Notation::Bits => only(Sniffer::Bits, Vec::new()),
                Notation::Decimal => only(
                    Sniffer::Unknown,
                    vec!["the bytes look decimal, and are read so; write `0x` before hex".into()],
                ),
            },
            Layout::Sigrok(annotations) => only(annotations.sniffer, Vec::new()),
            Layout::Saleae(mut table) => {
                while self.lines.number < MAX_ROWS_SCANNED && self.lines.advance()? {
                    let scanned = table.scan(self.lines.current());
                    scanned.map_err(|error| error.on_line(self.lines.number))?;
                }
                Ok(table.streams())
            }
        }
    }

    /// Chooses one of the [`streams`](Self::streams), before the first packet is read.
    pub fn select(&mut self, stream: Stream) {
        if let Layout::Saleae(table) = &mut self.layout {
            table.stream = stream;
        }
    }

    fn next_packet(&mut self) -> Result<Option<Packet>, Error> {
        while self.ended.is_empty() {
            if !self.lines.advance()? {
                self.close();
                break;
            }
            let line = self.lines.number;
            let read = self.layout.read(self.lines.current());
            let (item, time_ns) = read.map_err(|error| error.on_line(line))?;
            self.take(item, time_ns);
        }
        Ok(self.ended.pop_front())
    }

    fn take(&mut self, item: Item, time_ns: Option<u64>) {
        match item {
            Item::Nothing => {}
            Item::Blank => self.has_seen_blank = true,
            Item::Whole(transactions) => {
                for bytes in transactions {
                    self.start(bytes, None, time_ns);
                    self.close();
                }
            }
            Item::Start { bytes, is_read } => self.start(bytes, is_read, time_ns),
            Item::Byte(byte) if let Some(open) = &mut self.open => {
                open.push(byte);
                open.last_until(time_ns);
            }
            Item::Byte(_) | Item::Unread => {
                self.unread.get_or_insert((0, self.lines.number)).0 += 1
            }
            Item::End => {
                self.open.iter_mut().for_each(|open| open.last_until(time_ns));
                self.close();
            }
        }
    }

    fn start(&mut self, mut bytes: Vec<u8>, is_read: Option<bool>, time_ns: Option<u64>) {
        self.close();
        let dropped = bytes.len().saturating_sub(MAX_TRANSACTION_BYTES) as u64;
        bytes.truncate(MAX_TRANSACTION_BYTES);
        let (line, follows_blank) = (self.lines.number, mem::take(&mut self.has_seen_blank));
        let times_ns = time_ns.map(|it| [it; 2]);
        self.open = Some(Packet { line, times_ns, follows_blank, bytes, is_read, dropped });
    }

    fn close(&mut self) {
        self.ended.extend(self.open.take().filter(|packet| !packet.bytes.is_empty()));
    }
}

impl Packet {
    fn push(&mut self, byte: u8) {
        if self.bytes.len() < MAX_TRANSACTION_BYTES {
            self.bytes.push(byte)
        } else {
            self.dropped += 1
        }
    }

    fn last_until(&mut self, time_ns: Option<u64>) {
        self.times_ns = self.times_ns.map(|[start, end]| [start, time_ns.unwrap_or(end).max(end)]);
    }
}

impl Iterator for Sniffed {
    type Item = Result<Packet, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_packet().transpose()
    }
}
