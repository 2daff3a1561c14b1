//! A six-digit TM1620 panel on the first BBC micro:bit, or another nRF51: it greets, then counts.
//! This program has not been tried on hardware.
//!
//! | TM1620 | micro:bit v1 |
//! | --- | --- |
//! | VDD | A 5 V supply of its own |
//! | GND | GND, and that supply's |
//! | DIN | Pad 0, through a level shifter |
//! | CLK | Pad 1, through a level shifter |
//! | STB | Pad 2, through a level shifter |
//!
//! **Do not leave out the level shifter**, whose low side goes to the 3V pad: at 5 V the chip needs
//! 3.5 V to see a high. The chip also runs from that pad with no shifter, but the pad gives only
//! 90 mA, which a bright panel can exceed.
//!
//! Copy this folder, point `tm16xx` in Cargo.toml at your checkout, and install `probe-rs`. The
//! board's USB port is its probe. Plug it in, then:
//!
//! ```sh
//! rustup target add thumbv6m-none-eabi
//! cargo build --release
//! cargo run --release    # flashes it
//! ```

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
    // The large pads 0, 1 and 2.
    let dio = pins.p0_03.into_push_pull_output(Level::High);
    let clk = pins.p0_02.into_push_pull_output(Level::High);
    let stb = pins.p0_01.into_push_pull_output(Level::High);

    // `Spin` is a delay that needs no timer. On this 16 MHz CPU, it waits at least as long as asked.
    let mut delay = Spin::<16_000_000>;
    let mut display = front::Display::new(ThreeWire::new(dio, clk, stb, delay));
    // These pins cannot fail, so `let Ok(())` needs no `else`.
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
