//! The clock module, with a float, two fields and a countdown too.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    jobs::clock::run::<jobs::clock::module::Layout, _>(
        cortex_m_programs::clock_bus(),
        jobs::clock::Job::Everything,
    )
}
