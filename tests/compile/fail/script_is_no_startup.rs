use tm16xx::bus::Bus;

tm16xx::tm16xx! { mod front { chip: TM1616 } }

const UNCHECKED: front::Startup = tm16xx::script!(front::Startup, []);

fn misuse(mut chip: front::Unbuffered<impl Bus<front::Layout>>, script: front::Script) {
    let _ = chip.init_with(script);
}

fn main() {}
