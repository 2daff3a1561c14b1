//! A clock on a virtual TM1620. What the terminal shows is decoded from the edges on the bus.
//!
//! With a path as its argument, it also saves the last picture there as SVG.

use std::error::Error;
use std::io::{IsTerminal, Write, stdout};
use std::time::Duration;

use tm16xx::TimeOfDay;
use tm16xx::bus::ThreeWire;
use tm16xx::sim::VirtualChip;

tm16xx::tm16xx! {
    mod front { chip: TM1620, panel: "examples/clock.yaml" }
}

fn main() -> Result<(), Box<dyn Error>> {
    let chip = VirtualChip::<front::Layout>::new();
    let bus = ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
    let mut display = front::Display::new(bus);
    display.init()?;

    let animated = stdout().is_terminal();
    for half_seconds in 2 * 51..=2 * 56 {
        let frame = display.frame_mut();
        frame.digits(..4).show(TimeOfDay::new(12, 34).colon(half_seconds % 2 == 0));
        frame.digits(4..).zero_padded().show(half_seconds / 2);
        display.flush()?;

        if animated {
            let picture = chip.picture();
            print!("\x1b[J{picture}\x1b[{}A", picture.lines().count());
            stdout().flush()?;
            std::thread::sleep(Duration::from_millis(500));
        }
    }
    writeln!(
        stdout(),
        "{}\nThe chip shows \"{}\", after {} µs on the bus and {} violations.",
        chip.picture(),
        chip.text(),
        chip.elapsed_ns() / 1000,
        chip.violations().len(),
    )?;
    if let Some(path) = std::env::args().nth(1) {
        std::fs::write(path, chip.svg())?;
    }
    Ok(())
}
