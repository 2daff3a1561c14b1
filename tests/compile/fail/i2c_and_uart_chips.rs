use tm16xx::bus::TwoWire;
use tm16xx::sim::{Delay, Pin};

tm16xx::tm16xx! {
    mod clock { chip: TM1650, mode: Grid4Seg7 }
    mod serial { chip: TM1652, mode: Grid5Seg8 }
}

fn misuse(two_wire: TwoWire<Pin, Pin, Delay>) {
    let _ = serial::Display::new(two_wire);
    let _ = serial::cmd::address::<5>();
    let _ = clock::cmd::address::<4>();
    let _ = clock::cmd::address::<0>().burst([0; 2]);
    let _ = clock::Seg::S8;
}

fn main() {}
