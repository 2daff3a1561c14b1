tm16xx::tm16xx! {
    mod front { chip: TM1620, mode: Grid6Seg8 }
    mod lcd { chip: TM1622 }
}
use front::{Startup, cmd};

const BOOT: Startup = tm16xx::startup!(Startup, [cmd::mode(), cmd::grids([0; 5]), cmd::control().on()]);
const LCD: lcd::Startup = tm16xx::startup!(lcd::Startup, [lcd::cmd::power_up(), lcd::cmd::control().on()]);

fn main() {
    let _ = (BOOT, LCD);
}
