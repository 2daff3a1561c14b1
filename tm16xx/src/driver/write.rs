//! Writes to display RAM, as the generated `cmd` module makes them.

use core::marker::PhantomData;

use super::command::Action;
use super::script::assembler::Step;
use super::stray_bit::{self, StrayBit};
use crate::__private::Generated;
use crate::error::Cause;
use crate::records::MAX_RAM_BYTES;
use crate::{Command, Layout, OutOfRange};

/// `N` bytes for display RAM, with their address and way of addressing. Made by `burst` or
/// `fixed` on an address from the generated `cmd` module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "a command does nothing until it is sent"]
pub struct RamWrite<L, const N: usize> {
    data_command: Option<u8>,
    address: u8,
    bytes: [u8; N],
    layout: PhantomData<L>,
}

/// A slice for display RAM, with its address. Made by `burst_from` on an address from the
/// generated `cmd` module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "a command does nothing until it is sent"]
pub struct SliceWrite<'a, L> {
    address: u8,
    bytes: &'a [u8],
    layout: PhantomData<L>,
}

/// Values for `N` successive grids, of `WIDTH` bytes each. Made by `grids` or `grid` in the
/// generated `cmd` module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "a command does nothing until it is sent"]
pub struct GridWrite<L, const N: usize, const WIDTH: usize> {
    /// The place of the first grid among those of the mode.
    first: u8,
    values: [[u8; WIDTH]; N],
    layout: PhantomData<L>,
}

/// For generated code, whose bounds have shown that the bytes fit.
pub const fn ram_write<L, const N: usize>(
    data_command: Option<u8>,
    address: u8,
    bytes: [u8; N],
) -> RamWrite<L, N> {
    RamWrite { data_command, address, bytes, layout: PhantomData }
}

/// For generated code: a burst whose address is known only at run time.
pub const fn try_burst<L: Layout, const N: usize>(
    address: u8,
    bytes: [u8; N],
) -> Result<RamWrite<L, N>, OutOfRange> {
    match try_burst_from::<L>(address, &bytes) {
        Ok(_) => Ok(ram_write(const { L::CHIP.protocol.auto_increment }, address, bytes)),
        Err(error) => Err(error),
    }
}

/// For generated code: a burst whose length is known only at run time.
pub const fn try_burst_from<L: Layout>(
    address: u8,
    bytes: &[u8],
) -> Result<SliceWrite<'_, L>, OutOfRange> {
    if bytes.len() > size_of::<L::Ram>().saturating_sub(address as usize) {
        return Err(OutOfRange { value: address, cause: Cause::BurstTooLong });
    }
    Ok(SliceWrite { address, bytes, layout: PhantomData })
}

/// The error for an address that drives no LED.
pub const fn refuse_address<L: Layout>(address: u8) -> OutOfRange {
    let is_in_ram = (address as usize) < size_of::<L::Ram>();
    OutOfRange { value: address, cause: if is_in_ram { Cause::NoLed } else { Cause::PastRam } }
}

/// For generated code, whose bounds have shown that the grids exist.
pub const fn grid_write<L, const N: usize, const WIDTH: usize>(
    first: u8,
    values: [[u8; WIDTH]; N],
) -> GridWrite<L, N, WIDTH> {
    GridWrite { first, values, layout: PhantomData }
}

impl<L: Layout, const N: usize> RamWrite<L, N> {
    /// The same write, if each bit that it sets drives an LED in this mode. For a constant write,
    /// [`checked!`](crate::checked) makes this check at compile time.
    ///
    /// # Errors
    ///
    /// The first bit that drives no LED.
    pub const fn checked(self) -> Result<Self, StrayBit<L>> {
        match stray_bit::in_bytes(self.address, &self.bytes) {
            Some(stray) => Err(stray),
            None => Ok(self),
        }
    }

    #[doc(hidden)]
    pub const fn __script_command(&self) -> Step<'_, L> {
        Step::checked(self.const_action(), stray_bit::in_bytes(self.address, &self.bytes))
    }

    const fn const_action(&self) -> Action<'_> {
        Action::Write { data_command: self.data_command, address: self.address, bytes: &self.bytes }
    }
}

impl<L: Layout> SliceWrite<'_, L> {
    /// The same write, if each bit that it sets drives an LED in this mode.
    ///
    /// # Errors
    ///
    /// The first bit that drives no LED.
    pub const fn checked(self) -> Result<Self, StrayBit<L>> {
        match stray_bit::in_bytes(self.address, self.bytes) {
            Some(stray) => Err(stray),
            None => Ok(self),
        }
    }

    #[doc(hidden)]
    pub const fn __script_command(&self) -> Step<'_, L> {
        Step::checked(self.const_action(), stray_bit::in_bytes(self.address, self.bytes))
    }

    const fn const_action(&self) -> Action<'_> {
        let data_command = const { L::CHIP.protocol.auto_increment };
        Action::Write { data_command, address: self.address, bytes: self.bytes }
    }
}

impl<L: Layout, const N: usize, const WIDTH: usize> GridWrite<L, N, WIDTH> {
    /// The same write, if each bit that it sets drives an LED in this mode. For a constant write,
    /// [`checked!`](crate::checked) makes this check at compile time.
    ///
    /// # Errors
    ///
    /// The first bit that drives no LED.
    pub const fn checked(self) -> Result<Self, StrayBit<L>> {
        match stray_bit::in_grids(self.first, &self.values) {
            Some(stray) => Err(stray),
            None => Ok(self),
        }
    }

    #[doc(hidden)]
    pub const fn __script_command(&self) -> FlatGrids<L> {
        let (mut bytes, mut length) = ([0; MAX_VALUE_BYTES], 0);
        while length < N * WIDTH && length < MAX_VALUE_BYTES {
            bytes[length] = self.values[length / WIDTH][length % WIDTH];
            length += 1;
        }
        let stray_bit = stray_bit::in_grids(self.first, &self.values);
        FlatGrids { first: self.first, width: WIDTH as u8, bytes, length, stray_bit }
    }
}

/// The action that writes values of `width` bytes to the grids from the index `first`.
const fn grid_action<L: Layout>(first: u8, width: u8, bytes: &[u8]) -> Action<'_> {
    let data_command = const { L::CHIP.protocol.auto_increment };
    if const { !L::GRIDS.is_contiguous } {
        return Action::ScatteredGrids { data_command, first, width, bytes };
    }
    Action::Write { data_command, address: const { L::GRIDS.addresses }.get(first), bytes }
}

/// Enough for a byte for each bit of RAM, and as many again where a value's type is wider than its grid.
const MAX_VALUE_BYTES: usize = 2 * 8 * MAX_RAM_BYTES;

/// A copy of a `GridWrite` with its values end to end, for a script. The copy is needed because
/// `as_flattened` is not `const` in Rust 1.85.
#[doc(hidden)]
#[derive(Debug)]
pub struct FlatGrids<L: Layout> {
    first: u8,
    width: u8,
    bytes: [u8; MAX_VALUE_BYTES],
    length: usize,
    stray_bit: Option<StrayBit<L>>,
}

impl<L: Layout> FlatGrids<L> {
    pub const fn as_step(&self) -> Step<'_, L> {
        let bytes = match self.bytes.split_at_checked(self.length) {
            Some((used, _)) => used,
            None => &self.bytes,
        };
        Step::checked(grid_action::<L>(self.first, self.width, bytes), self.stray_bit)
    }
}

impl<L, const N: usize> Generated for RamWrite<L, N> {}
impl<L> Generated for SliceWrite<'_, L> {}
impl<L, const N: usize, const WIDTH: usize> Generated for GridWrite<L, N, WIDTH> {}

#[diagnostic::do_not_recommend]
impl<L: Layout, const N: usize> Command<L> for RamWrite<L, N> {
    fn action(&self) -> Action<'_> {
        self.const_action()
    }
}

#[diagnostic::do_not_recommend]
impl<L: Layout> Command<L> for SliceWrite<'_, L> {
    fn action(&self) -> Action<'_> {
        self.const_action()
    }
}

#[diagnostic::do_not_recommend]
impl<L: Layout, const N: usize, const WIDTH: usize> Command<L> for GridWrite<L, N, WIDTH> {
    fn action(&self) -> Action<'_> {
        grid_action::<L>(self.first, WIDTH as u8, self.values.as_flattened())
    }
}
