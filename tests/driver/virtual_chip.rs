//! The virtual chip catches each rule of timing and protocol, and nothing when a limit is just met.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use tm16xx::Layout;
use tm16xx::sim::{Rule, VirtualChip};
use tm16xx_tests::chips::{
    fd628_7, tm1616, tm1620_6, tm1622, tm1628_7, tm1637, tm1640, tm1651, tm1652_5, tt1620,
};
use tm16xx_tests::rig::broken;

/// Plays `script` and returns the rules broken, without repeats.
///
/// `C`, `D` and `S` raise CLK, DIO and STB, and small letters lower them. `?` samples DIO. A number
/// waits that many nanoseconds. `#A5` clocks out a byte slowly; `[` and `]` move STB slowly.
fn play<L: Layout>(script: &str) -> Vec<Rule> {
    let chip = VirtualChip::<L>::new();
    run(&chip, script);
    let mut rules = broken(&chip);
    rules.dedup();
    rules
}

fn run<L: Layout>(chip: &VirtualChip<L>, script: &str) {
    for step in script.split_whitespace() {
        let high = step.chars().all(|c| c.is_ascii_uppercase()).into();
        match step {
            "C" | "c" => chip.clk().set_state(high).unwrap(),
            "D" | "d" => chip.dio().set_state(high).unwrap(),
            "S" | "s" => chip.stb().set_state(high).unwrap(),
            "?" => drop(chip.dio().is_high().unwrap()),
            "[" => run(chip, "9000 s"),
            "]" => run(chip, "9000 S"),
            _ if step.starts_with('#') => {
                let byte = u8::from_str_radix(&step[1..], 16).unwrap();
                for bit in 0..8 {
                    let level = if byte >> bit & 1 != 0 { "D" } else { "d" };
                    run(chip, &format!("9000 c 200 {level} 9000 C"));
                }
            }
            _ => chip.delay().delay_ns(step.parse().unwrap()),
        }
    }
}

/// `script` breaks `rule` when its `_` is one nanosecond short of `limit`, and not at `limit`.
#[track_caller]
fn timed<L: Layout>(rule: Rule, limit: u32, script: &str) {
    assert_eq!(play::<L>(&script.replace('_', &(limit - 1).to_string())), [rule]);
    assert_eq!(play::<L>(&script.replace('_', &limit.to_string())), []);
}

#[test]
fn timing_rules_hold_to_the_nanosecond() {
    type Plain = tm1620_6::Layout;
    timed::<tt1620::Layout>(Rule::PowerOnWait, 200_000_000, "_ s");
    timed::<tm1616::Layout>(Rule::ClockPeriod, 600, "[ c 400 C 400 c _ C");
    timed::<Plain>(Rule::ClockLow, 500, "[ c _ C");
    timed::<Plain>(Rule::ClockHigh, 500, "[ c 500 C _ c");
    timed::<Plain>(Rule::DataSetup, 100, "[ c 500 d _ C");
    timed::<Plain>(Rule::DataHold, 100, "[ c 500 C _ d");
    timed::<Plain>(Rule::ClockToStrobe, 1000, "[ #40 _ S");
    timed::<Plain>(Rule::StrobeHigh, 1000, "[ #40 ] _ s");
    timed::<tm1628_7::Layout>(Rule::ReadWait, 2000, "[ #42 _ c");
    timed::<tm1628_7::Layout>(Rule::OutputDelay, 300, "[ #42 2000 D c _ ?");
}

#[test]
fn the_timing_rules_of_an_lcd_hold_to_the_nanosecond() {
    timed::<tm1622::Layout>(Rule::StrobeToClock, 3500, "[ _ c");
    for script in ["[ 9000 c _ C", "[ 9000 c 9000 C _ c"] {
        assert_eq!(play::<tm1622::Layout>(&script.replace('_', "125001")), [Rule::ClockStalled]);
        assert_eq!(play::<tm1622::Layout>(&script.replace('_', "125000")), []);
    }
}

#[test]
fn two_wire_timing_rules_hold_to_the_nanosecond() {
    type Chip = tm1637::Layout;
    timed::<Chip>(Rule::StartStop, 1000, "d _ c");
    timed::<Chip>(Rule::StartStop, 1000, "d 1000 c 1000 C _ D");
    timed::<Chip>(Rule::StartStop, 1000, "d 1000 c 1000 C 1000 D _ d");
    timed::<Chip>(Rule::ClockPeriod, 1000, "d 1000 c 1000 C 1000 c _ C");
    // A key read is slower: 245 kHz.
    timed::<Chip>(Rule::ClockPeriod, 3082, "d #42 1000 c 200 D 9000 C 1000 c _ C");
}

#[test]
fn protocol_rules() {
    let cleared = "[ #40 ] [ #C0 #0 #0 #0 #0 #0 #0 #0 #0 #0 #0 #0 #0 #0 #0 ]";
    let cases = [
        (Rule::UnfinishedByte, "[ #40 1000 c 1000 C ]"),
        (Rule::UnknownCommand, "[ #48 ]"),
        (Rule::UnexpectedData, "[ #40 #00 ]"),
        (Rule::AddressPastRam, "[ #CE ]"),
        (Rule::AddressPastRam, "[ #40 ] [ #CD #00 #00 ]"),
        (Rule::WriteModeNotSet, "[ #C0 #00 ]"),
        (Rule::WriteModeNotSet, "[ #40 ] [ #42 ] [ #C0 #00 ]"),
        (Rule::BurstAtFixedAddress, "[ #44 ] [ #C0 #00 #00 ]"),
        (Rule::ReadPastKeys, "[ #42 #FF #FF #FF #FF #FF #FF ]"),
        (Rule::DrivenAgainstChip, "[ #42 #00 ]"),
        (Rule::OnWithDirtyRam, "[ #03 ] [ #88 ]"),
        (Rule::OnInWrongMode, &format!("[ #02 ] {cleared} [ #88 ]")),
    ];
    for (rule, script) in cases {
        assert_eq!(play::<tm1628_7::Layout>(script), [rule], "{script}");
    }
    let right = format!("[ #03 ] {cleared} [ #88 ] [ #42 #FF #FF #FF #FF #FF ]");
    assert_eq!(play::<tm1628_7::Layout>(&right), []);
}

#[test]
fn it_knows_what_its_own_chip_lacks() {
    assert_eq!(play::<tm1620_6::Layout>("[ #42 ]"), [Rule::UnknownCommand]);
    assert_eq!(play::<tm1620_6::Layout>("[ #03 ]"), [Rule::UnknownCommand]);
    assert_eq!(play::<fd628_7::Layout>("[ #44 ]"), [Rule::UnknownCommand]);
    assert_eq!(play::<tm1637::Layout>("d #40 1000 c 1000 C"), [Rule::DrivenAgainstChip]);
}

#[test]
fn it_decodes_low_bit_first_on_the_rise_and_drops_an_unfinished_byte() {
    let chip = VirtualChip::<tm1620_6::Layout>::new();
    run(&chip, "[ #40 ] [ #C1 #01 #80 1000 c 1000 C ]");
    assert_eq!(chip.ram()[..4], [0xA5, 0x01, 0x80, 0xA5]);
    assert_eq!(chip.violations()[0].to_string(), "UnfinishedByte violated at 620400 ns");
    chip.reset();
    assert_eq!((chip.ram(), chip.mode(), chip.is_on()), (vec![0xA5; 12], None, false));
}

#[test]
fn a_start_needs_a_stop_before_it() {
    let (byte, restart) = ("d #40 1000 c 200", "9000 C 9000 d");
    assert_eq!(play::<tm1640::Layout>(&format!("{byte} D {restart}")), [Rule::MissingStop]);
    assert_eq!(play::<tm1640::Layout>(&format!("{byte} d 9000 C 9000 D 9000 d")), []);
}

#[test]
fn the_tm1651_lets_go_of_its_acknowledge_as_the_clock_rises() {
    fn levels<L: Layout>() -> [bool; 2] {
        let chip = VirtualChip::<L>::new();
        ["d #40 1000 c 200 D 9000", "C 9000"].map(|script| {
            run(&chip, script);
            chip.dio().is_high().unwrap()
        })
    }
    assert_eq!(levels::<tm1651::Layout>(), [false, true]);
    assert_eq!(levels::<tm1637::Layout>(), [false, false]);
}

#[test]
fn an_open_drain_line_rises_late_and_falls_at_once() {
    let chip = VirtualChip::<tm1620_6::Layout>::new();
    let mut dio = chip.dio().with_rise_time_ns(1200);
    let levels = ["d", "D 1199", "1", "d D 600 d 600"].map(|script| {
        run(&chip, script);
        dio.is_high().unwrap()
    });
    assert_eq!(levels, [false, false, true, false]);
}

#[test]
fn uart_rules() {
    /// The command 0x18, with its start bit, parity `P` and stop bit.
    const COMMAND: &str = "d 208333 D 104167 d 156250 P 52083 D 52083";
    let (right, wrong) = (COMMAND.replace('P', "D"), COMMAND.replace('P', "d"));
    assert_eq!(play::<tm1652_5::Layout>(&format!("{wrong} 9000000")), [Rule::Framing]);
    let apart = |gap: u32| play::<tm1652_5::Layout>(&format!("{right} {gap} {right} 9000000"));
    assert!(apart(2_000_000).contains(&Rule::FrameGap));
    assert!(
        !apart(400_000).contains(&Rule::FrameGap) && !apart(3_100_000).contains(&Rule::FrameGap)
    );
}

#[test]
fn history_can_be_dropped_without_the_state() {
    let chip = VirtualChip::<tm1620_6::Layout>::new();
    run(&chip, "[ #40 ] [ #C0 #06 ]");
    chip.forget_history();
    assert_eq!((chip.clocks(), chip.take_transactions().len(), chip.ram()[0]), (0, 0, 0x06));
    let mut vcd = Vec::new();
    chip.write_vcd(&mut vcd).unwrap();
    assert_eq!(
        Vec::from_iter(str::from_utf8(&vcd).unwrap().lines().filter(|line| line.starts_with('0'))),
        ["0DIO"]
    );
}
