//! The pins and the delay that the virtual chip hands out.

use core::fmt;

use embedded_hal::digital::{self, ErrorType, InputPin, OutputPin};
use embedded_hal::{delay::DelayNs, spi};

use super::bench::{Line, SharedBench};

/// The error that [`fail_after`](super::VirtualChip::fail_after) injects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Fault;

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("injected fault")
    }
}

impl core::error::Error for Fault {}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

/// A pin of the MCU. DIO is open drain with a pull-up, so reading it shows what the chip sends.
#[derive(Clone, Debug)]
pub struct Pin {
    pub(super) bench: SharedBench,
    pub(super) line: Line,
}

impl Pin {
    fn drive(&self, high: bool) -> Result<(), Fault> {
        let mut bench = self.bench.borrow_mut();
        bench.attempt().map(|()| bench.drive(self.line, high))
    }
}

impl ErrorType for Pin {
    type Error = Fault;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.drive(false)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.drive(true)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Fault> {
        let mut bench = self.bench.borrow_mut();
        bench.attempt().map(|()| bench.sample(self.line))
    }

    fn is_low(&mut self) -> Result<bool, Fault> {
        self.is_high().map(|high| !high)
    }
}

/// A delay that moves virtual time on, and takes no real time.
///
/// As an async delay it is pending once before it does, so that a test can drop a future there.
#[derive(Clone, Debug)]
pub struct Delay {
    pub(super) bench: SharedBench,
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.bench.borrow_mut().now += u64::from(ns);
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        pause_async().await;
        DelayNs::delay_ns(self, ns);
    }
}

/// The blocking twin of `pause_async`.
pub(super) fn pause() {}

/// Is pending once.
#[cfg(feature = "async")]
pub(super) async fn pause_async() {
    let mut paused = false;
    core::future::poll_fn(|context| {
        if core::mem::replace(&mut paused, true) {
            return core::task::Poll::Ready(());
        }
        context.waker().wake_by_ref();
        core::task::Poll::Pending
    })
    .await;
}
