//! STB, CLK and DIO on GPIO pins.

use core::fmt;

use embedded_hal::digital::OutputPin;
use tm16xx_macros::blocking_and_async;

use super::dio::ReadableDio;
#[blocking_and_async]
use super::hal::AsyncDelayNs;
use super::pace::{ExactDelay, Fastest, Forgiving, HalfPeriod, Pace, Slowed, Timer};
use super::pieces::Pieces;
use super::wait::{Cycle, assert_clock_keeps_moving};
#[blocking_and_async]
use super::{AsyncBus, AsyncReadBus};
use super::{BusError, PinError, Sealed, drive};
use crate::HasStrobe;
use crate::asm::{count_down, split_low_bit};
use crate::records::max;

/// The three-wire bus, bit-banged on any three output pins. The pins go to the chip's DIO, CLK and
/// STB, which an LCD chip calls DATA, WR and CS.
///
/// ```
/// use tm16xx::bus::ThreeWire;
///
/// tm16xx::tm16xx! { mod front { chip: TM1616 } }
///
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let chip = tm16xx::sim::VirtualChip::<front::Layout>::new();
/// # let (dio, clk, stb, delay) = (chip.dio(), chip.clk(), chip.stb(), chip.delay());
/// let bus = ThreeWire::new(dio, clk, stb, delay);
/// let mut display = front::Display::new(bus);
/// display.init()?;
/// display.show(1234)?;
/// # assert_eq!((chip.text().trim(), chip.violations()), ("1234", vec![]));
/// # Ok(())
/// # }
/// ```
///
/// To read keys, `dio` must be open drain with a pull-up, and an `InputPin` as well.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ThreeWire<D, C, S, T, P = Forgiving> {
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
    /// Takes the pins, at any level, and leaves them alone until the first transaction. If other
    /// chips share CLK and DIO, create STB high, or this chip would take their traffic meanwhile.
    ///
    /// It keeps the chip's timing with [`Spin`](super::Spin) or any delay that counts
    /// microseconds, and with open-drain lines of up to 10 kΩ and 100 pF.
    pub const fn new(dio: D, clk: C, stb: S, delay: T) -> Self {
        Self { dio, clk, stb, timer: Timer { delay, pace: Forgiving } }
    }
}

impl<D: OutputPin, C: OutputPin, S: OutputPin, T, const HZ: u32>
    ThreeWire<D, C, S, T, Fastest<HZ>>
{
    /// Makes a bus that runs at the chip's own limits, unlike [`new`](ThreeWire::new). It needs
    /// [`Spin`](super::Spin), push-pull pins and short wires.
    pub const fn full_speed(dio: D, clk: C, stb: S, delay: T) -> Self
    where
        T: ExactDelay<HZ>,
    {
        Self { dio, clk, stb, timer: Timer { delay, pace: Fastest } }
    }
}

impl<D, C, S, T, P> ThreeWire<D, C, S, T, P> {
    /// Leaves at least `NS` nanoseconds between any two edges of CLK or STB, for long wires and for
    /// modules with filter capacitors. It is never faster than [`new`](ThreeWire::new).
    ///
    /// A few chips limit how long CLK may stand still. For those, a half period that is too long
    /// fails `cargo build`, though not `cargo check`. The TM1622's limit is 125 µs, so this builds:
    ///
    /// ```
    /// # tm16xx::tm16xx! { mod lcd { chip: TM1622 } }
    /// # fn main() {
    /// # let chip = tm16xx::sim::VirtualChip::<lcd::Layout>::new();
    /// # let bus = tm16xx::bus::ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
    /// let started = lcd::Display::new(bus.with_half_period::<122_000>()).init();
    /// # assert_eq!((started, chip.violations()), (Ok(()), vec![]));
    /// # }
    /// ```
    ///
    /// This does not build:
    ///
    /// ```compile_fail,E0080
    /// # tm16xx::tm16xx! { mod lcd { chip: TM1622 } }
    /// # fn main() {
    /// # let chip = tm16xx::sim::VirtualChip::<lcd::Layout>::new();
    /// # let bus = tm16xx::bus::ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
    /// let started = lcd::Display::new(bus.with_half_period::<150_000>()).init();
    /// # }
    /// ```
    pub fn with_half_period<const NS: u32>(self) -> ThreeWire<D, C, S, T, HalfPeriod<NS>> {
        self.with_pace(HalfPeriod)
    }

    /// Does what [`with_half_period`](Self::with_half_period) does, for a time that is known only
    /// at run time. Nothing checks that time against the chip's `timing::MAX_CLOCK_HALF_NS`.
    #[inline]
    pub fn with_half_period_ns(self, ns: u32) -> ThreeWire<D, C, S, T, Slowed> {
        self.with_pace(Slowed::new(ns))
    }

    /// Gives back DIO, CLK, STB and the delay.
    pub fn release(self) -> (D, C, S, T) {
        (self.dio, self.clk, self.stb, self.timer.delay)
    }

    fn with_pace<Q>(self, pace: Q) -> ThreeWire<D, C, S, T, Q> {
        let (dio, clk, stb, delay) = self.release();
        ThreeWire { dio, clk, stb, timer: Timer { delay, pace } }
    }
}

/// What is asked of the delay at each place in a transaction. Making an edge takes an instruction,
/// so a wait that ends in an edge counts at least that one instruction as time already spent.
struct Waits {
    after_select: u32,
    /// The two halves of the clock while sending, when DIO needs no time to rise. The comments in
    /// `shift_out` list the instructions that each half counts.
    send_low: u32,
    send_high: u32,
    /// The halves of any other clock cycle.
    low: u32,
    high: u32,
    /// This wait and the next are added to a clock's high half.
    before_reply: u32,
    before_deselect: u32,
    deselected: u32,
}

impl Waits {
    const fn new<L: HasStrobe, P: Pace>(reading: bool) -> Self {
        let (timing, margins) = (L::CHIP.timing, P::MARGINS);
        let Cycle { low, high } = Cycle::new(timing, margins, reading, 0);
        let least_low = max(timing.clock_low, timing.period(reading).saturating_sub(high));
        let to_reply = margins.after_rise(timing, timing.read_wait).saturating_sub(high);
        let to_strobe = margins.after_rise(timing, timing.clock_to_strobe).saturating_sub(high);
        Self {
            after_select: margins.wait(timing.strobe_to_clock, 1),
            send_low: max(margins.wait(least_low, 5), margins.wait(timing.data_setup, 1)),
            send_high: margins.wait(high, 4),
            low: margins.wait(low, 1),
            high: margins.wait(high, 1),
            before_reply: margins.wait(to_reply, 0),
            before_deselect: margins.wait(to_strobe, 0),
            deselected: margins.wait(margins.after_rise(timing, timing.strobe_high), 1),
        }
    }

    /// Stops the build if these waits would stall the chip's clock.
    const fn check<L: HasStrobe, P: Pace>(reading: bool) {
        let Self { low, high, before_reply, .. } = Self::new::<L, P>(reading);
        let high = if reading { high.saturating_add(before_reply) } else { high };
        assert_clock_keeps_moving(L::CHIP.timing, P::MARGINS.in_ns(max(low, high)));
    }
}

#[blocking_and_async]
impl<D: OutputPin, C: OutputPin, S: OutputPin, T: AsyncDelayNs, P: Pace> ThreeWire<D, C, S, T, P> {
    async fn select_async<L: HasStrobe>(&mut self) -> Outcome<D, C, S> {
        self.stb.set_low().map_err(ThreeWireError::Strobe)?;
        self.timer.wait_async(const { Waits::new::<L, P>(false).after_select }).await;
        Ok(())
    }

    async fn shift_out_async<L: HasStrobe, const READING: bool>(
        &mut self,
        mut bits: u8,
    ) -> Outcome<D, C, S> {
        let mut left = L::Pieces::WIDTH;
        loop {
            self.clk.set_low().map_err(ThreeWireError::Clock)?;
            // `send_low` counts five cycles here: two for the split, one for the test of the bit,
            // and one each for the writes to DIO and CLK.
            let one;
            (one, bits) = split_low_bit(bits);
            drive(&mut self.dio, one).map_err(ThreeWireError::Data)?;
            if one && const { !P::MARGINS.is_exact() } {
                self.timer.wait_async(const { Waits::new::<L, P>(READING).low }).await;
            } else {
                self.timer.wait_async(const { Waits::new::<L, P>(READING).send_low }).await;
            }
            self.clk.set_high().map_err(ThreeWireError::Clock)?;
            // `send_high` counts four: the count, its test, the branch and the next write to CLK.
            self.timer.wait_async(const { Waits::new::<L, P>(READING).send_high }).await;
            left = count_down(left);
            if left == 0 {
                return Ok(());
            }
        }
    }

    /// Raises STB, after a clock's high half. Every transaction ends here, so on AVR one copy that
    /// is called takes less flash than several that are inlined.
    #[inline(never)]
    async fn deselect_async<L: HasStrobe>(&mut self) -> Outcome<D, C, S> {
        self.timer.wait_async(const { Waits::new::<L, P>(false).before_deselect }).await;
        self.stb.set_high().map_err(ThreeWireError::Strobe)?;
        self.timer.wait_async(const { Waits::new::<L, P>(false).deselected }).await;
        Ok(())
    }

    async fn wait_high_async<L: HasStrobe>(&mut self) {
        self.timer.wait_async(const { Waits::new::<L, P>(false).high }).await;
    }

    /// Tries to raise STB after a failure. If it stayed low, this chip would hear what is sent to
    /// other chips on the same wires.
    async fn abandon_async<L: HasStrobe>(&mut self) {
        self.wait_high_async::<L>().await;
        let _ = self.deselect_async::<L>().await;
    }
}

#[blocking_and_async]
impl<D: OutputPin + ReadableDio, C: OutputPin, S: OutputPin, T: AsyncDelayNs, P: Pace>
    ThreeWire<D, C, S, T, P>
{
    async fn request_async<L: HasStrobe>(
        &mut self,
        command: u8,
        reply: &mut [u8],
    ) -> Outcome<D, C, S> {
        self.select_async::<L>().await?;
        self.shift_out_async::<L, true>(command).await?;
        // Setting an open-drain pin high releases DIO to the chip.
        self.dio.set_high().map_err(ThreeWireError::Data)?;
        self.timer.wait_async(const { Waits::new::<L, P>(true).before_reply }).await;
        for byte in reply {
            for _ in 0..8_u8 {
                self.clk.set_low().map_err(ThreeWireError::Clock)?;
                self.timer.wait_async(const { Waits::new::<L, P>(true).low }).await;
                self.clk.set_high().map_err(ThreeWireError::Clock)?;
                self.timer.wait_async(const { Waits::new::<L, P>(true).high }).await;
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
impl<L: HasStrobe, D: OutputPin, C: OutputPin, S: OutputPin, T: AsyncDelayNs, P: Pace> AsyncBus<L>
    for ThreeWire<D, C, S, T, P>
{
    type Error = ThreeWireError<D::Error, C::Error, S::Error>;

    async fn pause(&mut self, us: u32) {
        self.timer.delay.delay_us(us).await;
    }

    /// STB rises before CLK does, so that an unfinished byte is dropped and not completed.
    async fn reset(&mut self) -> Result<(), Self::Error> {
        self.wait_high_async::<L>().await;
        self.deselect_async::<L>().await?;
        self.clk.set_high().map_err(ThreeWireError::Clock)?;
        self.wait_high_async::<L>().await;
        Ok(())
    }

    async fn write(&mut self, command: u8, data: &[u8]) -> Result<(), Self::Error> {
        const { Waits::check::<L, P>(false) };
        self.select_async::<L>().await?;
        let ((mut piece, mut pieces), mut data) = (L::Pieces::first(command, data), data.iter());
        loop {
            if let Err(error) = self.shift_out_async::<L, false>(piece).await {
                self.abandon_async::<L>().await;
                return Err(error);
            }
            let Some(next) = pieces.next(&mut data) else { break };
            piece = next;
        }
        self.deselect_async::<L>().await
    }
}

#[blocking_and_async]
impl<L: HasStrobe, D: OutputPin + ReadableDio, C: OutputPin, S: OutputPin, T: AsyncDelayNs, P: Pace>
    AsyncReadBus<L> for ThreeWire<D, C, S, T, P>
{
    async fn read(&mut self, command: u8, reply: &mut [u8]) -> Result<(), Self::Error> {
        const { Waits::check::<L, P>(true) };
        if let Err(error) = self.request_async::<L>(command, reply).await {
            self.abandon_async::<L>().await;
            return Err(error);
        }
        self.deselect_async::<L>().await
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
impl<D: fmt::Debug, C: fmt::Debug, S: fmt::Debug> BusError for ThreeWireError<D, C, S> {}
impl<D, C, S> Sealed for ThreeWireError<D, C, S> {}
