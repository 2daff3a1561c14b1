//! Turns a command into the transactions that carry it. Scripts do so at compile time and both
//! drivers at run time, so all of this is `const`.
//!
//! A transaction is its first byte and its data, which is how a bus takes it.

use core::{mem, slice};

use super::command::Action;
use crate::Layout;
use crate::frame::at;
use crate::records::GridByte;

/// The one transaction of a command that is not a write.
pub const fn of_command(opcode: Option<u8>, byte: &u8) -> (u8, &[u8]) {
    match opcode {
        Some(opcode) => (opcode, slice::from_ref(byte)),
        None => (*byte, &[]),
    }
}

/// The transaction that writes `bytes` to RAM from `address` on.
pub const fn of_write<L: Layout>(address: u8, bytes: &[u8]) -> (u8, &[u8]) {
    (const { L::CHIP.protocol.addresses }.get(address), bytes)
}

/// How far a command has been sent.
#[derive(Debug)]
pub struct Cursor {
    /// This is 0 before the data command and 1 after it. In a write that goes byte by byte, it then
    /// counts on for each address.
    position: u8,
    /// The data of the last transaction, if it had to be put together.
    byte: u8,
}

impl Cursor {
    pub(super) const START: Self = Self { position: 0, byte: 0 };
    /// For a write whose data command is in force already.
    pub(super) const AFTER_DATA_COMMAND: Self = Self { position: 1, byte: 0 };
}

impl<'a> Action<'a> {
    /// The transaction at `cursor`, which then moves on.
    // Inlined, a caller links only the arm for its kind of command, which saves an AVR up to 700 B.
    #[inline(always)]
    pub(super) const fn next_transaction<L: Layout>(
        self,
        cursor: &'a mut Cursor,
    ) -> Option<(u8, &'a [u8])> {
        // `whole` is the rest of the command as one transaction, unless it has to go byte by byte.
        let (data_command, whole) = match self {
            Self::Command { opcode, byte, .. } => (None, Some(of_command(opcode, byte))),
            Self::Write { data_command, address, bytes } if const { L::CHIP.protocol.takes_bursts() } => {
                (data_command, Some(of_write::<L>(address, bytes)))
            }
            Self::Write { data_command, .. } | Self::ScatteredGrids { data_command, .. } => {
                (data_command, None)
            }
        };
        if cursor.position == 0 {
            cursor.position = 1;
            if let Some(data_command) = data_command {
                return Some((data_command, &[]));
            }
        }
        if whole.is_some() {
            return if mem::replace(&mut cursor.position, 2) == 1 { whole } else { None };
        }
        while cursor.position <= const { L::CHIP.words() } {
            let address = cursor.position - 1;
            cursor.position += 1;
            if let Some(byte) = self.byte_for::<L>(address) {
                cursor.byte = byte;
                return Some(of_write::<L>(address, slice::from_ref(&cursor.byte)));
            }
        }
        None
    }

    /// What the command writes to the byte of RAM at `address`, if it writes there.
    pub(super) const fn byte_for<L: Layout>(self, address: u8) -> Option<u8> {
        match self {
            Self::Write { address: first, bytes, .. } if address >= first => {
                at(bytes, (address - first) as usize)
            }
            Self::ScatteredGrids { first, width, bytes, .. } if const { !L::GRIDS.is_contiguous } => {
                scattered_byte::<L>(address, first, width, bytes)
            }
            _ => None,
        }
    }
}

/// Two grids can have different bits of one byte, so this merges every value that reaches `address`.
const fn scattered_byte<L: Layout>(address: u8, first: u8, width: u8, bytes: &[u8]) -> Option<u8> {
    let (mut grid, mut place_in_value, mut rest, mut merged) = (first, 0, bytes, None);
    while let [byte, later @ ..] = rest {
        if let Some(GridByte { offset, .. }) = at(const { L::GRIDS.bytes }, place_in_value as usize)
        {
            if const { L::GRIDS.addresses }.get(grid).saturating_add(offset) == address {
                merged = Some(if let Some(earlier) = merged { earlier | *byte } else { *byte });
            }
        }
        place_in_value += 1;
        if place_in_value >= width {
            (grid, place_in_value) = (grid.saturating_add(1), 0);
        }
        rest = later;
    }
    merged
}
