//! The chips with one wire, on a UART.

use core::fmt;

use embedded_io::{ErrorKind, ErrorType};
use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::AsyncBus;
#[blocking_and_async]
use super::hal::{AsyncDelayNs, AsyncWrite};
use super::packet::Packet;
use super::wait::at_least_us;
use super::{BusError, Sealed};
use crate::UartChip;

/// A UART's transmitter, as an embedded-io 0.7 `Write` or an [`EachByte`].
///
/// ```
/// use tm16xx::bus::Uart;
///
/// tm16xx::tm16xx! { mod front { chip: TM1652, mode: Grid5Seg8 } }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let chip = tm16xx::sim::VirtualChip::<front::Layout>::new();
/// # let (tx, delay) = (chip.uart(front::timing::BAUD), chip.delay());
/// let bus = Uart::new(tx, delay);
/// let mut display = front::Display::new(bus);
/// display.init()?;
/// display.show(1234)?;
/// # assert_eq!((chip.text().trim(), chip.violations()), ("1234", vec![]));
/// # Ok(())
/// # }
/// ```
///
/// Set it to the generated `timing::BAUD`, with eight data bits, one stop bit and the parity that
/// the generated module's documentation names. A transaction ends when the line has been idle for a
/// while, so the driver waits that long after each one. Some HALs' `flush` returns with all of the
/// bytes still in a FIFO, so the driver also waits for as long as they take to send.
///
/// | HAL | Use |
/// | --- | --- |
/// | embassy-stm32, rp2040-hal, esp-hal, blocking embassy-rp | `Uart` |
/// | Async embassy-rp | `Uart`, on the HAL's `BufferedUart` or `BufferedUartTx` |
/// | stm32f1xx-hal | `EachByte`, with `wordlength_9bits` |
/// | stm32f4xx-hal | `EachByte`, with `wordlength_9` |
/// | ch32-hal | `EachByte`, with `DataBits9` |
/// | linux-embedded-hal, rppal | `EachByte` |
/// | avr-hal | `SoftUart::new` |
/// | nrf51-hal | `SoftUart::with_counter` |
///
/// The three HALs that need a word of nine bits count the parity bit as part of the word. With a word of
/// eight bits, the display stays dark.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Uart<W, T> {
    writer: W,
    delay: T,
}

/// What can go wrong on a [`Uart`] or a [`SoftUart`](super::SoftUart).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum UartError<E> {
    /// The error of the transmitter, or of the pin.
    Uart(E),
    /// The transmitter took no bytes, and gave no reason.
    WriteZero,
}

impl<W, T> Uart<W, T> {
    /// Takes the transmitter, and a delay for the silence between transactions.
    pub const fn new(writer: W, delay: T) -> Self {
        Self { writer, delay }
    }

    /// Gives back the transmitter and the delay.
    pub fn release(self) -> (W, T) {
        (self.writer, self.delay)
    }
}

/// The longest that one character takes. It has eleven bits, and three more allow for a slow rate
/// and a second stop bit.
const fn character_ns<L: UartChip>() -> u32 {
    (1_000_000_000 / L::CHIP.timing.baud).saturating_mul(14)
}

/// The silence that ends a transaction, counted from the start of its last character.
pub(super) const fn gap_us<L: UartChip>() -> u32 {
    at_least_us(L::CHIP.timing.frame_gap.saturating_add(character_ns::<L>()))
}

#[blocking_and_async]
impl<W: AsyncWrite, T: AsyncDelayNs> Uart<W, T> {
    /// Waits until a command and `data_bytes` bytes have left, and the silence after them has
    /// passed.
    async fn end_transaction_async<L: UartChip>(
        &mut self,
        data_bytes: usize,
    ) -> Result<(), UartError<W::Error>> {
        self.writer.flush().await.map_err(UartError::Uart)?;
        // A loop of constant waits lets the delay inline them, with no arithmetic at run time.
        for _ in 0..data_bytes {
            self.delay.delay_us(const { at_least_us(character_ns::<L>()) }).await;
        }
        self.delay.delay_us(const { gap_us::<L>() }).await;
        Ok(())
    }
}

impl<W, T> Sealed for Uart<W, T> {}

#[blocking_and_async]
impl<L: UartChip, W: AsyncWrite, T: AsyncDelayNs> AsyncBus<L> for Uart<W, T> {
    type Error = UartError<W::Error>;

    async fn pause(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }

    /// Waits as if the longest transaction had just been written, since one may have been cut.
    async fn reset(&mut self) -> Result<(), Self::Error> {
        self.end_transaction_async::<L>(size_of::<L::Ram>()).await
    }

    async fn write(&mut self, command: u8, data: &[u8]) -> Result<(), Self::Error> {
        let mut packet = Packet::EMPTY;
        // `write_all` would panic if nothing were taken.
        let mut rest = packet.fill::<true>(command, data);
        while !rest.is_empty() {
            rest = match self.writer.write(rest).await.map_err(UartError::Uart)? {
                0 => return Err(UartError::WriteZero),
                taken => rest.get(taken..).unwrap_or_default(),
            };
        }
        self.end_transaction_async::<L>(data.len()).await
    }
}

/// Makes a `Write` of a function that sends one byte, for a HAL without embedded-io 0.7:
/// `EachByte(|byte| nb::block!(tx.write(byte)))`. Any error becomes `ErrorKind::Other`.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct EachByte<F>(pub F);

impl<F> ErrorType for EachByte<F> {
    type Error = ErrorKind;
}

#[blocking_and_async]
impl<F: FnMut(u8) -> Result<(), E>, E> AsyncWrite for EachByte<F> {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        let Some(&byte) = bytes.first() else { return Ok(0) };
        self.0(byte).map(|()| 1).map_err(|_| ErrorKind::Other)
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }
}

impl<E: fmt::Debug> fmt::Display for UartError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Uart(error) => write!(f, "the UART failed: {error:?}"),
            Self::WriteZero => f.write_str("the UART took no bytes"),
        }
    }
}

impl<E: fmt::Debug> core::error::Error for UartError<E> {}
impl<E: fmt::Debug> BusError for UartError<E> {}
impl<E> Sealed for UartError<E> {}
