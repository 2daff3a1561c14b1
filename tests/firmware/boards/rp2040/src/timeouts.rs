//! The job of the programs in `bin`: to count on a display while timeouts keep cutting it off.
//! Replace this with your own job when you copy one of them.

#![no_std]

use embassy_rp::Peri;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{PIN_13, PIN_14, PIN_15};
use embassy_time::{Instant, with_timeout};
use tm16xx::bus::AsyncBus;
use tm16xx::{AsyncDisplay, HasDigits};

const MOMENTS: u32 = 100;

/// Pins that tell an emulator or a logic analyser what happens. Each event toggles its pin.
pub struct Report {
    cut: Output<'static>,
    shown: Output<'static>,
    failed: Output<'static>,
}

impl Report {
    pub fn new(
        cut: Peri<'static, PIN_13>,
        shown: Peri<'static, PIN_14>,
        failed: Peri<'static, PIN_15>,
    ) -> Self {
        Self {
            cut: Output::new(cut, Level::High),
            shown: Output::new(shown, Level::High),
            failed: Output::new(failed, Level::High),
        }
    }
}

/// Counts from 1000 to 1099. Before each number, a timeout cuts a `refresh` at a later moment.
pub async fn run<L: HasDigits>(display: AsyncDisplay<L, impl AsyncBus<L>>, mut report: Report) {
    if count(display, &mut report).await.is_err() {
        report.failed.toggle();
    }
    // Dropping the pins would change their levels.
    core::future::pending().await
}

async fn count<L: HasDigits, B: AsyncBus<L>>(
    mut display: AsyncDisplay<L, B>,
    report: &mut Report,
) -> Result<(), B::Error> {
    display.init().await?;
    let start = Instant::now();
    display.refresh().await?;
    let whole = start.elapsed();

    for moment in 0..MOMENTS {
        match with_timeout(whole * moment / MOMENTS, display.refresh()).await {
            Ok(outcome) => outcome?,
            Err(_) => report.cut.toggle(),
        }
        display.show(1000 + moment).await?;
        report.shown.toggle();
    }
    Ok(())
}
