//! An async clock: a TM1637 on two pins, with an async delay.

#![no_std]
#![no_main]

use cortex_m_programs::asynchronous::{Timer, run};
use cortex_m_programs::pins;
use jobs::clock::dimmed_async;
use jobs::clock::module::{Layout, cmd};
use tm16xx::bus::TwoWire;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (dio, clk, _) = pins();
    let bus = TwoWire::new(dio, clk, Timer).with_half_period::<150_000>();
    run(dimmed_async::<Layout, _, _>(bus, |level| cmd::control().on().brightness(level)))
}
