//! The least that an ATmega328P at 16 MHz needs to drive the bus.

#![no_std]
#![feature(asm_experimental_arch)]

use core::arch::asm;
use core::convert::Infallible;
use core::panic::PanicInfo;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use tm16xx::bus::ThreeWire;

/// A bit of port B, switched by a single instruction.
pub struct Pin<const BIT: u8>;

impl<const BIT: u8> ErrorType for Pin<BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> OutputPin for Pin<BIT> {
    #[inline(always)]
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: changes one bit of PORTB, which nothing else uses.
        unsafe { asm!("cbi 0x05, {}", const BIT, options(nostack, preserves_flags)) };
        Ok(())
    }

    #[inline(always)]
    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as above.
        unsafe { asm!("sbi 0x05, {}", const BIT, options(nostack, preserves_flags)) };
        Ok(())
    }
}

/// Burns exactly the cycles asked for, rounded up, when the time is a constant.
pub struct Delay;

impl DelayNs for Delay {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        let cycles = (u64::from(ns) * 16).div_ceil(1000);
        // Three cycles a round, with the load of the counter making up the last round.
        let rounds = if cycles > 8 { cycles / 3 } else { 0 };
        let cycles = cycles - rounds * 3;
        // SAFETY: these instructions only pass time.
        unsafe {
            for _ in 0..rounds >> 8 {
                asm!("1: dec {0}", "brne 1b", inout(reg_upper) 0_u8 => _, options(nostack));
            }
            if rounds as u8 > 0 {
                asm!("1: dec {0}", "brne 1b", inout(reg_upper) rounds as u8 => _, options(nostack));
            }
            // `lpm` takes three cycles and changes only the scratch register.
            if cycles >= 3 {
                asm!("lpm", options(nostack, preserves_flags));
            }
            if cycles >= 6 {
                asm!("lpm", options(nostack, preserves_flags));
            }
            match cycles % 3 {
                2 => asm!("rjmp .+0", options(nostack, preserves_flags)),
                1 => asm!("nop", options(nostack, preserves_flags)),
                _ => {}
            }
        }
    }
}

/// DIO, CLK and STB on PB0, PB1 and PB2. They start low, as after a reset.
#[inline(always)]
pub fn bus() -> ThreeWire<Pin<0>, Pin<1>, Pin<2>, Delay> {
    // SAFETY: DDRB is at this address, and nothing else uses it.
    unsafe { (0x24 as *mut u8).write_volatile(0x0F) };
    ThreeWire::new(Pin, Pin, Pin, Delay)
}

/// PB3 is high during a measured step.
#[inline(always)]
pub fn timing(on: bool) {
    let Ok(()) = if on { Pin::<3>.set_high() } else { Pin::<3>.set_low() };
}

/// simavr ends the run at a sleep that no interrupt can end.
#[inline(always)]
pub fn stop() -> ! {
    loop {
        // SAFETY: only halts the core.
        unsafe { asm!("cli", "sleep") };
    }
}

#[panic_handler]
fn halt(_: &PanicInfo<'_>) -> ! {
    stop()
}
