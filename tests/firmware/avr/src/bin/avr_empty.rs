//! Everything but the job, to subtract from the others.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::pins();
    for _ in 0..3 {
        avr::timing(true);
        avr::timing(false);
    }
    avr::stop()
}
