//! Applies decoded bytes to the model of one chip, and records its transactions and the broken rules.

use std::collections::BTreeMap;
use std::vec::Vec;

use crate::Rule;
use crate::listen::deframer::Deframer;
use crate::listen::model::{ChipModel, Expect};
use crate::records::{Chip, Job, KeyBits};
use crate::sim::Violation;

/// A transaction keeps this many bytes each way, so that a stuck line cannot fill the memory.
const MAX_BYTES: usize = 4096;

/// What passed on the bus between a start and its end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Transaction {
    /// When the transaction began.
    pub start_ns: u64,
    /// When the transaction ended.
    pub end_ns: u64,
    /// The bytes from the MCU, the command first. For a chip with a framing these are the ID, and then
    /// either the commands, or the address and the words.
    pub bytes: Vec<u8>,
    /// With a framing, every bit from the MCU.
    pub bits: Vec<bool>,
    /// The bytes from the chip.
    pub reply: Vec<u8>,
    /// How many more bytes there were than could be kept.
    pub dropped: u64,
    /// Whether an acknowledge was due and did not come.
    pub unacknowledged: bool,
    /// For a read, what the command before it was for.
    pub reads: Option<Job>,
    /// Whether it starts with a device address that is not the chip's.
    pub is_for_another_device: bool,
}

#[derive(Debug)]
pub struct Receiver {
    pub chip: Chip,
    pub model: ChipModel,
    pub violations: Vec<Violation>,
    pub transactions: Vec<Transaction>,
    /// Indexes of the keys that are down, oldest first.
    pub pressed: Vec<u8>,
    /// The keys that have gone down since the last read, and the time of that read.
    pub unread: Vec<u8>,
    keys_read_at: Option<u64>,
    /// What a test has chosen as the answer to each query, by the query's byte.
    pub replies: BTreeMap<u8, Vec<u8>>,
    /// An unplugged chip takes and gives nothing. Its wires are still watched for missing stops.
    pub connected: bool,
    /// Whether the chip presents each bit of a reply when CLK rises, instead of when it falls.
    pub replies_at_rise: bool,
    pub now: u64,
    /// How far a time may be off before it counts as too short.
    pub tolerance_ns: u64,
    pub open: Option<Transaction>,
    pub expect: Expect,
    /// Present if the chip has a framing.
    pub deframer: Option<Deframer>,
}

impl Receiver {
    pub fn new(chip: Chip, model: ChipModel) -> Self {
        Self {
            chip,
            model,
            violations: Vec::new(),
            transactions: Vec::new(),
            pressed: Vec::new(),
            unread: Vec::new(),
            keys_read_at: None,
            replies: BTreeMap::new(),
            connected: true,
            replies_at_rise: false,
            now: 0,
            tolerance_ns: 0,
            open: None,
            expect: Expect::Command,
            deframer: chip.protocol.framing.map(Deframer::new),
        }
    }

    pub fn begin(&mut self) {
        self.require(Rule::PowerOnWait, Some(0), self.chip.timing.power_on);
        self.open = Some(Transaction { start_ns: self.now, ..Transaction::default() });
        self.expect = Expect::first(&self.chip);
        self.deframer = self.chip.protocol.framing.map(Deframer::new);
    }

    /// Records a byte in the open transaction. It counts as the chip's if a reply is due.
    pub fn note(&mut self, byte: u8) {
        let Some(open) = &mut self.open else { return };
        let list = if self.expect == Expect::Reply { &mut open.reply } else { &mut open.bytes };
        if list.len() < MAX_BYTES { list.push(byte) } else { open.dropped += 1 }
    }

    /// Acts on a byte from the MCU.
    pub fn obey(&mut self, byte: u8) {
        if self.connected {
            let outcome = self.model.receive(&self.chip, byte, &mut self.expect);
            outcome.unwrap_or_else(|rule| self.violate(rule));
        }
        // Entering standby clears the keys that have not been read.
        if self.model.last_job == Some(Job::Standby) && self.model.is_in_standby(&self.chip) {
            self.unread.clear();
        }
        if let Some(open) = &mut self.open {
            open.is_for_another_device = self.expect == Expect::AnotherDevice;
            open.reads = self.model.last_job.filter(|_| self.expect == Expect::Reply);
        }
    }

    /// Notes a bit from the MCU to a chip with a framing, and acts on the chunk that it ends.
    pub fn take_bit(&mut self, bit: bool) {
        if let Some(open) = self.open.as_mut().filter(|open| open.bits.len() < 8 * MAX_BYTES) {
            open.bits.push(bit);
        }
        let Some(chunk) = self.deframer.as_mut().and_then(|bits| bits.push(bit)) else { return };
        self.note(chunk.value());
        if self.connected {
            self.model.take(&self.chip, chunk).unwrap_or_else(|rule| self.violate(rule));
        }
    }

    pub fn end(&mut self) {
        if self.open.is_some() && self.deframer.is_some_and(|bits| bits.is_midway()) {
            self.violate(Rule::UnfinishedByte);
        }
        let open = self.open.take().filter(|open| self.connected && !open.bytes.is_empty());
        self.transactions.extend(open.map(|open| Transaction { end_ns: self.now, ..open }));
    }

    pub fn is_shining(&self) -> bool {
        self.model.on && self.model.is_in_mode(&self.chip)
    }

    /// What the chip sends in the read that is beginning.
    pub fn take_reply(&mut self) -> Vec<u8> {
        match self.model.last_job {
            Some(Job::ReadKeys) => {
                let keys = self.take_keys();
                self.key_reply(&keys)
            }
            Some(Job::Query { command, reply_bytes }) => self
                .replies
                .get(&command)
                .cloned()
                .unwrap_or_else(|| std::vec![0; reply_bytes.into()]),
            Some(Job::Write { address }) => {
                self.model.ram(&self.chip).iter().skip(address.into()).copied().collect()
            }
            // A flag, or a chip that did not take the last command.
            _ => std::vec![0],
        }
    }

    /// The keys that a read finds. A chip whose reads clear its keys remembers a short press, and
    /// takes as long as its datasheet allows to find a key that is still held.
    fn take_keys(&mut self) -> Vec<u8> {
        let rescan = self.chip.key_scan.map_or(0, |scan| u64::from(scan.rescan));
        let has_scanned =
            self.keys_read_at.replace(self.now).is_none_or(|at| self.now - at >= rescan);
        let mut keys = core::mem::take(&mut self.unread);
        keys.retain(|_| rescan > 0);
        keys.extend(self.pressed.iter().filter(|_| has_scanned));
        keys
    }

    /// Bits that belong to no key read as 1, so that a driver must mask them.
    fn key_reply(&self, keys: &[u8]) -> Vec<u8> {
        let Some(scan) = self.chip.key_scan else { return Vec::new() };
        let mut reply = std::vec![u8::MAX; scan.bytes.into()];
        let down: Vec<KeyBits> =
            keys.iter().filter_map(|&index| scan.keys.get(usize::from(index)).copied()).collect();
        if !scan.coded {
            for key in scan.keys.iter().filter(|key| !down.contains(key)) {
                reply[usize::from(key.byte)] &= !key.mask;
            }
            // All ones would mean that no chip answered, so the spare bits give way when every key
            // of the panel is down.
            if scan.is_silence(&reply) {
                reply.fill(0);
                down.iter().for_each(|key| reply[usize::from(key.byte)] |= key.mask);
            }
        } else if let Some(first) = down.first() {
            let together = down.iter().any(|key| key != first && key.values[1] == first.values[1]);
            reply[usize::from(first.byte)] = first.values[usize::from(together)];
        }
        reply
    }

    /// Checks that `minimum` has passed `since` something, if that has happened at all.
    pub fn require(&mut self, rule: Rule, since: Option<u64>, minimum: u32) {
        let Some(since) = since else { return };
        let short_by_ns = u64::from(minimum).saturating_sub(self.now.saturating_sub(since));
        if short_by_ns > self.tolerance_ns {
            self.record(rule, short_by_ns);
        }
    }

    /// Checks that CLK has not stood still for too long `since` its last edge.
    pub fn require_moving(&mut self, since: Option<u64>) {
        let longest = u64::from(self.chip.timing.max_clock_half);
        let taken = since.map_or(0, |since| self.now.saturating_sub(since));
        if longest > 0 && taken > longest.saturating_add(self.tolerance_ns) {
            self.violate(Rule::ClockStalled);
        }
    }

    pub fn violate(&mut self, rule: Rule) {
        self.record(rule, 0);
    }

    fn record(&mut self, rule: Rule, short_by_ns: u64) {
        if self.connected || rule == Rule::MissingStop {
            self.violations.push(Violation { rule, at_ns: self.now, short_by_ns });
        }
    }
}
