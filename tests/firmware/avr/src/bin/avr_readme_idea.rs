//! The README's first example.

#![no_std]
#![no_main]

use front::{Startup, cmd};
use tm16xx::bus::{Bus, Spin};

include!(concat!(env!("OUT_DIR"), "/readme_idea.rs"));

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let Ok(()) = run(avr::forgiving(Spin::<{ avr::HZ }>));
    avr::stop()
}
