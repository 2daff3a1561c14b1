//! A TM1620, through one checked start-up.

#![no_std]
#![no_main]

use cortex_m_programs::{full_speed, stop};

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(()) = jobs::commands::as_startup(full_speed());
    stop()
}
