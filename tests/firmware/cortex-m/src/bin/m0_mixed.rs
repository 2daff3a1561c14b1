//! The clock module, with a time, text, an integer and a brightness.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    jobs::clock::run::<jobs::clock::module::Layout, _>(
        cortex_m_programs::clock_bus(),
        jobs::clock::Job::Mixed,
    )
}
