//! Two different chips on one CLK and DIO, each with its own STB.

use std::error::Error;

use tm16xx::bus::{Shared, ThreeWire};
use tm16xx::sim::VirtualChip;

tm16xx::tm16xx! {
    mod volts { chip: TM1620, mode: Grid4Seg10 }
    mod amps { chip: TM1624, mode: Grid4Seg14 }
}

fn main() -> Result<(), Box<dyn Error>> {
    let upper = VirtualChip::<volts::Layout>::new();
    let lower = upper.beside::<amps::Layout>();

    // On hardware, create both STB pins high, so that neither chip hears the other's `init`.
    let (dio, clk) = (Shared::new(upper.dio()), Shared::new(upper.clk()));
    let delay = Shared::new(upper.delay());
    let mut volts = volts::Display::new(ThreeWire::new(&dio, &clk, upper.stb(), &delay));
    let mut amps = amps::Display::new(ThreeWire::new(&dio, &clk, lower.stb(), &delay));
    volts.init()?;
    amps.init()?;

    volts.show(12.1)?;
    amps.frame_mut().digits(..).decimals(3).show(0.35);
    amps.flush()?;
    print!("{}\n{}", upper.picture(), lower.picture());
    Ok(())
}
