//! A bus that skips the wires, for this project's tests of many thousands of histories.

use core::marker::PhantomData;

use super::peripherals::pause::pause_async;
use super::{TransportFault, VirtualChip};
use crate::Layout;
use crate::bus::pieces::Pieces;
use crate::bus::{AsyncBus, AsyncReadBus, Sealed, TransportError};

/// Hands the virtual chip whole transactions, which `C` cuts into bytes or bits. It is not public API.
///
/// It can fail, and is pending, both before and after each transaction. No key is ever down.
#[doc(hidden)]
#[derive(Debug)]
pub struct InstantBus<L, C> {
    chip: VirtualChip<L>,
    pieces: PhantomData<C>,
}

type Outcome = Result<(), TransportError<TransportFault>>;

impl<L: Layout, C: Pieces> InstantBus<L, C> {
    pub fn new(chip: &VirtualChip<L>) -> Self {
        Self { chip: chip.clone(), pieces: PhantomData }
    }

    async fn may_be_cut_off(&self) -> Outcome {
        pause_async().await;
        self.chip.bench.borrow_mut().attempt().map_err(|fault| TransportError(fault.into()))
    }

    fn deliver(&self, first: u8, data: &[u8]) {
        let mut receiver = self.chip.state();
        let ((first, mut pieces), mut data) = (C::first(first, data), data.iter());
        receiver.begin();
        for piece in core::iter::successors(Some(first), |_| pieces.next(&mut data)) {
            if C::WIDTH == 1 {
                receiver.take_bit(piece != 0);
            } else {
                receiver.note(piece);
                receiver.obey(piece);
            }
        }
        receiver.end();
    }
}

impl<L, C> Sealed for InstantBus<L, C> {}

impl<L: Layout, C: Pieces> AsyncBus<L> for InstantBus<L, C> {
    type Error = TransportError<TransportFault>;

    async fn pause(&mut self, us: u32) {
        pause_async().await;
        self.chip.bench.borrow_mut().wait(1000 * u64::from(us));
    }

    async fn reset(&mut self) -> Outcome {
        Ok(())
    }

    async fn write(&mut self, command: u8, data: &[u8]) -> Outcome {
        self.may_be_cut_off().await?;
        self.deliver(command, data);
        self.may_be_cut_off().await
    }
}

impl<L: Layout, C: Pieces> AsyncReadBus<L> for InstantBus<L, C> {
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Outcome {
        reply.fill(u8::MAX);
        self.write(command, &[]).await
    }
}
