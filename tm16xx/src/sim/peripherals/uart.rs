//! A UART's transmitter on the virtual chip's DIO.

use embedded_io::ErrorType;
use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::pause::pause_async;
use super::pins::Fault;
#[blocking_and_async]
use crate::bus::hal::AsyncWrite;
use crate::records::{Parity, Wires};
use crate::sim::wire::bench::{Edge, Line, SharedBench};
use crate::sim::wire::serial::character;

const BUFFER_BYTES: usize = 4;

/// An embedded-io `Write`.
///
/// It takes the liberties that embedded-io allows, to catch a driver that counts on their absence:
/// `write` takes only a few bytes, and they wait for the next `write` or `flush`.
#[derive(Debug)]
pub struct Uart {
    bench: SharedBench,
    dio: Line,
    bit_ns: u64,
    parity: Parity,
    buffer: std::vec::Vec<u8>,
    early_flush: bool,
    /// When the last bit that has been flushed will have left.
    idle_at_ns: u64,
}

impl Uart {
    pub(in crate::sim) fn new(bench: SharedBench, dio: Line, baud: u32, wires: Wires) -> Self {
        let parity = if let Wires::Uart { parity } = wires { parity } else { Parity::None };
        let bit_ns = 1_000_000_000_u64.div_ceil(baud.max(1).into());
        Self {
            bench,
            dio,
            bit_ns,
            parity,
            buffer: std::vec::Vec::new(),
            early_flush: false,
            idle_at_ns: 0,
        }
    }

    /// Makes `flush` return with its bytes still in a FIFO, as embassy-rp's does. They leave as
    /// the chip's time passes.
    #[must_use]
    pub fn with_early_flush(self) -> Self {
        Self { early_flush: true, ..self }
    }
}

impl ErrorType for Uart {
    type Error = Fault;
}

#[blocking_and_async]
impl AsyncWrite for Uart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Fault> {
        AsyncWrite::flush(self).await?;
        self.buffer.extend(bytes.iter().take(BUFFER_BYTES));
        Ok(self.buffer.len())
    }

    async fn flush(&mut self) -> Result<(), Fault> {
        pause_async().await;
        let mut bench = self.bench.borrow_mut();
        bench.attempt()?;
        let now = bench.now();
        self.idle_at_ns = self.idle_at_ns.max(now);
        for high in self.buffer.drain(..).flat_map(|byte| character(byte, self.parity)) {
            bench.drive_later(Edge { at_ns: self.idle_at_ns, line: self.dio, high });
            self.idle_at_ns += self.bit_ns;
        }
        if !self.early_flush {
            bench.wait(self.idle_at_ns - now);
        }
        Ok(())
    }
}
