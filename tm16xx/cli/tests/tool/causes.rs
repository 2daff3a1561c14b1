//! When the tool cannot help, it names the true cause.

use serde_json::json;

use crate::run::{decode, run};
use crate::trace::{by_hand, i2c_by_hand};

/// An HT16K33 at 0x73 starts, and shows 42 on its first two digits.
const AT_0X73: [&[u8]; 4] =
    [&[0xE6, 0x21], &[0xE6, 0x81], &[0xE6, 0xE7], &[0xE6, 0x00, 0x66, 0x00, 0x5B]];

fn typed(transactions: &[&[u8]]) -> String {
    let line = |bytes: &&[u8]| String::from_iter(bytes.iter().map(|byte| format!("{byte:02X} ")));
    transactions.iter().map(|bytes| line(bytes) + "\n").collect()
}

#[test]
fn a_display_at_another_address_is_named() {
    for capture in [typed(&AT_0X73), i2c_by_hand(&AT_0X73).csv()] {
        for options in ["--address 0x70", "--address 0x70 --chip HT16K33_20", "--chip HT16K33_20"] {
            let output = decode(&capture, options);
            assert_eq!(output.code, Some(1), "{output:?}");
            output.assert_says(&["at I²C address 0x73"]);
            assert!(!output.err.contains("another protocol"), "{output:?}");
        }
    }
    decode("48 01\n68 66\n6A 5B\n", "--address 0x70").assert_fails("one without a device address");
}

#[test]
fn a_little_traffic_at_the_given_address_does_not_hide_the_display() {
    let scanned = format!("E0\n{}", typed(&AT_0X73));
    let output = decode(&scanned, "--address 0x70");
    output.assert_fails("too little to tell");
    output.assert_says(&["there is one at I²C address 0x73"]);
    let insisted = decode(&scanned, "--address 0x70 --chip HT16K33").succeeded();
    insisted.assert_says(&["warning: found no display with --address as given"]);
}

#[test]
fn a_display_on_other_channels_is_named() {
    let capture = by_hand(&[&[0x03], &[0x40], &[0xC0, 0x66, 0, 0x5B], &[0x8F]], 1000).csv();
    for chip in ["", "--chip TM1628"] {
        let output = decode(&capture, &format!("--dio 1 --clk 0 {chip}"));
        output.assert_fails("DIO is `Channel 0`, CLK is `Channel 1`");
        output.assert_says(&["leave out --dio, --clk\n"]);
    }
}

#[test]
fn seven_bit_addresses_are_said_to_be_so() {
    let ht16k33 = typed(&AT_0X73).replace("E6", "73");
    for (log, options, advice) in [
        (&*ht16k33, "", "write 73 as E6, or as E7 for a read"),
        (&ht16k33, "--chip TM1650", "write 73 as E6"),
        (&ht16k33, "--address 0x70", "write 73 as E6"),
        ("50 00\n24 01\n34 66\n35 5B\n", "--chip TM1650", "write 24 as 48"),
    ] {
        let output = decode(log, options);
        assert_eq!(output.code, Some(1), "{output:?}");
        output.assert_says(&[advice]);
    }
    // The first log is a clock chip's. Doubled, the second has the commands of a three-wire chip.
    for log in ["68 00\n68 40 55 18\n", "20\n60 33 00 5B\n47\n"] {
        let output = decode(log, "");
        assert!(output.code == Some(1) && !output.err.contains("7-bit"), "{output:?}");
    }
}

#[test]
fn a_forgotten_stride_is_marked_and_blames_no_chip() {
    for (chip, start, write) in [
        ("TM1620", "02\n40\n", "C0 66 5B 4F"),
        ("TM1616", "00\n44\n", "C1 5B"),
        ("HT16K33_20", "E0 21\nE0 81\n", "E0 00 66 5B 4F"),
    ] {
        let output = decode(&format!("{start}{write}\n"), &format!("--chip {chip}")).succeeded();
        let marked = format!("[{write}]  ! bits without an LED, at 01 (each grid has 2 bytes)\n");
        assert!(output.out.contains(&marked), "{output:?}");
        output.assert_says(&["each grid has 2 bytes, and the firmware seems to send one"]);
        assert!(!output.err.contains("fit"), "{output:?}");
    }
}

#[test]
fn the_manuals_example_of_a_mark_is_real() {
    let out = decode("02\n40\nC0 66 5B 4F\n", "--chip TM1620").succeeded().out;
    let line = out.lines().nth(2).unwrap();
    assert!(line.contains('!') && include_str!("../../../../docs/captures.md").contains(line));
}

#[test]
fn other_faults_may_be_the_firmwares_or_the_chips() {
    for (traffic, mark) in [
        // These have a bit in a grid's first byte, both bytes of each grid, and a second fault.
        ("00\n40\nC0 E6 00 5B\n", "at 00\n"),
        ("00\n40\nC0 66 01 5B 00 4F 00 06\n", "at 01 (each grid has 2 bytes)\n"),
        ("03\n40\nC0 66 5B\n8F\n", "at 01 (each grid has 2 bytes)\n"),
    ] {
        let output = decode(traffic, "--chip TM1616").succeeded();
        assert!(output.out.contains(&format!("! bits without an LED, {mark}")), "{output:?}");
        output.assert_says(&["if the chip is TM1616, the fault is in the firmware", "fit better"]);
    }
}

#[test]
fn a_write_is_marked_by_the_mode_that_is_set_at_the_time() {
    // SEG14 is a pin in the first mode, and not in the second. A lamp test is never marked.
    let output = decode("00\n40\nC1 20\n02\nC3 20\nC5 FF\n", "--chip TM1620").succeeded();
    let marked = Vec::from_iter(output.out.lines().filter(|line| line.contains("without an LED")));
    assert!(matches!(marked[..], [line] if line.contains("[C3 20]")), "{output:?}");
}

#[test]
fn rows_without_a_header_give_the_tables_picture() {
    let mut rows = String::from("0.05,Front,0x13 + ACK\n");
    for (packet, bytes) in (1..).zip(AT_0X73) {
        rows += &format!("0.{packet},Front,Setup Write to [0x73] + ACK\n");
        rows.extend(bytes[1..].iter().map(|byte| format!("0.{packet},Front,{byte:#04X} + ACK\n")));
    }
    for options in ["--json", "--json --chip HT16K33"] {
        assert_eq!(decode(&rows, options).fields("picture", "text"), ["42      "]);
    }
    decode("0.05,Front,0x13 + ACK\n", "").assert_fails("an I²C analyzer with its addresses");
}

#[test]
fn a_write_that_starts_like_reversed_commands_is_not_said_to_run_together() {
    // With its bits reversed, the write is 03 40 C0 and then data.
    let output = decode("03\n40\nC0 02 03 5B 00 4F\n8F\n", "--chip TM1624 --json");
    assert_eq!(output.fields("command", "bytes")[2], json!([0xC0, 2, 3, 0x5B, 0, 0x4F]));
}

/// Two digits on four grids. From GRID1 down, each digit has a, b, c on its first SEG pin, and
/// f, g, e, d on its second.
fn on_two_pins(text: &str) -> String {
    let numerals =
        ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg"];
    let grid = |names: &str| {
        let digits = text.bytes().map(|numeral| numerals[usize::from(numeral - b'0')]);
        let pins = digits.flat_map(|lit| names.chars().map(move |name| lit.contains(name)));
        format!(" {:02X}", pins.rev().fold(0, |byte, is_lit| byte << 1 | u8::from(is_lit)))
    };
    format!("C0{}\n\n", ["af", "bg", "ce", "-d"].map(grid).concat())
}

#[test]
fn learn_finds_digits_on_two_segment_pins_of_an_led_chip() {
    let pictures = ["01", "23", "45", "67", "89", "72"].map(on_two_pins).concat();
    let capture = format!("40\n8F\n{pictures}");
    let learn = |shows| run(&format!("learn a --chip TM1637 --shows {shows}"), &[("a", &capture)]);
    let panel = learn("01,23,45,67,89,72").succeeded().out;
    let files = [("a", &*format!("40\n{}", on_two_pins("94"))), ("panel.yaml", &panel)];
    let output = run("decode a --chip TM1637 --panel panel.yaml --json", &files);
    assert_eq!(output.fields("picture", "text"), ["94"]);

    let slip = learn("01,23,46,67,89,72");
    slip.assert_fails(
        "reading 3 (`46`) contradicts the capture; by the others, picture 3 shows `45`",
    );
    slip.assert_says(&["may have a wiring that `learn` does not know"]);
    let unknown = learn("81,23,46,67,39,72");
    unknown.assert_fails("either the panel has another wiring, or the readings have mistakes");
    assert!(!unknown.err.contains("(`"), "{unknown:?}");
}
