//! A TM1637 four-digit clock module on an STM32F103 "Blue Pill". It keeps time from 12:00 and
//! blinks the colon. The board's own LED is lit while the module does not answer. This program has
//! not been tried on hardware.
//!
//! | Module | Blue Pill |
//! | --- | --- |
//! | VCC | 5V |
//! | GND | GND |
//! | CLK | PB6 |
//! | DIO | PB7 |
//!
//! **Other pins may need a level shifter.** These two do not: they tolerate 5 V and are open drain,
//! so the module's pull-ups make the 3.5 V that the chip needs to see a high. PA0 to PA7, PB0, PB1,
//! PB5 and PC13 to PC15 do not tolerate 5 V.
//!
//! Copy this folder, point `tm16xx` in Cargo.toml at your checkout, and install `probe-rs`. Connect
//! an SWD probe such as an ST-Link, then:
//!
//! ```sh
//! rustup target add thumbv7m-none-eabi
//! cargo build --release
//! cargo run --release    # flashes it
//! ```

#![no_std]
#![no_main]

use panic_halt as _;
use stm32f1xx_hal::gpio::PinState;
use stm32f1xx_hal::prelude::*;
use stm32f1xx_hal::{pac, rcc};
use tm16xx::TimeOfDay;
use tm16xx::bus::TwoWire;

tm16xx::tm16xx! {
    mod front { chip: TM1637, panel: FourDigitClock }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let core = cortex_m::Peripherals::take().unwrap();
    let device = pac::Peripherals::take().unwrap();
    let mut flash = device.FLASH.constrain();
    let mut rcc = device.RCC.freeze(rcc::Config::hse(8.MHz()), &mut flash.acr);
    let mut port_b = device.GPIOB.split(&mut rcc);
    let mut port_c = device.GPIOC.split(&mut rcc);

    let mut led = port_c.pc13.into_push_pull_output(&mut port_c.crh);
    let clk = port_b.pb6.into_open_drain_output_with_state(&mut port_b.crl, PinState::High);
    let dio = port_b.pb7.into_open_drain_output_with_state(&mut port_b.crl, PinState::High);
    let delay = core.SYST.delay(&rcc.clocks);
    // Slow enough for the modules that have 10 nF on each line.
    let bus = TwoWire::new(dio, clk, delay).with_half_period::<150_000>();

    let mut display = front::Display::new(bus);
    while display.init().is_err() {}

    let mut half_second = device.TIM2.counter_hz(&mut rcc);
    half_second.start(2.Hz()).unwrap();
    let (mut hours, mut minutes) = (12, 0);
    loop {
        for tick in 0..120 {
            let time = TimeOfDay::new(hours, minutes).colon(tick % 2 == 0);
            // After a failure the next flush sends everything again. The LED lights when low.
            let answered = display.show(time).is_ok();
            led.set_state(answered.into());
            nb::block!(half_second.wait()).unwrap();
        }
        minutes = (minutes + 1) % 60;
        if minutes == 0 {
            hours = (hours + 1) % 24;
        }
    }
}
