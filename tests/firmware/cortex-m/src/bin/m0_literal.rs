//! Shows only a fixed message, so it must link no font.

#![no_std]
#![no_main]

use cortex_m_programs::{BusyWait, pins, stop};
use jobs::cathode;
use tm16xx::bus::ThreeWire;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (dio, clk, stb) = pins();
    let mut display = cathode::Display::new(ThreeWire::new(dio, clk, stb, BusyWait));
    let Ok(()) = display.init();
    *display.frame_mut() = tm16xx::frame!(cathode::Frame, "HELLO1");
    let Ok(()) = display.flush();
    stop()
}
