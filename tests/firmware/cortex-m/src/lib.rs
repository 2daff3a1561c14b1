//! The pins and the delay that all measured nRF51 programs use.

#![no_std]

pub mod asynchronous;

use core::panic::PanicInfo;

use jobs::cathode;
use nrf51_hal::gpio::p0::{P0_01, P0_02, P0_03, Parts};
use nrf51_hal::gpio::{Level, OpenDrainConfig, OpenDrainIO, Output, PushPull};
use nrf51_hal::pac::Peripherals;
use tm16xx::bus::{Fastest, HalfPeriod, Spin, ThreeWire, TwoWire};

pub type Dio = P0_03<Output<OpenDrainIO>>;
pub type Clk = P0_02<Output<PushPull>>;
pub type Stb = P0_01<Output<PushPull>>;

#[inline(always)]
pub fn pins() -> (Dio, Clk, Stb) {
    // SAFETY: each program calls this once.
    let pins = Parts::new(unsafe { Peripherals::steal() }.GPIO);
    (
        pins.p0_03.into_open_drain_input_output(OpenDrainConfig::Standard0Disconnect1, Level::High),
        pins.p0_02.into_push_pull_output(Level::High),
        pins.p0_01.into_push_pull_output(Level::High),
    )
}

const HZ: u32 = 16_000_000;
pub const SPIN: Spin<HZ> = Spin;

#[inline(always)]
pub fn full_speed() -> ThreeWire<Dio, Clk, Stb, Spin<HZ>, Fastest<HZ>> {
    let (dio, clk, stb) = pins();
    ThreeWire::full_speed(dio, clk, stb, SPIN)
}

/// The bus that "Getting started" gives the clock module.
#[inline(always)]
pub fn clock_bus() -> TwoWire<Dio, Clk, Spin<HZ>, HalfPeriod<150_000>> {
    let (dio, clk, _) = pins();
    TwoWire::new(dio, clk, SPIN).with_half_period::<150_000>()
}

/// The whole of a program that measures one way of drawing.
#[inline(always)]
pub fn draw_once(draw: impl FnOnce(&mut cathode::Frame)) -> ! {
    let mut display = cathode::Display::new(full_speed());
    let Ok(()) = display.init();
    draw(display.frame_mut());
    let Ok(()) = display.flush();
    stop()
}

/// Ends a program.
#[inline(always)]
pub fn stop() -> ! {
    loop {
        cortex_m::asm::wfi();
    }
}

/// The linker keeps this only if some path can panic, and the host looks for its name.
#[inline(never)]
fn a_panic_is_reachable() -> ! {
    loop {
        cortex_m::asm::bkpt();
    }
}

#[panic_handler]
fn halt(_: &PanicInfo<'_>) -> ! {
    a_panic_is_reachable()
}
