//! Drives a TM1620 through typed commands alone, in the order of its datasheet's flowcharts.

use tm16xx::bus::Bus;
use tm16xx::{Brightness, checked};

use self::front::{Grid, cmd};

tm16xx::tm16xx! {
    pub mod front { chip: TM1620, mode: Grid6Seg8 }
}

/// Shows "123456", then lights the third digit's point and changes the last digit to 7.
///
/// # Errors
///
/// If the bus fails.
pub fn run<B: Bus<front::Layout>>(bus: B) -> Result<(), B::Error> {
    let mut display = front::Display::new(bus);
    display.send(cmd::mode())?;
    display.send(checked!(cmd::grids([0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D])))?;
    display.send(cmd::control().on().brightness(Brightness::of::<3>()))?;

    display.send(checked!(cmd::grid(Grid::G3, 0xCF)))?;
    display.send(checked!(cmd::address::<0x0A>().fixed(0x07)))
}
