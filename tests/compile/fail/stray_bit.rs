tm16xx::tm16xx! {
    mod small { chip: TM1616 }
    mod five { chip: TM1620, mode: Grid5Seg9 }
    mod four { chip: TM1620, mode: Grid4Seg10 }
}

fn main() {
    let _ = tm16xx::checked!(small::cmd::address::<0>().burst([0x06, 0x5B, 0x4F, 0x66]));
    let _ = tm16xx::checked!(five::cmd::address::<1>().fixed(0x20));
    let _ = tm16xx::checked!(four::cmd::address::<6>().burst([1, 0, 2, 0, 3, 0]));
    let _ = tm16xx::checked!(five::cmd::grids([0x01, 0x2000]));
}
