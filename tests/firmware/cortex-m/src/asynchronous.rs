//! The least executor, timer and peripheral for the async programs. Each hands its request to
//! hardware of which the compiler knows nothing, and is pending until that hardware has finished.

use core::future::poll_fn;
use core::hint::black_box;
use core::pin::pin;
use core::task::{Context, Poll, Waker};

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::{i2c, spi};

/// Polls `task` for ever. As with a real executor, the task is called through a pointer.
#[inline(always)]
pub fn run(task: impl Future<Output = ()>) -> ! {
    let mut task = pin!(task);
    let mut task: core::pin::Pin<&mut dyn Future<Output = ()>> = black_box(task.as_mut());
    while task.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending() {}
    crate::stop()
}

fn start<R: Copy>(request: impl Sized, outcome: R) -> impl Future<Output = R> {
    black_box(request);
    poll_fn(move |_| if black_box(true) { Poll::Ready(black_box(outcome)) } else { Poll::Pending })
}

pub struct Timer;

impl DelayNs for Timer {
    fn delay_ns(&mut self, ns: u32) -> impl Future<Output = ()> {
        start(ns, ())
    }

    fn delay_us(&mut self, us: u32) -> impl Future<Output = ()> {
        start(us, ())
    }
}

/// An SPI or I²C peripheral that takes a whole buffer, and can fail.
pub struct Dma;

impl spi::ErrorType for Dma {
    type Error = spi::ErrorKind;
}

impl spi::SpiBus for Dma {
    async fn read(&mut self, bytes: &mut [u8]) -> Result<(), Self::Error> {
        start(bytes, Ok(())).await
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        start(bytes, Ok(())).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Self::Error> {
        start((read, write), Ok(())).await
    }

    async fn transfer_in_place(&mut self, bytes: &mut [u8]) -> Result<(), Self::Error> {
        start(bytes, Ok(())).await
    }

    async fn flush(&mut self) -> Result<(), Self::Error> {
        black_box(Ok(()))
    }
}

impl i2c::ErrorType for Dma {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for Dma {
    async fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Self::Error> {
        start((address, bytes), Ok(())).await
    }

    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Self::Error> {
        start((address, operations), Ok(())).await
    }
}
