//! Passes the edges at one chip's pins to the decoder for its kind of bus.

use super::clocked::{Clocked, Data};
use super::receiver::Receiver;
use super::serial::Serial;
use crate::listen::model::ChipModel;
use crate::records::{Chip, Wires};

#[derive(Debug)]
pub struct Decoder {
    pub receiver: Receiver,
    front: Front,
}

#[derive(Debug)]
enum Front {
    Clocked(Clocked),
    Serial(Serial),
}

impl Decoder {
    pub fn new(chip: Chip, model: ChipModel) -> Self {
        let front = match chip.wires {
            Wires::Uart { parity } => Front::Serial(Serial::new(parity)),
            wires => Front::Clocked(Clocked::new(wires)),
        };
        Self { receiver: Receiver::new(chip, model), front }
    }

    /// Makes the chip lose its RAM, its settings and any open transaction.
    pub fn reset(&mut self) {
        // The address is set by the board, so a reset does not change it.
        let address = self.receiver.model.address;
        self.receiver.model = ChipModel::powered_on(&self.receiver.chip);
        self.receiver.model.address = address;
        self.receiver.open = None;
        self.clocked(|front, _| front.abandon());
    }

    /// Whether the chip is pulling DIO low.
    pub fn is_pulling(&self) -> bool {
        matches!(&self.front, Front::Clocked(front) if front.is_pulling())
    }

    /// Moves time on. The other methods report what happens at the time last given here.
    pub fn advance(&mut self, now: u64) {
        self.receiver.now = now;
        if let Front::Serial(front) = &mut self.front {
            front.advance(&mut self.receiver);
        }
    }

    pub fn data(&mut self, high: bool, clock_high: bool) {
        match &mut self.front {
            Front::Clocked(front) => front.data(&mut self.receiver, high, clock_high),
            Front::Serial(front) => front.data(&mut self.receiver, high),
        }
    }

    pub fn clock(&mut self, high: bool, data: Data) {
        self.clocked(|front, chip| front.clock(chip, high, data));
    }

    pub fn strobe(&mut self, high: bool) {
        self.clocked(|front, chip| front.strobe(chip, high));
    }

    /// The MCU is sampling DIO.
    pub fn sample(&mut self) {
        self.clocked(|front, chip| front.sample(chip));
    }

    fn clocked(&mut self, event: impl FnOnce(&mut Clocked, &mut Receiver)) {
        if let Front::Clocked(front) = &mut self.front {
            event(front, &mut self.receiver);
        }
    }
}
