use tm16xx::bus::{Custom, Spin, Transport};

tm16xx::tm16xx! {
    mod lcd { chip: TM1622 }
    mod pack { chip: HT16K33 }
    mod serial { chip: TM1652, mode: Grid5Seg8 }
}

fn misuse<T: Transport>(bus: fn() -> Custom<T, Spin<1_000_000>>) {
    let _ = lcd::Display::new(bus());
    let _ = pack::Unbuffered::new(bus());
    let _ = serial::Unbuffered::new(bus());
}

fn main() {}
