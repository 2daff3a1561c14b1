use tm16xx::bus::{ThreeWire, TwoWire};
use tm16xx::sim::{Delay, Pin};

tm16xx::tm16xx! {
    mod two { chip: TM1637 }
    mod three { chip: TM1616 }
}

fn misuse(three_wire: ThreeWire<Pin, Pin, Pin, Delay>, two_wire: TwoWire<Pin, Pin, Delay>) {
    let _ = two::Display::new(three_wire);
    let _ = three::Display::new(two_wire);
}

fn main() {}
