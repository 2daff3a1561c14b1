//! A TM1637 four-digit clock module on an ESP32-C3. It shows the time since reset. This program has
//! not been tried on hardware.
//!
//! | Module | ESP32-C3 |
//! | --- | --- |
//! | VCC | 5V |
//! | GND | GND |
//! | CLK | GPIO4, through a level shifter |
//! | DIO | GPIO5, through a two-way level shifter with pull-ups |
//!
//! **Do not leave out the level shifter.** The module pulls its lines up to 5 V, which is more than
//! the ESP32-C3's pins are rated for, and the chip needs 3.5 V to see a high.
//!
//! Copy this folder, point `tm16xx` in Cargo.toml at your checkout, and install `espflash`. Plug in
//! the board, then:
//!
//! ```sh
//! rustup target add riscv32imc-unknown-none-elf
//! cargo build --release
//! cargo run --release    # flashes it
//! ```

#![no_std]
#![no_main]

use esp_hal::delay::Delay;
use esp_hal::gpio::{DriveMode, Level, Output, OutputConfig};
use esp_hal::time::Instant;
use panic_halt as _;
use tm16xx::Seconds;
use tm16xx::bus::TwoWire;

tm16xx::tm16xx! {
    mod front { chip: TM1637, panel: FourDigitClock }
}

// The bootloader looks for this description in the image.
esp_bootloader_esp_idf::esp_app_desc!();

#[esp_hal::main]
fn main() -> ! {
    let board = esp_hal::init(esp_hal::Config::default());
    let clk = Output::new(board.GPIO4, Level::High, OutputConfig::default());
    // The chip acknowledges on DIO, so that pin must be open drain, and only a `Flex` can be read.
    let open_drain = OutputConfig::default().with_drive_mode(DriveMode::OpenDrain);
    let mut dio = Output::new(board.GPIO5, Level::High, open_drain).into_flex();
    dio.set_input_enable(true);
    let delay = Delay::new();
    // Slow enough for the modules that have 10 nF on each line.
    let bus = TwoWire::new(dio, clk, delay).with_half_period::<150_000>();

    let mut display = front::Display::new(bus);
    loop {
        // Starts again whenever the module does not answer.
        let mut outcome = display.init();
        while outcome.is_ok() {
            let seconds = Instant::now().duration_since_epoch().as_secs();
            outcome = display.show(Seconds((seconds % 3600) as u32));
            delay.delay_millis(100);
        }
    }
}
