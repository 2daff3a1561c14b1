//! A three-wire transaction, cut up for shifting out: into bytes, or into bits if the chip has a
//! framing.

use core::marker::PhantomData;
use core::ops::Range;
use core::slice::Iter;

use crate::Layout;
use crate::records::Framing;

/// A flag in the address of a write to RAM that is addressed in nibbles. It tells `IntoBits` to
/// leave out the high half of the last byte.
const ENDS_ON_A_LOW_HALF: u8 = 0x80;

/// The `command` and the `data` for a bus's `write` that send `words` of `ram`.
#[inline]
pub(crate) fn write_of<L: Layout>(ram: &[u8], words: Range<u8>) -> Option<(u8, &[u8])> {
    let Range { start, end } = words;
    let command = const { L::CHIP.protocol.addresses }.get(start);
    if const { L::CHIP.protocol.word_bits() == 8 } {
        return Some((command, ram.get(start.into()..end.into())?));
    }
    let bytes = ram.get(usize::from(start / 2)..usize::from(end.div_ceil(2)))?;
    Some((if end % 2 == 0 { command } else { command | ENDS_ON_A_LOW_HALF }, bytes))
}

/// The pieces of a transaction that are still to be sent. The bus shifts each piece out from its low
/// bit.
///
/// The layout chooses the type, so a chip that takes whole bytes pays no flash or RAM for the state
/// that a chip with a framing needs.
pub trait Pieces: Sized + Send + Sync {
    /// The bits in each piece.
    const WIDTH: u8;

    /// Returns the first piece, and the pieces after it.
    fn first(command: u8, data: &[u8]) -> (u8, Self);

    fn next(&mut self, data: &mut Iter<'_, u8>) -> Option<u8>;
}

#[derive(Debug)]
#[doc(hidden)]
pub struct IntoBytes;

impl Pieces for IntoBytes {
    const WIDTH: u8 = 8;

    #[inline(always)]
    fn first(command: u8, _: &[u8]) -> (u8, Self) {
        (command, Self)
    }

    #[inline(always)]
    fn next(&mut self, data: &mut Iter<'_, u8>) -> Option<u8> {
        data.next().copied()
    }
}

#[derive(Debug)]
#[doc(hidden)]
pub struct IntoBits<L> {
    /// The bits still to send of the ID and of the command or address. The next one is the highest.
    head: u16,
    head_bits: u8,
    /// The bit of the current data byte that is sent next.
    mask: u8,
    /// The value of `mask` at which the last data byte ends, which may be after its low half.
    end_mask: u8,
    layout: PhantomData<fn() -> L>,
}

impl<L: Layout> IntoBits<L> {
    #[allow(clippy::unwrap_used, reason = "at compile time, for a layout that has one")]
    const FRAMING: Framing = L::CHIP.protocol.framing.unwrap();

    fn head_bit(&mut self) -> u8 {
        let bit = self.head & 0x8000 != 0;
        (self.head, self.head_bits) = (self.head << 1, self.head_bits.wrapping_sub(1));
        bit.into()
    }
}

impl<L: Layout> Pieces for IntoBits<L> {
    const WIDTH: u8 = 1;

    /// With `data`, the transaction is a write and `command` is its address.
    #[inline]
    fn first(command: u8, data: &[u8]) -> (u8, Self) {
        let Framing {
            id_bits, command_id, write_id, trailing_bits, address_bits, word_bits, ..
        } = Self::FRAMING;
        let head = |id: u8, value: u8, bits: u8| {
            (u16::from(id) << bits | u16::from(value)) << (16 - id_bits - bits)
        };
        let address = command & !ENDS_ON_A_LOW_HALF;
        let (head, head_bits) = match data {
            [] => (head(command_id, command, 8), id_bits + 8 + trailing_bits),
            _ => (head(write_id, address, address_bits), id_bits + address_bits),
        };
        let mask = if word_bits == 4 && address % 2 != 0 { 0x10 } else { 1 };
        let end_mask = if address == command { 1 } else { 0x10 };
        let mut rest = Self { head, head_bits, mask, end_mask, layout: PhantomData };
        (rest.head_bit(), rest)
    }

    #[inline]
    fn next(&mut self, data: &mut Iter<'_, u8>) -> Option<u8> {
        if self.head_bits > 0 {
            return Some(self.head_bit());
        }
        let (byte, rest) = data.as_slice().split_first()?;
        let bit = byte & self.mask != 0;
        self.mask = self.mask.rotate_left(1);
        if self.mask == if rest.is_empty() { self.end_mask } else { 1 } {
            data.next();
        }
        Some(bit.into())
    }
}
