//! The ways in which a sniffer may have written the chip's bytes.

use tm16xx::sim::engine::Transaction;
use tm16xx_chips::Bus;

use super::candidate::Candidate;
use crate::formats::{Packet, Sniffer, Stream};

#[derive(Clone, Copy)]
pub struct Spelling {
    pub stream: Stream,
    pub words: Words,
    /// Whether an I²C address has its direction bit in it, as Logic 1 writes it.
    has_direction: bool,
}

/// What each of the sniffer's values is.
#[derive(Clone, Copy, PartialEq)]
pub enum Words {
    Bytes,
    /// The sniffer took the bits of each byte in the wrong order.
    ReversedBytes,
    /// People set an SPI analyser to one bit a transfer for a chip whose fields are not bytes.
    Bits,
}

impl Spelling {
    /// Every spelling that `stream` may have, the likeliest first.
    pub fn all(stream: Stream) -> Vec<Self> {
        let (words, directions): (&[Words], &[bool]) = match stream.sniffer {
            Sniffer::Unknown | Sniffer::Spi => {
                (&[Words::Bytes, Words::ReversedBytes, Words::Bits], &[false])
            }
            Sniffer::I2c => (&[Words::Bytes, Words::ReversedBytes], &[false, true]),
            Sniffer::Bits => (&[Words::Bits], &[false]),
        };
        let each =
            |&has_direction| words.iter().map(move |&words| Self { stream, words, has_direction });
        directions.iter().flat_map(each).collect()
    }

    /// Whether the sniffer can have read `candidate` in this way.
    pub fn suits(self, candidate: &Candidate) -> bool {
        let bus = candidate.chip.bus;
        match (self.stream.sniffer, self.words) {
            (_, Words::Bits) => !candidate.takes_whole_bytes(),
            (Sniffer::Spi, _) => bus == Bus::ThreeWire,
            (Sniffer::I2c, Words::Bytes) => bus == Bus::I2c,
            (Sniffer::I2c, Words::ReversedBytes) => bus == Bus::TwoWireAck,
            (Sniffer::Unknown | Sniffer::Bits, _) => true,
        }
    }

    pub fn read(self, packet: Packet) -> Transaction {
        let Packet { mut bytes, is_read, times_ns, dropped, .. } = packet;
        if let (Some(address), Some(is_read)) = (bytes.first_mut(), is_read) {
            *address = *address << u8::from(!self.has_direction) | u8::from(is_read);
        }
        let mut bits = Vec::new();
        match self.words {
            Words::ReversedBytes => bytes.iter_mut().for_each(|byte| *byte = byte.reverse_bits()),
            Words::Bits if bytes.iter().all(|&value| value <= 1) => {
                bits = bytes.iter().map(|&value| value == 1).collect();
                // The chip takes the bits. `Examples` tells transactions apart by these bytes.
                let packed = |eight: &[u8]| eight.iter().fold(0, |byte, bit| byte << 1 | bit);
                bytes = bytes.chunks(8).map(packed).collect();
            }
            Words::Bytes | Words::Bits => {}
        }
        let [start_ns, end_ns] = times_ns.unwrap_or_default();
        Transaction { start_ns, end_ns, bytes, bits, dropped, ..Transaction::default() }
    }
}
