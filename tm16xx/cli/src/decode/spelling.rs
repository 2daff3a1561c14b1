//! The ways in which a sniffer may have written the chip's bytes.

use tm16xx::sim::engine::Transaction;
use tm16xx_chips::Bus;

use crate::formats::{Packet, Sniffer};

#[derive(Clone, Copy)]
pub struct Spelling {
    /// Whether the sniffer took the bits of a byte in the wrong order.
    pub is_reversed: bool,
    /// Whether an I²C address has its direction bit in it, as Logic 1 writes it.
    has_direction: bool,
}

impl Spelling {
    /// The likeliest first.
    pub fn all(sniffer: Sniffer) -> Vec<Self> {
        let directions: &[bool] = if sniffer == Sniffer::I2c { &[false, true] } else { &[false] };
        let both =
            |&has_direction| [false, true].map(|is_reversed| Self { is_reversed, has_direction });
        directions.iter().flat_map(both).collect()
    }

    /// Whether `sniffer` can have read a chip on `bus` in this way.
    pub fn suits(self, sniffer: Sniffer, bus: Bus) -> bool {
        match sniffer {
            Sniffer::Unknown => true,
            Sniffer::Spi => bus == Bus::ThreeWire,
            Sniffer::I2c => bus == if self.is_reversed { Bus::TwoWireAck } else { Bus::I2c },
        }
    }

    pub fn read(self, packet: Packet) -> Transaction {
        let Packet { mut bytes, is_read, times_ns, dropped, .. } = packet;
        if let (Some(address), Some(is_read)) = (bytes.first_mut(), is_read) {
            *address = *address << u8::from(!self.has_direction) | u8::from(is_read);
        }
        if self.is_reversed {
            bytes.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        }
        let [start_ns, end_ns] = times_ns.unwrap_or_default();
        Transaction { start_ns, end_ns, bytes, dropped, ..Transaction::default() }
    }
}
