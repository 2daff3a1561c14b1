//! The bytes beside the lines of `docs/commands.md` are those on the wire.

use tm16xx::Brightness;
use tm16xx_tests::chips::{tm1620_4, tm1620_6, tm1624_7};
use tm16xx_tests::rig::{ready, three_wire};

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

#[test]
fn each_line_sends_the_bytes_beside_it() {
    let mut lines = 0;
    {
        use tm1620_6::cmd;
        let (chip, mut display) = three_wire::<tm1620_6::Layout>();
        let level = Brightness::of::<3>();
        lines += walk! { chip:
            display.send(cmd::mode());
            display.send(cmd::data().auto_increment());
            display.send(cmd::address::<0>().burst([0; 12]));
            display.send(cmd::control().on().brightness(Brightness::MAX));
        };
        let (chip, mut display) = ready(three_wire::<tm1620_6::Layout>());
        lines += walk! { chip:
            display.send(cmd::address::<0x00>().fixed(0x3F));
            display.send(cmd::address::<0x02>().fixed(0x06));
            display.send(cmd::address::<0x04>().burst([0x5B, 0x00, 0x4F]));
            display.modify(|control: cmd::Control| control.brightness(level));
            display.modify(cmd::Control::off);
            display.modify(cmd::Control::on);
            display.send(cmd::control().brightness(level));
        };
    }
    {
        use tm1620_4::{Grid, cmd};
        let (chip, mut display) = ready(three_wire::<tm1620_4::Layout>());
        lines += walk! { chip:
            display.send(cmd::grids([0x06, 0x5B, 0x4F, 0x66]));
            display.send(cmd::grid(Grid::G3, 0x3001));
        };
    }
    use tm1624_7::cmd;
    let (chip, mut display) = ready(three_wire::<tm1624_7::Layout>());
    lines += walk! { chip: display.send(cmd::grids([1, 1, 1, 1, 1, 1, 0])); };

    let has_bytes = |line: &&str| line.trim_start().starts_with("display.") && line.contains("//");
    assert_eq!(PAGE.lines().filter(has_bytes).count(), lines);
}

#[test]
fn the_error_shown_is_real() {
    let shown = crate::blocks(PAGE, "text")[0].trim();
    assert!(include_str!("../compile/fail/stray_bit.stderr").contains(shown));
}
