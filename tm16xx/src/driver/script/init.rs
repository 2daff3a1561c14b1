//! The script of `Unbuffered::init`, which each generated module holds as a constant.

use core::ops::Range;

use super::assembler::{Assembler, Draft, room_for};
use crate::Layout;
use crate::driver::command::Action;
use crate::driver::stored::Stored;
use crate::records::Job;

/// The room for a command in each slot, and for RAM.
pub const fn room_for_init<L: Layout>() -> usize {
    room_for::<L>(1) + 3 * L::CHIP.protocol.settings.slots() as usize
}

/// Assembles what `Display::init` sends on a new display: its settings and blank RAM, in the order of
/// the chip's `Sequence`. The argument only names the layout.
pub const fn init<L, const N: usize, const ROOM: usize>(_: L) -> Draft<ROOM>
where
    L: Layout<Ram = [u8; N]>,
{
    let (mut assembler, sequence) = (Assembler::<L, ROOM>::script(), L::CHIP.protocol.init);
    settings(&mut assembler, 0..sequence.opening);
    if sequence.ram_first {
        assembler.encode(Action::write_all::<L>(&[0; N]));
    }
    settings(&mut assembler, sequence.opening..L::CHIP.protocol.settings.slots());
    if sequence.ram_last {
        assembler.encode(Action::write_all::<L>(&[0; N]));
    }
    assembler.into_draft()
}

const fn settings<L: Layout, const ROOM: usize>(
    assembler: &mut Assembler<L, ROOM>,
    mut slots: Range<u8>,
) {
    while slots.start < slots.end {
        let slot = slots.start;
        if let Some(byte) = &Stored::<L>::new().byte_given(slot, None) {
            let (job, opcode) = (Job::Setting { slot }, Stored::<L>::opcode(slot));
            assembler.encode(Action::Command { job, opcode, byte });
        }
        slots.start += 1;
    }
}
