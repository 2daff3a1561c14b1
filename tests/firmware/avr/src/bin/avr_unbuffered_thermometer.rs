//! The clock module with a number and its unit, on `Unbuffered`.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    jobs::clock::unbuffered_thermometer(avr::clock_bus())
}
