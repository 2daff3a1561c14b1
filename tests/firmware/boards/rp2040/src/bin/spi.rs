//! A TM1620 with six digits, on the Pico's SPI with DMA. This program has not been tried on
//! hardware. Flash it as `../main.rs` says, with `--bin spi`.
//!
//! | Chip | Pico |
//! | --- | --- |
//! | VDD | VBUS (5 V) |
//! | GND | GND |
//! | CLK | GP2, through a level shifter |
//! | DIN | GP3, through a level shifter |
//! | STB | GP4, through a level shifter |

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::DMA_CH0;
use embassy_rp::{bind_interrupts, dma, spi};
use embassy_time::Delay;
use panic_halt as _;
use timeouts::Report;
use tm16xx::bus::Spi;

tm16xx::tm16xx! {
    mod front { chip: TM1620, mode: Grid6Seg8 }
}

bind_interrupts!(struct Irqs {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_rp::init(Default::default());
    let mut config = spi::Config::default();
    // A quarter of the chip's limit leaves time for a level shifter's slow edges.
    config.frequency = front::timing::MAX_CLOCK_HZ / 4;
    // These two are mode 3.
    config.polarity = spi::Polarity::IdleHigh;
    config.phase = spi::Phase::CaptureOnSecondTransition;
    let (clk, din) = (board.PIN_2, board.PIN_3);
    let spi = spi::Spi::new_txonly(board.SPI0, clk, din, board.DMA_CH0, Irqs, config);
    let stb = Output::new(board.PIN_4, Level::High);

    let display = front::AsyncDisplay::new(Spi::new(spi, stb, Delay));
    timeouts::run(display, Report::new(board.PIN_13, board.PIN_14, board.PIN_15)).await;
}
