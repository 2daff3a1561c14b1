tm16xx::tm16xx! {
    mod lcd { chip: TM1622 }
    mod pack { chip: HT16K33 }
    mod locked { chip: "locked.yaml" }
}

const LCD: lcd::Startup = tm16xx::startup!(lcd::Startup, [lcd::Frame::new(), lcd::cmd::control().on()]);
const DEAF: pack::Startup = tm16xx::startup!(pack::Startup, [pack::Frame::new()]);
// `scan` is a setting, which may be left out. `unlock` may not.
const LOCKED: locked::Startup = tm16xx::startup!(locked::Startup, [locked::cmd::mode()]);

fn main() {
    let _ = (LCD, DEAF, LOCKED);
}
