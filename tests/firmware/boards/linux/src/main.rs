//! A TM1637 four-digit clock module on a Raspberry Pi under Linux. It shows each line of its input.
//! This program has not been tried on hardware.
//!
//! | Module | Raspberry Pi |
//! | --- | --- |
//! | VCC | 5 V (pin 2) |
//! | GND | GND (pin 6) |
//! | CLK | GPIO23 (pin 16), through a level shifter |
//! | DIO | GPIO24 (pin 18), through a two-way level shifter with pull-ups |
//!
//! **Do not leave out the level shifter.** The module pulls its lines up to 5 V, which can damage
//! the Pi, and the chip needs 3.5 V to see a high.
//!
//! Copy this folder to the Pi and point `tm16xx` in Cargo.toml at your checkout. Then, as a member
//! of the group `gpio`:
//!
//! ```sh
//! cargo build --release
//! date +%H:%M | cargo run --release
//! ```

use std::error::Error;
use std::io;

use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};
use linux_embedded_hal::{CdevPin, Delay};
use tm16xx::bus::TwoWire;

tm16xx::tm16xx! {
    mod front { chip: TM1637, panel: FourDigitClock }
}

/// The header's pins. On a Pi 5 with an older kernel they are on `gpiochip4`; see `gpiodetect`.
const GPIO: &str = "/dev/gpiochip0";

fn main() -> Result<(), Box<dyn Error>> {
    let mut gpio = Chip::new(GPIO).map_err(|error| format!("cannot open {GPIO}: {error}"))?;
    let mut high_pin =
        |line, flags| CdevPin::new(gpio.get_line(line)?.request(flags, 1, "tm16xx")?);
    let clk = high_pin(23, LineRequestFlags::OUTPUT)?;
    // The chip acknowledges on DIO, so that pin must be open drain.
    let dio = high_pin(24, LineRequestFlags::OUTPUT | LineRequestFlags::OPEN_DRAIN)?;
    // Slow enough for the modules that have 10 nF on each line.
    let bus = TwoWire::new(dio, clk, Delay).with_half_period::<150_000>();

    let mut display = front::Display::new(bus);
    display.init()?;
    for line in io::stdin().lines() {
        display.show(&line?)?;
    }
    Ok(())
}
