//! Bytes on their way to a peripheral.

/// Converts between the chip's bit order and an SPI peripheral's, either way.
pub(super) const fn reorder<const LSB_FIRST: bool>(byte: u8) -> u8 {
    if LSB_FIRST { byte } else { byte.reverse_bits() }
}

/// A transaction in one piece, so that it goes out as one transfer, from RAM where DMA can reach it.
pub(super) struct Packet {
    /// A command, and the largest RAM that a description may have.
    bytes: [u8; 33],
    length: usize,
}

impl Packet {
    /// Unless `LSB_FIRST`, each byte is reversed.
    pub fn new<const LSB_FIRST: bool>(command: u8, data: &[u8]) -> Self {
        let mut bytes = [0; 33];
        for (slot, &byte) in bytes.iter_mut().zip([command].iter().chain(data)) {
            *slot = reorder::<LSB_FIRST>(byte);
        }
        Self { bytes, length: 1 + data.len() }
    }

    pub fn bytes(&self) -> &[u8] {
        self.bytes.get(..self.length).unwrap_or(&self.bytes)
    }
}
