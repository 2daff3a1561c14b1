//! The least that an ATmega328P at 16 MHz needs to drive the bus.

#![no_std]
#![feature(asm_experimental_arch)]

use core::arch::asm;
use core::convert::Infallible;
use core::panic::PanicInfo;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use tm16xx::bus::{Fastest, HalfPeriod, Spin, ThreeWire, TwoWire};

pub const HZ: u32 = 16_000_000;

/// A bit of port B, written as avr-hal writes it, which compiles to one `sbi` or `cbi`.
pub struct Pin<const BIT: u8>;

const PINB: *mut u8 = 0x23 as *mut u8;
const DDRB: *mut u8 = 0x24 as *mut u8;
const PORTB: *mut u8 = 0x25 as *mut u8;

impl<const BIT: u8> ErrorType for Pin<BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> OutputPin for Pin<BIT> {
    #[inline(always)]
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: changes one bit of PORTB, which nothing else uses.
        unsafe { PORTB.write_volatile(PORTB.read_volatile() & !(1 << BIT)) };
        Ok(())
    }

    #[inline(always)]
    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as above.
        unsafe { PORTB.write_volatile(PORTB.read_volatile() | 1 << BIT) };
        Ok(())
    }
}

/// PB0 as avr-hal's open-drain pin: an output when low, and an input when high.
pub struct OpenDrain;

impl ErrorType for OpenDrain {
    type Error = Infallible;
}

impl OutputPin for OpenDrain {
    #[inline(always)]
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: changes one bit of DDRB, which nothing else uses.
        unsafe { DDRB.write_volatile(DDRB.read_volatile() | 1) };
        Pin::<0>.set_low()
    }

    #[inline(always)]
    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as above.
        unsafe { DDRB.write_volatile(DDRB.read_volatile() & !1) };
        Pin::<0>.set_low()
    }
}

impl InputPin for OpenDrain {
    #[inline(always)]
    fn is_high(&mut self) -> Result<bool, Infallible> {
        // SAFETY: reading PINB changes nothing.
        Ok(unsafe { PINB.read_volatile() } & 1 != 0)
    }

    #[inline(always)]
    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

/// A model of avr-hal's delay, inlined as that one is: it rounds up to whole microseconds, leaves
/// out the 20 cycles that it expects its call to take, and does not wait for 1 µs or less.
pub struct HalDelay;

impl DelayNs for HalDelay {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000));
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        const MAX_US: u32 = 4096;
        for _ in 0..us / MAX_US {
            wait_briefly(MAX_US as u16 - 1);
        }
        wait_briefly((us % MAX_US) as u16);
    }
}

#[inline(always)]
fn wait_briefly(us: u16) {
    if us > 1 {
        // SAFETY: changes only its own registers and the flags. A round takes four cycles.
        unsafe {
            asm!("1: sbiw {0}, 1", "brne 1b", inout(reg_iw) 4 * us - 5 => _, options(nostack))
        };
    }
}

/// DIO, CLK and STB on PB0, PB1 and PB2. They start low, as after a reset.
#[inline(always)]
pub fn pins() -> (Pin<0>, Pin<1>, Pin<2>) {
    // SAFETY: nothing else uses DDRB.
    unsafe { DDRB.write_volatile(0x0F) };
    (Pin, Pin, Pin)
}

#[inline(always)]
pub fn full_speed() -> ThreeWire<Pin<0>, Pin<1>, Pin<2>, Spin<HZ>, Fastest<HZ>> {
    let (dio, clk, stb) = pins();
    ThreeWire::full_speed(dio, clk, stb, Spin::<HZ>)
}

#[inline(always)]
pub fn forgiving<T: DelayNs>(delay: T) -> ThreeWire<Pin<0>, Pin<1>, Pin<2>, T> {
    let (dio, clk, stb) = pins();
    ThreeWire::new(dio, clk, stb, delay)
}

/// The bus that "Getting started" gives the clock module.
#[inline(always)]
pub fn clock_bus() -> TwoWire<OpenDrain, Pin<1>, Spin<HZ>, HalfPeriod<150_000>> {
    let Ok(()) = Pin::<1>.set_high();
    // SAFETY: nothing else uses DDRB.
    unsafe { DDRB.write_volatile(0x0E) };
    TwoWire::new(OpenDrain, Pin, Spin::<HZ>).with_half_period::<150_000>()
}

/// A three-wire bus that can read keys.
#[inline(always)]
pub fn keys_bus() -> ThreeWire<OpenDrain, Pin<1>, Pin<2>, Spin<HZ>> {
    let (_, clk, stb) = pins();
    ThreeWire::new(OpenDrain, clk, stb, Spin::<HZ>)
}

/// PB3 is high during a measured step.
#[inline(always)]
pub fn timing(on: bool) {
    let Ok(()) = if on { Pin::<3>.set_high() } else { Pin::<3>.set_low() };
}

/// simavr ends the run at a sleep that no interrupt can end.
#[inline(always)]
pub fn stop() -> ! {
    loop {
        // SAFETY: only halts the core.
        unsafe { asm!("cli", "sleep") };
    }
}

#[panic_handler]
fn halt(_: &PanicInfo<'_>) -> ! {
    stop()
}
