//! Gathers the lines into transactions.

use std::mem;

use super::layout::Layout;
use super::line::{Item, Sniffer};
use crate::formats::error::Error;
use crate::formats::limits::LONGEST_TRANSACTION;
use crate::formats::text::Text;
use crate::formats::text::lines::Lines;

/// A transaction as the file has it.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Packet {
    /// Where it starts, from 1.
    pub line: u64,
    /// When it starts and ends, if the file has times.
    pub times_ns: Option<[u64; 2]>,
    /// Whether a blank line stands between it and the one before.
    pub follows_blank: bool,
    /// At least one.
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
    has_seen_blank: bool,
    /// How many lines were not read, and the first of them.
    pub unread: Option<(u64, u64)>,
}

impl Sniffed {
    pub(in crate::formats) fn new(text: Text, layout: Layout) -> Self {
        let lines = Lines::new(text);
        Self { lines, layout, open: None, has_seen_blank: false, unread: None }
    }

    pub fn sniffer(&self) -> Sniffer {
        self.layout.sniffer()
    }

    fn next_packet(&mut self) -> Result<Option<Packet>, Error> {
        while self.lines.advance()? {
            let line = self.lines.number;
            let read = self.layout.read(self.lines.current());
            let (item, time_ns) = read.map_err(|error| error.on_line(line))?;
            let ended = self.take(item, time_ns).filter(|packet| !packet.bytes.is_empty());
            if ended.is_some() {
                return Ok(ended);
            }
        }
        Ok(self.open.take().filter(|packet| !packet.bytes.is_empty()))
    }

    /// Gives the packet that `item` ends.
    fn take(&mut self, item: Item, time_ns: Option<u64>) -> Option<Packet> {
        match item {
            Item::Nothing => {}
            Item::Blank => self.has_seen_blank = true,
            Item::Whole(bytes) => return Some(self.start(bytes, None, time_ns)),
            Item::Start { bytes, is_read } => {
                let packet = self.start(bytes, is_read, time_ns);
                return self.open.replace(packet);
            }
            Item::Byte(byte) if let Some(open) = &mut self.open => {
                open.push(byte);
                open.last_until(time_ns);
            }
            Item::Byte(_) | Item::Unread => {
                self.unread.get_or_insert((0, self.lines.number)).0 += 1
            }
            Item::End => {
                self.open.as_mut()?.last_until(time_ns);
                return self.open.take();
            }
        }
        None
    }

    fn start(&mut self, mut bytes: Vec<u8>, is_read: Option<bool>, time: Option<u64>) -> Packet {
        let dropped = bytes.len().saturating_sub(LONGEST_TRANSACTION) as u64;
        bytes.truncate(LONGEST_TRANSACTION);
        let (line, follows_blank) = (self.lines.number, mem::take(&mut self.has_seen_blank));
        Packet { line, times_ns: time.map(|it| [it; 2]), follows_blank, bytes, is_read, dropped }
    }
}

impl Packet {
    fn push(&mut self, byte: u8) {
        if self.bytes.len() < LONGEST_TRANSACTION {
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
