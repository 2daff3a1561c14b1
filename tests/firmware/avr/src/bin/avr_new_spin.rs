//! The reference job on a TM1620, with `new` and `Spin`.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let bus = avr::forgiving(tm16xx::bus::Spin::<{ avr::HZ }>);
    let Ok(()) = jobs::reference::<jobs::cathode::Layout, _>(bus, avr::timing);
    avr::stop()
}
