//! Finding the chip, and doubting the one that was named.

use fastrand::Rng;
use serde_json::json;
use tm16xx::bus::TwoWire;
use tm16xx::sim::VirtualChip;

use crate::run::{decode, run};
use crate::trace::{CLK, DIO, Trace, by_hand, i2c_by_hand, vcd};

tm16xx::tm16xx! {
    mod lets_go_early { chip: TM1651 }
    mod unacknowledged { chip: TM1640 }
}

/// 1234, 5678 and 9012 on GRID1-4 of a chip with two bytes to a grid, in the datasheet's wiring.
const SEVEN_GRIDS: [&[u8]; 6] = [
    &[0x03],
    &[0x40],
    &[0x8F],
    &[0xC0, 0x06, 0, 0x5B, 0, 0x4F, 0, 0x66],
    &[0xC0, 0x6D, 0, 0x7D, 0, 0x07, 0, 0x7F],
    &[0xC0, 0x6F, 0, 0x3F, 0, 0x06, 0, 0x5B],
];
const READINGS: &str = "--shows 1234,5678,9012";

fn csv(transactions: &[&[u8]]) -> String {
    by_hand(transactions, 1000).csv()
}

#[test]
fn of_chips_that_fit_equally_the_most_common_is_taken() {
    let output = decode(&csv(&SEVEN_GRIDS), "--json");
    assert_eq!(output.fields("picture", "text").last().unwrap(), "9012   ");
    output.assert_says(&["taking TM1628, the most common", "the fewest writes past RAM"]);
    let row = output.err.lines().find(|line| line.starts_with("  TM1668")).unwrap();
    assert!(["24 pins", "Grid7Seg10", "20 keys"].iter().all(|it| row.contains(it)), "{row}");
    assert!(output.err.lines().count() < 10 && !output.err.contains("TM1620"), "{}", output.err);
}

#[test]
fn unknown_commands_and_modes_stray_bits_and_long_writes_rule_chips_out() {
    let sixteen = [&[0xC0][..], &[0x06, 0x00].repeat(8)].concat();
    for (transactions, taken, named, fault) in [
        (&SEVEN_GRIDS[..], "TM1628", "TA6932", "commands that it does not know: 03"),
        (&SEVEN_GRIDS, "TM1628", "TM1620", "modes that it lacks: 03"),
        (&SEVEN_GRIDS, "TM1628", "TM1618", "set bits that drive no LED, at 00, 02, 04, 06"),
        (&[&[0x40], &sixteen, &[0x8F]], "TM1638", "TM1628", "writes past its RAM, to 0E"),
    ] {
        decode(&csv(transactions), "").assert_says(&[&format!("taking {taken},")]);
        let output = decode(&csv(transactions), &format!("--chip {named}")).succeeded();
        output.assert_says(&[
            &format!("warning: {named} does not fit"),
            fault,
            &format!("\n  {taken}"),
        ]);
    }
}

#[test]
fn clearing_and_testing_more_than_there_is_does_not_count_against_a_chip() {
    let [clear, test] = [0x00, 0xFF].map(|fill| [&[0xC0][..], &[fill; 16]].concat());
    let capture = csv(&[&[0x02], &[0x40], &clear, &test, &clear, &[0xC0, 0x06], &[0x8F]]);
    assert_eq!(decode(&capture, "--chip TM1620").succeeded().err.lines().count(), 1);
}

#[test]
fn evidence_late_in_the_file_counts() {
    let mut transactions = SEVEN_GRIDS.repeat(40);
    transactions.push(&[0xC1, 0x04]);
    let output = decode(&csv(&transactions), "");
    output.assert_says(&["\n  TM1624"]);
    assert!(!output.err.contains("TM1628"), "{}", output.err);
    decode(&csv(&transactions), "--chip TM1628").assert_says(&["drive no LED, at 01"]);
}

#[test]
fn the_way_of_acknowledging_tells_chips_apart() {
    let chip = VirtualChip::<lets_go_early::Layout>::new();
    let mut display =
        lets_go_early::Display::new(TwoWire::new(chip.dio(), chip.clk(), chip.delay()));
    display.init().unwrap();
    display.show("1234").unwrap();
    let output = decode(&vcd(&chip), "--json");
    assert!(output.fields("picture", "text")[0].as_str().unwrap().starts_with("1234"));
    assert_eq!(output.summary("violations"), json!([]), "{}", output.err);
}

#[test]
fn learn_doubts_the_chip_before_the_readings() {
    let learn = |options: &str| run(&format!("learn a {options}"), &[("a", &csv(&SEVEN_GRIDS))]);
    let found = learn(READINGS).succeeded();
    assert!(found.out.starts_with("# Learnt from a capture of TM1628 in mode Grid7Seg10.\n"));
    assert!(found.out.ends_with("digits: [GRID1, GRID2, GRID3, GRID4]\n"));
    assert!(!found.err.contains("different panel file"), "{}", found.err);

    let wrong = learn(&format!("--chip TA6932 {READINGS}")).succeeded();
    wrong.assert_says(&["warning: TA6932 does not fit"]);
    assert!(wrong.out.contains("\n# The traffic fits TM1628 better"), "{}", wrong.out);
    let unsolved = learn(&format!("--chip TM1618 {READINGS}"));
    unsolved.assert_fails("no wiring of TM1618 gives these readings, but one of TM1628 does");
    learn("--chip TM1618 --shows 1234,5678,8888").assert_fails("contradict");
    let other_bus = learn(&format!("--chip TM1637 {READINGS}"));
    other_bus.assert_fails("TM1637 does not fit");
    other_bus.assert_says(&["three wires", "STB is `Channel 2`", "\n  TM1628"]);
}

#[test]
fn learn_remarks_on_a_file_once_though_it_tries_two_chips() {
    let capture = csv(&SEVEN_GRIDS).replacen('\n', "\n0,X,X,X\n", 1);
    let output = run(&format!("learn a --chip TM1618 {READINGS}"), &[("a", &capture)]);
    output.assert_fails("but one of TM1628 does");
    assert_eq!(output.err.matches("`X`, first on line 2").count(), 1, "{}", output.err);
}

#[test]
fn learn_says_when_chips_that_fit_would_give_other_files() {
    let files = [("a", &*csv(&SEVEN_GRIDS[1..]))];
    run(&format!("learn a {READINGS}"), &files).assert_says(&["different panel file: TA6932"]);
    let guessed = run(&format!("learn a --chip TM1620 {READINGS}"), &files).succeeded().out;
    assert!(
        guessed.starts_with(
            "# Learnt from a capture of TM1620 in mode Grid6Seg8, which is a guess.\n"
        )
    );
}

/// A real-time clock at 0x51. Read the low bit first, its reads look like writes to address 5.
fn clock_chip() -> Vec<&'static [u8]> {
    [&[0xA2, 0x00][..]].into_iter().chain([&[0xA3, 0x30][..], &[0xA3, 0x59]].repeat(20)).collect()
}

#[test]
fn another_protocol_is_said_to_be_so() {
    let mut rng = Rng::with_seed(0);
    let mut random = || (0..rng.usize(1..5)).map(|_| rng.u8(..)).collect();
    let sensor: Vec<Vec<u8>> = (0..600).map(|_| random()).collect();
    let sensor = csv(&sensor.iter().map(Vec::as_slice).collect::<Vec<_>>());
    let clock = i2c_by_hand(&clock_chip()).csv();
    for (capture, chip, bus) in
        [(&clock, "--chip TM1637", "I²C"), (&sensor, "--chip TM1628", "SPI")]
    {
        for options in [chip, ""] {
            let output = decode(capture, options);
            output.assert_fails("this is another protocol");
            output.assert_says(&[bus]);
        }
    }
    let memory: Vec<Vec<u8>> =
        (0..20).map(|page| [&[0xC0, 0, page][..], &[0; 17]].concat()).collect();
    let memory = csv(&memory.iter().map(Vec::as_slice).collect::<Vec<_>>());
    decode(&memory, "").assert_fails("this is another protocol");
    let insisted = decode(&clock, "--chip TM1637 --dio 0 --clk 1");
    assert_eq!(insisted.code, Some(1));
    assert!(insisted.out.contains("[C5 0C]") && !insisted.out.contains("  picture"));
    decode("Time [s],A,B\n0,1,1\n1,0,1\n", "").assert_fails("found no traffic for any built-in");
}

#[test]
fn a_display_is_found_among_other_traffic_and_after_it() {
    let mut shared = clock_chip().repeat(8);
    shared.extend([&[0x48, 0x01][..], &[0x68, 0x06], &[0x6A, 0x5B]]);
    let mut late = [&[0x5A, 0x33, 0x11][..]].repeat(300);
    late.extend(SEVEN_GRIDS.repeat(25));
    for (capture, text) in [(i2c_by_hand(&shared).csv(), "12  "), (csv(&late), "9012   ")] {
        assert_eq!(decode(&capture, "--json").fields("picture", "text").last().unwrap(), text);
    }
}

#[test]
fn a_chip_is_found_after_megabytes_of_silence() {
    let capture = csv(&SEVEN_GRIDS);
    let lines: Vec<&str> = capture.split_inclusive('\n').collect();
    // Wide rows make a large file that is quick to read.
    let idle = format!("0,1,1,1{}\n", " ".repeat(1000)).repeat(9000);
    let late = [lines[0], &idle, &lines[1..].concat()].concat();
    assert_eq!(decode(&late, "--json").fields("picture", "text").last().unwrap(), "9012   ");
}

#[test]
fn a_sloppy_driver_is_no_other_protocol() {
    let padded = csv(&[&[0x03, 0], &[0x40, 0], &[0xC0, 0x06], &[0x8F, 0]]);
    let burst = i2c_by_hand(&[&[0x48, 0x01], &[0x68, 0x06, 0x00]]).csv();
    for (capture, text) in [(padded, "1      "), (burst, "1   ")] {
        assert_eq!(decode(&capture, "--json").fields("picture", "text"), [text]);
    }
}

#[test]
fn a_chip_without_an_acknowledge_is_not_read_as_one_with() {
    let [chip, small] = [(); 2].map(|()| VirtualChip::<unacknowledged::Layout>::new());
    let mut display =
        unacknowledged::Display::new(TwoWire::new(chip.dio(), chip.clk(), chip.delay()));
    display.init().unwrap();
    display.show("0123456789012345").unwrap();
    // An address and eight bytes have as many clocks as eight bytes and their acknowledges.
    let mut matrix =
        unacknowledged::Display::new(TwoWire::new(small.dio(), small.clk(), small.delay()));
    matrix.init().unwrap();
    let start = Trace::of(&small).end;
    for text in ["01234567", "12345678"] {
        matrix.show(text).unwrap();
        matrix.on().unwrap();
    }
    for capture in [vcd(&chip), Trace { start, ..Trace::of(&small) }.csv()] {
        let output = decode(&capture, "--chip TM1637");
        output.assert_fails("TM1637 does not fit");
        output.assert_says(&["two wires without an acknowledge", "\n  TM1640"]);
    }
}

#[test]
fn a_clock_that_is_always_too_fast_is_no_other_protocol() {
    let output = decode(&by_hand(&SEVEN_GRIDS, 1000).retimed(|time| time / 10).csv(), "--json");
    assert_eq!(output.fields("picture", "text").len(), 3);
    assert!(output.out.contains(r#""rule":"ClockPeriod""#));
}

#[test]
fn a_second_chip_is_noted_whichever_line_it_shares() {
    // The first is long enough for the search to stop before the second has filled a window.
    let update: [&[u8]; 3] = [&[0x48, 0x01], &[0x68, 0x06], &[0x6A, 0x5B]];
    let second = i2c_by_hand(&update);
    let first = i2c_by_hand(&update.repeat(50)).retimed(|time| time + second.end);
    for (shared, own, name) in [(DIO, CLK, "CLK"), (CLK, DIO, "DIO")] {
        let mut channels = first.channels.clone();
        channels[shared].extend(&second.channels[shared]);
        channels.push(second.channels[own].clone());
        let output =
            decode(&Trace { channels, ..first.clone() }.csv(), "--chip TM1650").succeeded();
        output.assert_says(&[&format!("`Channel 2` looks like the {name} of another chip")]);
    }
}

#[test]
fn a_spare_channel_is_neither_the_data_nor_a_second_chip() {
    let mut trace = by_hand(&SEVEN_GRIDS.repeat(10), 1000);
    let mut rng = Rng::with_seed(0);
    let noise = |count| (0..count).map(|_| rng.u64(..trace.end)).collect();
    trace.channels.extend([5, 20, 80, 160, 320, 640].map(noise));
    let notes = decode(&trace.csv(), "--chip TM1628").succeeded().err;
    assert_eq!(notes, "note: DIO is `Channel 0`, CLK is `Channel 1`, STB is `Channel 2`\n");
}

#[test]
fn help_points_to_mapping_by_hand() {
    for line in ["--help", "decode --help", "learn --help"] {
        assert!(run(line, &[]).succeeded().out.contains("by hand: docs/panels.md"), "{line}");
    }
}

#[test]
fn the_manual_has_a_row_for_each_flag() {
    let manual = include_str!("../../../../docs/tool.md");
    for command in ["check", "decode", "learn"] {
        let help = run(&format!("{command} -h"), &[]).succeeded().out;
        let flags = help.lines().filter_map(|line| line.split_whitespace().next());
        let flags = Vec::from_iter(flags.filter(|word| word.starts_with("--")));
        assert!(flags.contains(&"--chip"), "{help}");
        for flag in flags {
            let is_row = |row: &str| {
                let mut cells = row.split('|').skip(1);
                [flag, command].iter().all(|word| cells.next().is_some_and(|it| it.contains(word)))
            };
            assert!(manual.lines().any(is_row), "{command} {flag}");
        }
    }
}
