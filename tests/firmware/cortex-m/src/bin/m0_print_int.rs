//! Prints an integer exactly, to compare `show` with.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_programs::{full_speed, stop};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = jobs::cathode::Display::new(full_speed());
    let Ok(()) = display.init();
    let _ = display.frame_mut().print_int(black_box(123_456));
    let Ok(()) = display.flush();
    stop()
}
