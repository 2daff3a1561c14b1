//! Shows an integer.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_programs::{full_speed, stop};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = jobs::cathode::Display::new(full_speed());
    let Ok(()) = display.init();
    display.frame_mut().show(black_box(123_456));
    let Ok(()) = display.flush();
    stop()
}
