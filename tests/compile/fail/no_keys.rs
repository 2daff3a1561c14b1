use tm16xx::bus::ThreeWire;
use tm16xx::sim::{Delay, Pin};

tm16xx::tm16xx! {
    mod small { chip: TM1620, mode: Grid6Seg8 }
    mod large { chip: TM1624, mode: Grid7Seg11 }
}

type Wires = ThreeWire<Pin, Pin, Pin, Delay>;

fn misuse(small: &mut small::Display<Wires>, large: &mut large::Display<Wires>) {
    let _ = small.read_keys();
    let _ = large.read_keys();
}

fn main() {}
