use tm16xx::bus::ThreeWire;
use tm16xx::sim::{HalDelay, Pin};

fn misuse(dio: Pin, clk: Pin, stb: Pin, delay: HalDelay) {
    let _ = ThreeWire::full_speed(dio, clk, stb, delay);
}

fn main() {}
