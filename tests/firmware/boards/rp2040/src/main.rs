//! A TM1638 "LED&KEY" module on a Raspberry Pi Pico, with Embassy. S1 counts down, S2 counts up,
//! and each key lights the lamp above it. This program has not been tried on hardware.
//!
//! | Module | Pico |
//! | --- | --- |
//! | VCC | VBUS (5 V) |
//! | GND | GND |
//! | DIO | GP2, through a two-way level shifter with pull-ups |
//! | CLK | GP3, through a level shifter |
//! | STB | GP4, through a level shifter |
//!
//! **Do not leave out the level shifter.** The module pulls its lines up to 5 V, which is more than
//! the RP2040's pins are rated for, and the chip needs 3.5 V to see a high.
//!
//! Copy this folder, point `tm16xx` in Cargo.toml at your checkout, and install `picotool`. Hold
//! BOOTSEL while you plug in the Pico, then:
//!
//! ```sh
//! rustup target add thumbv6m-none-eabi
//! cargo build --release
//! cargo run --release    # flashes it
//! ```

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output, OutputOpenDrain};
use embassy_time::{Duration, Ticker};
use panic_halt as _;
use tm16xx::bus::{Spin, ThreeWire};
use tm16xx::keys::Debouncer;
use tm16xx::keys::Event::{Pressed, Repeated};

use self::front::{Key, Lamps};

tm16xx::tm16xx! {
    mod front { chip: TM1638, panel: LedAndKey }
}

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_rp::init(Default::default());
    // The chip sends its keys on DIO, so that pin must be open drain.
    let dio = OutputOpenDrain::new(board.PIN_2, Level::High);
    let clk = Output::new(board.PIN_3, Level::High);
    let stb = Output::new(board.PIN_4, Level::High);
    // The bus's waits are too short to be worth yielding for. embassy-rp starts at 125 MHz.
    let bus = ThreeWire::new(dio, clk, stb, Spin::<125_000_000>);

    // These pins cannot fail, so `Ok` is the only pattern.
    let mut display = front::AsyncDisplay::new(bus);
    let Ok(()) = display.init().await;

    // Polled every 10 ms: two equal reads make a change, and a key held for 0.5 s repeats.
    let mut poll = Ticker::every(Duration::from_millis(10));
    let mut debouncer = Debouncer::new(2, 0).repeating(50, 10);
    let mut count = 0_i16;
    loop {
        let Ok(keys) = display.read_keys().await;
        for event in debouncer.update(keys) {
            match event {
                Pressed(Key::S1) | Repeated(Key::S1) => count = count.saturating_sub(1),
                Pressed(Key::S2) | Repeated(Key::S2) => count = count.saturating_add(1),
                _ => {}
            }
        }
        display.frame_mut().set_lamps(Lamps::Leds, keys.mask());
        let Ok(()) = display.show(count).await;
        poll.next().await;
    }
}
