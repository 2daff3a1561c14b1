//! The jobs on a clock module.

use core::hint::black_box;

use tm16xx::bus::Bus;
use tm16xx::{Display, HasDigits, Seconds, TimeOfDay};

tm16xx::tm16xx! {
    pub mod module { chip: TM1637, panel: FourDigitClock }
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
        let _ = display.show(TimeOfDay::new(black_box(9), black_box(5)).colon(black_box(true)));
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
