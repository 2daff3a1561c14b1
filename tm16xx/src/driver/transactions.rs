//! Turns a command into the transactions that carry it. Scripts do so at compile time and both
//! drivers at run time, so all of this is `const`.
//!
//! A transaction is its first byte and its data, which is how a bus takes it.

use core::marker::PhantomData;
use core::ops::Range;
use core::slice;

use super::command::Action;
use crate::Layout;
use crate::bus::pieces::write_of;

/// Gives transactions in order. It is no `Iterator`, because a transaction may borrow from it.
pub trait Source {
    fn next_transaction(&mut self) -> Option<(u8, &[u8])>;
}

/// The one transaction of a command that is not a write.
#[inline]
pub const fn of_command(opcode: Option<u8>, byte: &u8) -> (u8, &[u8]) {
    match opcode {
        Some(opcode) => (opcode, slice::from_ref(byte)),
        None => (*byte, &[]),
    }
}

/// The transactions of one command that have not been sent yet.
#[derive(Debug)]
pub struct Transactions<'a, L> {
    /// The data command that goes before a write. Whoever knows that it is in force can take it out.
    pub data_command: Option<u8>,
    rest: Rest<'a>,
    layout: PhantomData<fn() -> L>,
}

#[derive(Debug)]
enum Rest<'a> {
    Nothing,
    One(u8, &'a [u8]),
    /// A transaction for each byte that `write` has from `address` on. `byte` holds the last one.
    EachByte {
        write: Action<'a>,
        address: u8,
        byte: u8,
    },
}

impl<'a, L: Layout> Transactions<'a, L> {
    const TAKES_BURSTS: bool = L::CHIP.protocol.reach > 0;

    #[inline]
    pub const fn new(action: Action<'a>) -> Self {
        let (data_command, rest) = match action {
            Action::Command { opcode, byte, .. } => {
                let (first, data) = of_command(opcode, byte);
                (None, Rest::One(first, data))
            }
            Action::Write { data_command, address, bytes } if Self::TAKES_BURSTS => {
                (data_command, Rest::One(const { L::CHIP.protocol.addresses }.get(address), bytes))
            }
            Action::Write { data_command, .. } | Action::ScatteredGrids { data_command, .. } => {
                (data_command, Rest::EachByte { write: action, address: 0, byte: 0 })
            }
        };
        Self { data_command, rest, layout: PhantomData }
    }

    /// A write of some `words` of an image of RAM. On an LCD chip a word can be half of a byte.
    #[inline]
    pub fn of_words(data_command: Option<u8>, ram: &'a [u8], words: Range<u8>) -> Self {
        let address = words.start;
        let rest = match write_of::<L>(ram, words) {
            Some((first, data)) if Self::TAKES_BURSTS => Rest::One(first, data),
            Some((_, bytes)) => return Self::new(Action::Write { data_command, address, bytes }),
            None => Rest::Nothing,
        };
        Self { data_command, rest, layout: PhantomData }
    }

    #[inline]
    pub const fn take_next(&mut self) -> Option<(u8, &[u8])> {
        if let Some(command) = self.data_command.take() {
            return Some((command, &[]));
        }
        if let Rest::One(first, data) = self.rest {
            self.rest = Rest::Nothing;
            return Some((first, data));
        }
        // Most chips never get this far with anything left, and should not pay flash for the loop.
        if const { Self::TAKES_BURSTS && L::GRIDS.is_contiguous } {
            return None;
        }
        let Rest::EachByte { write, address, byte } = &mut self.rest else { return None };
        while *address < const { L::CHIP.words() } {
            let here = *address;
            *address += 1;
            if let Some(written) = write.byte_for::<L>(here) {
                *byte = written;
                return Some((
                    const { L::CHIP.protocol.addresses }.get(here),
                    slice::from_ref(byte),
                ));
            }
        }
        None
    }
}

impl<L: Layout> Source for Transactions<'_, L> {
    #[inline]
    fn next_transaction(&mut self) -> Option<(u8, &[u8])> {
        self.take_next()
    }
}
