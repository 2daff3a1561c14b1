tm16xx::tm16xx! { mod front { chip: TM1616 } }
use front::{Script, cmd};

const DIGITS: Script = tm16xx::script!(Script, [cmd::mode(), cmd::address::<0>().burst([0x06, 0x5B])]);

fn main() {
    let _ = DIGITS;
}
