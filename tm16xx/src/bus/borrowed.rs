//! A `&mut` to a bus is a bus too, so a driver can borrow one for a while.

use tm16xx_macros::blocking_and_async;

use super::Sealed;
#[blocking_and_async]
use super::{AsyncBus, AsyncReadBus};
use crate::Layout;

impl<B: Sealed> Sealed for &mut B {}

#[blocking_and_async]
impl<L: Layout, B: AsyncBus<L>> AsyncBus<L> for &mut B {
    type Error = B::Error;

    async fn pause(&mut self, us: u32) {
        B::pause(self, us).await;
    }

    async fn reset(&mut self) -> Result<(), Self::Error> {
        B::reset(self).await
    }

    async fn write(&mut self, command: u8, data: &[u8]) -> Result<(), Self::Error> {
        B::write(self, command, data).await
    }
}

#[blocking_and_async]
impl<L: Layout, B: AsyncReadBus<L>> AsyncReadBus<L> for &mut B {
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error> {
        B::read(self, command, reply).await
    }
}
