//! An async clock: a TM1620 on SPI.

#![no_std]
#![no_main]

use cortex_m_programs::asynchronous::{Dma, Timer, run};
use cortex_m_programs::pins;
use jobs::clock::dimmed_async;
use jobs::clock::three_wire::{Layout, cmd};
use tm16xx::bus::Spi;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (_, _, stb) = pins();
    let bus = Spi::new(Dma, stb, Timer);
    run(dimmed_async::<Layout, _, _>(bus, |level| cmd::control().on().brightness(level)))
}
