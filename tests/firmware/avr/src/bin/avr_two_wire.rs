//! The reference job on a TM1640, at full speed.

#![no_std]
#![no_main]

use embedded_hal::digital::OutputPin;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    // High before they become outputs, or their fall would be a start that is too short.
    let Ok(()) = avr::Pin::<0>.set_high().and(avr::Pin::<1>.set_high());
    let (dio, clk, _) = avr::pins();
    let bus = tm16xx::bus::TwoWire::full_speed(dio, clk, tm16xx::bus::Spin::<{ avr::HZ }>);
    let _ = jobs::reference::<jobs::unacknowledged::Layout, _>(bus, avr::timing);
    avr::stop()
}
