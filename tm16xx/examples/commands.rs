//! Plays a checked start-up on a virtual TM1616, TM1620, TT1620 and TM1624, and prints the bytes on
//! the wire and the picture. Each list follows the flowchart in its chip's datasheet.

use std::error::Error;
use std::io::{Write, stdout};

use tm16xx::bus::ThreeWire;
use tm16xx::sim::VirtualChip;
use tm16xx::{Brightness, HasStrobe, Startup, Unbuffered, frame, startup};

tm16xx::tm16xx! {
    mod tm1616 { chip: TM1616 }
    mod tm1620 { chip: TM1620, mode: Grid6Seg8 }
    mod tt1620 { chip: TT1620 }
    mod tm1624 { chip: TM1624, mode: Grid7Seg11 }
}

/// One byte at a time, at fixed addresses.
const TM1616: tm1616::Startup = {
    use tm1616::{Startup, cmd};
    startup!(
        Startup,
        [
            cmd::mode(),
            cmd::address::<0x00>().fixed(0x06),
            cmd::address::<0x02>().fixed(0x7D),
            cmd::address::<0x04>().fixed(0x06),
            cmd::address::<0x06>().fixed(0x7D),
            cmd::control().on().brightness(Brightness::MAX),
        ]
    )
};

/// A value for each grid, with auto-increment.
const TM1620: tm1620::Startup = {
    use tm1620::{Startup, cmd};
    startup!(
        Startup,
        [
            cmd::mode(),
            cmd::grids([0x00, 0x00, 0x06, 0x7D, 0x5B, 0x3F]),
            cmd::control().on().brightness(Brightness::of::<3>()),
        ]
    )
};

/// This datasheet clears RAM before it sets the mode, and writes the picture afterwards.
const TT1620: tt1620::Startup = {
    use tt1620::{Frame, Startup, cmd};
    startup!(
        Startup,
        [
            cmd::address::<0x00>().burst([0; 14]),
            cmd::mode(),
            cmd::control().off(),
            frame!(Frame, "tt1620"),
            cmd::mode(),
            cmd::control().on(),
        ]
    )
};

/// Text that is drawn at compile time.
const TM1624: tm1624::Startup = {
    use tm1624::{Frame, Startup, cmd};
    startup!(Startup, [cmd::mode(), frame!(Frame, "   1624"), cmd::control().on()])
};

fn play<L: HasStrobe>(name: &str, startup: Startup<L>) -> Result<(), Box<dyn Error>> {
    let chip = VirtualChip::<L>::new();
    let bus = ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay());
    Unbuffered::new(bus).init_with(startup)?;
    if let Some(violation) = chip.violations().first() {
        return Err(format!("the {name} saw a broken rule: {violation}").into());
    }

    writeln!(stdout(), "{name}")?;
    for transaction in chip.take_transactions() {
        let bytes: Vec<String> = transaction.iter().map(|byte| format!("{byte:02X}")).collect();
        writeln!(stdout(), "  {}", bytes.join(" "))?;
    }
    Ok(writeln!(stdout(), "\n{}\n", chip.picture())?)
}

fn main() -> Result<(), Box<dyn Error>> {
    play("TM1616", TM1616)?;
    play("TM1620", TM1620)?;
    play("TT1620", TT1620)?;
    play("TM1624", TM1624)
}
