//! A TM1620, through typed commands alone.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let Ok(()) = jobs::commands::run(avr::full_speed());
    avr::stop()
}
