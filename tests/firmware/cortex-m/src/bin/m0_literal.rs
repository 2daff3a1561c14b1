//! Shows only a fixed message, so it must link no font.

#![no_std]
#![no_main]

use cortex_m_programs::{full_speed, stop};
use jobs::cathode;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = cathode::Display::new(full_speed());
    let Ok(()) = display.init();
    *display.frame_mut() = tm16xx::frame!(cathode::Frame, "HELLO1");
    let Ok(()) = display.flush();
    stop()
}
