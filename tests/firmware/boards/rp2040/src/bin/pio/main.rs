//! A TM1637 four-digit clock module on the Pico's PIO, through a transport of our own. This program
//! has not been tried on hardware. Flash it as `../../main.rs` says, with `--bin pio`.
//!
//! | Module | Pico |
//! | --- | --- |
//! | VCC | VBUS (5 V) |
//! | GND | GND |
//! | DIO | GP2, through a two-way level shifter with pull-ups |
//! | CLK | GP3, through a two-way level shifter with pull-ups |
//!
//! **Do not leave out the level shifter.** The module pulls its lines up to 5 V, which is more than
//! the RP2040's pins are rated for, and the chip needs 3.5 V to see a high.

#![no_std]
#![no_main]

mod transport;

use embassy_executor::Spawner;
use embassy_rp::bind_interrupts;
use embassy_rp::peripherals::PIO0;
use embassy_rp::pio::{InterruptHandler, Pio};
use embassy_time::Delay;
use panic_halt as _;
use timeouts::Report;
use tm16xx::bus::Custom;

use self::transport::PioTwoWire;

tm16xx::tm16xx! {
    mod clock { chip: TM1637, panel: FourDigitClock }
}

bind_interrupts!(struct Irqs {
    PIO0_IRQ_0 => InterruptHandler<PIO0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_rp::init(Default::default());
    let Pio { mut common, sm0, .. } = Pio::new(board.PIO0, Irqs);
    let transport = PioTwoWire::new(&mut common, sm0, board.PIN_2, board.PIN_3);

    let display = clock::AsyncDisplay::new(Custom::new(transport, Delay));
    timeouts::run(display, Report::new(board.PIN_13, board.PIN_14, board.PIN_15)).await;
}
