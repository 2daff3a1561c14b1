//! Prints an integer exactly, to compare `show` with.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_programs::draw_once;

#[cortex_m_rt::entry]
fn main() -> ! {
    draw_once(|frame| {
        let _ = frame.print_int(black_box(123_456));
    })
}
