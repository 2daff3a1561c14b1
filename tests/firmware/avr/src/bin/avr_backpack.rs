//! The Clock job on Adafruit's 0.56" backpack, which has an HT16K33.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    jobs::clock::run::<jobs::clock::backpack::Layout, _>(avr::clock_bus(), jobs::clock::Job::Clock)
}
