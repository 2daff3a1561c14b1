//! The job of the programs in `bin`: to count on a display while timeouts keep cutting it off.
//! Replace this with your own job when you copy one of them.

#![no_std]

use embassy_rp::Peri;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::peripherals::{PIN_13, PIN_14, PIN_15};
use embassy_time::{Duration, Instant, with_timeout};
use tm16xx::bus::AsyncBus;
use tm16xx::{AsyncDisplay, AsyncUnbuffered, Frame, HasDigits};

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

    /// Drops `call` at its first await after `time`.
    async fn cut_after<E>(
        &mut self,
        time: Duration,
        call: impl Future<Output = Result<(), E>>,
    ) -> Result<(), E> {
        with_timeout(time, call).await.unwrap_or_else(|_| {
            self.cut.toggle();
            Ok(())
        })
    }
}

/// Counts from 1000 to 1199. Before each number, a timeout cuts a call at a later moment than before.
/// The first hundred calls are a `refresh`, and the others send a frame without a `Display`.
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
    let step = step_through(display.refresh()).await?;
    for moment in 0..MOMENTS {
        report.cut_after(step * moment, display.refresh()).await?;
        display.show(1000 + moment).await?;
        report.shown.toggle();
    }

    // On I²C, a frame is the one write that is longer than the peripheral's FIFO.
    let mut driver = AsyncUnbuffered::<L, B>::new(display.release());
    let (mut all_lit, mut number) = (Frame::new(), Frame::new());
    all_lit.fill();
    driver.init().await?;
    let step = step_through(driver.send(&all_lit)).await?;
    for moment in 0..MOMENTS {
        report.cut_after(step * moment, driver.send(&all_lit)).await?;
        number.show(1000 + MOMENTS + moment);
        driver.send(&number).await?;
        report.shown.toggle();
    }
    Ok(())
}

/// Times `call`, and returns the time from one moment to the next. The last moment is a little before
/// the end, since a call that finishes while its timeout is being handled is not cut.
async fn step_through<E>(call: impl Future<Output = Result<(), E>>) -> Result<Duration, E> {
    let start = Instant::now();
    call.await.map(|()| start.elapsed() / (MOMENTS + 2))
}
