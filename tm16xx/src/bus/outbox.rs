//! Bytes on their way to a peripheral.

/// Converts between the chip's bit order and an SPI peripheral's, either way.
pub(super) const fn reorder<const LSB_FIRST: bool>(byte: u8) -> u8 {
    if LSB_FIRST { byte } else { byte.reverse_bits() }
}

/// Collects a transaction, so that it goes out as one transfer, from RAM where DMA can reach it.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Outbox {
    /// A command, and the largest RAM that a description may have.
    bytes: [u8; 33],
    length: u8,
}

impl Outbox {
    pub const EMPTY: Self = Self { bytes: [0; 33], length: 0 };

    pub fn start(&mut self, command: u8) {
        self.length = 0;
        self.push(command);
    }

    pub fn push(&mut self, byte: u8) {
        if let Some(slot) = self.bytes.get_mut(usize::from(self.length)) {
            *slot = byte;
            self.length += 1;
        }
    }

    pub fn bytes(&self) -> &[u8] {
        self.bytes.get(..self.length.into()).unwrap_or_default()
    }
}
