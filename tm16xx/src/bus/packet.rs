//! Bytes on their way to a peripheral.

use super::wait::at_least_us;
use crate::Layout;
use crate::records::MAX_RAM_BYTES;

/// Converts between the chip's bit order and an SPI peripheral's, either way.
pub(super) const fn reorder<const LSB_FIRST: bool>(byte: u8) -> u8 {
    if LSB_FIRST { byte } else { byte.reverse_bits() }
}

/// Room for a command and for the largest RAM that a chip file may describe. A transaction is put
/// together here so that it goes out as one transfer, from RAM where DMA can reach it.
pub(super) struct Packet([u8; 1 + MAX_RAM_BYTES]);

impl Packet {
    pub const EMPTY: Self = Self([0; 1 + MAX_RAM_BYTES]);

    /// Reverses the bits of each byte, unless the peripheral sends the low bit first.
    // Returning a full packet would link `memcpy`, which takes 324 B on Cortex-M0.
    pub fn fill<const LSB_FIRST: bool>(&mut self, command: u8, data: &[u8]) -> &[u8] {
        for (slot, &byte) in self.0.iter_mut().zip([command].iter().chain(data)) {
            *slot = reorder::<LSB_FIRST>(byte);
        }
        self.0.get(..1 + data.len()).unwrap_or(&self.0)
    }
}

/// How long to wait for a transfer that was cut, before using the peripheral again.
///
/// When a HAL's `write` future is dropped, its bytes can go on leaving a FIFO or a DMA buffer, and
/// many HALs' `flush` does not wait for them. The bus does not know the peripheral's rate, so this
/// is the time of the longest transaction at a sixteenth of the chip's highest rate.
pub(super) const fn drain_us<L: Layout>() -> u32 {
    let bits = 8 * (1 + size_of::<L::Ram>() as u32);
    at_least_us(L::CHIP.timing.clock_period.saturating_mul(16 * bits))
}
