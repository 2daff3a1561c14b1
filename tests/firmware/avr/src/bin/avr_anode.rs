//! The reference job on a common-anode TM1624.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let Ok(()) = jobs::reference::<jobs::anode::Layout, _>(avr::full_speed(), avr::timing);
    avr::stop()
}
