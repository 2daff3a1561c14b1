tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid6Seg8 } }

fn main() {
    let _ = front::cmd::address::<0x0A>().burst([1, 2, 3]);
}

fn generic<const N: usize>(bytes: [u8; N]) {
    let _ = front::cmd::address::<0>().burst(bytes);
}
