//! An I²C peripheral on the virtual chip's CLK and DIO.

use core::fmt;

use embedded_hal::i2c::{self, ErrorKind, ErrorType, NoAcknowledgeSource, Operation};
use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::pause::pause_async;
#[blocking_and_async]
use crate::bus::hal::AsyncHalI2c;
use crate::sim::wire::bench::{CLK, Line, SharedBench};

/// Why a transfer on the virtual [`I2c`] failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum I2cFault {
    /// From [`fail_after`](crate::sim::VirtualChip::fail_after).
    Injected,
    /// A byte was not acknowledged.
    NoAcknowledge,
    /// A transfer had no bytes. rp2040-hal refuses such a transfer, embassy-rp hangs, and
    /// embassy-stm32 can panic.
    Empty,
}

impl fmt::Display for I2cFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "injected fault",
            Self::NoAcknowledge => "no acknowledge",
            Self::Empty => "a transfer of no bytes",
        })
    }
}

impl core::error::Error for I2cFault {}

impl i2c::Error for I2cFault {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::Injected | Self::Empty => ErrorKind::Other,
            Self::NoAcknowledge => ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown),
        }
    }
}

/// An embedded-hal `I2c`. As most real ones do, it gives up at a byte that is not acknowledged, and
/// ends a transfer with a stop even after an error. It refuses a transfer of no bytes.
#[derive(Debug)]
pub struct I2c {
    bench: SharedBench,
    dio: Line,
    /// How long CLK stays low, and how long it stays high.
    low_ns: u64,
    high_ns: u64,
    needs_acknowledge: bool,
    on_drop: OnDrop,
    /// A transfer has had its start, and no stop yet.
    is_open: bool,
    /// How many more writes will be sent as data of the open transfer.
    writes_to_join: u8,
}

/// What happens to a transfer whose future is dropped.
#[derive(Clone, Copy, Debug)]
enum OnDrop {
    Stop,
    LeaveOpen,
    JoinWrites,
}

impl I2c {
    pub(in crate::sim) fn new(bench: SharedBench, dio: Line, hertz: u32) -> Self {
        let period_ns = 4 * 250_000_000_u64.div_ceil(hertz.max(1).into());
        // Above 100 kHz, the standard wants CLK low for 1.3 µs of every 2.5.
        let low_ns = if hertz > 100_000 { period_ns * 13 / 25 } else { period_ns / 2 };
        Self {
            bench,
            dio,
            low_ns,
            high_ns: period_ns - low_ns,
            needs_acknowledge: true,
            on_drop: OnDrop::Stop,
            is_open: false,
            writes_to_join: 0,
        }
    }

    /// Carries on without an acknowledge, as some peripherals can be told to.
    #[must_use]
    pub fn ignoring_acknowledge(self) -> Self {
        Self { needs_acknowledge: false, ..self }
    }

    /// Sends no stop when a future is dropped, as the I²C of embassy-stm32 0.6 does. The next
    /// transfer then begins with a repeated start.
    #[must_use]
    pub fn without_stop_on_drop(self) -> Self {
        Self { on_drop: OnDrop::LeaveOpen, ..self }
    }

    /// Sends no stop when a future is dropped, and sends the next two writes as more data of that
    /// transfer. They return `Ok`. The I²C of embassy-rp 0.10 can lose that many.
    #[must_use]
    pub fn joining_writes_after_drop(self) -> Self {
        Self { on_drop: OnDrop::JoinWrites, ..self }
    }

    fn start(&mut self) {
        if core::mem::replace(&mut self.is_open, true) {
            self.clock(true);
        }
        self.step(self.dio, false, self.high_ns);
    }

    fn stop(&mut self) {
        if core::mem::take(&mut self.is_open) {
            self.clock(false);
            self.step(self.dio, true, self.low_ns);
        }
    }

    fn step(&self, line: Line, high: bool, then_ns: u64) {
        let mut bench = self.bench.borrow_mut();
        bench.drive(line, high);
        bench.wait(then_ns);
    }

    /// Makes one clock cycle, and returns the level of DIO just before CLK rose.
    fn clock(&self, high: bool) -> bool {
        self.step(CLK, false, self.low_ns / 2);
        self.step(self.dio, high, self.low_ns.div_ceil(2));
        let level = self.bench.borrow_mut().sample(self.dio);
        self.step(CLK, true, self.high_ns);
        level
    }

    fn attempt(&self) -> Result<(), I2cFault> {
        self.bench.borrow_mut().attempt().map_err(|_| I2cFault::Injected)
    }

    fn send(&self, byte: u8) -> Result<(), I2cFault> {
        self.attempt()?;
        for bit in (0..8).rev() {
            self.clock(byte >> bit & 1 != 0);
        }
        if self.clock(true) && self.needs_acknowledge {
            Err(I2cFault::NoAcknowledge)
        } else {
            Ok(())
        }
    }

    /// Fills `bytes`. The chip drives DIO until the last byte is over, so an injected fault takes effect
    /// only then.
    fn receive(&self, bytes: &mut [u8], is_last: bool) -> Result<(), I2cFault> {
        let count = bytes.len();
        for (byte, number) in bytes.iter_mut().zip(1..) {
            *byte = (0..8).fold(0, |bits, _| bits << 1 | u8::from(self.clock(true)));
            self.clock(is_last && number == count);
        }
        (0..count).try_for_each(|_| self.attempt())
    }
}

/// Carries out [`OnDrop`], unless the transfer finishes.
struct DropGuard<'a>(&'a mut I2c);

impl Drop for DropGuard<'_> {
    fn drop(&mut self) {
        match self.0.on_drop {
            OnDrop::Stop => self.0.stop(),
            OnDrop::LeaveOpen => {}
            OnDrop::JoinWrites => self.0.writes_to_join = 2,
        }
    }
}

fn is_empty(operation: &Operation<'_>) -> bool {
    matches!(operation, Operation::Read([]) | Operation::Write([]))
}

impl ErrorType for I2c {
    type Error = I2cFault;
}

#[blocking_and_async]
impl I2c {
    /// Everything up to the stop. Neighbouring operations of one direction share a start.
    async fn transfer_async(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), I2cFault> {
        let reads = |operation: &Operation<'_>| matches!(operation, Operation::Read(_));
        for run in operations.chunk_by_mut(|a, b| reads(a) == reads(b)) {
            let is_read = run.iter().any(reads);
            if is_read || self.writes_to_join == 0 {
                self.start();
                self.send(address << 1 | u8::from(is_read))?;
            }
            let count = run.len();
            for (operation, number) in run.iter_mut().zip(1..) {
                match operation {
                    Operation::Read(bytes) => self.receive(bytes, number == count)?,
                    Operation::Write(bytes) => {
                        for &byte in *bytes {
                            pause_async().await;
                            self.send(byte)?;
                        }
                    }
                }
            }
        }
        Ok(())
    }
}

#[blocking_and_async]
impl AsyncHalI2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), I2cFault> {
        if operations.is_empty() || operations.iter().any(is_empty) {
            return Err(I2cFault::Empty);
        }
        pause_async().await;
        let guard = DropGuard(self);
        let outcome = guard.0.transfer_async(address, operations).await;
        core::mem::forget(guard);
        let is_joined = outcome.is_ok() && matches!(operations, [Operation::Write(_)]);
        self.writes_to_join = if is_joined { self.writes_to_join.saturating_sub(1) } else { 0 };
        if self.writes_to_join == 0 {
            self.stop();
        }
        outcome
    }
}
