//! Lights every LED of five chips, with each delay of an 8 MHz and of a 1 MHz CPU. simavr counts
//! cycles, so one program can stand for both rates. `host/src/slow_avr.rs` has the same order.

#![no_std]
#![no_main]
#![feature(asm_experimental_arch)]

use core::arch::asm;

use avr::Pin;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use jobs::slow_avr::{ch455, fd628, light_all};
use jobs::{cathode, lcd, unacknowledged};
use tm16xx::bus::{Spin, ThreeWire, TwoWire};

/// A model of avr-hal's delay at 8 or 1 MHz, when it is inlined and its call takes no time.
#[derive(Clone, Copy)]
struct HalDelay<const MHZ: u8>;

impl<const MHZ: u8> HalDelay<MHZ> {
    #[inline(always)]
    fn wait_briefly(us: u16) {
        // It leaves out the 2 µs or the 22 µs that it expects its call to take.
        let rounds = if MHZ == 8 { us.saturating_sub(2) * 2 } else { us.saturating_sub(22) / 4 };
        if rounds > 0 {
            // SAFETY: changes only its own registers and the flags. A round takes four cycles.
            unsafe {
                asm!("1: sbiw {0}, 1", "brne 1b", inout(reg_iw) rounds => _, options(nostack))
            };
        }
    }
}

impl<const MHZ: u8> DelayNs for HalDelay<MHZ> {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1000));
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        for _ in 0..us / 4096 {
            Self::wait_briefly(4095);
        }
        Self::wait_briefly((us % 4096) as u16);
    }
}

/// Runs `job` as one measured step, which begins with every line high.
#[inline(never)]
fn step(job: impl FnOnce()) {
    let Ok(()) = Pin::<0>.set_high().and(Pin::<1>.set_high()).and(Pin::<2>.set_high());
    avr::timing(true);
    job();
    avr::timing(false);
}

fn each_chip(delay: impl DelayNs + Copy) {
    let three_wire = || ThreeWire::new(Pin::<0>, Pin::<1>, Pin::<2>, delay);
    let two_wire = || TwoWire::new(Pin::<0>, Pin::<1>, delay);
    step(|| light_all::<cathode::Layout>(three_wire()));
    step(|| light_all::<unacknowledged::Layout>(two_wire()));
    step(|| light_all::<fd628::Layout>(three_wire()));
    step(|| light_all::<ch455::Layout>(two_wire()));
    step(|| light_all::<lcd::glass::Layout>(three_wire()));
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    avr::pins();
    each_chip(Spin::<8_000_000>);
    each_chip(Spin::<1_000_000>);
    each_chip(HalDelay::<8>);
    each_chip(HalDelay::<1>);
    avr::stop()
}
