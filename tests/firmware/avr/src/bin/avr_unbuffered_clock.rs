//! The clock module with a time, on `Unbuffered`.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    jobs::clock::unbuffered(avr::clock_bus())
}
