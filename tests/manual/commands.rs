//! The bytes beside the lines of `docs/commands.md` are those on the wire.

use tm16xx::bus::Bus;
use tm16xx::sim::VirtualChip;
use tm16xx::{Brightness, HasStrobe, Unbuffered};
use tm16xx_tests::chips::{tm1620_4, tm1620_6, tm1624_7};
use tm16xx_tests::rig::{ready, three_pins, three_wire};

const PAGE: &str = include_str!("../../docs/commands.md");

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

/// Runs each call, and checks that the page has it with the bytes that it sent. Gives their number.
macro_rules! walk {
    ($chip:ident: $($call:expr;)*) => {[$({
        $call.unwrap();
        let hex = |bytes: Vec<u8>| bytes.iter().map(|byte| format!("{byte:02X}")).collect();
        let sent: Vec<String> = $chip.take_transactions().into_iter().map(hex).collect();
        let line = without_spaces(&format!("{}?; // {}", stringify!($call), sent.join("|")));
        assert!(PAGE.lines().any(|other| without_spaces(other) == line), "{line}");
    }),*].len()};
}

fn unbuffered<L: HasStrobe>() -> (VirtualChip<L>, Unbuffered<L, impl Bus<L>>) {
    let chip = VirtualChip::new();
    let driver = Unbuffered::new(three_pins(&chip));
    (chip, driver)
}

#[test]
fn each_line_sends_the_bytes_beside_it() {
    let mut lines = 0;
    {
        use tm1620_6::{Grid, cmd};
        let (chip, mut driver) = unbuffered::<tm1620_6::Layout>();
        let level = Brightness::of::<3>();
        lines += walk! { chip:
            driver.send(cmd::address::<0x02>().fixed(0x06));
            driver.send(cmd::address::<0x04>().burst([0x5B, 0x00, 0x4F]));
            driver.send(cmd::control().on().brightness(level));
            driver.send(cmd::control().brightness(level));
        };
        let (chip, mut display) = ready(three_wire::<tm1620_6::Layout>());
        lines += walk! { chip:
            display.show("12");
            display.send(cmd::grid(Grid::G3, 0x4F));
            display.modify(cmd::Control::off);
        };
    }
    {
        use tm1620_4::{Grid, cmd};
        let (chip, mut driver) = unbuffered::<tm1620_4::Layout>();
        lines += walk! { chip:
            driver.send(cmd::grids([0x06, 0x5B, 0x4F, 0x66]));
            driver.send(cmd::grid(Grid::G3, 0x3001));
        };
    }
    use tm1624_7::cmd;
    let (chip, mut driver) = unbuffered::<tm1624_7::Layout>();
    lines += walk! { chip: driver.send(cmd::grids([1, 1, 1, 1, 1, 1, 0])); };

    let is_call = |line: &str| line.starts_with("display.") || line.starts_with("driver.");
    let has_bytes = |line: &&str| is_call(line.trim_start()) && line.contains("//");
    assert_eq!(PAGE.lines().filter(has_bytes).count(), lines);
}

#[test]
fn the_errors_shown_are_real() {
    let [startup, stray_bit] = crate::blocks(PAGE, "text")[..] else { panic!() };
    assert!(include_str!("../compile/fail/startup_on_before_ram.stderr").contains(startup.trim()));
    assert!(include_str!("../compile/fail/stray_bit.stderr").contains(stray_bit.trim()));
}
