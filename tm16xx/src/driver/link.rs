//! The chip as the driver knows it, and the transactions that change it.

use core::ops::Range;
use core::slice;

use tm16xx_macros::blocking_and_async;

use super::route::Route;
use super::state::State;
use super::stored::Stored;
use crate::Layout;
#[blocking_and_async]
use crate::bus::AsyncBus;
use crate::bus::pieces::write_of;
use crate::bus::wait::at_least_us;
use crate::records::{Sequence, Settings};

#[blocking_and_async]
#[derive(Debug)]
// With the small fields first, an AVR reaches them with fewer instructions, which saves 25 B.
#[repr(C)]
pub struct AsyncLink<L: Layout, B> {
    pub state: State,
    /// The last data or key-read command, which decides what a write does.
    pub data_command: u8,
    pub stored: Stored<L>,
    /// The RAM as last sent.
    pub shown: L::Ram,
    pub route: L::Route,
    packet: <L::Route as Route>::Packet,
    pub bus: B,
}

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncLink<L, B> {
    /// The value of `data_command` while none is known to be in force. It is an address command, so
    /// it can equal no data command.
    const NO_DATA_COMMAND: u8 = L::CHIP.protocol.addresses.get(0);
    const SETTINGS: Settings = L::CHIP.protocol.settings;

    pub const fn new(bus: B) -> Self {
        let (data_command, stored) = (Self::NO_DATA_COMMAND, Stored::new());
        Self {
            bus,
            state: State::COLD,
            data_command,
            stored,
            shown: L::BLANK,
            route: L::ROUTE,
            packet: L::Route::EMPTY,
        }
    }

    /// Brings the bus to idle, and is in the state `during` while it does.
    #[inline(never)]
    pub async fn reset(&mut self, during: State) -> Result<(), B::Error> {
        if const { L::CHIP.timing.power_on > 0 } && self.state.is_cold() {
            self.bus.pause(const { at_least_us(L::CHIP.timing.power_on) }).await;
        }
        (self.state, self.data_command) = (during, Self::NO_DATA_COMMAND);
        self.bus.reset().await
    }

    /// Readies the bus for a command, and returns the state to set once that has been sent.
    pub async fn begin(&mut self) -> Result<State, B::Error> {
        let before = self.state;
        if !before.bus_is_idle() {
            self.reset(before.during_command()).await?;
        }
        self.state = before.during_command();
        Ok(before.after_command())
    }

    #[inline(never)]
    pub async fn command(&mut self, command: u8) -> Result<(), B::Error> {
        let (first, data) = self.route.write(&mut self.packet, command, &[]);
        self.bus.write(first, data).await
    }

    /// Sends `byte` as the argument of `opcode`, or as a command if there is none.
    #[inline]
    pub async fn command_with(&mut self, opcode: Option<u8>, byte: u8) -> Result<(), B::Error> {
        let (Some(opcode), argument) = (opcode, [byte]) else { return self.command(byte).await };
        let (first, data) = self.route.write(&mut self.packet, opcode, &argument);
        self.bus.write(first, data).await
    }

    /// Sends every setting and all of `shown`, to a chip of which nothing is known. This is the
    /// one order of start-up. The reader works out each chip's `Sequence`, in `lower/settings.rs`.
    // Inlined, each caller keeps only the parts of its own sequence. A shared copy would cost an
    // AVR flash for every part, and RAM for the record.
    #[inline(always)]
    pub async fn send_all(&mut self, is_init: bool) -> Result<(), B::Error> {
        let sequence = move || -> Sequence {
            if is_init {
                const { L::CHIP.protocol.init }
            } else {
                const { L::CHIP.protocol.refresh }
            }
        };
        self.reset(State::LOST).await?;
        self.send_slots(0..sequence().opening).await?;
        if sequence().ram_first {
            self.write_all().await?;
        }
        self.send_slots(sequence().opening..const { Self::SETTINGS.slots() }).await?;
        if sequence().ram_last {
            self.write_all().await?;
        }
        self.state = State::SYNCED;
        Ok(())
    }

    /// Sends the stored settings of `slots`.
    #[inline(always)]
    pub async fn send_slots(&mut self, slots: Range<u8>) -> Result<(), B::Error> {
        // An async loop keeps its counter in memory, where the compiler cannot see that it runs
        // once. Saying so saves an AVR about 100 B on a chip with one setting.
        let has_one_slot = || const { Self::SETTINGS.slots() == 1 };
        for slot in slots {
            let slot = if has_one_slot() { 0 } else { slot };
            if let Some(byte) = self.stored.byte(slot) {
                self.command_with(Stored::<L>::opcode(slot), byte).await?;
            }
            if has_one_slot() {
                break;
            }
        }
        Ok(())
    }

    #[inline(never)]
    async fn write_all(&mut self) -> Result<(), B::Error> {
        let all = 0..const { L::CHIP.words() };
        self.write(const { L::CHIP.protocol.auto_increment }, all).await
    }

    /// Sends a range of `shown`, after `data_command` unless that is in force.
    pub async fn write(
        &mut self,
        data_command: Option<u8>,
        Range { start, end }: Range<u8>,
    ) -> Result<(), B::Error> {
        if let Some(command) = data_command.filter(|&command| command != self.data_command) {
            self.data_command = command;
            self.command(command).await?;
        }
        let Some((first, data)) = write_of::<L>(self.shown.as_ref(), start..end) else {
            return Ok(());
        };
        if const { L::CHIP.protocol.reach > 0 } {
            let (first, data) = self.route.write(&mut self.packet, first, data);
            return self.bus.write(first, data).await;
        }
        for (address, byte) in (start..end).zip(data) {
            let command = const { L::CHIP.protocol.addresses }.get(address);
            let (first, data) = self.route.write(&mut self.packet, command, slice::from_ref(byte));
            self.bus.write(first, data).await?;
        }
        Ok(())
    }
}
