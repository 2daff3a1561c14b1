//! Everything but the job, to subtract from the others.

#![no_std]
#![no_main]

use cortex_m_programs::{pins, stop};

#[cortex_m_rt::entry]
fn main() -> ! {
    pins();
    stop()
}
