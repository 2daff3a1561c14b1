use tm16xx::bus::{Shared, SoftUart, Spin};
use tm16xx::sim::Pin;

fn misuse(pin: Pin) {
    let _ = SoftUart::new(pin, Spin::<64_000_000>);
}

fn shared(pin: Pin, delay: &Shared<Spin<64_000_000>>) {
    let _ = SoftUart::new(pin, delay);
}

fn borrowed(pin: Pin, delay: &mut Spin<64_000_000>) {
    let _ = SoftUart::new(pin, delay);
}

fn main() {}
