//! Following what another MCU sends to a chip.

use core::marker::PhantomData;

use crate::keys::Keys;
use crate::listen::deframer::{Deframer, high_bit_first};
use crate::listen::model::{ChipModel, Expect};
use crate::records::{Job, MAX_REPLY_BYTES, Wires};
use crate::{Brightness, Frame, HasAddress, HasKeys, I2cAddress, Layout, Rule};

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
    /// The last reply to a key read, if one has been heard.
    key_reply: Option<[u8; MAX_REPLY_BYTES]>,
    layout: PhantomData<L>,
}

impl<L: Layout> Listener<L> {
    /// A listener that has heard nothing yet.
    #[must_use]
    pub const fn new() -> Self {
        Self {
            model: ChipModel::running(const { &L::CHIP }, []),
            key_reply: None,
            layout: PhantomData,
        }
    }

    /// Follows the chip at this 7-bit I²C address. Without this call it follows the one at the
    /// default address. Transactions for any other address are ignored.
    #[must_use]
    pub const fn with_address<const ADDRESS: u8>(mut self) -> Self
    where
        L: HasAddress<ADDRESS>,
    {
        self.model.address = Some(ADDRESS);
        self
    }

    /// As [`with_address`](Self::with_address), for an address that is chosen at run time.
    #[must_use]
    pub fn at_address(mut self, address: I2cAddress<L>) -> Self {
        self.model.address = Some(address.into());
        self
    }

    /// Takes the bytes of one transaction, the command first, as the datasheet writes them. For a
    /// three-wire chip, set the SPI slave to take the low bit first. If the chip has a device
    /// address, the first byte is that address with its read bit: `0xE0` for a write to 0x70.
    ///
    /// The bytes that follow a key read are taken as the chip's reply, which [`keys`](Self::keys)
    /// then reports.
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
            let chunks = bits.into_iter().filter_map(|bit| deframer.push(bit));
            let outcomes = chunks.map(|chunk| self.model.take(const { &L::CHIP }, chunk));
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
        let (mut expect, mut outcome) = (const { Expect::first(&L::CHIP) }, Ok(()));
        let (mut reply, mut replied) = ([0; MAX_REPLY_BYTES], 0);
        for byte in transaction {
            if expect != Expect::Reply {
                outcome = outcome.and(self.model.receive(const { &L::CHIP }, byte, &mut expect));
            } else if let Some(slot) = reply.get_mut(replied) {
                (*slot, replied) = (byte, replied + 1);
            }
        }
        let is_key_read = self.model.last_job == Some(Job::ReadKeys);
        if let Some(scan) = const { L::CHIP.key_scan }.filter(|_| is_key_read && replied > 0) {
            // Drivers often read only a part of the reply, and a missing chip gives ones there too.
            let is_silence = reply.get(..replied).is_some_and(|heard| scan.is_silence(heard));
            self.key_reply = (!is_silence).then_some(reply);
        }
        outcome
    }

    /// The keys that were down in the last reply that it heard. Keys in bytes that the appliance
    /// did not read count as up.
    #[must_use]
    pub fn keys(&self) -> Keys<L>
    where
        L: HasKeys,
    {
        let reply = self.key_reply.as_ref().and_then(|reply| reply.get(..size_of::<L::Reply>()));
        reply.map_or(Keys::NONE, Keys::decode)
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
