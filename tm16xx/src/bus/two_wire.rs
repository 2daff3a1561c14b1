//! CLK and DIO on GPIO pins, with start and stop conditions.

use core::fmt;

use embedded_hal::digital::{ErrorType, OutputPin};
use tm16xx_macros::blocking_and_async;

use super::dio::ReadableDio;
#[blocking_and_async]
use super::hal::AsyncDelayNs;
use super::pace::{ExactDelay, Fastest, Forgiving, HalfPeriod, Pace, Slowed, Timer};
use super::wait::{Cycle, assert_clock_keeps_moving};
#[blocking_and_async]
use super::{AsyncBus, AsyncReadBus};
use super::{BusError, PinError, Sealed, drive};
use crate::TwoWireChip;
use crate::records::{Wires, max};

/// The two-wire bus, bit-banged on two pins.
///
/// ```
/// use tm16xx::bus::TwoWire;
///
/// tm16xx::tm16xx! { mod front { chip: TM1637, panel: FourDigitClock } }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let chip = tm16xx::sim::VirtualChip::<front::Layout>::new();
/// # let (dio, clk, delay) = (chip.dio(), chip.clk(), chip.delay());
/// // The common TM1637 modules have 10 nF on each line, which needs a slow clock.
/// let bus = TwoWire::new(dio, clk, delay).with_half_period::<150_000>();
/// let mut display = front::Display::new(bus);
/// display.init()?;
/// display.show(1234)?;
/// # assert_eq!((chip.text().trim(), chip.violations()), ("1234", vec![]));
/// # Ok(())
/// # }
/// ```
///
/// If the chip acknowledges bytes, or to read keys, `dio` must be open drain with a pull-up, and
/// an `InputPin` as well. Otherwise any output pin will do.
///
/// This bus drives the I²C chips too. The other two-wire chips have no address and send the low bit
/// first, so they cannot share their pins with I²C devices.
///
/// Ending a transaction takes one more clock. So after a pin error or a dropped future, the byte
/// that was cut off can reach the chip with a wrong last bit, just before everything is sent again.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TwoWire<D, C, T, P = Forgiving> {
    dio: D,
    clk: C,
    timer: Timer<T, P>,
}

/// What can go wrong on a [`TwoWire`] bus.
// With the variants in this order, `Ok` is stored as 0 when the pins cannot fail. Zero takes the least
// flash to test, on AVR and on Cortex-M0.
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

/// Whether the bus samples its DIO pin `D` for an acknowledge. A layout chooses `Checked` or
/// `Unchecked`, so `D` has to be an `InputPin` only when the chip acknowledges.
pub trait Sampling<D: ErrorType> {
    const CHECKED: bool;
    fn is_high(dio: &mut D) -> Result<bool, D::Error>;
}

#[doc(hidden)]
#[derive(Debug)]
pub enum Checked {}

#[doc(hidden)]
#[derive(Debug)]
pub enum Unchecked {}

impl<D: ReadableDio> Sampling<D> for Checked {
    const CHECKED: bool = true;

    fn is_high(dio: &mut D) -> Result<bool, D::Error> {
        dio.is_high()
    }
}

impl<D: ErrorType> Sampling<D> for Unchecked {
    const CHECKED: bool = false;

    /// Nothing is sampled, so DIO is taken to be as the pull-up leaves it.
    fn is_high(_: &mut D) -> Result<bool, D::Error> {
        Ok(true)
    }
}

impl<D: OutputPin, C: OutputPin, T> TwoWire<D, C, T> {
    /// Takes the pins, at any level, and leaves them alone until the first transaction.
    ///
    /// It keeps the chip's timing with [`Spin`](super::Spin) or any delay that counts
    /// microseconds, and with open-drain lines of up to 10 kΩ and 100 pF.
    pub const fn new(dio: D, clk: C, delay: T) -> Self {
        Self { dio, clk, timer: Timer { delay, pace: Forgiving } }
    }
}

impl<D: OutputPin, C: OutputPin, T, const HZ: u32> TwoWire<D, C, T, Fastest<HZ>> {
    /// Makes a bus that runs at the chip's own limits, unlike [`new`](TwoWire::new). It needs
    /// [`Spin`](super::Spin) and lines that rise at once: short wires, no filter capacitors, and
    /// 1 kΩ on an open-drain DIO.
    pub const fn full_speed(dio: D, clk: C, delay: T) -> Self
    where
        T: ExactDelay<HZ>,
    {
        Self { dio, clk, timer: Timer { delay, pace: Fastest } }
    }
}

impl<D, C, T, P> TwoWire<D, C, T, P> {
    /// Leaves at least `NS` nanoseconds between any two edges, for long wires and for modules with
    /// filter capacitors. It is never faster than [`new`](TwoWire::new).
    pub fn with_half_period<const NS: u32>(self) -> TwoWire<D, C, T, HalfPeriod<NS>> {
        self.with_pace(HalfPeriod)
    }

    /// Does what [`with_half_period`](Self::with_half_period) does, for a time that is known only at
    /// run time.
    #[inline]
    pub fn with_half_period_ns(self, ns: u32) -> TwoWire<D, C, T, Slowed> {
        self.with_pace(Slowed::new(ns))
    }

    /// Gives back DIO, CLK and the delay.
    pub fn release(self) -> (D, C, T) {
        (self.dio, self.clk, self.timer.delay)
    }

    fn with_pace<Q>(self, pace: Q) -> TwoWire<D, C, T, Q> {
        let (dio, clk, delay) = self.release();
        TwoWire { dio, clk, timer: Timer { delay, pace } }
    }
}

/// What is asked of the delay at each place in a transaction. A wait that ends in an edge counts the
/// instruction that makes the edge as time already spent.
struct Waits {
    started: u32,
    /// The low half of a clock cycle, before and after DIO changes.
    hold: u32,
    setup: u32,
    high: u32,
    /// Added to a clock's high half, so that a bit which the chip presents at the rise can settle.
    before_sample: u32,
    /// This wait and the next are added to a clock's high half too.
    before_reply: u32,
    before_stop: u32,
    stopped: u32,
    /// Long enough for any edge to follow any other.
    anything: u32,
}

impl Waits {
    const fn new<L: TwoWireChip, P: Pace>(reading: bool) -> Self {
        let (timing, margins) = (L::CHIP.timing, P::MARGINS);
        let Cycle { low, high } = Cycle::new(timing, margins, reading, timing.data_hold);
        let start_stop = margins.after_rise(timing, timing.start_stop);
        let to_reply = margins.after_rise(timing, timing.read_wait).saturating_sub(high);
        let longest = timing.read_clock_period.saturating_add(timing.read_wait);
        Self {
            started: margins.wait(timing.start_stop, 1),
            hold: margins.wait(timing.data_hold, 1),
            setup: margins.wait(low.saturating_sub(timing.data_hold), 1),
            high: margins.wait(high, 1),
            before_sample: margins.wait(margins.after_rise(timing, timing.output_delay), 0),
            before_reply: margins.wait(to_reply, 0),
            before_stop: margins.wait(start_stop.saturating_sub(high), 0),
            stopped: margins.wait(max(start_stop, margins.after_rise(timing, timing.bus_free)), 1),
            anything: margins.wait(longest.saturating_add(high).saturating_add(start_stop), 0),
        }
    }

    /// Stops the build if these waits would stall the chip's clock.
    const fn check<L: TwoWireChip, P: Pace>(reading: bool) {
        let Self { hold, setup, high, before_sample, before_reply, .. } =
            Self::new::<L, P>(reading);
        let high =
            if reading { high.saturating_add(max(before_sample, before_reply)) } else { high };
        let longest = max(hold.saturating_add(setup), high);
        assert_clock_keeps_moving(L::CHIP.timing, P::MARGINS.in_ns(longest));
    }
}

/// Of the two-wire buses, only I²C sends the high bit first.
const fn high_bit_first<L: TwoWireChip>() -> bool {
    matches!(L::CHIP.wires, Wires::TwoWire { high_bit_first: true, .. })
}

const fn ninth_clock<L: TwoWireChip>() -> bool {
    matches!(L::CHIP.wires, Wires::TwoWire { ninth_clock: true, .. })
}

/// The most clocks in a row for which a chip can hold DIO low: an acknowledge, a byte of its reply and
/// another acknowledge.
const MAX_CLOCKS_HELD: u8 = 10;

#[blocking_and_async]
impl<D: OutputPin, C: OutputPin, T: AsyncDelayNs, P: Pace> TwoWire<D, C, T, P> {
    /// Makes one clock cycle with DIO set to `high`. Returns the level of DIO just before CLK rose,
    /// since some chips end their acknowledge at that edge.
    async fn clock_async<L: TwoWireChip, S: Sampling<D>, const READING: bool>(
        &mut self,
        high: bool,
    ) -> Outcome<bool, D, C> {
        self.clk.set_low().map_err(TwoWireError::Clock)?;
        // If DIO moved before the chip saw CLK low, it would read as a start or a stop.
        self.timer.wait_async(const { Waits::new::<L, P>(READING).hold }).await;
        drive(&mut self.dio, high).map_err(TwoWireError::Data)?;
        self.timer.wait_async(const { Waits::new::<L, P>(READING).setup }).await;
        let level = S::is_high(&mut self.dio).map_err(TwoWireError::Data)?;
        self.clk.set_high().map_err(TwoWireError::Clock)?;
        self.timer.wait_async(const { Waits::new::<L, P>(READING).high }).await;
        Ok(level)
    }

    async fn start_async<L: TwoWireChip>(&mut self) -> Outcome<(), D, C> {
        self.dio.set_low().map_err(TwoWireError::Data)?;
        self.timer.wait_async(const { Waits::new::<L, P>(false).started }).await;
        Ok(())
    }

    /// Sends a byte. If the chip has a ninth clock, that follows with DIO released.
    async fn shift_out_async<L, const READING: bool>(&mut self, byte: u8) -> Outcome<(), D, C>
    where
        L: TwoWireChip<Acknowledge: Sampling<D>>,
    {
        let mut bits = byte;
        let mut high = false;
        for _ in 0..const { 8 + ninth_clock::<L>() as u8 } {
            // Ones are shifted in behind the byte, so the ninth bit releases DIO.
            let bit;
            (bit, bits) = match const { high_bit_first::<L>() } {
                true => (bits & 0x80, bits << 1 | 0x01),
                false => (bits & 0x01, bits >> 1 | 0x80),
            };
            high = self.clock_async::<L, L::Acknowledge, READING>(bit != 0).await?;
        }
        if L::Acknowledge::CHECKED && high {
            // Only a stop ends a transfer. Without one, the chip would take other clocks as data.
            self.stop_async::<L, READING>().await?;
            return Err(TwoWireError::NoAcknowledge);
        }
        Ok(())
    }

    /// Brings DIO low under a clock, and releases it while CLK is high.
    async fn stop_async<L, const READING: bool>(&mut self) -> Outcome<(), D, C>
    where
        L: TwoWireChip<Acknowledge: Sampling<D>>,
    {
        self.clock_async::<L, L::Acknowledge, READING>(false).await?;
        self.timer.wait_async(const { Waits::new::<L, P>(READING).before_stop }).await;
        self.dio.set_high().map_err(TwoWireError::Data)?;
        self.timer.wait_async(const { Waits::new::<L, P>(READING).stopped }).await;
        // A line that is stuck low would have acknowledged everything.
        let released = L::Acknowledge::is_high(&mut self.dio).map_err(TwoWireError::Data)?;
        if released { Ok(()) } else { Err(TwoWireError::DataStuckLow) }
    }
}

#[blocking_and_async]
impl<D: OutputPin + ReadableDio, C: OutputPin, T: AsyncDelayNs, P: Pace> TwoWire<D, C, T, P> {
    /// Clocks one bit of a reply. Some chips present a bit when CLK falls and others when it rises.
    /// Both kinds hold the bit until CLK falls again, so it is sampled at the end of the high half.
    async fn read_bit_async<L: TwoWireChip>(&mut self) -> Outcome<bool, D, C> {
        self.clock_async::<L, Unchecked, true>(true).await?;
        self.timer.wait_async(const { Waits::new::<L, P>(true).before_sample }).await;
        self.dio.is_high().map_err(TwoWireError::Data)
    }
}

impl<D, C, T, P> Sealed for TwoWire<D, C, T, P> {}

#[blocking_and_async]
impl<L, D: OutputPin, C: OutputPin, T: AsyncDelayNs, P: Pace> AsyncBus<L> for TwoWire<D, C, T, P>
where
    L: TwoWireChip<Acknowledge: Sampling<D>>,
{
    type Error = TwoWireError<D::Error, C::Error>;

    async fn pause(&mut self, us: u32) {
        self.timer.delay.delay_us(us).await;
    }

    /// Sends stops until the chip, which may have been left in a read, lets one through.
    async fn reset(&mut self) -> Result<(), Self::Error> {
        // A chip with keys but no acknowledge may be holding DIO, which is not sampled here. Such a
        // chip gets the largest number of stops that it could need.
        let blind = const { L::CHIP.key_scan.is_some() && !L::Acknowledge::CHECKED };
        let mut tries_left = MAX_CLOCKS_HELD;
        // If CLK was left high, releasing DIO is already a stop, and the chip gets no stray clock.
        self.timer.wait_async(const { Waits::new::<L, P>(true).anything }).await;
        self.dio.set_high().map_err(TwoWireError::Data)?;
        loop {
            self.timer.wait_async(const { Waits::new::<L, P>(true).anything }).await;
            match self.stop_async::<L, false>().await {
                Err(TwoWireError::DataStuckLow) if tries_left > 0 => {}
                Ok(()) if blind && tries_left > 0 => {}
                outcome => return outcome,
            }
            tries_left -= 1;
        }
    }

    async fn write(&mut self, command: u8, data: &[u8]) -> Result<(), Self::Error> {
        const { Waits::check::<L, P>(false) };
        self.start_async::<L>().await?;
        let (mut byte, mut data) = (command, data.iter());
        loop {
            self.shift_out_async::<L, false>(byte).await?;
            let Some(&next) = data.next() else { break };
            byte = next;
        }
        self.stop_async::<L, false>().await
    }
}

#[blocking_and_async]
impl<L, D: OutputPin + ReadableDio, C: OutputPin, T: AsyncDelayNs, P: Pace> AsyncReadBus<L>
    for TwoWire<D, C, T, P>
where
    L: TwoWireChip<Acknowledge: Sampling<D>>,
{
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error> {
        const { Waits::check::<L, P>(true) };
        self.start_async::<L>().await?;
        self.shift_out_async::<L, true>(command).await?;
        self.timer.wait_async(const { Waits::new::<L, P>(true).before_reply }).await;
        let mut left = reply.len();
        for byte in reply {
            for _ in 0..8_u8 {
                let bit = u8::from(self.read_bit_async::<L>().await?);
                *byte = match const { high_bit_first::<L>() } {
                    true => *byte << 1 | bit,
                    false => *byte >> 1 | bit << 7,
                };
            }
            left -= 1;
            // On I²C the MCU pulls DIO low in the ninth clock to ask for another byte. The other
            // chips acknowledge their own reply. Their datasheets show that only in a diagram, so
            // the driver does not check for it.
            let asks_for_more = const { high_bit_first::<L>() } && left > 0;
            if const { ninth_clock::<L>() } {
                self.clock_async::<L, Unchecked, true>(!asks_for_more).await?;
            }
        }
        self.stop_async::<L, true>().await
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
impl<D: fmt::Debug, C: fmt::Debug> BusError for TwoWireError<D, C> {}
impl<D, C> Sealed for TwoWireError<D, C> {}
