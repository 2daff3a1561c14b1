//! A TM1620, through typed commands with run-time values.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let Ok(()) = jobs::commands::with_variables(avr::full_speed());
    avr::stop()
}
