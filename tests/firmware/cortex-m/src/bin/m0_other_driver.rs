//! The two-wire job on tm1637-embedded-hal.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_programs::{pins, stop};
use embedded_hal::delay::DelayNs;
use tm1637_embedded_hal::{TM1637Builder, numbers};

/// This driver's delay is known only at run time, where `Spin` would cost it a 64-bit multiplication.
struct BusyWait;

impl DelayNs for BusyWait {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us((ns >> 9) + 1);
    }

    fn delay_us(&mut self, us: u32) {
        cortex_m::asm::delay(us << 4);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let (dio, clk, _) = pins();
    let mut display = TM1637Builder::new(clk, dio, BusyWait).delay_us(1).build_blocking::<6>();
    let outcome = (display.init())
        .and_then(|()| display.options().str(black_box("HELLO1")).display())
        .and_then(|()| display.display_slice(0, &numbers::i32_6(black_box(123_456))))
        .and_then(|()| display.display_slice(0, black_box(&jobs::RAW)));
    black_box(outcome.is_ok());
    stop()
}
