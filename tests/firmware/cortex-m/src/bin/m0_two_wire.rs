//! The two-wire job.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_programs::{SPIN, pins, stop};
use tm16xx::bus::TwoWire;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (dio, clk, _) = pins();
    black_box(jobs::two_wire(TwoWire::full_speed(dio, clk, SPIN)).is_ok());
    stop()
}
