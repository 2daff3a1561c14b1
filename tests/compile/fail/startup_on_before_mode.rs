tm16xx::tm16xx! { mod front { chip: TM1620, mode: Grid6Seg8 } }
use front::{Startup, cmd};

const BOOT: Startup = tm16xx::startup!(Startup, [cmd::grids([0; 6]), cmd::control().on()]);

fn main() {
    let _ = BOOT;
}
