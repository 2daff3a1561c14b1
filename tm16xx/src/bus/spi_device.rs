//! The three-wire protocol on an SPI bus that other devices share.

use embedded_hal::digital::{ErrorType, OutputPin};
use embedded_hal::spi::Operation;
use tm16xx_macros::blocking_and_async;

use super::Sealed;
#[blocking_and_async]
use super::hal::{AsyncDelayNs, AsyncHalSpiDevice};
use super::packet::{Packet, drain_us, reorder};
use super::spi::{SpiError, Waits};
use super::wait::after_rise_us;
#[blocking_and_async]
use super::{AsyncBus, AsyncReadBus};
use crate::ThreeWireChip;

/// An embedded-hal `SpiDevice` whose chip select is STB.
///
/// ```
/// use embedded_hal_bus::spi::ExclusiveDevice;
/// use tm16xx::bus::{HeldStrobe, SpiDevice};
///
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let chip = tm16xx::sim::VirtualChip::<front::Layout>::new();
/// # let (spi, stb, delay) = (chip.spi(front::timing::MAX_CLOCK_HZ), chip.stb(), chip.delay());
/// let stb = HeldStrobe::new(stb, delay.clone(), front::timing::CLOCK_TO_STROBE_NS);
/// let device = ExclusiveDevice::new(spi, stb, delay.clone())?;
/// let bus = SpiDevice::new(device, delay);
/// let mut display = front::Display::new(bus);
/// display.init()?;
/// display.show(1234)?;
/// # assert_eq!((chip.text().trim(), chip.violations()), ("1234", vec![]));
/// # Ok(())
/// # }
/// ```
///
/// You must set the device up as follows, because embedded-hal gives a driver no way to. The
/// figures are in the generated `timing` module.
///
/// - Mode 3, at no more than `MAX_CLOCK_HZ`.
/// - SCK high before chip select falls. Linux on a Raspberry Pi and esp-hal apply the mode only at
///   the first transfer, so if chip select is a GPIO, write one byte to the bus first.
/// - At least `CLOCK_TO_STROBE_NS` from the last clock to the rise of chip select. The devices of
///   embedded-hal-bus have no such setting: give them a [`HeldStrobe`] as their pin.
/// - Support for `Operation::DelayNs` (so not `new_no_delay`), if you read keys or the chip's
///   `STROBE_TO_CLOCK_NS` is not 0.
/// - To read keys, the wiring described at [`Spi`](super::Spi).
///
/// The driver's own delay covers the power-on wait and the time that STB stays high, during which
/// the bus is free for others.
///
/// A dropped future can leave chip select low and the bus unlocked, so that this chip hears what is
/// sent to other devices. The next flush raises chip select and sends everything again.
///
/// The bus raises chip select with a transaction that has no operations, and also begins with one.
/// The devices of embedded-hal-bus and Embassy then only pulse the pin and flush the bus, and Linux
/// does nothing. None of them starts a transfer of no bytes.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SpiDevice<D, T, const LSB_FIRST: bool = false> {
    device: D,
    delay: T,
    /// A transaction has begun, and has not been seen to end.
    cut: bool,
}

impl<D, T> SpiDevice<D, T> {
    /// For a peripheral that sends the high bit first, as most do. The driver reverses the bits.
    pub const fn new(device: D, delay: T) -> Self {
        Self { device, delay, cut: false }
    }

    /// Declares that the peripheral is set to send the low bit first, so nothing is reversed.
    pub fn lsb_first(self) -> SpiDevice<D, T, true> {
        SpiDevice { device: self.device, delay: self.delay, cut: self.cut }
    }
}

impl<D, T, const LSB_FIRST: bool> SpiDevice<D, T, LSB_FIRST> {
    /// Gives back the device and the delay.
    pub fn release(self) -> (D, T) {
        (self.device, self.delay)
    }
}

/// The wait from the fall of STB to the first clock.
const fn after_select<'a, L: ThreeWireChip>() -> Operation<'a, u8> {
    Operation::DelayNs(const { Waits::new::<L>().after_select.saturating_mul(1000) })
}

#[blocking_and_async]
impl<D: AsyncHalSpiDevice, T: AsyncDelayNs, const LSB_FIRST: bool> SpiDevice<D, T, LSB_FIRST> {
    /// Runs one transaction. Unless `operations` is empty, the first is `after_select()`.
    async fn transact_async<L: ThreeWireChip>(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), SpiError<D::Error>> {
        // A device made with `new_no_delay` panics at any delay, so one of zero is left out.
        let skipped = const { (Waits::new::<L>().after_select == 0) as usize };
        let operations = operations.get_mut(skipped..).unwrap_or_default();
        self.cut = true;
        let outcome = self.device.transaction(operations).await;
        self.cut = outcome.is_err();
        self.delay.delay_us(const { Waits::new::<L>().deselected }).await;
        outcome.map_err(SpiError::Spi)
    }
}

impl<D, T, const LSB_FIRST: bool> Sealed for SpiDevice<D, T, LSB_FIRST> {}

#[blocking_and_async]
impl<L: ThreeWireChip, D: AsyncHalSpiDevice, T: AsyncDelayNs, const LSB_FIRST: bool> AsyncBus<L>
    for SpiDevice<D, T, LSB_FIRST>
{
    type Error = SpiError<D::Error>;

    async fn pause(&mut self, us: u32) {
        self.delay.delay_us(us).await;
    }

    /// A dropped transaction can leave chip select low, and only another transaction can raise it,
    /// so this runs an empty one. The wait before that keeps STB high for long enough, in case the
    /// drop came just after chip select rose.
    async fn reset(&mut self) -> Result<(), Self::Error> {
        if self.cut {
            self.delay.delay_us(const { drain_us::<L>() }).await;
        }
        self.delay.delay_us(const { Waits::new::<L>().deselected }).await;
        self.transact_async::<L>(&mut []).await
    }

    async fn write(&mut self, command: u8, data: &[u8]) -> Result<(), Self::Error> {
        const { Waits::check::<L>(false) };
        let mut packet = Packet::EMPTY;
        let bytes = packet.fill::<LSB_FIRST>(command, data);
        self.transact_async::<L>(&mut [after_select::<L>(), Operation::Write(bytes)]).await
    }
}

#[blocking_and_async]
impl<L: ThreeWireChip, D: AsyncHalSpiDevice, T: AsyncDelayNs, const LSB_FIRST: bool> AsyncReadBus<L>
    for SpiDevice<D, T, LSB_FIRST>
{
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error> {
        const { Waits::check::<L>(true) };
        // MOSI must send ones to leave DIO to the chip.
        reply.fill(u8::MAX);
        self.transact_async::<L>(&mut [
            after_select::<L>(),
            Operation::Write(&[reorder::<LSB_FIRST>(command)]),
            Operation::DelayNs(const { Waits::new::<L>().before_reply.saturating_mul(1000) }),
            Operation::TransferInPlace(reply),
        ])
        .await?;
        reply.iter_mut().for_each(|byte| *byte = reorder::<LSB_FIRST>(*byte));
        Ok(())
    }
}

/// How long 10 kΩ and 100 pF take to reach 0.8 VDD, the highest input level of the built-in chips.
/// `HeldStrobe` is not told which chip it serves, so it allows for that.
const MAX_RISE_NS: u32 = 1_610;

/// A chip-select pin that waits before it rises, for an `SpiDevice` with no setting for that.
///
/// The wait blocks, even under an async device, so `delay` is a blocking one.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct HeldStrobe<S, T> {
    stb: S,
    delay: T,
    hold_us: u32,
}

impl<S, T> HeldStrobe<S, T> {
    /// `hold_ns` is the generated `timing::CLOCK_TO_STROBE_NS`.
    #[inline]
    pub const fn new(stb: S, delay: T, hold_ns: u32) -> Self {
        Self { stb, delay, hold_us: after_rise_us(MAX_RISE_NS, hold_ns) }
    }

    /// Gives back the pin and the delay.
    pub fn release(self) -> (S, T) {
        (self.stb, self.delay)
    }
}

impl<S: ErrorType, T> ErrorType for HeldStrobe<S, T> {
    type Error = S::Error;
}

impl<S: OutputPin, T: DelayNs> OutputPin for HeldStrobe<S, T> {
    fn set_low(&mut self) -> Result<(), S::Error> {
        self.stb.set_low()
    }

    fn set_high(&mut self) -> Result<(), S::Error> {
        self.delay.delay_us(self.hold_us);
        self.stb.set_high()
    }
}
