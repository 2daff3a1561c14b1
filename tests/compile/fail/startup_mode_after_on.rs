tm16xx::tm16xx! { mod front { chip: TM1616 } }
use front::{Startup, cmd};

const BOOT: Startup =
    tm16xx::startup!(Startup, [cmd::mode(), cmd::grids([0; 4]), cmd::control().on(), cmd::mode()]);

fn main() {
    let _ = BOOT;
}
