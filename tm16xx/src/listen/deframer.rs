//! From the bits of a chip with a framing to the chunks of its transactions.

use crate::records::Framing;

/// One whole part of a transaction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Chunk {
    Id(u8),
    UnknownId(u8),
    Command(u8),
    Address(u8),
    Word { address: u8, value: u8 },
}

/// Follows one transaction.
#[derive(Clone, Copy, Debug)]
pub struct Deframer {
    framing: Framing,
    expect: Expect,
    /// The bits of the chunk so far, the latest lowest.
    shifted: u16,
    count: u8,
}

#[derive(Clone, Copy, Debug)]
enum Expect {
    Id,
    Command,
    Address,
    Word {
        address: u8,
    },
    /// The rest of a read, or of what was not understood.
    Anything,
}

impl Deframer {
    pub const fn new(framing: Framing) -> Self {
        Self { framing, expect: Expect::Id, shifted: 0, count: 0 }
    }

    /// Takes the next bit, and returns the chunk that it completes.
    pub fn push(&mut self, bit: bool) -> Option<Chunk> {
        let Framing { command_id, write_id, read_id, trailing_bits, word_bits, .. } = self.framing;
        let width = match self.expect {
            Expect::Id => self.framing.id_bits,
            Expect::Command => 8 + trailing_bits,
            Expect::Address => self.framing.address_bits,
            Expect::Word { .. } => word_bits,
            Expect::Anything => return None,
        };
        (self.shifted, self.count) = (self.shifted << 1 | u16::from(bit), self.count + 1);
        if self.count < width {
            return None;
        }
        let (shifted, byte) = (self.shifted, self.shifted as u8);
        let (chunk, expect) = match self.expect {
            Expect::Command => (Chunk::Command((shifted >> trailing_bits) as u8), Expect::Command),
            Expect::Address => (Chunk::Address(byte), Expect::Word { address: byte }),
            Expect::Word { address } => (
                Chunk::Word { address, value: byte.reverse_bits() >> (8 - word_bits) },
                Expect::Word { address: address.saturating_add(1) },
            ),
            _ if byte == command_id => (Chunk::Id(byte), Expect::Command),
            _ if byte == write_id => (Chunk::Id(byte), Expect::Address),
            _ if Some(byte) == read_id => (Chunk::Id(byte), Expect::Anything),
            _ => (Chunk::UnknownId(byte), Expect::Anything),
        };
        *self = Self { expect, ..Self::new(self.framing) };
        Some(chunk)
    }

    /// Whether a chunk has begun and not ended.
    pub const fn is_midway(&self) -> bool {
        self.count > 0
    }
}

#[cfg(feature = "sim")]
impl Chunk {
    pub const fn value(self) -> u8 {
        let (Self::Id(value)
        | Self::UnknownId(value)
        | Self::Command(value)
        | Self::Address(value)
        | Self::Word { value, .. }) = self;
        value
    }
}

/// The bits of a transaction that was taken for whole bytes.
pub fn high_bit_first(bytes: &[u8]) -> impl Iterator<Item = bool> {
    bytes.iter().flat_map(|&byte| (0..8).map(move |bit| byte << bit & 0x80 != 0))
}
