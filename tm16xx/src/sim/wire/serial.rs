//! From the edges of a UART to bytes, and from bytes to transactions.

use super::receiver::Receiver;
use crate::Rule;
use crate::records::Parity;

/// The bits of one character: the start bit, the byte, its parity and the stop bit.
pub fn character(byte: u8, parity: Parity) -> impl Iterator<Item = bool> {
    let odd = byte.count_ones() % 2 == 1;
    let parity = (parity != Parity::None).then_some(odd != (parity == Parity::Odd));
    let bits = (0..8).map(move |bit| byte >> bit & 1 != 0);
    [false].into_iter().chain(bits).chain(parity).chain([true])
}

#[derive(Debug)]
pub struct Serial {
    parity: Parity,
    high: bool,
    /// When the character that is coming in began.
    began: Option<u64>,
    /// That character's bits so far, the first in bit 0, and how many there are.
    bits: u16,
    count: u8,
    /// When the last character ended.
    idle_since: u64,
}

impl Serial {
    pub fn new(parity: Parity) -> Self {
        Self { parity, high: true, began: None, bits: 0, count: 0, idle_since: 0 }
    }

    pub fn data(&mut self, chip: &mut Receiver, high: bool) {
        self.high = high;
        if high || self.began.is_some() {
            return;
        }
        let allowed = u64::from(chip.chip.timing.byte_gap).saturating_add(chip.tolerance_ns);
        if chip.open.is_none() {
            chip.begin();
        } else if chip.chip.timing.byte_gap > 0
            && chip.now.saturating_sub(self.idle_since) > allowed
        {
            chip.violate(Rule::FrameGap);
        }
        (self.began, self.bits, self.count) = (Some(chip.now), 0, 0);
    }

    /// Samples every bit that has come due since the last call. The line has not changed meanwhile.
    pub fn advance(&mut self, chip: &mut Receiver) {
        let timing = chip.chip.timing;
        let after = |began: u64, half_bits: u8| {
            began.saturating_add(u64::from(half_bits) * 500_000_000 / u64::from(timing.baud.max(1)))
        };
        while let Some(began) = self.began.filter(|&at| after(at, 2 * self.count + 1) <= chip.now) {
            self.bits |= u16::from(self.high) << self.count;
            self.count += 1;
            if usize::from(self.count) == character(0, self.parity).count() {
                (self.began, self.idle_since) = (None, after(began, 2 * self.count));
                self.finish_character(chip);
            }
        }
        let gap = u64::from(timing.frame_gap).saturating_sub(chip.tolerance_ns);
        if self.began.is_none() && self.idle_since.saturating_add(gap) <= chip.now {
            self.finish_transaction(chip);
        }
    }

    fn finish_character(&self, chip: &mut Receiver) {
        let (byte, seen) =
            ((self.bits >> 1) as u8, (0..self.count).map(|n| self.bits >> n & 1 != 0));
        if seen.eq(character(byte, self.parity)) {
            chip.note(byte)
        } else {
            chip.violate(Rule::Framing)
        }
    }

    /// On a UART, a transaction takes effect only once it has ended.
    fn finish_transaction(&self, chip: &mut Receiver) {
        let Some(bytes) = chip.open.as_ref().map(|open| open.bytes.clone()) else { return };
        let now = core::mem::replace(&mut chip.now, self.idle_since);
        bytes.into_iter().for_each(|byte| chip.obey(byte));
        chip.end();
        chip.now = now;
    }
}
