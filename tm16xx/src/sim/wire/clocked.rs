//! From the edges of a two- or three-wire bus to bytes, checking the time between them.

use std::vec::Vec;

use super::receiver::Receiver;
use crate::Rule;
use crate::listen::model::Expect;
use crate::records::{Acknowledge, Wires};

/// The clocks of a byte are called slots, and count from 0. This is the slot after the eight bits.
const NINTH: u8 = 8;

/// DIO at an edge of CLK.
#[derive(Clone, Copy, Debug)]
pub struct Data {
    pub high: bool,
    /// Whether the MCU is known to hold DIO low. A recording cannot tell who does.
    pub held: bool,
}

/// The part of a two- or three-wire chip that watches its pins.
#[derive(Debug)]
pub struct Clocked {
    has_strobe: bool,
    high_bit_first: bool,
    /// How many clocks a byte takes.
    slots: u8,
    acknowledge: Acknowledge,
    /// When a transaction last began or ended.
    boundary: Option<u64>,
    data_changed: Option<u64>,
    transfer: Transfer,
}

/// The progress of the open transaction, which is forgotten at each start and end.
#[derive(Debug, Default)]
struct Transfer {
    /// The bit that the next CLK rise carries.
    slot: u8,
    shifted: u8,
    reply: Vec<u8>,
    /// Whole bytes of the reply that have gone out.
    replied: usize,
    /// When CLK last rose, and when it last fell.
    rose: Option<u64>,
    fell: Option<u64>,
    /// Whether the chip is pulling DIO low.
    pulling: bool,
    /// When the chip began to present the bit that it is sending now.
    presented: Option<u64>,
    /// The level to which the chip itself is moving DIO while CLK is high. That edge is neither a
    /// start nor a stop.
    own_edge: Option<bool>,
    /// An I²C master left a byte of the reply unacknowledged, so the chip sends no more.
    declined: bool,
}

impl Clocked {
    pub fn new(wires: Wires) -> Self {
        let (high_bit_first, ninth_clock, acknowledge) = match wires {
            Wires::TwoWire { high_bit_first, ninth_clock, acknowledge } => {
                (high_bit_first, ninth_clock, acknowledge)
            }
            Wires::ThreeWire | Wires::Uart { .. } => (false, false, Acknowledge::Never),
        };
        Self {
            has_strobe: wires == Wires::ThreeWire,
            high_bit_first,
            slots: NINTH + u8::from(ninth_clock),
            acknowledge,
            boundary: None,
            data_changed: None,
            transfer: Transfer::default(),
        }
    }

    /// Whether the chip is pulling DIO low.
    pub fn is_pulling(&self) -> bool {
        self.transfer.pulling
    }

    pub fn abandon(&mut self) {
        self.transfer = Transfer::default();
    }

    pub fn strobe(&mut self, chip: &mut Receiver, high: bool) {
        let timing = chip.chip.timing;
        if self.has_strobe && high {
            chip.require(Rule::ClockToStrobe, self.transfer.rose, timing.clock_to_strobe);
            self.end(chip);
        } else if self.has_strobe {
            chip.require(Rule::StrobeHigh, self.boundary, timing.strobe_high);
            self.begin(chip);
        }
    }

    pub fn data(&mut self, chip: &mut Receiver, high: bool, clock_high: bool) {
        let (timing, rose) = (chip.chip.timing, self.transfer.rose);
        self.data_changed = Some(chip.now);
        if self.transfer.own_edge.take() == Some(high) {
            return;
        }
        if self.has_strobe || !clock_high {
            return chip.require(Rule::DataHold, rose, timing.data_hold);
        }
        chip.require(Rule::StartStop, rose.max(self.boundary), timing.start_stop);
        if !high && chip.open.is_none() {
            chip.require(Rule::StartStop, self.boundary, timing.bus_free);
        }
        // A chip with a device address speaks true I²C, which allows a repeated start.
        if !high && chip.open.is_some() && chip.model.address.is_none() {
            chip.violate(Rule::MissingStop);
        }
        self.end(chip);
        if !high {
            self.begin(chip);
        }
    }

    pub fn clock(&mut self, chip: &mut Receiver, high: bool, data: Data) {
        match (chip.open.is_some(), high) {
            (true, true) => self.rise(chip, data),
            (true, false) => self.fall(chip),
            (false, _) => {}
        }
    }

    /// The MCU is sampling DIO.
    pub fn sample(&self, chip: &mut Receiver) {
        chip.require(Rule::OutputDelay, self.transfer.presented, chip.chip.timing.output_delay);
    }

    fn begin(&mut self, chip: &mut Receiver) {
        chip.begin();
        self.boundary = Some(chip.now);
        self.transfer = Transfer::default();
    }

    fn end(&mut self, chip: &mut Receiver) {
        if self.transfer.slot > self.stop_bits() {
            chip.violate(Rule::UnfinishedByte);
        }
        self.boundary = Some(chip.now);
        self.abandon();
        chip.end();
    }

    fn fall(&mut self, chip: &mut Receiver) {
        let (timing, Transfer { rose, replied, slot, .. }) = (chip.chip.timing, &self.transfer);
        chip.require(Rule::ClockHigh, *rose, timing.clock_high);
        chip.require_moving(*rose);
        match (rose, self.has_strobe) {
            (None, true) => {
                chip.require(Rule::StrobeToClock, self.boundary, timing.strobe_to_clock)
            }
            (None, false) => chip.require(Rule::StartStop, self.boundary, timing.start_stop),
            (Some(_), _) => {}
        }
        if chip.expect == Expect::Reply && (*replied, *slot) == (0, 0) {
            chip.require(Rule::ReadWait, *rose, timing.read_wait);
        }
        (self.transfer.fell, self.transfer.own_edge) = (Some(chip.now), None);
        let bit = self.chips_bit(chip);
        if bit.is_none() || !self.presents_at_rise(chip) {
            self.present(chip, bit);
        } else if self.transfer.slot == 0 {
            // The acknowledge ends here. Later bits of the byte remain on DIO until CLK rises.
            self.present(chip, None);
        }
    }

    /// Puts `bit` on DIO, or releases DIO for `None`.
    fn present(&mut self, chip: &Receiver, bit: Option<bool>) {
        self.transfer.pulling = chip.connected && bit == Some(false);
        self.transfer.presented = bit.map(|_| chip.now);
    }

    /// Whether the chip would present this slot's bit when CLK rises, instead of when it falls.
    fn presents_at_rise(&self, chip: &Receiver) -> bool {
        chip.replies_at_rise && self.transfer.slot != NINTH
    }

    /// Presents the bit of a chip that does so when CLK rises. Returns the level that DIO takes.
    fn present_late(&mut self, chip: &Receiver, data: Data) -> bool {
        let bit = self.chips_bit(chip);
        if bit.is_none() || !self.presents_at_rise(chip) {
            return data.high;
        }
        self.present(chip, bit);
        let level = !self.transfer.pulling && !data.held;
        self.transfer.own_edge = (level != data.high).then_some(level);
        level
    }

    fn rise(&mut self, chip: &mut Receiver, data: Data) {
        let (timing, slot) = (chip.chip.timing, self.transfer.slot);
        let (reading, is_chips) = (chip.expect == Expect::Reply, self.chips_bit(chip).is_some());
        chip.require(Rule::ClockLow, self.transfer.fell, timing.clock_low);
        chip.require_moving(self.transfer.fell);
        chip.require(Rule::ClockPeriod, self.transfer.rose, timing.period(reading));
        self.transfer.rose = Some(chip.now);
        match slot {
            _ if is_chips && data.held => chip.violate(Rule::DrivenAgainstChip),
            NINTH => {}
            _ if !reading => chip.require(Rule::DataSetup, self.data_changed, timing.data_setup),
            _ if !is_chips && slot == self.stop_bits() => chip.violate(Rule::ReadPastKeys),
            _ => {}
        }
        match slot {
            // A chip with a framing does not take whole bytes, so slots are not counted for it.
            _ if chip.deframer.is_some() => return chip.take_bit(data.high),
            NINTH if is_chips => self.acknowledged(chip, data),
            NINTH => self.transfer.declined |= self.is_mcus_acknowledge() && data.high,
            _ => {
                let level = self.present_late(chip, data);
                self.shift(chip, level);
            }
        }
        self.transfer.slot = (slot + 1) % self.slots;
    }

    fn shift(&mut self, chip: &mut Receiver, high: bool) {
        let (mask, transfer) = (self.mask(), &mut self.transfer);
        transfer.shifted = transfer.shifted & !mask | if high { mask } else { 0 };
        if transfer.slot == NINTH - 1 {
            chip.note(transfer.shifted);
            match chip.expect {
                Expect::Reply => transfer.replied += 1,
                _ => chip.obey(transfer.shifted),
            }
            if chip.expect == Expect::Reply && transfer.replied == 0 {
                transfer.reply = chip.take_reply();
            }
        }
    }

    fn acknowledged(&mut self, chip: &mut Receiver, data: Data) {
        if let (Some(open), 0) = (&mut chip.open, self.transfer.replied) {
            open.unacknowledged |= data.high;
        }
        if self.acknowledge == Acknowledge::UntilRise {
            self.transfer.pulling = false;
            self.transfer.own_edge = (!data.high && !data.held).then_some(true);
        }
    }

    /// The level that the chip gives DIO in this slot, if the slot is the chip's.
    fn chips_bit(&self, chip: &Receiver) -> Option<bool> {
        let Transfer { slot, reply, replied, declined, .. } = &self.transfer;
        if chip.expect == Expect::AnotherDevice {
            return None;
        }
        if *slot == NINTH {
            let is_chips = self.acknowledge != Acknowledge::Never && !self.is_mcus_acknowledge();
            return is_chips.then_some(false);
        }
        let byte = reply.get(*replied).filter(|_| chip.expect == Expect::Reply && !declined)?;
        Some(byte & self.mask() != 0)
    }

    /// On I²C, it is the MCU that acknowledges each byte of a reply.
    fn is_mcus_acknowledge(&self) -> bool {
        self.high_bit_first && self.transfer.replied > 0
    }

    /// The bit of a byte that this slot carries.
    fn mask(&self) -> u8 {
        if self.high_bit_first { 0x80 >> self.transfer.slot } else { 1 << self.transfer.slot }
    }

    /// A two-wire stop needs one clock to bring DIO low first, and that is not data.
    fn stop_bits(&self) -> u8 {
        u8::from(!self.has_strobe)
    }
}
