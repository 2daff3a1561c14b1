//! Finds a set bit that drives no LED, and says why it drives none.
//!
//! All of this is `const`, so that `checked!` can give the same sentence as a compile error.

use core::fmt;
use core::marker::PhantomData;

use super::message::Message;
use crate::Layout;

/// A write sets a bit that drives no LED in this mode. The message says which byte or grid holds
/// the bit, and whether its pin has another job or does not exist.
///
/// ```
/// tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid5Seg9 } }
///
/// # fn main() {
/// let error = front::cmd::grid(front::Grid::G1, 0x2000).checked().unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "bit 13 of the value for GRID1 drives no LED: \
///      it is for SEG14, but in mode Grid5Seg9 pin 11 is GRID5",
/// );
/// # }
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct StrayBit<L> {
    holder: Holder,
    /// The place of the bit in its byte, or in its grid's value.
    bit: u8,
    layout: PhantomData<L>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    /// `index` counts from the first byte of the write.
    Byte { index: u8, address: u8 },
    /// `index` counts from the first grid of the mode.
    Grid { index: u8 },
}

pub(super) const fn in_bytes<L: Layout>(first: u8, bytes: &[u8]) -> Option<StrayBit<L>> {
    let (leds, mut index) = (const { L::CHIP.leds }, 0);
    while index < bytes.len() {
        let address = first as usize + index;
        let stray = bytes[index] & if address < leds.len() { !leds[address] } else { u8::MAX };
        if stray != 0 {
            let holder = Holder::Byte { index: index as u8, address: address as u8 };
            return Some(StrayBit::new(holder, 0, stray));
        }
        index += 1;
    }
    None
}

pub(super) const fn in_grids<L: Layout, const WIDTH: usize>(
    first: u8,
    values: &[[u8; WIDTH]],
) -> Option<StrayBit<L>> {
    let (bytes, mut grid) = (const { L::GRIDS.bytes }, 0);
    while grid < values.len() {
        let mut byte = 0;
        while byte < WIDTH {
            let leds = if byte < bytes.len() { bytes[byte].leds } else { 0 };
            let stray = values[grid][byte] & !leds;
            if stray != 0 {
                let holder = Holder::Grid { index: first.wrapping_add(grid as u8) };
                return Some(StrayBit::new(holder, byte, stray));
            }
            byte += 1;
        }
        grid += 1;
    }
    None
}

impl<L: Layout> StrayBit<L> {
    /// The lowest of the `stray` bits in the holder's byte number `byte`.
    const fn new(holder: Holder, byte: usize, stray: u8) -> Self {
        Self {
            holder,
            bit: (8 * byte + stray.trailing_zeros() as usize) as u8,
            layout: PhantomData,
        }
    }

    /// The bit's number from the start of RAM, unless it is in a part of a value that RAM lacks.
    const fn ram_bit(self) -> Option<usize> {
        let (bytes, byte) = (const { L::GRIDS.bytes }, self.bit as usize / 8);
        let address = match self.holder {
            Holder::Byte { address, .. } => address as usize,
            Holder::Grid { index } if byte < bytes.len() => {
                const { L::GRIDS.addresses }.get(index) as usize + bytes[byte].offset as usize
            }
            Holder::Grid { .. } => return None,
        };
        Some(8 * address + self.bit as usize % 8)
    }

    /// Why the bit drives no LED, if the chip does have a pin for it.
    const fn reason(self) -> Option<&'static str> {
        let Some(ram_bit) = self.ram_bit() else { return None };
        let mut pins = const { L::GRIDS.unused_pins };
        while let [pin, later_pins @ ..] = pins {
            let mut bits = pin.bits;
            while let [bit, later_bits @ ..] = bits {
                if *bit as usize == ram_bit {
                    return Some(pin.reason);
                }
                bits = later_bits;
            }
            pins = later_pins;
        }
        None
    }

    #[doc(hidden)]
    pub const fn message(self) -> Message {
        let mut message = Message::EMPTY;
        message.text("bit ").decimal(self.bit as usize);
        match self.holder {
            Holder::Byte { index, address } => message
                .text(" of byte ")
                .decimal(index as usize)
                .text(", at address ")
                .hex(address)
                .text(","),
            Holder::Grid { index } => {
                let (names, index) = (const { L::GRIDS.names }, index as usize);
                let name = if index < names.len() { names[index] } else { "a grid" };
                message.text(" of the value for ").text(name)
            }
        };
        message.text(" drives no LED: ");
        let width = const { L::GRIDS.bytes.len() };
        match (self.reason(), self.holder) {
            (Some(reason), _) => message.text(reason),
            (None, Holder::Byte { .. }) if width > 1 => message
                .text("the chip has no pin for it. Each grid has ")
                .decimal(width)
                .text(" bytes; `cmd::grids` takes one value for each grid"),
            (None, _) => message.text("the chip has no pin for it"),
        };
        message
    }
}

impl<L: Layout> fmt::Display for StrayBit<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message().as_str())
    }
}

/// `unwrap` shows this form, so it has the whole sentence too.
impl<L: Layout> fmt::Debug for StrayBit<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "StrayBit({self})")
    }
}

impl<L: Layout> core::error::Error for StrayBit<L> {}

#[cfg(feature = "defmt")]
impl<L: Layout> defmt::Format for StrayBit<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{=str}", self.message().as_str());
    }
}
