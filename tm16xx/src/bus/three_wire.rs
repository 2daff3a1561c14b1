//! STB, CLK and DIO on GPIO pins.

use core::fmt;

use embedded_hal::digital::{InputPin, OutputPin};
use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::hal::AsyncDelayNs;
use super::pace::{Cycle, FullSpeed, Pace, Slowed, Timer};
#[blocking_and_async]
use super::{AsyncBus, AsyncReadBus};
use super::{PinError, Sealed};
use crate::ThreeWireChip;

/// The three-wire bus, bit-banged on any three output pins.
///
/// It keeps every time in the chip's description, provided that the delay never returns early.
/// To read keys, `dio` must be open drain with a pull-up, and an `InputPin` as well.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ThreeWire<D, C, S, T, P = FullSpeed> {
    dio: D,
    clk: C,
    stb: S,
    timer: Timer<T, P>,
}

/// A pin of a [`ThreeWire`] bus failed.
///
/// It has a variant for each wire and will not grow. With pins that cannot fail it is therefore
/// empty, and `let Ok(()) = display.flush();` compiles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ThreeWireError<D, C = D, S = D> {
    /// The error of the DIO pin.
    Data(D),
    /// The error of the CLK pin.
    Clock(C),
    /// The error of the STB pin.
    Strobe(S),
}

type Outcome<D, C, S> = Result<(), ThreeWireError<PinError<D>, PinError<C>, PinError<S>>>;

impl<D: OutputPin, C: OutputPin, S: OutputPin, T> ThreeWire<D, C, S, T> {
    /// Takes the pins, at any level, and leaves them alone until the first transaction.
    pub const fn new(dio: D, clk: C, stb: S, delay: T) -> Self {
        Self { dio, clk, stb, timer: Timer { delay, pace: FullSpeed } }
    }
}

impl<D, C, S, T, P> ThreeWire<D, C, S, T, P> {
    /// Leaves at least `ns` between any two edges of CLK or STB, for long wires and for modules
    /// with filter capacitors. It never makes the bus faster than the chip allows.
    pub fn with_half_period_ns(self, ns: u32) -> ThreeWire<D, C, S, T, Slowed> {
        let (dio, clk, stb, delay) = self.release();
        ThreeWire { dio, clk, stb, timer: Timer { delay, pace: Slowed(ns) } }
    }

    /// Gives back DIO, CLK, STB and the delay.
    pub fn release(self) -> (D, C, S, T) {
        (self.dio, self.clk, self.stb, self.timer.delay)
    }
}

const fn cycle<L: ThreeWireChip>(reading: bool) -> Cycle {
    Cycle::new(L::TIMING, reading, 0)
}

#[blocking_and_async]
impl<D: OutputPin, C: OutputPin, S: OutputPin, T: AsyncDelayNs, P: Pace> ThreeWire<D, C, S, T, P> {
    #[inline(always)]
    async fn select_async(&mut self) -> Outcome<D, C, S> {
        self.stb.set_low().map_err(ThreeWireError::Strobe)?;
        self.timer.wait_async(0).await;
        Ok(())
    }

    #[inline(always)]
    async fn shift_out_async(&mut self, byte: u8, cycle: Cycle) -> Outcome<D, C, S> {
        // With two bytes to a grid, nearly half of a burst is zeros. They need DIO set only once.
        if byte == 0 {
            self.dio.set_low().map_err(ThreeWireError::Data)?;
            self.clock_eight_async(None, cycle).await
        } else {
            self.clock_eight_async(Some(byte), cycle).await
        }
    }

    /// Eight clock cycles, with the bits of `byte` on DIO or else with DIO left as it is.
    #[inline(always)]
    async fn clock_eight_async(&mut self, byte: Option<u8>, cycle: Cycle) -> Outcome<D, C, S> {
        let mut bit = 1;
        loop {
            self.clk.set_low().map_err(ThreeWireError::Clock)?;
            if let Some(byte) = byte {
                if byte & bit != 0 { self.dio.set_high() } else { self.dio.set_low() }
                    .map_err(ThreeWireError::Data)?;
            }
            self.rise_async(cycle).await?;
            bit <<= 1;
            if bit == 0 {
                return Ok(());
            }
        }
    }

    /// The rest of a clock cycle, once CLK has fallen.
    #[inline(always)]
    async fn rise_async(&mut self, cycle: Cycle) -> Outcome<D, C, S> {
        self.timer.wait_async(cycle.low).await;
        self.clk.set_high().map_err(ThreeWireError::Clock)?;
        self.timer.wait_async(cycle.high).await;
        Ok(())
    }

    /// Raises STB. `waited` has passed since CLK last rose.
    #[inline(always)]
    async fn deselect_async<L: ThreeWireChip>(&mut self, waited: u32) -> Outcome<D, C, S> {
        self.timer.wait_async(L::TIMING.clock_to_strobe.saturating_sub(waited)).await;
        self.stb.set_high().map_err(ThreeWireError::Strobe)?;
        self.timer.wait_async(L::TIMING.strobe_high).await;
        Ok(())
    }

    /// STB goes up after a failure if it can, or this chip would hear what is sent to others.
    #[inline(always)]
    async fn deselect_on_error_async<L: ThreeWireChip>(
        &mut self,
        outcome: Outcome<D, C, S>,
    ) -> Outcome<D, C, S> {
        if outcome.is_err() {
            let _ = self.deselect_async::<L>(0).await;
        }
        outcome
    }
}

#[blocking_and_async]
impl<D: OutputPin + InputPin, C: OutputPin, S: OutputPin, T: AsyncDelayNs, P: Pace>
    ThreeWire<D, C, S, T, P>
{
    async fn request_async<L: ThreeWireChip>(
        &mut self,
        command: u8,
        reply: &mut [u8],
    ) -> Outcome<D, C, S> {
        let cycle = const { cycle::<L>(true) };
        self.select_async().await?;
        self.shift_out_async(command, cycle).await?;
        // High releases an open-drain pin.
        self.dio.set_high().map_err(ThreeWireError::Data)?;
        self.timer.wait_async(L::TIMING.read_wait.saturating_sub(cycle.high)).await;
        for byte in reply {
            for _ in 0..8_u8 {
                self.clk.set_low().map_err(ThreeWireError::Clock)?;
                self.rise_async(cycle).await?;
                // Sampling late gives a weak pull-up the whole cycle.
                let bit = self.dio.is_high().map_err(ThreeWireError::Data)?;
                *byte = *byte >> 1 | u8::from(bit) << 7;
            }
        }
        Ok(())
    }
}

impl<D, C, S, T, P> Sealed for ThreeWire<D, C, S, T, P> {}

#[blocking_and_async]
impl<L: ThreeWireChip, D: OutputPin, C: OutputPin, S: OutputPin, T: AsyncDelayNs, P: Pace>
    AsyncBus<L> for ThreeWire<D, C, S, T, P>
{
    type Error = ThreeWireError<D::Error, C::Error, S::Error>;

    #[inline(always)]
    async fn pause(&mut self, ns: u32) {
        self.timer.wait_async(ns).await;
    }

    /// STB rises before CLK does, so that an unfinished byte is dropped and not completed.
    async fn reset(&mut self) -> Result<(), Self::Error> {
        let high = const { cycle::<L>(false).high };
        self.timer.wait_async(high).await;
        AsyncBus::<L>::close(self).await?;
        self.clk.set_high().map_err(ThreeWireError::Clock)?;
        self.timer.wait_async(high).await;
        Ok(())
    }

    #[inline(always)]
    async fn open(&mut self, command: u8) -> Result<(), Self::Error> {
        self.select_async().await?;
        AsyncBus::<L>::send(self, command).await
    }

    async fn send(&mut self, byte: u8) -> Result<(), Self::Error> {
        let outcome = self.shift_out_async(byte, const { cycle::<L>(false) }).await;
        self.deselect_on_error_async::<L>(outcome).await
    }

    #[inline(never)]
    async fn close(&mut self) -> Result<(), Self::Error> {
        self.deselect_async::<L>(const { cycle::<L>(false).high }).await
    }
}

#[blocking_and_async]
impl<
    L: ThreeWireChip,
    D: OutputPin + InputPin,
    C: OutputPin,
    S: OutputPin,
    T: AsyncDelayNs,
    P: Pace,
> AsyncReadBus<L> for ThreeWire<D, C, S, T, P>
{
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error> {
        let outcome = self.request_async::<L>(command, reply).await;
        self.deselect_on_error_async::<L>(outcome).await?;
        AsyncBus::<L>::close(self).await
    }
}

impl<D: fmt::Debug, C: fmt::Debug, S: fmt::Debug> fmt::Display for ThreeWireError<D, C, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Data(error) => write!(f, "the DIO pin failed: {error:?}"),
            Self::Clock(error) => write!(f, "the CLK pin failed: {error:?}"),
            Self::Strobe(error) => write!(f, "the STB pin failed: {error:?}"),
        }
    }
}

impl<D: fmt::Debug, C: fmt::Debug, S: fmt::Debug> core::error::Error for ThreeWireError<D, C, S> {}
