//! The traits that users implement, to reach a chip in a way of their own.

use core::fmt::Debug;

use tm16xx_macros::blocking_and_async;

/// Carries whole transactions to a three-wire or two-wire LED chip. Implement it, and give it to
/// [`Custom::new`](super::Custom::new). `Transport` blocks, and `AsyncTransport` has the same
/// contract with futures.
///
/// # The contract
///
/// **Bit order.** The bytes are as the datasheet has them. Send the low bit of each byte first. The
/// exception is the TM1650 and its relatives, which take the high bit first, as on I²C. Change the
/// data line while CLK is low; the chip reads it when CLK rises.
///
/// **Framing.** One call is one transaction. On three wires, lower STB before the first byte and
/// raise it after the last. On two wires, make a start condition before the first byte and a stop
/// condition after the last.
///
/// **Timing.** The driver waits only for the chip's power-on time. Keep every other time in the
/// generated `timing` module, including the gap before the next transaction. Return only when the
/// transaction has ended on the wires, and not when its last byte has entered a FIFO.
///
/// **Acknowledges.** Some two-wire chips, such as the TM1637, need a ninth clock after each byte, in
/// which they pull DIO low. Release DIO for that clock. If DIO stays high, make a stop condition and
/// return an error, so that a `Display` knows to send everything again.
#[blocking_and_async]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async, a future need not be `Send`")]
pub trait AsyncTransport {
    /// What can go wrong. The driver returns it inside a [`TransportError`](super::TransportError).
    type Error: Debug;

    /// Sends one whole transaction. `bytes` is never empty, and is at most one byte longer than the
    /// chip's RAM. It is in the MCU's RAM, where DMA can reach it.
    async fn write(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;

    /// Brings the wires to idle from any state: empties any FIFO, and ends a transaction that is open.
    ///
    /// The driver calls this before its first transaction, and before the next one after an error or
    /// a dropped future. It also calls it whenever it starts, resumes or refreshes the chip, so the
    /// wires may be idle already. The default does nothing, which is enough if a transaction can never
    /// be left open.
    async fn reset(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// A transport that can also read from the chip, as `read_keys` and `read` need.
#[blocking_and_async]
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async, a future need not be `Send`")]
pub trait AsyncReadTransport: AsyncTransport {
    /// Makes one transaction that sends `command`, and then fills `reply` with the chip's answer.
    ///
    /// After the command, release DIO and wait for the generated `timing::READ_WAIT_NS`. The reply's
    /// bits come in the same order as a write's. Read each one while CLK is high. A chip that needs a
    /// ninth clock needs it after each byte of the reply too.
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error>;
}

#[blocking_and_async]
impl<T: AsyncTransport + ?Sized> AsyncTransport for &mut T {
    type Error = T::Error;

    async fn write(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        T::write(self, bytes).await
    }

    async fn reset(&mut self) -> Result<(), Self::Error> {
        T::reset(self).await
    }
}

#[blocking_and_async]
impl<T: AsyncReadTransport + ?Sized> AsyncReadTransport for &mut T {
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error> {
        T::read(self, command, reply).await
    }
}
