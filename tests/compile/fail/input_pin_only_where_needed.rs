use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use tm16xx::bus::{ThreeWire, TwoWire};

tm16xx::tm16xx! {
    mod keys { chip: TM1638 }
    mod silent { chip: TM1640 }
    mod acknowledging { chip: TM1637 }
}

fn misuse<P: OutputPin, T: DelayNs>(three: ThreeWire<P, P, P, T>, [a, b]: [TwoWire<P, P, T>; 2]) {
    let mut display = keys::Display::new(three);
    let _ = display.init();
    let _ = silent::Display::new(a).init();

    let _ = display.read_keys();
    let _ = acknowledging::Display::new(b);
}

fn main() {}
