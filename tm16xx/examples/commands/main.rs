//! Runs `job` on a virtual TM1620, and prints the bytes on the wire and the picture.

mod job;

use std::error::Error;
use std::io::{Write, stdout};

use tm16xx::bus::ThreeWire;
use tm16xx::sim::VirtualChip;

fn main() -> Result<(), Box<dyn Error>> {
    let chip = VirtualChip::<job::front::Layout>::new();
    job::run(ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay()))?;

    for transaction in chip.take_transactions() {
        let bytes: Vec<String> = transaction.iter().map(|byte| format!("{byte:02X}")).collect();
        writeln!(stdout(), "{}", bytes.join(" "))?;
    }
    let (text, violations) = (chip.text(), chip.violations().len());
    writeln!(stdout(), "\n{}", chip.picture())?;
    writeln!(stdout(), "The chip shows \"{text}\", with {violations} violations.")?;
    Ok(())
}
