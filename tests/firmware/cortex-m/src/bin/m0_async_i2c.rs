//! An async clock: an HT16K33 on I²C.

#![no_std]
#![no_main]

use cortex_m_programs::asynchronous::{Dma, Timer, run};
use cortex_m_programs::pins;
use jobs::clock::backpack::{Layout, cmd};
use jobs::clock::dimmed_async;
use tm16xx::bus::I2c;

#[cortex_m_rt::entry]
fn main() -> ! {
    pins();
    let bus = I2c::new(Dma, Timer);
    run(dimmed_async::<Layout, _, _>(bus, |level| cmd::dimming().brightness(level)))
}
