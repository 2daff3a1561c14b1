//! Joins commands into the bytes of a script. It runs at compile time.

use super::power_on::PowerOn;
use crate::driver::command::Action;
use crate::driver::message::Message;
use crate::driver::transactions::{Cursor, of_command};
use crate::records::Job;
use crate::{Frame, Layout, StrayBit};

/// One command of a script. A trait's methods cannot be `const`, so each kind of command makes its
/// step in an inherent method, `__script_command`.
#[derive(Debug)]
pub struct Step<'a, L: Layout> {
    /// What the command does.
    pub action: Action<'a>,
    stray_bit: Option<StrayBit<L>>,
}

impl<'a, L: Layout> Step<'a, L> {
    /// A step that can have no stray bit.
    pub const fn new(action: Action<'a>) -> Self {
        Self::checked(action, None)
    }

    /// Returns the step unchanged. A `GridWrite` gives a `FlatGrids` in place of a step, so the macros
    /// call `as_step` on whatever a command gives.
    pub const fn as_step(self) -> Self {
        self
    }

    pub(crate) const fn checked(action: Action<'a>, stray_bit: Option<StrayBit<L>>) -> Self {
        Self { action, stray_bit }
    }
}

impl<L: Layout<Ram = [u8; N]>, const N: usize> Frame<L> {
    #[doc(hidden)]
    pub const fn __script_command(&self) -> Step<'_, L> {
        Step::new(Action::write_all::<L>(&self.ram))
    }
}

/// Holds if a command and its script have the same layout. A bound can have a message of our own,
/// which a plain mismatch of types cannot.
#[diagnostic::on_unimplemented(
    message = "a command for `{Self}` cannot be in a script for `{L}`",
    label = "one of these commands is from another module",
    note = "use builders from the `cmd` module beside `{L}`"
)]
pub trait SameLayout<L> {}

#[diagnostic::do_not_recommend]
impl<L> SameLayout<L> for L {}

/// The room that a script of this many commands may need. The longest command is a data command and
/// then a transaction of two bytes for each byte of RAM, and each transaction has its length.
pub const fn room_for<L: Layout>(commands: usize) -> usize {
    commands * (2 + 3 * size_of::<L::Ram>())
}

/// A script that is being put together, in `ROOM` bytes.
#[derive(Debug)]
pub struct Assembler<L, const ROOM: usize> {
    draft: Draft<ROOM>,
    /// How many commands there have been, which is also the last one's place in the list.
    commands: usize,
    /// The data command that the script so far leaves in force.
    data_command: Option<u8>,
    /// What the script so far has done to the chip, if it is a start-up.
    power_on: Option<PowerOn<L>>,
    /// The first mistake.
    refusal: Option<Message>,
}

/// The bytes of a script, with room to spare.
#[derive(Clone, Copy, Debug)]
pub struct Draft<const ROOM: usize> {
    bytes: [u8; ROOM],
    /// How many of the bytes are used.
    pub length: usize,
}

impl<L: Layout, const ROOM: usize> Assembler<L, ROOM> {
    /// An assembler for `script!`.
    pub const fn script() -> Self {
        let draft = Draft { bytes: [0; ROOM], length: 0 };
        Self { draft, commands: 0, data_command: None, power_on: None, refusal: None }
    }

    /// An assembler for `startup!`.
    pub const fn startup() -> Self {
        Self { power_on: Some(PowerOn::new()), ..Self::script() }
    }

    /// Checks the next command of the list, and adds its bytes.
    pub const fn push<M: Layout + SameLayout<L>>(&mut self, step: Step<'_, M>) {
        self.commands += 1;
        if self.refusal.is_some() {
            return;
        }
        if let Some(stray_bit) = step.stray_bit {
            let mut message = Message::EMPTY;
            message.text("in command ").decimal(self.commands).text(", ");
            self.refusal = Some(*message.text(stray_bit.message().as_str()));
        } else if let Some(power_on) = &mut self.power_on {
            self.refusal = power_on.take(step.action, self.commands);
        }
        self.encode(step.action);
    }

    /// The bytes of the whole list.
    ///
    /// # Errors
    ///
    /// The first mistake in the list.
    #[allow(clippy::result_large_err, reason = "it runs at compile time")]
    pub const fn finish(&self) -> Result<Draft<ROOM>, Message> {
        let refusal = match (self.refusal, self.power_on) {
            (None, Some(power_on)) => power_on.finish(),
            (refusal, _) => refusal,
        };
        match refusal {
            Some(message) => Err(message),
            None => Ok(self.draft),
        }
    }

    pub(super) const fn encode(&mut self, action: Action<'_>) {
        match action {
            Action::Command { job: Job::Data, byte, .. } => return self.put_in_force(*byte),
            Action::Command { opcode, byte, .. } => {
                if L::CHIP.protocol.ends_data_command(of_command(opcode, byte).0) {
                    self.data_command = None;
                }
            }
            Action::Write { data_command, .. } | Action::ScatteredGrids { data_command, .. } => {
                if let Some(data_command) = data_command {
                    self.put_in_force(data_command);
                }
            }
        }
        let mut cursor = Cursor::AFTER_DATA_COMMAND;
        while let Some(transaction) = action.next_transaction::<L>(&mut cursor) {
            self.draft.append(transaction);
        }
    }

    pub(super) const fn into_draft(self) -> Draft<ROOM> {
        self.draft
    }

    const fn put_in_force(&mut self, data_command: u8) {
        let before = self.data_command.replace(data_command);
        if !matches!(before, Some(in_force) if in_force == data_command) {
            self.draft.append((data_command, &[]));
        }
    }
}

impl<const ROOM: usize> Draft<ROOM> {
    /// The first `LENGTH` bytes, so that firmware holds none of the spare room.
    pub const fn trimmed<const LENGTH: usize>(&self) -> [u8; LENGTH] {
        match self.bytes.first_chunk() {
            Some(bytes) => *bytes,
            None => [0; LENGTH],
        }
    }

    const fn append(&mut self, (first, mut data): (u8, &[u8])) {
        self.put(1 + data.len() as u8);
        self.put(first);
        while let [byte, rest @ ..] = data {
            self.put(*byte);
            data = rest;
        }
    }

    const fn put(&mut self, byte: u8) {
        if self.length < ROOM {
            self.bytes[self.length] = byte;
            self.length += 1;
        }
    }
}
