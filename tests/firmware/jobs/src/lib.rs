//! The benchmark's jobs. Inputs go through `black_box`, so that nothing is drawn at compile time.

#![no_std]
// Generated code must not get in the way of a user who does this.
#![forbid(unsafe_code)]

pub mod clock;
pub mod commands;
pub mod lcd;
pub mod menu;
pub mod slow_avr;
#[path = "../../../../tm16xx/examples/kitchen_timer/timer.rs"]
pub mod timer;

use core::hint::black_box;

use tm16xx::bus::Bus;
use tm16xx::{Display, Glyph, HasDigits};

tm16xx::tm16xx! {
    pub mod cathode { chip: TM1620, mode: Grid6Seg8 }
    pub mod anode { chip: TM1624, panel: "anode.yaml" }
    pub mod two_wire { chip: TM1637 }
    pub mod unacknowledged { chip: TM1640 }
    pub mod readme { chip: TM1620, panel: "../../panels/front.yaml" }
}

/// Each way in which `Spin` waits on an AVR at 16 MHz, and both sides of each change between them.
pub const WAITS_NS: [u32; 16] = [
    0, 1, 125, 187, 250, 500, 562, 625, 687, 750, 1_000, 10_001, 47_937, 48_000, 100_300,
    20_000_000,
];

/// Init, then "HELLO1", 123456 and 123457. `timing` is switched on around each measured step.
#[inline(always)]
pub fn reference<L: HasDigits, B: Bus<L>>(
    bus: B,
    mut timing: impl FnMut(bool),
) -> Result<(), B::Error> {
    let mut display = Display::<L, B>::new(bus);
    display.init()?;
    timing(true);
    display.show(black_box("HELLO1"))?;
    timing(false);

    timing(true);
    display.show(black_box(123_456))?;
    timing(false);

    timing(true);
    display.show(black_box(123_457))?;
    timing(false);
    Ok(())
}

/// The same job with the `print` methods.
#[inline(always)]
pub fn printed<B: Bus<cathode::Layout>>(bus: B) -> Result<(), B::Error> {
    let mut display = cathode::Display::new(bus);
    display.init()?;
    let _ = display.frame_mut().print(black_box("HELLO1"));
    display.flush()?;
    let _ = display.frame_mut().print_int(black_box(123_456));
    display.flush()?;
    let _ = display.frame_mut().print_int(black_box(123_457));
    display.flush()
}

/// The raw bytes of the two-wire job.
pub const RAW: [u8; 6] = [0x01, 0x02, 0x04, 0x08, 0x10, 0x20];

/// Init, a string, a six-digit number and raw bytes.
#[inline(always)]
pub fn two_wire<B: Bus<two_wire::Layout>>(bus: B) -> Result<(), B::Error> {
    let mut display = two_wire::Display::new(bus);
    display.init()?;
    let _ = display.frame_mut().print(black_box("HELLO1"));
    display.flush()?;
    let _ = display.frame_mut().print_int(black_box(123_456));
    display.flush()?;
    let raw = const { &[glyph(0), glyph(1), glyph(2), glyph(3), glyph(4), glyph(5)] };
    let _ = display.frame_mut().print_glyphs(black_box(raw));
    display.flush()
}

const fn glyph(index: usize) -> Glyph {
    Glyph::from_bits(RAW[index] as u16)
}
