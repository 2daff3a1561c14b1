tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid4Seg10 } }

fn main() {
    let _ = front::cmd::address::<0x08>();
    let _ = front::cmd::address::<0x0C>().burst([1]);
    let _ = front::cmd::address::<0xC0>().burst([1, 2]);
}
