//! A TM1620, through typed commands with run-time values.

#![no_std]
#![no_main]

use cortex_m_programs::{full_speed, stop};

#[cortex_m_rt::entry]
fn main() -> ! {
    let Ok(()) = jobs::commands::with_variables(full_speed());
    stop()
}
