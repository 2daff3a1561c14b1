//! A TM1620, through typed commands on a `Display`.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let Ok(()) = jobs::commands::on_display(avr::full_speed());
    avr::stop()
}
