//! The clock module, with a float, two fields and a countdown too.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    jobs::clock::run::<jobs::clock::module::Layout, _>(
        avr::clock_bus(),
        jobs::clock::Job::Everything,
    )
}
