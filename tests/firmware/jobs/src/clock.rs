//! The jobs on a clock module.

use core::hint::black_box;

use tm16xx::bus::{AsyncBus, Bus};
use tm16xx::{AsyncUnbuffered, Brightness, Command, Display, Frame, HasDigits, Seconds, TimeOfDay};

tm16xx::tm16xx! {
    pub mod module { chip: TM1637, panel: FourDigitClock }
    pub mod three_wire { chip: TM1620, panel: FourDigitClock }
    pub mod backpack { chip: HT16K33, panel: AdafruitSevenSegment }
}

/// How much [`run`] shows. Each job adds to the one before.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Job {
    Clock,
    Mixed,
    Everything,
}

/// Init, and then `job` for ever. Errors are ignored, as they are by the other drivers.
#[inline(always)]
pub fn run<L: HasDigits, B: Bus<L>>(bus: B, job: Job) -> ! {
    let mut display = Display::<L, B>::new(bus);
    let _ = display.init();
    loop {
        let _ = display.show(time());
        if job >= Job::Mixed {
            let _ = display.show(black_box("HELP"));
            let _ = display.show(black_box(-42_i16));
            let _ = display.set_percent(black_box(50));
        }
        if job >= Job::Everything {
            display.frame_mut().digits(..3).show(black_box(21.46_f32));
            display.frame_mut().digits(3..).show("C");
            let _ = display.flush();
            let _ = display.show(Seconds(black_box(2707)));
        }
    }
}

/// Init, and then the README's number with a unit for ever.
#[inline(always)]
pub fn thermometer<B: Bus<module::Layout>>(bus: B) -> ! {
    let mut display = module::Display::new(bus);
    let _ = display.init();
    loop {
        let _ = display.show((black_box(21_i16), "°C"));
    }
}

/// The Clock job without a `Display`.
#[inline(always)]
pub fn unbuffered<B: Bus<module::Layout>>(bus: B) -> ! {
    let mut chip = module::Unbuffered::new(bus);
    let _ = chip.init();
    loop {
        let mut frame = module::Frame::new();
        frame.show(time());
        let _ = chip.send(&frame);
    }
}

/// The Thermometer job without a `Display`. The unit is drawn at compile time.
#[inline(always)]
pub fn unbuffered_thermometer<B: Bus<module::Layout>>(bus: B) -> ! {
    let mut chip = module::Unbuffered::new(bus);
    let _ = chip.init();
    loop {
        let mut frame = tm16xx::frame!(module::Frame, "  °C");
        frame.digits(..2).show(black_box(21_i16));
        let _ = chip.send(&frame);
    }
}

/// The Clock job with dimming, on `AsyncUnbuffered`. `dimmed` makes the chip's command for a level.
pub async fn dimmed_async<L: HasDigits, B: AsyncBus<L>, C: Command<L>>(
    bus: B,
    dimmed: impl Fn(Brightness) -> C,
) {
    let mut chip = AsyncUnbuffered::<L, B>::new(bus);
    let _ = chip.init().await;
    loop {
        let mut frame = Frame::<L>::new();
        frame.show(time());
        let _ = chip.send(&frame).await;
        let _ = chip.send(dimmed(Brightness::from_percent(black_box(50)))).await;
    }
}

#[inline(always)]
fn time() -> TimeOfDay {
    TimeOfDay::new(black_box(9), black_box(5)).colon(black_box(true))
}
