//! A TM1620 through typed commands alone. Each job shows "123456", and then lights the third digit's
//! point and changes the last digit to 7.

use core::hint::black_box;

use tm16xx::bus::Bus;
use tm16xx::{Brightness, checked, startup};

use crate::cathode::{Display, Grid, Layout, Startup, Unbuffered, cmd};

const ON: cmd::Control = cmd::control().on().brightness(Brightness::of::<3>());

/// As one checked start-up.
#[inline(always)]
pub fn as_startup<B: Bus<Layout>>(bus: B) -> Result<(), B::Error> {
    const BOOT: Startup = startup!(
        Startup,
        [
            cmd::mode(),
            cmd::grids([0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D]),
            ON,
            cmd::grid(Grid::G3, 0xCF),
            cmd::address::<0x0A>().fixed(0x07),
        ]
    );
    Unbuffered::new(bus).init_with(BOOT)
}

/// One at a time on `Unbuffered`, with values that the compiler does not know.
#[inline(always)]
pub fn with_variables<B: Bus<Layout>>(bus: B) -> Result<(), B::Error> {
    let (mut chip, any) = (Unbuffered::new(bus), |bits: u8| u16::from(black_box(bits)));
    chip.send(cmd::mode())?;
    chip.send(cmd::grids([any(0x06), any(0x5B), any(0x4F), any(0x66), any(0x6D), any(0x7D)]))?;
    chip.send(ON)?;
    chip.send(cmd::grid(Grid::G3, any(0xCF)))?;
    chip.send(cmd::address::<0x0A>().fixed(black_box(0x07)))
}

/// One at a time on `Display`.
#[inline(always)]
pub fn on_display<B: Bus<Layout>>(bus: B) -> Result<(), B::Error> {
    let mut display = Display::new(bus);
    display.send(cmd::mode())?;
    display.send(checked!(cmd::grids([0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D])))?;
    display.send(ON)?;
    display.send(checked!(cmd::grid(Grid::G3, 0xCF)))?;
    display.send(checked!(cmd::address::<0x0A>().fixed(0x07)))
}
