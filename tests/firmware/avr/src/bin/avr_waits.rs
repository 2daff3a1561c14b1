//! Times `Spin` for each of `jobs::WAITS_NS`.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use tm16xx::bus::Spin;

/// Unrolled, so that each wait is a constant.
macro_rules! measure {
    ($($index:literal)*) => {$(
        avr::timing(true);
        Spin::<{ avr::HZ }>.delay_ns(const { jobs::WAITS_NS[$index] });
        avr::timing(false);
    )*};
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::pins();
    measure!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    avr::stop()
}
