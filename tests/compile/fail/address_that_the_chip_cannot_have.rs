use tm16xx::bus::Bus;

tm16xx::tm16xx! { mod pack { chip: HT16K33_24 } }

fn display<B: Bus<pack::Layout>>(bus: B) -> pack::Display<B> {
    pack::Display::new(bus).with_address::<0x74>()
}

fn main() {
    let _ = pack::cmd::test();
}
