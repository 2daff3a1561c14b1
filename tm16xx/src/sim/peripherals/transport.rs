//! A transport that keeps the contract of the trait `Transport`, on the virtual chip's wires.

use core::fmt;

use embedded_hal::digital::{InputPin, OutputPin};
use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use crate::bus::hal::AsyncDelayNs;
#[blocking_and_async]
use crate::bus::{AsyncReadTransport, AsyncTransport};
use crate::records::{Acknowledge, Chip, Wires};
use crate::sim::{Delay, Fault, Pin};

/// A blocking and async [`Transport`](crate::bus::Transport) that can read, for testing firmware on
/// a [`Custom`](crate::bus::Custom) bus. The chip checks its edges as it checks any others.
///
/// An error or a dropped future leaves the transaction open, until the driver calls `reset`.
#[derive(Debug)]
pub struct VirtualTransport {
    dio: Pin,
    clk: Pin,
    stb: Pin,
    delay: Delay,
    wires: Wires,
    /// The time after each edge, which is enough for the longest of the chip's minimums.
    step_ns: u32,
}

/// The error of a [`VirtualTransport`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TransportFault {
    /// The failure that [`fail_after`](crate::sim::VirtualChip::fail_after) asked for.
    Injected,
    /// The chip did not acknowledge a byte.
    NoAcknowledge,
}

/// A two-wire chip can hold DIO low for an acknowledge, a byte of its reply and another acknowledge.
/// `TwoWire` has the same figure, but the virtual transport shares no code with the buses.
const MAX_CLOCKS_HELD: u8 = 10;

impl VirtualTransport {
    pub(in crate::sim) fn new([dio, clk, stb]: [Pin; 3], delay: Delay, chip: &Chip) -> Self {
        let timing = chip.timing;
        let strobe = timing.strobe_to_clock.max(timing.clock_to_strobe).max(timing.strobe_high);
        let others = timing.start_stop.max(timing.bus_free).max(timing.read_wait);
        let step_ns = timing.square_wave_period().max(strobe).max(others);
        Self { dio, clk, stb, delay, wires: chip.wires, step_ns }
    }

    /// Converts between a byte and its bits in the order of the wire, the first in the lowest place.
    fn reorder(&self, byte: u8) -> u8 {
        let is_reversed = matches!(self.wires, Wires::TwoWire { high_bit_first: true, .. });
        if is_reversed { byte.reverse_bits() } else { byte }
    }
}

#[blocking_and_async]
impl VirtualTransport {
    async fn edge_async(
        &mut self,
        pin: fn(&mut Self) -> &mut Pin,
        high: bool,
    ) -> Result<(), Fault> {
        pin(self).set_state(high.into())?;
        AsyncDelayNs::delay_ns(&mut self.delay, self.step_ns).await;
        Ok(())
    }

    /// Makes one clock with DIO set to `high`. Returns the level of DIO before and after CLK rose.
    async fn clock_async(&mut self, high: bool) -> Result<[bool; 2], Fault> {
        self.edge_async(|it| &mut it.clk, false).await?;
        self.edge_async(|it| &mut it.dio, high).await?;
        let before = self.dio.is_high()?;
        self.edge_async(|it| &mut it.clk, true).await?;
        Ok([before, self.dio.is_high()?])
    }

    async fn open_async(&mut self) -> Result<(), Fault> {
        match self.wires {
            Wires::ThreeWire => self.edge_async(|it| &mut it.stb, false).await,
            _ => self.edge_async(|it| &mut it.dio, false).await,
        }
    }

    async fn close_async(&mut self) -> Result<(), Fault> {
        if self.wires == Wires::ThreeWire {
            return self.edge_async(|it| &mut it.stb, true).await;
        }
        self.clock_async(false).await?;
        self.edge_async(|it| &mut it.dio, true).await
    }

    async fn send_async(&mut self, byte: u8) -> Result<(), TransportFault> {
        for bit in 0..8 {
            self.clock_async(self.reorder(byte) >> bit & 1 != 0).await?;
        }
        if let Wires::TwoWire { ninth_clock: true, acknowledge, .. } = self.wires {
            let [stayed_high, _] = self.clock_async(true).await?;
            if stayed_high && acknowledge != Acknowledge::Never {
                self.close_async().await?;
                return Err(TransportFault::NoAcknowledge);
            }
        }
        Ok(())
    }
}

#[blocking_and_async]
impl AsyncTransport for VirtualTransport {
    type Error = TransportFault;

    async fn write(&mut self, bytes: &[u8]) -> Result<(), TransportFault> {
        self.open_async().await?;
        for &byte in bytes {
            self.send_async(byte).await?;
        }
        Ok(self.close_async().await?)
    }

    async fn reset(&mut self) -> Result<(), TransportFault> {
        AsyncDelayNs::delay_ns(&mut self.delay, self.step_ns).await;
        if self.wires == Wires::ThreeWire {
            self.close_async().await?;
            return Ok(self.edge_async(|it| &mut it.clk, true).await?);
        }
        self.edge_async(|it| &mut it.dio, true).await?;
        for _ in 0..=MAX_CLOCKS_HELD {
            self.close_async().await?;
            if self.dio.is_high()? {
                break;
            }
        }
        Ok(())
    }
}

#[blocking_and_async]
impl AsyncReadTransport for VirtualTransport {
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), TransportFault> {
        self.open_async().await?;
        self.send_async(command).await?;
        if self.wires == Wires::ThreeWire {
            self.edge_async(|it| &mut it.dio, true).await?;
        }
        for byte in reply {
            let mut bits = 0;
            for bit in 0..8 {
                let [_, is_high] = self.clock_async(true).await?;
                bits |= u8::from(is_high) << bit;
            }
            *byte = self.reorder(bits);
            if matches!(self.wires, Wires::TwoWire { ninth_clock: true, .. }) {
                self.clock_async(true).await?;
            }
        }
        Ok(self.close_async().await?)
    }
}

impl From<Fault> for TransportFault {
    fn from(_: Fault) -> Self {
        Self::Injected
    }
}

impl fmt::Display for TransportFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "injected fault",
            Self::NoAcknowledge => "the chip did not acknowledge",
        })
    }
}

impl core::error::Error for TransportFault {}
