//! A TM1620, through one checked start-up.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let Ok(()) = jobs::commands::as_startup(avr::full_speed());
    avr::stop()
}
