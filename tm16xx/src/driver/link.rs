//! The chip as the driver knows it, and the transactions that change it.

use core::mem::replace;
use core::ops::Range;

use tm16xx_macros::blocking_and_async;

use crate::Layout;
#[blocking_and_async]
use crate::bus::AsyncBus;
use crate::bus::pieces::write_of;
use crate::bus::wait::at_least_us;

/// How much is known about the chip. Every operation sets `Lost` first and something better last,
/// so a failure and a dropped future both leave the truth behind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum State {
    /// The power-on wait is still to come.
    Cold,
    /// The bus may be in the middle of a transaction.
    Lost,
    /// The bus is idle, but the chip's contents are unknown.
    Idle,
    /// The chip is at work in the right mode, but its RAM is unknown.
    Resumed,
    /// The chip holds what the driver last sent.
    Synced,
}

#[blocking_and_async]
#[derive(Debug)]
pub struct AsyncLink<L: Layout, B> {
    pub bus: B,
    pub state: State,
    /// The last data or key-read command, which decides what a write does.
    pub data_command: u8,
    /// The RAM as last sent.
    pub shown: L::Ram,
}

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncLink<L, B> {
    /// No data command can have the value of an address command.
    const NO_DATA_COMMAND: u8 = L::CHIP.protocol.addresses.get(0);

    pub const fn new(bus: B) -> Self {
        Self { bus, state: State::Cold, data_command: Self::NO_DATA_COMMAND, shown: L::BLANK }
    }

    /// Brings the bus to idle, and forgets the chip's settings.
    #[inline(never)]
    pub async fn reset(&mut self) -> Result<(), B::Error> {
        if const { L::CHIP.timing.power_on > 0 } && self.state == State::Cold {
            self.bus.pause(const { at_least_us(L::CHIP.timing.power_on) }).await;
        }
        (self.state, self.data_command) = (State::Lost, Self::NO_DATA_COMMAND);
        self.bus.reset().await
    }

    /// Readies the bus for one command, and returns the state to restore once that is sent.
    pub async fn wake(&mut self) -> Result<State, B::Error> {
        if self.state >= State::Idle {
            return Ok(replace(&mut self.state, State::Lost));
        }
        self.reset().await?;
        Ok(State::Idle)
    }

    #[inline(never)]
    pub async fn command(&mut self, command: u8) -> Result<(), B::Error> {
        self.bus.write(command, &[]).await
    }

    /// Sends `byte` as the argument of `opcode`, or as a command if there is none.
    #[inline]
    pub async fn command_with(&mut self, opcode: Option<u8>, byte: u8) -> Result<(), B::Error> {
        match opcode {
            Some(opcode) => self.bus.write(opcode, &[byte]).await,
            None => self.command(byte).await,
        }
    }

    /// Sends the start-up commands, the mode, all of `shown` and `control`, to a chip of which nothing is known.
    ///
    /// A mode command may blank the display and clear RAM. So when `starting` it goes first. If
    /// not, the display may be lit: control follows the mode at once, and RAM goes both before, as
    /// a chip that was reset holds garbage, and after.
    // Each of its two callers keeps only its own order.
    #[inline(always)]
    pub async fn send_all(&mut self, control: u8, starting: bool) -> Result<(), B::Error> {
        let (mode, control_first) =
            const { (L::CHIP.protocol.mode, L::CHIP.protocol.control_first) };
        // An LCD's mode command does neither.
        let starting = starting || const { L::CHIP.protocol.framing.is_some() };
        self.reset().await?;
        // One loop, since async firmware would link a second `await` even if it never got there.
        let mut sent = 0;
        while let Some(command) = Self::opening(sent, starting) {
            self.command(command).await?;
            if const { L::CHIP.protocol.start.is_empty() } {
                break;
            }
            sent += 1;
        }
        if !control_first {
            self.write_all().await?;
        }
        if let (Some(mode), false) = (mode, starting) {
            self.command(mode).await?;
        }
        self.control(control).await?;
        if control_first || mode.is_some() && !starting {
            self.write_all().await?;
        }
        self.state = State::Synced;
        Ok(())
    }

    /// The start-up commands by their index, and then the mode if it goes first.
    #[inline(always)]
    fn opening(index: u8, starting: bool) -> Option<u8> {
        let (start, mode) = const { (L::CHIP.protocol.start, L::CHIP.protocol.mode) };
        let index = usize::from(index);
        start.get(index).copied().or(mode.filter(|_| starting && index == start.len()))
    }

    /// The display goes off before a power-down.
    pub async fn control(&mut self, byte: u8) -> Result<(), B::Error> {
        let off = const { L::CHIP.protocol.control.switched_off(L::CHIP.protocol.control.initial) };
        let mut next =
            if const { L::CHIP.protocol.control }.is_power_down(byte) { off } else { byte };
        loop {
            let outcome = self.command_with(const { L::CHIP.protocol.control.opcode }, next).await;
            if const { L::CHIP.protocol.control.power_down.is_none() } || next == byte {
                return outcome;
            }
            outcome?;
            next = byte;
        }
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
            return self.bus.write(first, data).await;
        }
        for (address, &byte) in (start..end).zip(data) {
            self.bus.write(const { L::CHIP.protocol.addresses }.get(address), &[byte]).await?;
        }
        Ok(())
    }
}
