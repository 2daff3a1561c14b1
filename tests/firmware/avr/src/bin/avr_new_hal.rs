//! The reference job on a TM1620, with `new` and the model of avr-hal's delay.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let bus = avr::forgiving(avr::HalDelay);
    let Ok(()) = jobs::reference::<jobs::cathode::Layout, _>(bus, avr::timing);
    avr::stop()
}
