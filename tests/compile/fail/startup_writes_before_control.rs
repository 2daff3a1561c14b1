tm16xx::tm16xx! { mod front { chip: "control-first.yaml" } }
use front::{Startup, cmd};

const BOOT: Startup = tm16xx::startup!(Startup, [cmd::mode(), cmd::grids([0; 4]), cmd::control().on()]);

fn main() {
    let _ = BOOT;
}
