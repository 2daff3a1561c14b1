//! The virtual chip's decoder and pictures, run from plain data. This serves the host tool, and is
//! not public API.
//!
//! The records hold `'static` slices, so a program that reads a description at run time leaks them.

#![allow(missing_docs)]

use std::vec::Vec;

use super::Violation;
pub use super::picture::view::View;
use super::wire::clocked::Data;
use super::wire::decoder::Decoder;
pub use super::wire::receiver::Transaction;
use crate::Brightness;
pub use crate::draw::print::literal::render;
pub use crate::draw::show_text;
use crate::listen::deframer::high_bit_first;
use crate::listen::model::{ChipModel, Expect};
pub use crate::records::*;

/// Which lines are high. Give `true` for one that the chip lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Levels {
    pub dio: bool,
    pub clk: bool,
    pub stb: bool,
}

/// Follows a recorded bus. It starts as a chip that is on and blank, and gives a driver that bends
/// the rules the benefit of the doubt: the rule is reported, and the bytes still take effect.
#[derive(Debug)]
pub struct Eavesdropper {
    decoder: Decoder,
    levels: Levels,
}

impl Eavesdropper {
    /// `levels` are those at the start; a transaction that is open then is skipped. A time counts
    /// as too short only if it is short by more than `tolerance_ns`.
    pub fn new(mut chip: Chip, levels: Levels, tolerance_ns: u64) -> Self {
        // A recording does not say when the power came on.
        chip.timing.power_on = 0;
        let mut decoder = Decoder::new(chip, ChipModel::running(&chip, [None; MAX_SLOTS]));
        decoder.receiver.tolerance_ns = tolerance_ns;
        Self { decoder, levels }
    }

    /// Takes the levels from `at_ns` on. At most one transaction ends in a call. Edges in one
    /// sample are taken in the order that a sound driver would have made them.
    ///
    /// Call it once more at the end of the recording, since a UART's frame ends by time alone.
    pub fn observe(&mut self, at_ns: u64, levels: Levels) {
        let (decoder, old) = (&mut self.decoder, core::mem::replace(&mut self.levels, levels));
        let data = |high: bool| Data { high, held: false };
        decoder.advance(at_ns);
        if old.stb && !levels.stb {
            decoder.strobe(false);
        }
        if old.clk && !levels.clk {
            decoder.clock(false, data(old.dio));
        }
        if old.dio != levels.dio {
            decoder.data(levels.dio, old.clk && levels.clk);
        }
        if !old.clk && levels.clk {
            decoder.clock(true, data(levels.dio));
        }
        if !old.stb && levels.stb {
            decoder.strobe(true);
        }
    }

    /// Takes a whole transaction in place of its edges, so no time is checked. Which of its bytes
    /// are the reply is decided afresh. If it has no `bits`, a chip with a framing takes eight from
    /// each byte, the high one first.
    pub fn replay(&mut self, transaction: &Transaction) {
        let receiver = &mut self.decoder.receiver;
        receiver.now = transaction.start_ns;
        receiver.begin();
        if receiver.deframer.is_none() {
            for &byte in transaction.bytes.iter().chain(&transaction.reply) {
                receiver.note(byte);
                if receiver.expect != Expect::Reply {
                    receiver.obey(byte);
                }
            }
        } else if transaction.bits.is_empty() {
            high_bit_first(&transaction.bytes).for_each(|bit| receiver.take_bit(bit));
        } else {
            transaction.bits.iter().for_each(|&bit| receiver.take_bit(bit));
        }
        receiver.now = transaction.end_ns;
        receiver.end();
    }

    /// The transactions that have ended since the last call. One without a whole byte is left out.
    pub fn take_transactions(&mut self) -> Vec<Transaction> {
        core::mem::take(&mut self.decoder.receiver.transactions)
    }

    /// The rules that were broken since the last call.
    pub fn take_violations(&mut self) -> Vec<Violation> {
        core::mem::take(&mut self.decoder.receiver.violations)
    }

    /// The transaction that has begun and not ended, if any. Clocks without one are being skipped.
    pub fn open_transaction(&self) -> Option<&Transaction> {
        self.decoder.receiver.open.as_ref()
    }

    /// All of RAM, with the bits that drive no LED.
    pub fn ram(&self) -> &[u8] {
        self.decoder.receiver.model.ram(&self.decoder.receiver.chip)
    }

    pub fn is_on(&self) -> bool {
        self.decoder.receiver.model.on
    }

    pub fn brightness(&self) -> Brightness {
        self.decoder.receiver.model.brightness
    }
}
