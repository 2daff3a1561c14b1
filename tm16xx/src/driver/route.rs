//! How a command reaches the chip: as the first byte of a transaction, or behind a device address.
//!
//! A bus sends a first byte and then data. On I²C the first byte is a 7-bit address and a read bit,
//! so a chip with a device address needs only different arguments, and no bus of its own.

use core::fmt::Debug;

use crate::Layout;

/// A layout whose chip can be wired to the 7-bit I²C address `ADDRESS`. Only
/// [`tm16xx!`](crate::tm16xx) implements it.
#[diagnostic::on_unimplemented(
    message = "this chip cannot have the I²C address {ADDRESS}",
    label = "not an address of `{Self}`",
    note = "the address is shown in decimal; `I2C_ADDRESSES` lists those that the chip can have",
    note = "only a chip whose file has `device_address` has an address to choose"
)]
pub trait HasAddress<const ADDRESS: u8>: Layout {
    #[doc(hidden)]
    const ROUTE_THERE: Self::Route;
}

pub trait Route: Copy + Debug + Send + Sync + Unpin {
    /// Room in which to put a transaction together.
    type Packet: Debug + Send + Sync + Unpin;
    const EMPTY: Self::Packet;

    /// The first byte and the data of a transaction that carries `command` and `data`.
    fn write<'a>(self, packet: &'a mut Self::Packet, command: u8, data: &'a [u8])
    -> (u8, &'a [u8]);

    /// The first byte of the transaction in which the chip replies to `command`.
    fn read(self, command: u8) -> u8;

    /// The route to the same kind of chip at another 7-bit `address`.
    fn to(self, address: u8) -> Self;
}

/// The route to a chip that has no device address. It stores nothing.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Direct;

impl Route for Direct {
    type Packet = ();
    const EMPTY: () = ();

    fn write<'a>(self, (): &'a mut (), command: u8, data: &'a [u8]) -> (u8, &'a [u8]) {
        (command, data)
    }

    fn read(self, command: u8) -> u8 {
        command
    }

    /// Such a chip has no `I2cAddress`, so nothing calls this.
    fn to(self, _: u8) -> Self {
        self
    }
}

/// The route to a chip that has a device address. `MAX_BYTES` is one more than its bytes of RAM.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Addressed<const MAX_BYTES: usize> {
    /// The address, shifted up past the read bit.
    first_byte: u8,
}

impl<const MAX_BYTES: usize> Addressed<MAX_BYTES> {
    pub const fn new(address: u8) -> Self {
        Self { first_byte: address << 1 }
    }
}

impl<const MAX_BYTES: usize> Route for Addressed<MAX_BYTES> {
    /// The command and its data go to the HAL as one slice. Some HALs put a repeated start between
    /// two writes of a transaction, and the chip would take the data for a command.
    type Packet = [u8; MAX_BYTES];
    const EMPTY: Self::Packet = [0; MAX_BYTES];

    fn write<'a>(self, packet: &'a mut Self::Packet, command: u8, data: &[u8]) -> (u8, &'a [u8]) {
        // A plain copy would link `memcpy`, which takes 384 B on an AVR.
        let (mut next, mut later) = (command, data.iter());
        for slot in packet.iter_mut() {
            *slot = next;
            let Some(&byte) = later.next() else { break };
            next = byte;
        }
        (self.first_byte, packet.get(..1 + data.len()).unwrap_or_default())
    }

    fn read(self, _: u8) -> u8 {
        self.first_byte | 1
    }

    fn to(self, address: u8) -> Self {
        Self::new(address)
    }
}
