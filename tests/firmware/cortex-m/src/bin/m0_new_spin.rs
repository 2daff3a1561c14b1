//! The reference job on a TM1620, with `new`.

#![no_std]
#![no_main]

use cortex_m_programs::{SPIN, pins, stop};

#[cortex_m_rt::entry]
fn main() -> ! {
    let (dio, clk, stb) = pins();
    let bus = tm16xx::bus::ThreeWire::new(dio, clk, stb, SPIN);
    let Ok(()) = jobs::reference::<jobs::cathode::Layout, _>(bus, |_| {});
    stop()
}
