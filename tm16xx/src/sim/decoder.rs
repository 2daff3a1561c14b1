//! From edges to bytes, checking the time between them.

use std::vec::Vec;

use super::registers::{Expect, Registers};
use super::{Rule, Violation};
use crate::Layout;
use crate::layout::{Timing, Wires};

/// The slot of a byte's acknowledge, after its eight bits.
const ACKNOWLEDGE: u8 = 8;

/// One chip on the bench.
#[derive(Debug)]
pub struct Decoder {
    pub registers: Registers,
    pub violations: Vec<Violation>,
    pub transactions: Vec<Vec<u8>>,
    pub connected: bool,
    pub stb: bool,
    /// Whether the chip is pulling DIO low.
    pub pulling: bool,
    timing: Timing,
    open: Option<Transaction>,
    /// When a transaction last began or ended.
    boundary: Option<u64>,
    data_changed: Option<u64>,
    now: u64,
}

#[derive(Debug)]
struct Transaction {
    expect: Expect,
    bytes: Vec<u8>,
    /// The bit that the next CLK rise carries.
    slot: u8,
    shifted: u8,
    reply: Vec<u8>,
    /// Whole bytes of the reply that have gone out.
    replied: usize,
    rose: Option<u64>,
    fell: Option<u64>,
}

impl Decoder {
    pub fn new<L: Layout>() -> Self {
        Self {
            registers: Registers::new::<L>(),
            violations: Vec::new(),
            transactions: Vec::new(),
            connected: true,
            stb: true,
            pulling: false,
            timing: L::TIMING,
            open: None,
            boundary: None,
            data_changed: None,
            now: 0,
        }
    }

    pub fn reset(&mut self) {
        self.registers.reset();
        (self.open, self.pulling) = (None, false);
    }

    pub fn has_strobe(&self) -> bool {
        self.registers.about.wires == Wires::ThreeWire
    }

    pub fn strobe(&mut self, now: u64, high: bool) {
        self.now = now;
        if high {
            let rose = self.open.as_ref().and_then(|open| open.rose);
            self.require(Rule::ClockToStrobe, rose, self.timing.clock_to_strobe);
            self.close();
        } else {
            self.require(Rule::StrobeHigh, self.boundary, self.timing.strobe_high);
            self.begin();
        }
    }

    /// The MCU has changed the level of DIO.
    pub fn data(&mut self, now: u64, high: bool, clock_high: bool) {
        self.now = now;
        self.data_changed = Some(now);
        let rose = self.open.as_ref().and_then(|open| open.rose);
        if clock_high && !self.has_strobe() {
            self.require(Rule::StartStop, rose.max(self.boundary), self.timing.start_stop);
            self.close();
            if !high {
                self.begin();
            }
        } else {
            self.require(Rule::DataHold, rose, self.timing.data_hold);
        }
    }

    /// `released` is whether the MCU leaves DIO high.
    pub fn clock(&mut self, now: u64, high: bool, released: bool) {
        self.now = now;
        if let Some(mut open) = self.open.take() {
            if high {
                self.rise(&mut open, released)
            } else {
                self.fall(&mut open)
            }
            self.open = Some(open);
        }
    }

    /// The MCU is sampling DIO.
    pub fn sample(&mut self, now: u64) {
        self.now = now;
        if let Some(open) = self.open.as_ref().filter(|open| open.chip_sends()) {
            self.require(Rule::OutputDelay, open.fell, self.timing.output_delay);
        }
    }

    fn begin(&mut self) {
        self.require(Rule::PowerOnWait, Some(0), self.timing.power_on);
        self.boundary = Some(self.now);
        self.open = Some(Transaction {
            expect: Expect::Command,
            bytes: Vec::new(),
            slot: 0,
            shifted: 0,
            reply: self.registers.key_reply(),
            replied: 0,
            rose: None,
            fell: None,
        });
    }

    fn close(&mut self) {
        (self.boundary, self.pulling) = (Some(self.now), false);
        let Some(open) = self.open.take() else { return };
        if open.slot > self.stop_bits() {
            self.violate(Rule::UnfinishedByte);
        }
        if !open.bytes.is_empty() {
            self.transactions.push(open.bytes);
        }
    }

    fn fall(&mut self, open: &mut Transaction) {
        self.require(Rule::ClockHigh, open.rose, self.timing.clock_high);
        if open.rose.is_none() && !self.has_strobe() {
            self.require(Rule::StartStop, self.boundary, self.timing.start_stop);
        }
        if open.expect == Expect::Reply && (open.replied, open.slot) == (0, 0) {
            self.require(Rule::ReadWait, open.rose, self.timing.read_wait);
        }
        open.fell = Some(self.now);
        self.pulling = open.slot == ACKNOWLEDGE || open.reply_bit() == Some(false);
    }

    fn rise(&mut self, open: &mut Transaction, released: bool) {
        let reading = open.expect == Expect::Reply;
        let period = self.timing.period(reading);
        self.require(Rule::ClockLow, open.fell, self.timing.clock_low);
        self.require(Rule::ClockPeriod, open.rose, period);
        open.rose = Some(self.now);

        if open.chip_sends() {
            if !released {
                self.violate(Rule::DrivenAgainstChip);
            }
        } else if !reading {
            self.require(Rule::DataSetup, self.data_changed, self.timing.data_setup);
            open.shifted = open.shifted >> 1 | u8::from(released) << 7;
        } else if open.slot == self.stop_bits() {
            self.violate(Rule::ReadPastKeys);
        }

        if open.slot == 7 && reading {
            open.replied += 1;
        } else if open.slot == 7 {
            open.bytes.push(open.shifted);
            if let Err(rule) = self.registers.receive(open.shifted, &mut open.expect) {
                self.violate(rule);
            }
        }
        let slots = if self.registers.about.wires == Wires::TwoWireAck { 9 } else { 8 };
        open.slot = (open.slot + 1) % slots;
    }

    /// A two-wire stop needs one clock to bring DIO low first, and that is not data.
    fn stop_bits(&self) -> u8 {
        u8::from(!self.has_strobe())
    }

    fn require(&mut self, rule: Rule, since: Option<u64>, minimum: u32) {
        if since.is_some_and(|since| self.now - since < minimum.into()) {
            self.violate(rule);
        }
    }

    fn violate(&mut self, rule: Rule) {
        self.violations.push(Violation { rule, at_ns: self.now });
    }
}

impl Transaction {
    fn reply_bit(&self) -> Option<bool> {
        let byte = self.reply.get(self.replied).filter(|_| self.expect == Expect::Reply)?;
        Some(byte.checked_shr(self.slot.into())? & 1 != 0)
    }

    fn chip_sends(&self) -> bool {
        self.slot == ACKNOWLEDGE || self.reply_bit().is_some()
    }
}
