//! The three-wire protocol on an SPI peripheral that the driver owns.

use core::convert::Infallible;
use core::fmt;

use embedded_hal::digital::OutputPin;
use tm16xx_macros::blocking_and_async;

#[blocking_and_async]
use super::hal::{AsyncDelayNs, AsyncSpiBus};
use super::packet::{Packet, drain_us, reorder};
use super::wait::{after_rise_us, assert_clock_keeps_moving, at_least_us};
#[blocking_and_async]
use super::{AsyncBus, AsyncReadBus};
use super::{BusError, Sealed};
use crate::ThreeWireChip;

/// An `SpiBus` for CLK and DIO, and an output pin for STB. The driver keeps STB's timing.
///
/// ```
/// use tm16xx::bus::Spi;
///
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let chip = tm16xx::sim::VirtualChip::<front::Layout>::new();
/// # let (spi, stb, delay) = (chip.spi(front::timing::MAX_CLOCK_HZ), chip.stb(), chip.delay());
/// let bus = Spi::new(spi, stb, delay);
/// let mut display = front::Display::new(bus);
/// display.init()?;
/// display.show(1234)?;
/// # assert_eq!((chip.text().trim(), chip.violations()), ("1234", vec![]));
/// # Ok(())
/// # }
/// ```
///
/// Set the peripheral to mode 3, at no more than the generated `timing::MAX_CLOCK_HZ`. To read
/// keys, connect MISO to DIO, and MOSI to DIO as an open-drain output or through a diode with its
/// cathode at MOSI.
///
/// Some peripherals keep SCK low until their first transfer, and the chip would take its rise for a
/// bit. So the bus clocks one byte while STB is high, before its first transaction and whenever
/// the driver starts the chip again.
///
/// Drop an async call only if the HAL's transfers are safe to cancel, which embedded-hal-async does
/// not promise. The next flush then waits for the transfer that was cut, and sends everything
/// again.
///
/// Some HALs need care:
///
/// - **avr-hal** defaults to mode 1 at 4 MHz, so set both. It cannot go as slow as the FD628's 95 kHz.
/// - **embassy-stm32, stm32f1xx-hal and stm32f4xx-hal** take the nearest clock divider, which can turn
///   1 MHz into 1.31 MHz. Ask for half of the chip's limit.
/// - **Embassy's shared SPI bus** needs its `time` feature to wait inside a transaction.
/// - **On Linux**, `HeldStrobe` cannot wrap the kernel's chip select. Use `Spi`, with a GPIO as STB.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spi<B, S, T, const LSB_FIRST: bool = false> {
    spi: B,
    stb: S,
    delay: T,
    /// A transaction has begun, and has not been seen to end.
    cut: bool,
}

/// What can go wrong on [`Spi`] or [`SpiDevice`](super::SpiDevice).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SpiError<E, S = Infallible> {
    /// The error of the SPI bus or device.
    Spi(E),
    /// The error of the STB pin.
    Strobe(S),
}

impl<B, S: OutputPin, T> Spi<B, S, T> {
    /// For a peripheral that sends the high bit first, as most do. The driver reverses the bits.
    pub const fn new(spi: B, stb: S, delay: T) -> Self {
        Self { spi, stb, delay, cut: false }
    }

    /// Declares that the peripheral is set to send the low bit first, so nothing is reversed.
    pub fn lsb_first(self) -> Spi<B, S, T, true> {
        Spi { spi: self.spi, stb: self.stb, delay: self.delay, cut: self.cut }
    }
}

impl<B, S, T, const LSB_FIRST: bool> Spi<B, S, T, LSB_FIRST> {
    /// Gives back the SPI bus, STB and the delay.
    pub fn release(self) -> (B, S, T) {
        (self.spi, self.stb, self.delay)
    }
}

/// The waits that both SPI buses make around STB, in microseconds. The peripheral's rate, which the
/// user keeps within the generated `MAX_CLOCK_HZ`, covers the chip's other minimum times.
pub(super) struct Waits {
    pub after_select: u32,
    pub before_reply: u32,
    pub before_deselect: u32,
    pub deselected: u32,
}

impl Waits {
    pub const fn new<L: ThreeWireChip>() -> Self {
        let timing = L::CHIP.timing;
        Self {
            after_select: at_least_us(timing.strobe_to_clock),
            before_reply: after_rise_us(timing.rise, timing.read_wait),
            before_deselect: after_rise_us(timing.rise, timing.clock_to_strobe),
            deselected: after_rise_us(timing.rise, timing.strobe_high),
        }
    }

    /// Stops the build if the chip's clock would stall even at the highest rate that it allows.
    pub const fn check<L: ThreeWireChip>(reading: bool) {
        let pause_us = if reading { Self::new::<L>().before_reply } else { 0 };
        let half_period = L::CHIP.timing.square_wave_period().div_ceil(2);
        assert_clock_keeps_moving(
            L::CHIP.timing,
            half_period.saturating_add(pause_us.saturating_mul(1000)),
        );
    }
}

#[blocking_and_async]
impl<B: AsyncSpiBus, S: OutputPin, T: AsyncDelayNs, const LSB_FIRST: bool> Spi<B, S, T, LSB_FIRST> {
    async fn select_async<L: ThreeWireChip>(&mut self) -> Result<(), SpiError<B::Error, S::Error>> {
        self.cut = true;
        self.stb.set_low().map_err(SpiError::Strobe)?;
        if const { Waits::new::<L>().after_select > 0 } {
            self.delay.delay_us(const { Waits::new::<L>().after_select }).await;
        }
        Ok(())
    }

    /// Raises STB after `transfer`, even if that failed, and returns the first error. A transfer
    /// may return with bits still to go, so the bus is flushed first.
    async fn deselect_async<L: ThreeWireChip>(
        &mut self,
        transfer: Result<(), B::Error>,
    ) -> Result<(), SpiError<B::Error, S::Error>> {
        let flushed = self.spi.flush().await;
        self.delay.delay_us(const { Waits::new::<L>().before_deselect }).await;
        let raised = self.stb.set_high();
        self.delay.delay_us(const { Waits::new::<L>().deselected }).await;
        transfer.and(flushed).map_err(SpiError::Spi)?;
        self.cut = false;
        raised.map_err(SpiError::Strobe)
    }

    async fn request_async<L: ThreeWireChip>(
        &mut self,
        command: u8,
        reply: &mut [u8],
    ) -> Result<(), B::Error> {
        self.spi.write(&[reorder::<LSB_FIRST>(command)]).await?;
        self.spi.flush().await?;
        self.delay.delay_us(const { Waits::new::<L>().before_reply }).await;
        // MOSI must send ones to leave DIO to the chip. `read` would send whatever the HAL likes.
        reply.fill(u8::MAX);
        self.spi.transfer_in_place(reply).await?;
        reply.iter_mut().for_each(|byte| *byte = reorder::<LSB_FIRST>(*byte));
        Ok(())
    }
}

impl<B, S, T, const LSB_FIRST: bool> Sealed for Spi<B, S, T, LSB_FIRST> {}

#[blocking_and_async]
impl<L: ThreeWireChip, B: AsyncSpiBus, S: OutputPin, T: AsyncDelayNs, const LSB_FIRST: bool>
    AsyncBus<L> for Spi<B, S, T, LSB_FIRST>
{
    type Error = SpiError<B::Error, S::Error>;

    async fn pause(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }

    /// Raises STB, and then clocks a byte that the chip ignores, so that SCK is left high.
    async fn reset(&mut self) -> Result<(), Self::Error> {
        if self.cut {
            self.delay.delay_us(const { drain_us::<L>() }).await;
        }
        self.deselect_async::<L>(Ok(())).await?;
        self.cut = true;
        // Ones leave DIO released. They are in a variable, since some DMA cannot read flash.
        let ones = [u8::MAX];
        let transfer = self.spi.write(&ones).await;
        self.deselect_async::<L>(transfer).await
    }

    async fn write(&mut self, command: u8, data: &[u8]) -> Result<(), Self::Error> {
        const { Waits::check::<L>(false) };
        self.select_async::<L>().await?;
        let mut packet = Packet::EMPTY;
        let transfer = self.spi.write(packet.fill::<LSB_FIRST>(command, data)).await;
        self.deselect_async::<L>(transfer).await
    }
}

#[blocking_and_async]
impl<L: ThreeWireChip, B: AsyncSpiBus, S: OutputPin, T: AsyncDelayNs, const LSB_FIRST: bool>
    AsyncReadBus<L> for Spi<B, S, T, LSB_FIRST>
{
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error> {
        const { Waits::check::<L>(true) };
        self.select_async::<L>().await?;
        let transfer = self.request_async::<L>(command, reply).await;
        self.deselect_async::<L>(transfer).await
    }
}

impl<E: fmt::Debug, S: fmt::Debug> fmt::Display for SpiError<E, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(error) => write!(f, "the SPI transfer failed: {error:?}"),
            Self::Strobe(error) => write!(f, "the STB pin failed: {error:?}"),
        }
    }
}

impl<E: fmt::Debug, S: fmt::Debug> core::error::Error for SpiError<E, S> {}
impl<E: fmt::Debug, S: fmt::Debug> BusError for SpiError<E, S> {}
impl<E, S> Sealed for SpiError<E, S> {}
