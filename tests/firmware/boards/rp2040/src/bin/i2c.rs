//! Adafruit's seven-segment backpack, an HT16K33, on the Pico's async I²C. This program has not
//! been tried on hardware. Flash it as `../main.rs` says, with `--bin i2c`.
//!
//! | Backpack | Pico |
//! | --- | --- |
//! | + | VBUS (5 V) |
//! | - | GND |
//! | D | GP4, through a two-way level shifter with pull-ups |
//! | C | GP5, through a two-way level shifter with pull-ups |
//!
//! **Do not leave out the level shifter.** The backpack pulls its lines up to 5 V, which is more
//! than the RP2040's pins are rated for.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::peripherals::I2C0;
use embassy_rp::{bind_interrupts, i2c};
use embassy_time::Delay;
use panic_halt as _;
use timeouts::Report;
use tm16xx::bus::I2c;

tm16xx::tm16xx! {
    mod pack { chip: HT16K33, panel: AdafruitSevenSegment }
}

bind_interrupts!(struct Irqs {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_rp::init(Default::default());
    let (sda, scl) = (board.PIN_4, board.PIN_5);
    // The default rate is 100 kHz.
    let i2c = i2c::I2c::new_async(board.I2C0, scl, sda, Irqs, i2c::Config::default());

    let display = pack::AsyncDisplay::new(I2c::new(i2c, Delay));
    timeouts::run(display, Report::new(board.PIN_13, board.PIN_14, board.PIN_15)).await;
}
