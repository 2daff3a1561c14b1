//! Shows only a fixed message, so it must link no font.

#![no_std]
#![no_main]

use cortex_m_programs::draw_once;
use jobs::cathode;

#[cortex_m_rt::entry]
fn main() -> ! {
    draw_once(|frame| *frame = tm16xx::frame!(cathode::Frame, "HELLO1"))
}
