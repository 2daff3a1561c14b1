//! A bus on a transport that the user writes.

use core::fmt::{self, Debug};

use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::hal::AsyncDelayNs;
use super::packet::Packet;
#[blocking_and_async]
use super::transport::{AsyncReadTransport, AsyncTransport};
#[blocking_and_async]
use super::{AsyncBus, AsyncReadBus};
use super::{BusError, Sealed};
use crate::TransportChip;

/// A bus made from your own [`Transport`], such as a PIO program, a DMA channel or an I/O expander.
///
/// ```
/// use tm16xx::bus::{Custom, Spin, Transport};
///
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// /// Keeps each transaction, where firmware would send it.
/// struct Log(Vec<Vec<u8>>);
///
/// impl Transport for Log {
///     type Error = core::convert::Infallible;
///
///     fn write(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
///         self.0.push(bytes.to_vec());
///         Ok(())
///     }
/// }
///
/// # fn main() {
/// let mut log = Log(Vec::new());
/// let mut driver = front::Unbuffered::new(Custom::new(&mut log, Spin::<16_000_000>));
/// let Ok(()) = driver.send(front::cmd::grid(front::Grid::G2, 0x3F));
/// assert_eq!(log.0, [&[0x40][..], &[0xC2, 0x3F, 0x00]]);
/// # }
/// ```
///
/// It serves both drivers, on the three-wire and two-wire LED chips. It reads keys if the transport
/// is a [`ReadTransport`], and it is async if the transport and the delay are.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Custom<T, D> {
    transport: T,
    delay: D,
}

/// The error of a [`Custom`] bus, which is the transport's own error. It can be logged with defmt if
/// that error can.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TransportError<E>(pub E);

impl<T, D> Custom<T, D> {
    /// Takes the transport, and a delay for the chip's power-on wait. All other timing is the
    /// transport's to keep.
    pub const fn new(transport: T, delay: D) -> Self {
        Self { transport, delay }
    }

    /// Gives back the transport and the delay.
    pub fn release(self) -> (T, D) {
        (self.transport, self.delay)
    }
}

impl<T, D> Sealed for Custom<T, D> {}

#[blocking_and_async]
impl<L: TransportChip, T: AsyncTransport, D: AsyncDelayNs> AsyncBus<L> for Custom<T, D> {
    type Error = TransportError<T::Error>;

    async fn pause(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }

    async fn reset(&mut self) -> Result<(), Self::Error> {
        self.transport.reset().await.map_err(TransportError)
    }

    async fn write(&mut self, command: u8, data: &[u8]) -> Result<(), Self::Error> {
        let mut packet = Packet::EMPTY;
        self.transport.write(packet.fill::<true>(command, data)).await.map_err(TransportError)
    }
}

#[blocking_and_async]
impl<L: TransportChip, T: AsyncReadTransport, D: AsyncDelayNs> AsyncReadBus<L> for Custom<T, D> {
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error> {
        self.transport.read(command, reply).await.map_err(TransportError)
    }
}

impl<E: Debug> fmt::Display for TransportError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the transport failed: {:?}", self.0)
    }
}

impl<E: Debug> core::error::Error for TransportError<E> {}
impl<E: Debug> BusError for TransportError<E> {}
impl<E> Sealed for TransportError<E> {}
