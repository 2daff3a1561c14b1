//! Lights each LED in turn and names its pins, to map an unknown panel.
//!
//! `walk` is the part to copy into firmware, with a log line and a wait as its `note`. Write down
//! what lights at each step, and you have the pairs for a panel file.

use std::error::Error;
use std::io::{IsTerminal, Write, stdout};
use std::time::Duration;

use tm16xx::bus::{Bus, ThreeWire};
use tm16xx::sim::VirtualChip;

// If some LEDs never light, try the chip's other modes.
tm16xx::tm16xx! {
    mod probe { chip: TM1620, mode: Grid6Seg8 }
}

fn walk<B: Bus<probe::Layout>>(
    display: &mut probe::Display<B>,
    mut note: impl FnMut(u8, u8),
) -> Result<(), B::Error> {
    for grid in probe::Grid::ALL {
        for seg in probe::Seg::ALL {
            display.frame_mut().clear();
            display.frame_mut().set(grid, seg, true);
            display.flush()?;
            note(grid.number(), seg.number());
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let chip = VirtualChip::<probe::Layout>::new();
    let bus = ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
    let mut display = probe::Display::new(bus);
    display.init()?;
    walk(&mut display, |grid, seg| {
        // A closed pipe only means that nobody is watching.
        let _ = writeln!(stdout(), "[GRID{grid}, SEG{seg}]\n{}", chip.picture());
        if stdout().is_terminal() {
            std::thread::sleep(Duration::from_millis(200));
        }
    })?;
    Ok(())
}
