//! Following what another MCU sends to a chip.

use core::marker::PhantomData;

use crate::listen::deframer::{Deframer, high_bit_first};
use crate::listen::model::{ChipModel, Expect};
use crate::records::Wires;
use crate::{Brightness, Frame, Layout, Rule};

/// Keeps what a chip would show, from the transactions that someone else sends it. With an SPI
/// slave on an appliance's STB, CLK and DIO, firmware can read that appliance's display.
///
/// It can join at any time: it starts as a chip that is on, blank and at full brightness.
///
/// ```
/// tm16xx::tm16xx! { mod oven { chip: TM1616 } }
///
/// # fn main() -> Result<(), tm16xx::Rule> {
/// let mut listener = tm16xx::Listener::<oven::Layout>::new();
/// listener.feed(&[0xC0, 0x06, 0x00, 0x7F, 0x00, 0x3F])?;
/// listener.feed(&[0x8A])?;
/// assert_eq!(listener.frame().text(), "180 ");
/// assert_eq!(listener.brightness().level(), 2);
/// # Ok(())
/// # }
/// ```
#[derive(Clone, Debug)]
pub struct Listener<L> {
    /// It keeps no settings beyond the control byte, since nothing here reports them.
    model: ChipModel<[Option<u8>; 0]>,
    layout: PhantomData<L>,
}

impl<L: Layout> Listener<L> {
    /// One that has heard nothing yet.
    #[must_use]
    pub const fn new() -> Self {
        Self { model: ChipModel::running(const { &L::CHIP }, []), layout: PhantomData }
    }

    /// Takes the bytes of one transaction, the command first, as the datasheet writes them. For a
    /// three-wire chip, set the SPI slave to take the low bit first. A key read is ignored, with or
    /// without its reply.
    ///
    /// An LCD chip's transactions are not whole bytes, so it needs [`feed_bits`](Self::feed_bits)
    /// unless its driver pads them. Here each byte then stands for eight bits, the high one first.
    ///
    /// # Errors
    ///
    /// The first rule that the transaction breaks. All that could be understood of it has been
    /// applied, so it is fine to carry on.
    pub fn feed(&mut self, transaction: &[u8]) -> Result<(), Rule> {
        if const { L::CHIP.protocol.framing.is_some() } {
            return self.feed_bits(high_bit_first(transaction));
        }
        self.feed_bytes(transaction.iter().copied())
    }

    /// Takes one transaction as the level of the data line at each rise of the clock, leaving out
    /// any acknowledge.
    ///
    /// # Errors
    ///
    /// As for [`feed`](Self::feed). Bits that are left over are a [`Rule::UnfinishedByte`].
    pub fn feed_bits(&mut self, bits: impl IntoIterator<Item = bool>) -> Result<(), Rule> {
        let (outcome, is_midway) = if let Some(framing) = const { L::CHIP.protocol.framing } {
            let mut deframer = Deframer::new(framing);
            let tokens = bits.into_iter().filter_map(|bit| deframer.push(bit));
            let outcomes = tokens.map(|token| self.model.take(const { &L::CHIP }, token));
            (outcomes.fold(Ok(()), Result::and), deframer.is_midway())
        } else {
            let is_reversed =
                const { matches!(L::CHIP.wires, Wires::TwoWire { high_bit_first: true, .. }) };
            let (mut byte, mut count) = (0_u8, 0_u8);
            let bytes = bits.into_iter().filter_map(|bit| {
                (byte, count) = (byte >> 1 | u8::from(bit) << 7, (count + 1) % 8);
                (count == 0).then(|| if is_reversed { byte.reverse_bits() } else { byte })
            });
            (self.feed_bytes(bytes), count > 0)
        };
        outcome.and(if is_midway { Err(Rule::UnfinishedByte) } else { Ok(()) })
    }

    fn feed_bytes(&mut self, transaction: impl Iterator<Item = u8>) -> Result<(), Rule> {
        let (mut expect, mut outcome) = (Expect::Command, Ok(()));
        for byte in transaction {
            if expect != Expect::Reply {
                outcome = outcome.and(self.model.receive(const { &L::CHIP }, byte, &mut expect));
            }
        }
        outcome
    }

    /// What the chip's RAM holds, whether the display is on or not.
    #[must_use]
    pub fn frame(&self) -> Frame<L> {
        Frame::masked(self.model.ram(const { &L::CHIP }))
    }

    /// The step that is nearest to the level last set.
    #[must_use]
    pub const fn brightness(&self) -> Brightness {
        self.model.brightness
    }

    /// Whether the display is switched on.
    #[must_use]
    pub const fn is_on(&self) -> bool {
        self.model.on
    }
}

impl<L: Layout> Default for Listener<L> {
    fn default() -> Self {
        Self::new()
    }
}

#[cfg(feature = "defmt")]
impl<L: Layout> defmt::Format for Listener<L> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Listener({}, {}, on: {=bool})",
            self.frame(),
            self.brightness(),
            self.is_on()
        );
    }
}
