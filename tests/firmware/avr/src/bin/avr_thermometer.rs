//! The clock module, with a number and its unit.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    jobs::clock::thermometer(avr::clock_bus())
}
