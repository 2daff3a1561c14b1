use tm16xx::bus::{I2c, ThreeWire, TwoWire, Uart};
use tm16xx::sim::{self, Delay, Pin};

tm16xx::tm16xx! {
    mod two { chip: TM1637 }
    mod three { chip: TM1616 }
}

fn misuse(three_wire: ThreeWire<Pin, Pin, Pin, Delay>, two_wire: TwoWire<Pin, Pin, Delay>) {
    let _ = two::Display::new(three_wire);
    let _ = three::Display::new(two_wire);
}

fn misuse_peripherals(i2c: I2c<sim::I2c, Delay>, uart: Uart<sim::Uart, Delay>) {
    let _ = two::Display::new(i2c);
    let _ = three::Display::new(uart);
}

fn main() {}
