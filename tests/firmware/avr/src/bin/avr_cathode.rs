//! The reference job on a TM1620 with the datasheet's wiring.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let Ok(()) = jobs::reference::<jobs::cathode::Layout, _>(avr::full_speed(), avr::timing);
    avr::stop()
}
