//! A UART's transmitter on the virtual chip's DIO.

use embedded_io::ErrorType;
use tm16xx_macros::blocking_and_async;

use super::Fault;
use super::bench::{Line, SharedBench};
#[blocking_and_async]
use super::pause::pause_async;
use super::serial::character;
#[blocking_and_async]
use crate::bus::hal::AsyncWrite;
use crate::records::{Parity, Wires};

const FIFO_BYTES: usize = 4;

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
    fifo: std::vec::Vec<u8>,
}

impl Uart {
    pub(super) fn new(bench: SharedBench, dio: Line, baud: u32, wires: Wires) -> Self {
        let parity = if let Wires::Uart { parity } = wires { parity } else { Parity::None };
        let bit_ns = 1_000_000_000_u64.div_ceil(baud.max(1).into());
        Self { bench, dio, bit_ns, parity, fifo: std::vec::Vec::new() }
    }
}

impl ErrorType for Uart {
    type Error = Fault;
}

#[blocking_and_async]
impl AsyncWrite for Uart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Fault> {
        AsyncWrite::flush(self).await?;
        self.fifo.extend(bytes.iter().take(FIFO_BYTES));
        Ok(self.fifo.len())
    }

    async fn flush(&mut self) -> Result<(), Fault> {
        pause_async().await;
        let mut bench = self.bench.borrow_mut();
        bench.attempt()?;
        for high in self.fifo.drain(..).flat_map(|byte| character(byte, self.parity)) {
            bench.drive(self.dio, high);
            bench.wait(self.bit_ns);
        }
        Ok(())
    }
}
