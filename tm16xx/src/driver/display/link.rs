//! The chip as a `Display` knows it, and the transactions that change it.

use core::ops::Range;
use core::slice;

use tm16xx_macros::blocking_and_async;

use super::state::{Event, State};
use crate::Layout;
#[blocking_and_async]
use crate::bus::AsyncBus;
use crate::bus::pieces::write_of;
#[blocking_and_async]
use crate::driver::port::AsyncPort;
use crate::driver::port::Needs;
use crate::driver::stored::Stored;
use crate::driver::transactions::{of_command, of_write};
use crate::records::{Sequence, Settings};

#[blocking_and_async]
#[derive(Debug)]
pub struct AsyncLink<L: Layout, B> {
    state: State,
    /// The last data or key-read command, which decides what a write does.
    pub data_command: u8,
    pub stored: Stored<L>,
    /// The RAM as last sent.
    pub shown: L::Ram,
    pub port: AsyncPort<L, B>,
}

/// An operation that has been opened, and holds the state from before it. If it is never closed,
/// the display stays in a failed state.
#[must_use]
pub struct Operation(State);

#[blocking_and_async]
impl<L: Layout, B> AsyncLink<L, B> {
    /// The value of `data_command` while none is known to be in force. It is an address command, so
    /// it can equal no data command.
    const NO_DATA_COMMAND: u8 = L::CHIP.protocol.addresses.get(0);

    pub const fn state(&self) -> State {
        self.state
    }

    pub const fn note(&mut self, event: Event) {
        self.state = self.state.after(event);
    }

    /// Begins an operation. Every use of the bus lies between this call and `close`.
    // Inlining lets the compiler leave out the repair, as the top of `display/commands.rs` explains.
    #[inline(always)]
    pub fn open(&mut self) -> Operation {
        if self.port.needs != Needs::Nothing {
            self.data_command = Self::NO_DATA_COMMAND;
        }
        let before = self.state;
        self.note(Event::Failed);
        Operation(before)
    }

    /// Ends an operation that succeeded.
    pub const fn close(&mut self, Operation(before): Operation, event: Event) {
        self.state = before.after(event);
    }
}

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncLink<L, B> {
    const SETTINGS: Settings = L::CHIP.protocol.settings;
    /// The slot of a mode command that may blank the display and clear RAM.
    const BLANKING_SLOT: Option<u8> = match L::CHIP.protocol.mode {
        Some(_) if L::CHIP.protocol.mode_blanks => Some(Self::SETTINGS.opening.len() as u8 - 1),
        _ => None,
    };

    pub const fn new(bus: B) -> Self {
        Self {
            state: State::Unknown,
            data_command: Self::NO_DATA_COMMAND,
            stored: Stored::new(),
            shown: L::BLANK,
            port: AsyncPort::new(bus, Needs::PowerOnWait),
        }
    }

    /// Sends every setting and all of `shown`, to a chip of which nothing is known. This is the
    /// one order of start-up. The reader works out each chip's `Sequence`, in `lower/settings.rs`.
    pub async fn send_all<const IS_INIT: bool>(&mut self) -> Result<(), B::Error> {
        // From here on a resumed picture is given up, even if this fails.
        self.note(Event::RamInDoubt);
        // The wires may have been disturbed along with the chip.
        if self.port.needs == Needs::Nothing {
            self.port.needs = Needs::Reset;
        }
        let operation = self.open();
        self.send_slots(0..const { sequence::<L>(IS_INIT).opening }, None).await?;
        if const { sequence::<L>(IS_INIT).ram_first } {
            self.write_all().await?;
        }
        self.send_slots(const { sequence::<L>(IS_INIT).opening..Self::SETTINGS.slots() }, None)
            .await?;
        if const { sequence::<L>(IS_INIT).ram_last } {
            self.write_all().await?;
        }
        self.close(operation, Event::Flushed);
        Ok(())
    }

    /// Sends the settings in `slots`, and no RAM. A resumed chip gets all of its settings if something
    /// has failed, except for a mode command that could cost it its picture.
    // Inlining lets the compiler leave out the repair, as the top of `display/commands.rs` explains.
    #[inline(always)]
    pub async fn send_settings(&mut self, slots: Range<u8>, event: Event) -> Result<(), B::Error> {
        let (slots, left_out) = match self.state {
            State::ResumedAndFailed => (0..const { Self::SETTINGS.slots() }, Self::BLANKING_SLOT),
            _ => (slots, None),
        };
        let operation = self.open();
        self.send_slots(slots, left_out).await?;
        self.close(operation, event);
        Ok(())
    }

    // Inlined, a loop over constant slots disappears, which saves an AVR 80 to 110 B.
    #[inline(always)]
    async fn send_slots(&mut self, slots: Range<u8>, left_out: Option<u8>) -> Result<(), B::Error> {
        for slot in slots {
            if let Some(byte) = self.stored.byte(slot).filter(|_| Some(slot) != left_out) {
                self.command(Stored::<L>::opcode(slot), byte).await?;
            }
        }
        Ok(())
    }

    /// Sends `byte` as the argument of `opcode`, or as a command if there is none.
    pub async fn command(&mut self, opcode: Option<u8>, byte: u8) -> Result<(), B::Error> {
        let (first, data) = of_command(opcode, &byte);
        self.note_command(first);
        self.port.write(first, data).await
    }

    /// Forgets the data command, if the command that starts with `first` ends it.
    pub fn note_command(&mut self, first: u8) {
        if const { L::CHIP.protocol }.ends_data_command(first) {
            self.data_command = Self::NO_DATA_COMMAND;
        }
    }

    async fn write_all(&mut self) -> Result<(), B::Error> {
        self.write(const { L::CHIP.protocol.auto_increment }, 0..const { L::CHIP.words() }).await
    }

    /// Sends some `words` of `shown`, after `data_command` unless that is in force.
    pub async fn write(
        &mut self,
        data_command: Option<u8>,
        words: Range<u8>,
    ) -> Result<(), B::Error> {
        if let Some(command) = data_command.filter(|&command| self.data_command != command) {
            self.port.write(command, &[]).await?;
            self.data_command = command;
        }
        let Some((first, data)) = write_of::<L>(self.shown.as_ref(), words.clone()) else {
            return Ok(());
        };
        if const { L::CHIP.protocol.takes_bursts() } {
            return self.port.write(first, data).await;
        }
        for (address, byte) in words.zip(data) {
            let (first, data) = of_write::<L>(address, slice::from_ref(byte));
            self.port.write(first, data).await?;
        }
        Ok(())
    }
}

const fn sequence<L: Layout>(is_init: bool) -> Sequence {
    if is_init { L::CHIP.protocol.init } else { L::CHIP.protocol.refresh }
}
