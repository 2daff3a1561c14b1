//! The Clock job on `AsyncDisplay`, with a change of brightness.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::pin::pin;
use core::task::{Context, Waker};

use jobs::clock::module;
use tm16xx::TimeOfDay;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut task = pin!(async {
        let mut display = module::AsyncDisplay::new(avr::clock_bus());
        let _ = display.init().await;
        loop {
            let time = TimeOfDay::new(black_box(9), black_box(5)).colon(black_box(true));
            let _ = display.show(time).await;
            let _ = display.set_percent(black_box(50)).await;
        }
    });
    loop {
        let _ = task.as_mut().poll(&mut Context::from_waker(Waker::noop()));
    }
}
