//! The reference job on a TM1640, at full speed.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let (dio, clk, _) = avr::pins();
    let bus = tm16xx::bus::TwoWire::full_speed(dio, clk, tm16xx::bus::Spin::<{ avr::HZ }>);
    let _ = jobs::reference::<jobs::unacknowledged::Layout, _>(bus, avr::timing);
    avr::stop()
}
