//! The chips with one wire, on a UART.

use core::fmt;

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::AsyncBus;
#[blocking_and_async]
use super::hal::{AsyncDelayNs, AsyncWrite};
use super::packet::Packet;
use super::wait::at_least_us;
use super::{BusError, Sealed};
use crate::UartChip;

/// A UART's transmitter, as an embedded-io `Write`.
///
/// Set it to the generated `timing::BAUD`, with eight data bits, one stop bit and the parity that
/// the generated module's documentation names. The chip takes a frame as ended when the line has
/// been idle for a while, so the driver waits that out after each one.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Uart<W, T> {
    writer: W,
    delay: T,
}

/// What can go wrong on a [`Uart`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum UartError<E> {
    /// The error of the transmitter.
    Uart(E),
    /// The transmitter took no bytes, and gave no reason.
    WriteZero,
}

impl<W, T> Uart<W, T> {
    /// The delay covers the gap between frames.
    pub const fn new(writer: W, delay: T) -> Self {
        Self { writer, delay }
    }

    /// Gives back the transmitter and the delay.
    pub fn release(self) -> (W, T) {
        (self.writer, self.delay)
    }
}

/// Some HALs' `flush` returns when the last character enters the shift register, so this allows
/// for one more, of eleven bits at a slightly slow rate.
const fn gap_us<L: UartChip>() -> u32 {
    let character = (1_000_000_000 / L::CHIP.timing.baud).saturating_mul(12);
    at_least_us(L::CHIP.timing.frame_gap.saturating_add(character))
}

impl<W, T> Sealed for Uart<W, T> {}

#[blocking_and_async]
impl<L: UartChip, W: AsyncWrite, T: AsyncDelayNs> AsyncBus<L> for Uart<W, T> {
    type Error = UartError<W::Error>;

    async fn pause(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }

    async fn reset(&mut self) -> Result<(), Self::Error> {
        self.writer.flush().await.map_err(UartError::Uart)?;
        self.delay.delay_us(const { gap_us::<L>() }).await;
        Ok(())
    }

    async fn write(&mut self, command: u8, data: &[u8]) -> Result<(), Self::Error> {
        let packet = Packet::new::<true>(command, data);
        // `write_all` would panic if nothing were taken.
        let mut rest = packet.bytes();
        while !rest.is_empty() {
            rest = match self.writer.write(rest).await.map_err(UartError::Uart)? {
                0 => return Err(UartError::WriteZero),
                taken => rest.get(taken..).unwrap_or_default(),
            };
        }
        AsyncBus::<L>::reset(self).await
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
