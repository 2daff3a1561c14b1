//! An empty task, to subtract from the other async programs.

#![no_std]
#![no_main]

use cortex_m_programs::asynchronous::run;
use cortex_m_programs::pins;

#[cortex_m_rt::entry]
fn main() -> ! {
    pins();
    run(async {})
}
