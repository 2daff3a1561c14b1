//! A display wired to a virtual chip.

use std::any::type_name;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use tm16xx::bus::{Bus, I2c, Spi, ThreeWire, TwoWire, Uart};
use tm16xx::sim::{self, Delay, Pin, Rule, VirtualChip};
use tm16xx::{Display, Frame, HasDigits, HasStrobe, I2cChip, Layout, ThreeWireChip, UartChip};

/// A chip, and a display on it that has sent nothing yet.
pub type Rig<L, B> = (VirtualChip<L>, Display<L, B>);

/// The three-wire bus on `chip`'s pins.
pub fn three_pins<L: Layout>(chip: &VirtualChip<L>) -> ThreeWire<Pin, Pin, Pin, Delay> {
    ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay())
}

/// The two-wire bus on `chip`'s pins.
pub fn two_pins<L: Layout>(chip: &VirtualChip<L>) -> TwoWire<Pin, Pin, Delay> {
    TwoWire::new(chip.dio(), chip.clk(), chip.delay())
}

/// An SPI bus to `chip`, at 1 MHz.
pub fn spi_bus<L: Layout>(chip: &VirtualChip<L>) -> Spi<sim::Spi, Pin, Delay> {
    Spi::new(chip.spi(1_000_000), chip.stb(), chip.delay())
}

/// An I²C bus to `chip`, at 100 kHz.
pub fn i2c_bus<L: I2cChip>(chip: &VirtualChip<L>) -> I2c<sim::I2c, Delay> {
    I2c::new(chip.i2c(100_000), chip.delay())
}

/// The same, on a peripheral that needs no acknowledge.
pub fn deaf_i2c_bus<L: I2cChip>(chip: &VirtualChip<L>) -> I2c<sim::I2c, Delay> {
    I2c::new(chip.i2c(100_000).ignoring_acknowledge(), chip.delay())
}

/// A UART to `chip`, at 19200 baud, whose `flush` does not wait.
pub fn uart_bus<L: UartChip>(chip: &VirtualChip<L>) -> Uart<sim::Uart, Delay> {
    Uart::new(chip.uart(19_200).with_early_flush(), chip.delay())
}

/// On three pins.
pub fn three_wire<L: HasStrobe>() -> Rig<L, ThreeWire<Pin, Pin, Pin, Delay>> {
    on(three_pins)
}

/// On two pins.
pub fn two_wire<L: Layout>() -> Rig<L, TwoWire<Pin, Pin, Delay>>
where
    TwoWire<Pin, Pin, Delay>: Bus<L>,
{
    on(two_pins)
}

/// On an SPI bus at 1 MHz.
pub fn spi<L: ThreeWireChip>() -> Rig<L, Spi<sim::Spi, Pin, Delay>> {
    on(spi_bus)
}

/// On any bus.
pub fn on<L: Layout, B: Bus<L>>(bus: impl FnOnce(&VirtualChip<L>) -> B) -> Rig<L, B> {
    let chip = VirtualChip::new();
    let display = Display::new(bus(&chip));
    (chip, display)
}

/// After `init`, with its transactions forgotten.
pub fn ready<L: Layout, B: Bus<L>>((chip, mut display): Rig<L, B>) -> Rig<L, B> {
    display.init().unwrap();
    chip.take_transactions();
    (chip, display)
}

/// A new frame with `text` on it.
pub fn printed<L: HasDigits>(text: &str) -> Frame<L> {
    let mut frame = Frame::new();
    frame.print(text).unwrap();
    frame
}

/// A chip that has been sent `frame`.
pub fn showing<L: HasStrobe>(frame: Frame<L>) -> VirtualChip<L> {
    let (chip, mut display) = three_wire();
    *display.frame_mut() = frame;
    display.flush().unwrap();
    chip
}

/// The rules that `chip` has seen broken.
pub fn broken<L: Layout>(chip: &VirtualChip<L>) -> Vec<Rule> {
    chip.violations().iter().map(|violation| violation.rule).collect()
}

/// The rules that `chip` has seen broken. If bus `B` `was_cut` off in a byte, this leaves out the
/// rules that no driver could then have kept.
///
/// The chip drops that byte. But a two-wire stop needs CLK high, and raising CLK clocks whatever was
/// left on DIO: as the last bit of the byte, or against an acknowledge.
pub fn broken_despite_cut<L: Layout, B>(chip: &VirtualChip<L>, was_cut: bool) -> Vec<Rule> {
    let is_two_wire = type_name::<B>().contains("TwoWire");
    let is_excused = |rule: &Rule| match rule {
        Rule::UnfinishedByte => was_cut,
        Rule::UnknownCommand | Rule::DrivenAgainstChip => was_cut && is_two_wire,
        _ => false,
    };
    broken(chip).into_iter().filter(|rule| !is_excused(rule)).collect()
}

/// Polls `future` at most `polls` times, then drops it.
pub fn poll_times<T>(polls: usize, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    (0..polls).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

/// Runs `future` to its end.
pub fn block_on<T>(future: impl Future<Output = T>) -> T {
    poll_times(1_000_000, future).expect("the future hangs")
}
