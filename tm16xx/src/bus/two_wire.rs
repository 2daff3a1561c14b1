//! CLK and DIO on GPIO pins, with start and stop conditions.

use core::fmt;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::hal::AsyncDelayNs;
use super::pace::{Cycle, FullSpeed, Pace, Slowed, Timer};
#[blocking_and_async]
use super::{AsyncBus, AsyncReadBus};
use super::{PinError, Sealed};
use crate::TwoWireChip;

/// The two-wire bus, bit-banged. It resembles I²C but has no address and sends the low bit first,
/// so it cannot share its pins with I²C devices.
///
/// If the chip acknowledges bytes, `dio` must be open drain with a pull-up, and an `InputPin` as
/// well. Otherwise any output pin will do.
///
/// A stop needs CLK high. So after a pin error or a dropped future, the byte that was cut off can
/// reach the chip with a wrong last bit, just before everything is sent again.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TwoWire<D, C, T, P = FullSpeed> {
    dio: D,
    clk: C,
    timer: Timer<T, P>,
}

/// What can go wrong on a [`TwoWire`] bus.
// In this order `Ok` is 0 when the pins cannot fail, which is the cheapest value to test.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TwoWireError<D, C = D> {
    /// The error of the CLK pin.
    Clock(C),
    /// The chip did not acknowledge a byte: it is missing, unpowered, or clocked too fast.
    NoAcknowledge,
    /// DIO stays low when released: it is shorted, or has no pull-up.
    DataStuckLow,
    /// The error of the DIO pin.
    Data(D),
}

type Outcome<V, D, C> = Result<V, TwoWireError<PinError<D>, PinError<C>>>;

/// How a kind of chip lets pin `D` be sampled. This is what asks for an `InputPin` only when the
/// chip acknowledges.
pub trait Acknowledge<D: ErrorType> {
    const CHECKED: bool;
    fn is_high(dio: &mut D) -> Result<bool, D::Error>;
}

#[doc(hidden)]
#[derive(Debug)]
pub enum Checked {}

#[doc(hidden)]
#[derive(Debug)]
pub enum Unchecked {}

impl<D: InputPin> Acknowledge<D> for Checked {
    const CHECKED: bool = true;

    #[inline(always)]
    fn is_high(dio: &mut D) -> Result<bool, D::Error> {
        dio.is_high()
    }
}

impl<D: ErrorType> Acknowledge<D> for Unchecked {
    const CHECKED: bool = false;

    /// Such a chip never pulls DIO down.
    #[inline(always)]
    fn is_high(_: &mut D) -> Result<bool, D::Error> {
        Ok(true)
    }
}

impl<D: OutputPin, C: OutputPin, T> TwoWire<D, C, T> {
    /// Takes the pins, at any level, and leaves them alone until the first transaction.
    pub const fn new(dio: D, clk: C, delay: T) -> Self {
        Self { dio, clk, timer: Timer { delay, pace: FullSpeed } }
    }
}

impl<D, C, T, P> TwoWire<D, C, T, P> {
    /// Leaves at least `ns` between any two edges, for long wires and for modules with filter
    /// capacitors. It never makes the bus faster than the chip allows.
    pub fn with_half_period_ns(self, ns: u32) -> TwoWire<D, C, T, Slowed> {
        let (dio, clk, delay) = self.release();
        TwoWire { dio, clk, timer: Timer { delay, pace: Slowed(ns) } }
    }

    /// Gives back DIO, CLK and the delay.
    pub fn release(self) -> (D, C, T) {
        (self.dio, self.clk, self.timer.delay)
    }
}

const fn cycle<L: TwoWireChip>(reading: bool) -> Cycle {
    Cycle::new(L::TIMING, reading, L::TIMING.data_hold)
}

/// The chip can hold DIO through an acknowledge, a reply byte and another acknowledge.
const MOST_CLOCKS_HELD: u8 = 10;

#[blocking_and_async]
impl<D: OutputPin, C: OutputPin, T: AsyncDelayNs, P: Pace> TwoWire<D, C, T, P> {
    /// One clock cycle. Returns the level of DIO at its end.
    async fn clock_async<L, const READING: bool>(&mut self, high: bool) -> Outcome<bool, D, C>
    where
        L: TwoWireChip<Acknowledge: Acknowledge<D>>,
    {
        let cycle = const { cycle::<L>(READING) };
        self.clk.set_low().map_err(TwoWireError::Clock)?;
        // If DIO moved before the chip saw CLK low, it would read as a start or a stop.
        self.timer.wait_async(L::TIMING.data_hold).await;
        if high { self.dio.set_high() } else { self.dio.set_low() }.map_err(TwoWireError::Data)?;
        self.timer.wait_async(cycle.low.saturating_sub(L::TIMING.data_hold)).await;
        self.clk.set_high().map_err(TwoWireError::Clock)?;
        self.timer.wait_async(cycle.high).await;
        L::Acknowledge::is_high(&mut self.dio).map_err(TwoWireError::Data)
    }

    #[inline(always)]
    async fn start_async<L: TwoWireChip>(&mut self) -> Outcome<(), D, C> {
        self.dio.set_low().map_err(TwoWireError::Data)?;
        self.timer.wait_async(L::TIMING.start_stop).await;
        Ok(())
    }

    /// A byte, and then its acknowledge if the chip gives one: a ninth bit with DIO released.
    #[inline(always)]
    async fn shift_out_async<L, const READING: bool>(&mut self, byte: u8) -> Outcome<(), D, C>
    where
        L: TwoWireChip<Acknowledge: Acknowledge<D>>,
    {
        // The top bit marks the end.
        let mut bits = u16::from(byte) | if L::Acknowledge::CHECKED { 0x300 } else { 0x100 };
        let mut high = false;
        while bits > 1 {
            high = self.clock_async::<L, READING>(bits & 1 != 0).await?;
            bits >>= 1;
        }
        // After a refusal both lines are high, which is idle.
        if L::Acknowledge::CHECKED && high { Err(TwoWireError::NoAcknowledge) } else { Ok(()) }
    }

    #[inline(always)]
    async fn finish_async<L, const READING: bool>(&mut self) -> Outcome<(), D, C>
    where
        L: TwoWireChip<Acknowledge: Acknowledge<D>>,
    {
        self.clock_async::<L, READING>(false).await?;
        self.stop_async::<L>(const { cycle::<L>(READING).high }).await?;
        // A line that is stuck low would have acknowledged everything.
        let released = L::Acknowledge::is_high(&mut self.dio).map_err(TwoWireError::Data)?;
        if released { Ok(()) } else { Err(TwoWireError::DataStuckLow) }
    }

    /// Releases DIO while CLK is high, as it has been for `waited`.
    #[inline(always)]
    async fn stop_async<L: TwoWireChip>(&mut self, waited: u32) -> Outcome<(), D, C> {
        self.timer.wait_async(L::TIMING.start_stop.saturating_sub(waited)).await;
        self.dio.set_high().map_err(TwoWireError::Data)?;
        self.timer.wait_async(L::TIMING.start_stop).await;
        Ok(())
    }
}

impl<D, C, T, P> Sealed for TwoWire<D, C, T, P> {}

#[blocking_and_async]
impl<L, D: OutputPin, C: OutputPin, T: AsyncDelayNs, P: Pace> AsyncBus<L> for TwoWire<D, C, T, P>
where
    L: TwoWireChip<Acknowledge: Acknowledge<D>>,
{
    type Error = TwoWireError<D::Error, C::Error>;

    #[inline(always)]
    async fn pause(&mut self, ns: u32) {
        self.timer.wait_async(ns).await;
    }

    async fn reset(&mut self) -> Result<(), Self::Error> {
        // The chip may have been left in a read, whose clock is the slower one.
        let Cycle { low, high } = const { cycle::<L>(true) };
        let mut clocks_left = MOST_CLOCKS_HELD;
        loop {
            self.timer.wait_async(low).await;
            self.clk.set_high().map_err(TwoWireError::Clock)?;
            self.timer.wait_async(high).await;
            self.stop_async::<L>(high).await?;
            if clocks_left == 0
                || L::Acknowledge::is_high(&mut self.dio).map_err(TwoWireError::Data)?
            {
                return Ok(());
            }
            self.clk.set_low().map_err(TwoWireError::Clock)?;
            clocks_left -= 1;
        }
    }

    async fn open(&mut self, command: u8) -> Result<(), Self::Error> {
        self.start_async::<L>().await?;
        AsyncBus::<L>::send(self, command).await
    }

    async fn send(&mut self, byte: u8) -> Result<(), Self::Error> {
        self.shift_out_async::<L, false>(byte).await
    }

    async fn close(&mut self) -> Result<(), Self::Error> {
        self.finish_async::<L, false>().await
    }
}

#[blocking_and_async]
impl<L, D: OutputPin + InputPin, C: OutputPin, T: AsyncDelayNs, P: Pace> AsyncReadBus<L>
    for TwoWire<D, C, T, P>
where
    L: TwoWireChip<Acknowledge = Checked>,
{
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error> {
        self.start_async::<L>().await?;
        self.shift_out_async::<L, true>(command).await?;
        self.timer
            .wait_async(L::TIMING.read_wait.saturating_sub(const { cycle::<L>(true).high }))
            .await;
        for byte in reply {
            for _ in 0..8_u8 {
                *byte = *byte >> 1 | u8::from(self.clock_async::<L, true>(true).await?) << 7;
            }
            // Only a figure shows an acknowledge after a reply, so none is insisted on.
            self.clock_async::<L, true>(true).await?;
        }
        self.finish_async::<L, true>().await
    }
}

impl<D: fmt::Debug, C: fmt::Debug> fmt::Display for TwoWireError<D, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Data(error) => write!(f, "the DIO pin failed: {error:?}"),
            Self::Clock(error) => write!(f, "the CLK pin failed: {error:?}"),
            Self::NoAcknowledge => {
                f.write_str("the chip did not acknowledge; check that it is connected and powered")
            }
            Self::DataStuckLow => f.write_str("DIO stays low when released; check its pull-up"),
        }
    }
}

impl<D: fmt::Debug, C: fmt::Debug> core::error::Error for TwoWireError<D, C> {}
