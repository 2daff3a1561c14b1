//! An SPI peripheral on the virtual chip's CLK and DIO.

use std::collections::VecDeque;

use embedded_hal::spi::ErrorType;
use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::pause::pause_async;
use super::pins::Fault;
#[blocking_and_async]
use crate::bus::hal::AsyncSpiBus;
use crate::sim::wire::bench::{CLK, Edge, Line, SharedBench};

/// An `SpiBus` in mode 3, with an open-drain MOSI and with MISO both on DIO.
///
/// It takes the liberties that embedded-hal allows, to catch a driver that counts on their absence:
/// `write` only queues its bytes, and `read` sends zeros.
#[derive(Debug)]
pub struct Spi {
    bench: SharedBench,
    dio: Line,
    half_period_ns: u64,
    lsb_first: bool,
    queue: VecDeque<u8>,
    writing: Writing,
    /// When the last bit that went into the FIFO will have left.
    idle_at_ns: u64,
    /// CLK is low, and will rise when the first transfer begins.
    polarity_is_due: bool,
}

/// What `write` does with its bytes.
#[derive(Clone, Copy, Debug, Default)]
enum Writing {
    /// Keeps them for `flush` to send.
    #[default]
    Queued,
    /// Puts them all in a FIFO, and waits for that to empty.
    Fifo,
    /// Reads them from the caller's buffer, one at a time.
    Dma,
}

/// A DMA transfer in progress. If it is dropped, the rest of its bytes come from a buffer that has
/// been reused.
struct Dma<'a> {
    spi: &'a mut Spi,
    bytes_left: usize,
}

impl Drop for Dma<'_> {
    fn drop(&mut self) {
        self.spi.fill_fifo(&std::vec![0xA5; self.bytes_left]);
    }
}

impl Spi {
    pub(in crate::sim) fn new(bench: SharedBench, dio: Line, hertz: u32) -> Self {
        let half_period_ns = 500_000_000_u64.div_ceil(hertz.max(1).into());
        let (lsb_first, queue, writing, idle_at_ns, polarity_is_due) = Default::default();
        Self { bench, dio, half_period_ns, lsb_first, queue, writing, idle_at_ns, polarity_is_due }
    }

    /// Sends the low bit first. By default the high bit goes first.
    #[must_use]
    pub fn lsb_first(self) -> Self {
        Self { lsb_first: true, ..self }
    }

    /// Makes `write` fill a FIFO and wait for it to empty, and `flush` do nothing, as embassy-rp's
    /// SPI does. If that `write` is dropped, its bytes go on leaving as the chip's time passes.
    #[must_use]
    pub fn with_empty_flush(self) -> Self {
        Self { writing: Writing::Fifo, ..self }
    }

    /// Makes `write` go on reading its buffer after its future is dropped, as the DMA of
    /// embassy-nrf 0.11 does. The bytes that were still to go then leave as `0xA5`, and `flush`
    /// does not wait for them.
    #[must_use]
    pub fn with_runaway_dma(self) -> Self {
        Self { writing: Writing::Dma, ..self }
    }

    /// Holds CLK and DIO low until the first transfer, as Linux's spi-bcm2835 and esp-hal 1.2 do.
    /// A chip that is selected by then takes the rise of CLK for a bit.
    #[must_use]
    pub fn with_late_polarity(self) -> Self {
        [CLK, self.dio].into_iter().for_each(|line| self.bench.borrow_mut().drive(line, false));
        Self { polarity_is_due: true, ..self }
    }

    fn apply_polarity(&mut self) {
        if core::mem::take(&mut self.polarity_is_due) {
            let mut bench = self.bench.borrow_mut();
            bench.drive(CLK, true);
            bench.wait(self.half_period_ns);
        }
    }

    /// The bits of a byte, in the order in which they travel.
    fn bits(&self) -> [u8; 8] {
        core::array::from_fn(|step| if self.lsb_first { step as u8 } else { 7 - step as u8 })
    }

    fn fill_fifo(&mut self, bytes: &[u8]) {
        self.apply_polarity();
        let mut bench = self.bench.borrow_mut();
        let mut at_ns = self.idle_at_ns.max(bench.now());
        for high in bytes.iter().flat_map(|byte| self.bits().map(|bit| byte >> bit & 1 != 0)) {
            bench.drive_later(Edge { at_ns, line: CLK, high: false });
            bench.drive_later(Edge { at_ns, line: self.dio, high });
            bench.drive_later(Edge { at_ns: at_ns + self.half_period_ns, line: CLK, high: true });
            at_ns += 2 * self.half_period_ns;
        }
        self.idle_at_ns = at_ns;
    }

    fn exchange(&mut self, byte: u8) -> Result<u8, Fault> {
        self.apply_polarity();
        let mut bench = self.bench.borrow_mut();
        bench.attempt().inspect_err(|_| self.queue.clear())?;
        let mut received = 0;
        for bit in self.bits() {
            bench.drive(CLK, false);
            bench.drive(self.dio, byte >> bit & 1 != 0);
            bench.wait(self.half_period_ns);
            received |= u8::from(bench.sample(self.dio)) << bit;
            bench.drive(CLK, true);
            bench.wait(self.half_period_ns);
        }
        Ok(received)
    }
}

#[blocking_and_async]
impl Spi {
    /// Fills the FIFO, and waits for it to empty.
    async fn send_async(&mut self, bytes: &[u8]) {
        self.fill_fifo(bytes);
        while self.bench.borrow().now() < self.idle_at_ns {
            pause_async().await;
            self.bench.borrow_mut().wait(8 * self.half_period_ns);
        }
    }
}

impl ErrorType for Spi {
    type Error = Fault;
}

#[blocking_and_async]
impl AsyncSpiBus for Spi {
    async fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
        match self.writing {
            Writing::Queued => self.queue.extend(words),
            Writing::Fifo => self.send_async(words).await,
            Writing::Dma => {
                let mut dma = Dma { spi: self, bytes_left: words.len() };
                for &word in words {
                    pause_async().await;
                    dma.bytes_left -= 1;
                    dma.spi.send_async(&[word]).await;
                }
            }
        }
        self.bench.borrow_mut().attempt()
    }

    async fn flush(&mut self) -> Result<(), Fault> {
        while let Some(byte) = self.queue.pop_front() {
            self.exchange(byte)?;
            pause_async().await;
        }
        Ok(())
    }

    async fn read(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        AsyncSpiBus::transfer(self, words, &[]).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Fault> {
        AsyncSpiBus::flush(self).await?;
        for index in 0..read.len().max(write.len()) {
            let received = self.exchange(write.get(index).copied().unwrap_or(0))?;
            if let Some(word) = read.get_mut(index) {
                *word = received;
            }
            pause_async().await;
        }
        Ok(())
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        let write = words.to_vec();
        AsyncSpiBus::transfer(self, words, &write).await
    }
}
