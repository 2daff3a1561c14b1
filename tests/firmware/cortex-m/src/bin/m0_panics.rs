//! Can panic, to show that the search for panic paths finds one.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_programs::{pins, stop};

#[cortex_m_rt::entry]
fn main() -> ! {
    pins();
    black_box(jobs::RAW[black_box(6)]);
    stop()
}
