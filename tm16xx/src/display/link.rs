//! The chip as the driver knows it, and the transactions that change it.

use core::mem::replace;
use core::ops::Range;

use tm16xx_macros::blocking_and_async;

use crate::Layout;
#[blocking_and_async]
use crate::bus::AsyncBus;
use crate::bus::wait::at_least_us;

/// How much is known about the chip. Every operation sets `Lost` first and something better last,
/// so a failure and a dropped future both leave the truth behind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// The power-on wait is still to come.
    Cold,
    /// The bus may be in the middle of a transaction.
    Lost,
    /// The bus is idle, but the chip's contents are unknown.
    Idle,
    /// The chip holds what the driver last sent.
    Synced,
}

/// Which bytes of an image to send.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    Changes,
    Everything,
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

    pub fn new(bus: B) -> Self {
        Self { bus, state: State::Cold, data_command: Self::NO_DATA_COMMAND, shown: L::BLANK }
    }

    /// Brings the bus to idle, and forgets the chip's settings.
    pub async fn reset(&mut self) -> Result<(), B::Error> {
        if const { L::CHIP.timing.power_on > 0 } && self.state == State::Cold {
            self.bus.pause(const { at_least_us(L::CHIP.timing.power_on) }).await;
        }
        (self.state, self.data_command) = (State::Lost, Self::NO_DATA_COMMAND);
        self.bus.reset().await
    }

    /// Readies the bus for one command, and returns the state to restore once that is sent.
    pub async fn wake(&mut self) -> Result<State, B::Error> {
        if matches!(self.state, State::Idle | State::Synced) {
            return Ok(replace(&mut self.state, State::Lost));
        }
        self.reset().await?;
        Ok(State::Idle)
    }

    pub async fn command(&mut self, command: u8) -> Result<(), B::Error> {
        self.bus.open(command).await?;
        self.bus.close().await
    }

    /// Sends `byte` as the argument of `opcode`, or as a command if there is none.
    #[inline]
    pub async fn command_with(&mut self, opcode: Option<u8>, byte: u8) -> Result<(), B::Error> {
        let Some(opcode) = opcode else { return self.command(byte).await };
        self.bus.open(opcode).await?;
        self.bus.send(byte).await?;
        self.bus.close().await
    }

    pub async fn mode(&mut self) -> Result<(), B::Error> {
        match const { L::CHIP.protocol.mode } {
            Some(mode) => self.command(mode).await,
            None => Ok(()),
        }
    }

    pub async fn control(&mut self, byte: u8) -> Result<(), B::Error> {
        self.command_with(const { L::CHIP.protocol.control.opcode }, byte).await
    }

    /// Makes the chip's RAM equal to `image`, and zero past its end.
    pub async fn update(&mut self, image: &[u8], extent: Extent) -> Result<(), B::Error> {
        let reach = const { L::CHIP.protocol.reach };
        let auto_increment = const { L::CHIP.protocol.auto_increment };
        // The changed bytes that have not been sent yet, and any between them.
        let mut run = 0..0;
        for address in 0..size_of::<L::Ram>() as u8 {
            let byte = image.get(usize::from(address)).copied().unwrap_or(0);
            let Some(shown) = self.shown.as_mut().get_mut(usize::from(address)) else { break };
            if replace(shown, byte) == byte && extent == Extent::Changes {
                continue;
            }
            if run.end == 0 || address - run.end >= reach {
                self.write(auto_increment, run).await?;
                run = address..address;
            }
            run.end = address + 1;
        }
        self.write(auto_increment, run).await
    }

    /// Sends `addresses` of `shown` in one transaction, after `data_command` unless that is in
    /// force.
    pub async fn write(
        &mut self,
        data_command: Option<u8>,
        addresses: Range<u8>,
    ) -> Result<(), B::Error> {
        if addresses.is_empty() {
            return Ok(());
        }
        if let Some(command) = data_command.filter(|&command| command != self.data_command) {
            self.data_command = command;
            self.command(command).await?;
        }
        self.bus.open(const { L::CHIP.protocol.addresses }.get(addresses.start)).await?;
        for address in addresses {
            let Some(&byte) = self.shown.as_ref().get(usize::from(address)) else { break };
            self.bus.send(byte).await?;
        }
        self.bus.close().await
    }
}
