//! A bus, and what it needs before its next transaction. Both drivers reach the chip through this.

use core::mem;

use tm16xx_macros::blocking_and_async;

use super::route::Route;
use crate::bus::wait::at_least_us;
#[blocking_and_async]
use crate::bus::{AsyncBus, AsyncReadBus};
use crate::keys::Keys;
use crate::{HasKeys, Layout};

/// What has to come before the next transaction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needs {
    /// The last transaction ended, so the bus is idle.
    Nothing,
    /// The wires may be at any level. This is also the value during a transaction, so that the bus
    /// still needs a reset after an error or a dropped future.
    Reset,
    /// The chip's power-on time, and then a reset.
    PowerOnWait,
}

#[blocking_and_async]
#[derive(Debug)]
pub struct AsyncPort<L: Layout, B> {
    pub needs: Needs,
    pub route: L::Route,
    packet: <L::Route as Route>::Packet,
    pub bus: B,
}

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncPort<L, B> {
    pub const fn new(bus: B, needs: Needs) -> Self {
        Self { needs, route: L::ROUTE, packet: L::Route::EMPTY, bus }
    }

    /// Does what the bus needs, and marks it as busy.
    async fn prepare(&mut self) -> Result<(), B::Error> {
        if const { L::CHIP.timing.power_on > 0 } && self.needs == Needs::PowerOnWait {
            self.bus.pause(const { at_least_us(L::CHIP.timing.power_on) }).await;
        }
        match mem::replace(&mut self.needs, Needs::Reset) {
            Needs::Nothing => Ok(()),
            Needs::Reset | Needs::PowerOnWait => self.bus.reset().await,
        }
    }

    /// Brings the bus to idle now, and not at the next transaction.
    pub async fn settle(&mut self) -> Result<(), B::Error> {
        self.prepare().await?;
        self.needs = Needs::Nothing;
        Ok(())
    }

    pub async fn write(&mut self, first: u8, data: &[u8]) -> Result<(), B::Error> {
        self.prepare().await?;
        let (first, data) = self.route.write(&mut self.packet, first, data);
        self.bus.write(first, data).await?;
        self.needs = Needs::Nothing;
        Ok(())
    }
}

#[blocking_and_async]
impl<L: Layout, B: AsyncReadBus<L>> AsyncPort<L, B> {
    /// Sends `command`, and fills `reply` with the chip's answer.
    pub async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), B::Error> {
        // Behind a device address, the command and the reply are transactions of their own.
        if const { L::CHIP.protocol.has_device_address() } {
            self.write(command, &[]).await?;
        }
        self.prepare().await?;
        self.bus.read(self.route.read(command), reply).await?;
        self.needs = Needs::Nothing;
        Ok(())
    }

    pub async fn read_keys(&mut self) -> Result<Keys<L>, B::Error>
    where
        L: HasKeys,
    {
        let mut reply = L::Reply::default();
        self.read(L::KEY_SCAN.command, reply.as_mut()).await?;
        Ok(Keys::decode(reply.as_ref()))
    }
}
