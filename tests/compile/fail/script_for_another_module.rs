use tm16xx::bus::Bus;

tm16xx::tm16xx! {
    mod front { chip: TM1616 }
    mod back { chip: TM1637 }
}

const MIXED: front::Script = tm16xx::script!(front::Script, [back::cmd::control().on()]);

fn misuse(mut chip: front::Unbuffered<impl Bus<front::Layout>>, script: back::Script) {
    let _ = chip.send(script);
    let _ = chip.send(front::Frame::new());
}

fn main() {}
