//! A six-digit TM1620 panel on an nRF51, such as the first BBC micro:bit: it greets, then counts.
//!
//! To use it, copy this folder, point `tm16xx` in Cargo.toml at your checkout, and run
//! `rustup target add thumbv6m-none-eabi` and `cargo build --release`.

#![no_std]
#![no_main]

use core::panic::PanicInfo;

use embedded_hal::delay::DelayNs;
use nrf51_hal::gpio::{Level, p0::Parts};
use nrf51_hal::pac::Peripherals;
use tm16xx::bus::{Spin, ThreeWire};

tm16xx::tm16xx! {
    mod front { chip: TM1620, mode: Grid6Seg8 }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // SAFETY: nothing else takes the peripherals.
    let pins = Parts::new(unsafe { Peripherals::steal() }.GPIO);
    // The micro:bit's large pads 0, 1 and 2. A chip at 5 V needs a level shifter on each.
    let dio = pins.p0_03.into_push_pull_output(Level::High);
    let clk = pins.p0_02.into_push_pull_output(Level::High);
    let stb = pins.p0_01.into_push_pull_output(Level::High);

    // These pins cannot fail, so `Ok(())` is the only pattern.
    let mut delay = Spin::<16_000_000>;
    let mut display = front::Display::new(ThreeWire::new(dio, clk, stb, delay));
    let Ok(()) = display.init();
    let Ok(()) = display.show("HELLO");

    let mut count = -5_i32;
    loop {
        delay.delay_ms(100);
        let Ok(()) = display.show(count);
        count = count.wrapping_add(1);
    }
}

#[panic_handler]
fn halt(_: &PanicInfo<'_>) -> ! {
    loop {
        cortex_m::asm::wfi();
    }
}
