//! The reference job with the common-anode panel.

#![no_std]
#![no_main]

use cortex_m_programs::{BusyWait, pins, stop};
use tm16xx::bus::ThreeWire;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (dio, clk, stb) = pins();
    let bus = ThreeWire::new(dio, clk, stb, BusyWait);
    let Ok(()) = jobs::reference::<jobs::anode::Layout, _>(bus, |_| {});
    stop()
}
