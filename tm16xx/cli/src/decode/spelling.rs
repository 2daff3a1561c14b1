//! The ways in which a sniffer may have written the chip's bytes.

use tm16xx::sim::engine::Transaction;
use tm16xx_chips::Bus;

use super::candidate::Candidate;
use crate::formats::{Packet, Sniffer, Stream};

#[derive(Clone, Copy)]
pub struct Spelling {
    pub stream: Stream,
    pub words: Words,
    /// Whether an I²C address has its direction bit in it, as on the wire and as Logic 1 writes it.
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
                (&[Words::Bytes, Words::ReversedBytes, Words::Bits], &[true])
            }
            Sniffer::I2c => (&[Words::Bytes, Words::ReversedBytes], &[false, true]),
            Sniffer::Bits => (&[Words::Bits], &[true]),
        };
        let each =
            |&has_direction| words.iter().map(move |&words| Self { stream, words, has_direction });
        directions.iter().flat_map(each).collect()
    }

    /// Typed lines that start with a 7-bit I²C address. This is not among [`all`](Self::all),
    /// because it takes the reply of a read for a write, which would draw a wrong picture.
    pub fn seven_bit(stream: Stream) -> Option<Self> {
        let spelling = Self { stream, words: Words::Bytes, has_direction: false };
        (stream.sniffer == Sniffer::Unknown).then_some(spelling)
    }

    /// Whether the sniffer can have read `candidate` in this way.
    pub fn suits(self, candidate: &Candidate) -> bool {
        let bus = candidate.chip.bus;
        match (self.stream.sniffer, self.words) {
            (_, Words::Bits) => !candidate.takes_whole_bytes(),
            (Sniffer::Spi, _) => bus == Bus::ThreeWire,
            (Sniffer::I2c, Words::Bytes) => bus == Bus::I2c,
            (Sniffer::I2c, Words::ReversedBytes) => bus == Bus::TwoWireAck,
            (Sniffer::Unknown | Sniffer::Bits, _) => self.has_direction || bus == Bus::I2c,
        }
    }

    pub fn read(self, packet: Packet) -> Transaction {
        let Packet { mut bytes, is_read, times_ns, dropped, .. } = packet;
        if let Some(address) = bytes.first_mut() {
            *address = *address << u8::from(!self.has_direction) | u8::from(is_read == Some(true));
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
