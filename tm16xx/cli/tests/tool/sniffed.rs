//! `decode` and `learn` on bytes that something else has sniffed.

use serde_json::json;

use crate::run::{decode, run, run_on_bytes};

/// 35, 40, 56, 67 and 12 on GRID3 and GRID2, a digit at a time.
const OVEN: &str =
    "02\n44\n8F\nC4 4F\nC2 6D\n\nC4 66\nC2 3F\n\nC4 6D\nC2 7D\n\nC4 7D\nC2 07\n\nC4 06\nC2 5B\n";

#[test]
fn lines_stand_in_for_times() {
    let output = decode("# Power-on\n40\nC0 06 00 5B\n", "--chip TM1616").succeeded();
    assert!(output.out.contains("\n      line 3  write address=0  [C0 06 00 5B]\n"), "{output:?}");
    assert!(output.out.ends_with("\n2 transactions, 1 picture, 0 violations\n"), "{output:?}");
    let json = decode("40\nSome words\nC0 06\n", "--chip TM1616 --json");
    assert_eq!(json.fields("command", "line"), [1, 3]);
    assert_eq!(json.summary("skipped"), json!(["1 line without a transaction, from line 2"]));
}

#[test]
fn a_picture_ends_at_a_blank_line_or_when_an_address_comes_again() {
    for text in [OVEN, &OVEN.replace("\n\n", "\n")] {
        let output = run("learn a --shows 35,40,56,67,12", &[("a", text)]).succeeded();
        assert!(output.out.ends_with("f: SEG6, g: SEG7 }\ndigits: [GRID3, GRID2]\n"), "{output:?}");
        run("learn a --shows 35,40,56,67,18", &[("a", text)]).assert_fails("reading 5 (`18`)");
    }
}

#[test]
fn a_long_log_in_utf_16_is_read() {
    let text = format!("{OVEN}# {}\n", "x".repeat(2000)).repeat(100);
    let file: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let output = run_on_bytes("decode a --chip TM1620 --json", &[("a", &file)]);
    assert_eq!(output.summary("transactions"), 1300);
}

#[test]
fn a_tables_times_tell_when_a_picture_settles() {
    let (mut table, mut time) = ("Time [s],Packet ID,MOSI,MISO\n".to_owned(), 0.0);
    for (packet, line) in OVEN.lines().enumerate() {
        time += if line.is_empty() { 0.5 } else { 0.001 };
        table.extend(line.split_whitespace().map(|byte| format!("{time:.6},{packet},0x{byte},\n")));
    }
    let output = run("learn a --shows 35,40,56,67,12", &[("a", &table)]).succeeded();
    assert!(output.out.ends_with("digits: [GRID3, GRID2]\n"), "{output:?}");
}

#[test]
fn bits_in_the_wrong_order_are_turned_round() {
    for options in ["--json", "--json --chip TM1628"] {
        let output = decode("spi-1: C0\nspi-1: 02\nspi-1: 03 60 00 DA\nspi-1: F1\n", options);
        assert_eq!(output.fields("command", "bytes")[2], json!([0xC0, 0x06, 0x00, 0x5B]));
        output.assert_says(&["only with their bits reversed, as from an SPI decoder"]);
        assert!(!decode(OVEN, options).err.contains("reversed"));
    }
}

#[test]
fn an_i2c_address_is_read_with_or_without_its_direction() {
    let table = "name,type,start_time,duration,\"ack\",\"address\",\"read\",\"data\"\n\
                 \"I2C\",\"start\",0.1,2e-9,,,,\n\"I2C\",\"address\",0.11,8e-5,true,0x34,false,\n\
                 \"I2C\",\"data\",0.12,8e-5,true,,,0x06\n\"I2C\",\"stop\",0.13,2e-9,,,,\n\
                 \"I2C\",\"start\",0.2,2e-9,,,,\n\"I2C\",\"address\",0.21,8e-5,true,0x27,true,\n\
                 \"I2C\",\"data\",0.22,8e-5,false,,,0x44\n\"I2C\",\"stop\",0.23,2e-9,,,,\n";
    let old = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n\
               0.11,0,0x68,0x06,Write,ACK\n0.21,1,0x4F,0x44,Read,NAK\n";
    for text in [table, old] {
        let output = decode(text, "--json");
        assert_eq!(output.fields("picture", "text"), ["1   "]);
        assert_eq!(output.fields("command", "keys")[1], json!(["ki1_dig1"]));
        assert_eq!(output.fields("command", "time_ns"), [110_000_000, 210_000_000]);
    }
}

#[test]
fn an_i2c_decoder_can_read_a_chip_that_takes_the_low_bit_first() {
    let text = "i2c-1: Address write: 01\ni2c-1: Address read: 01\ni2c-1: Data read: 60\n";
    let output = decode(text, "--json");
    assert_eq!(output.fields("picture", "text"), ["1     "]);
    output.assert_says(&["taking TM1637", "bits reversed"]);
}

#[test]
fn bits_that_the_chip_ignores_get_a_remark() {
    let output = decode("05\n40\nC0 06\n", "--chip TM1628").succeeded();
    assert!(output.out.contains("mode mode=Grid5Seg12  [05]  (spare bit 2 is set, and ignored)\n"));
    assert_eq!(output.err, "");
    let keys = decode("48 01\n49 44\n4B 45\n4D 2E\n", "--chip TM1650 --json --hide commands");
    assert_eq!(
        keys.fields("command", "keys"),
        [json!(["ki1_dig1"]), json!(["ki1_dig2"]), json!([])]
    );
}

#[test]
fn bytes_that_are_for_another_chip_or_for_none_are_refused() {
    let output = decode("48 01\n68 06\n6A 5B\n", "--chip TM1637");
    output.assert_fails("TM1637 does not fit");
    output.assert_says(&["\n  TM1650"]);
    decode("9F 00 00\n5A 00 10 00\n9F 00 00\n", "").assert_fails("this is another protocol");
    let bytewise = "40 C0 06 00 5B 00 4F 8F".split(' ').map(|it| format!("spi-1: {it}\n"));
    decode(&bytewise.collect::<String>(), "").assert_fails("-A spi=mosi-transfer");
}

#[test]
fn a_length_after_the_bytes_is_not_taken_for_one() {
    decode("40\nC0 06 2 bytes\n8F\n", "").assert_fails("`2` is not a byte");
}

#[test]
fn learn_warns_when_the_mode_changes() {
    let learn = |text: &str, options: &str| {
        let line = format!("learn a --chip TM1628 --shows 35,40,56,67,12 {options}");
        run(&line, &[("a", text)]).succeeded()
    };
    let chatty = format!("{OVEN}42\nkeys: 00\n");
    learn(&chatty, "").assert_says(&["also sets Grid6Seg11; taking the last, Grid4Seg13"]);
    for quiet in [learn(OVEN, ""), learn(&chatty, "--mode Grid6Seg11")] {
        assert!(!quiet.err.contains("also sets"), "{quiet:?}");
    }
}

#[test]
fn a_lamp_test_makes_no_icons() {
    let text = format!("02\n40\nC0{}\n8F\n\nC0{}\n{OVEN}", " FF".repeat(12), " 00".repeat(12));
    let output = run("learn a --shows 35,40,56,67,12", &[("a", &text)]).succeeded();
    assert!(output.out.ends_with("digits: [GRID3, GRID2]\n"), "{output:?}");
    output.assert_says(&["only a lamp test lit"]);
}

#[test]
fn learn_says_that_a_sign_may_not_be_a_whole_digit() {
    let text = format!("{OVEN}\nC0 40\n");
    let output = run("learn a --shows 35,40,56,67,12,-12", &[("a", &text)]).succeeded();
    output.assert_says(&["never lit are taken to exist: abcdef of digit 1 from the left"]);
}

#[test]
fn a_doubt_that_no_new_reading_can_settle_is_still_told() {
    // SEG8 lights whenever SEG1 does.
    let pictures = ["BF", "06", "DB", "CF", "66", "ED", "FD", "87", "FF", "EF"];
    let text = format!("03\n44\n8F\nC0 {}\n", pictures.join("\n\nC0 "));
    let output = run("learn a --chip TM1628 --shows 0,1,2,3,4,5,6,7,8,9", &[("a", &text)]);
    output.assert_fails("segment a may be on SEG1 or SEG8");
}

/// 1234 and 5678 on a chip with two bytes to a grid.
const TWO_UPDATES: [&[u8]; 7] = [
    &[0x03],
    &[0x40],
    &[0xC0, 0x06, 0, 0x5B, 0, 0x4F, 0, 0x66],
    &[0x8F],
    &[0x40],
    &[0xC0, 0x6D, 0, 0x7D, 0, 0x07, 0, 0x7F],
    &[0x8F],
];

/// A table of `TWO_UPDATES` that does not mark the transactions. The driver is slower after a
/// command than between data, so the shortest gaps are not the only ones inside a transaction.
fn unmarked_table(header: &str, row: impl Fn(f64, u8) -> String) -> String {
    let (mut table, mut time) = (format!("{header}\n"), 0.1);
    for (index, &byte) in TWO_UPDATES.iter().flat_map(|bytes| bytes.iter().enumerate()) {
        time += [500e-6, 45e-6].get(index).unwrap_or(&20e-6);
        table += &format!("{}\n", row(time, byte));
    }
    table
}

#[test]
fn a_table_without_marks_is_split_at_the_pause_that_fits_best() {
    let own = "Time [s],Packet ID,MOSI,MISO";
    let decoded = "Time [s], Analyzer Name, Decoded Protocol Result";
    let events = "name,type,start_time,duration,mosi,miso";
    for table in [
        unmarked_table(own, |time, byte| format!("{time:.6},0,{byte:#04X},0xFF")),
        unmarked_table(own, |time, byte| format!("{time:.6},,{byte:#04X},0xFF")),
        unmarked_table(decoded, |time, byte| {
            format!("{time:.6},SPI,MOSI: {byte:#04X};  MISO: 0xFF")
        }),
        unmarked_table(events, |time, byte| format!("SPI,result,{time:.6},8e-6,{byte:#04X},")),
    ] {
        let output = decode(&table, "--json");
        assert_eq!(output.fields("command", "bytes"), TWO_UPDATES.map(|it| json!(it)), "{table}");
        output.assert_says(&["wherever bytes are more than 56.25 µs apart"]);
    }
}

#[test]
fn of_several_analyzers_the_one_that_fits_is_taken() {
    let table = "name,type,start_time,duration,mosi,miso,address,read,data\n\
                 Serial,data,0.01,1e-4,,,,,hello\n\
                 Flash,enable,0.1,0\nFlash,result,0.11,0,0x9F,0x00\n\
                 Front,start,0.12,0\nFront,address,0.13,0,,,0x24,false\nFront,data,0.14,0,,,,,0x01\n\
                 Flash,result,0.15,0,0x00,0xEF\nFlash,disable,0.16,0\n\
                 Front,address,0.2,0,,,0x34,false\nFront,data,0.21,0,,,,,0x06\nFront,stop,0.22,0\n";
    let output = decode(table, "--json");
    assert_eq!(output.fields("command", "bytes"), [json!([0x48, 0x01]), json!([0x68, 0x06])]);
    output.assert_says(&["the table has several analyzers; taking `Front`"]);
}

#[test]
fn an_lcds_bits_are_read_from_text_or_from_a_table_of_one_bit_transfers() {
    let lines = ["100 00101001 0", "100000000110", "101 000010 0110 1000"];
    let mut table = "Time [s],Packet ID,MOSI,MISO\n".to_owned();
    for (packet, line) in lines.iter().enumerate() {
        table.extend(
            line.replace(' ', "").chars().map(|bit| format!("0.{packet},{packet},0x0{bit},\n")),
        );
    }
    for text in [lines.join("\n"), table] {
        let expected = [json!([0b100, 0x29]), json!([0b100, 0x03]), json!([0b101, 2, 0x6, 0x1])];
        assert_eq!(decode(&text, "--json").fields("command", "bytes"), expected);
    }
    decode(&lines.join("\n"), "--chip TM1628").assert_fails("TM1628 does not fit");
}

#[test]
fn decimal_bytes_are_read_with_a_note() {
    let output = decode("64\n192,6,91,79,102,\n143\n", "--json");
    assert_eq!(output.fields("picture", "text"), ["1234  "]);
    output.assert_says(&["the bytes look decimal"]);
}

#[test]
fn transactions_that_run_together_are_refused() {
    for (text, chip) in [
        ("03 40 C0 06 00 5B 00 4F 00 66 00 8F\n", "--chip TM1628"),
        ("44 C0 06 44 C2 5B\n", "--chip TM1628"),
        ("48 01 68 06 6A 5B\n", "--chip TM1650"),
        ("0,64,192,6,91,0,\n", "--chip TM1628"),
    ] {
        for options in ["", chip] {
            let output = decode(text, options);
            output.assert_fails("several transactions seem to run together");
            output.assert_says(&["put each transaction on a line of its own"]);
        }
    }
    // With its bits reversed, this write of "P123" is a mode command and then a write.
    assert_eq!(decode("C0 73 06 5B 4F\n", "--json").fields("picture", "text"), ["P123  "]);
}

#[test]
fn ram_without_a_command_is_said_to_be_so() {
    decode("06 00 5B 00 4F 00 66 00\n", "")
        .assert_fails("RAM alone; put the address command first");
    assert!(!decode("9F 12 34\n", "").err.contains("RAM alone"));
}

#[test]
fn an_option_that_has_no_effect_on_bytes_gets_a_note() {
    let output = decode(OVEN, "--chip TM1620 --clk 1 --sample-rate 4MHz --glitch 0").succeeded();
    output.assert_says(&["have no effect: --clk, --sample-rate, --glitch\n"]);
    let learnt = run("learn a --shows 35,40,56,67,12 --settle 20ms", &[("a", OVEN)]).succeeded();
    learnt.assert_says(&["--settle has no effect"]);
}

#[test]
fn learn_does_not_blame_the_chip_when_several_wirings_fit() {
    let text = "02\n40\nC0 DB 01 4F 02 66 03\n8F\n";
    run("learn a --chip TM1620 --shows 2.34", &[("a", text)]).assert_fails("more than one wiring");
}

#[test]
fn the_manuals_examples_of_sniffed_bytes_are_read() {
    let manual = include_str!("../../../../docs/captures.md");
    for (example, chip, last) in [
        ("40\nC0 06 5B 4F 66  # shows 1234\n8F\n", "TM1637", &[0x8F][..]),
        ("0xC0, 0x3F", "TM1637", &[0xC0, 0x3F]),
        ("12 ms C0 3F", "TM1637", &[0xC0, 0x3F]),
        ("Command 2# 0xC0 0x3F", "TM1637", &[0xC0, 0x3F]),
        ("[10:00:00][D][sniffer:042]: C0 3F", "TM1637", &[0xC0, 0x3F]),
        ("S 48 11 P S 68 06 P", "TM1650", &[0x68, 0x06]),
        ("[0x48+0x11+][0x68+0x06+]", "TM1650", &[0x68, 0x06]),
        ("192, 6, 91", "TM1637", &[192, 6, 91]),
        ("101 000000 0110", "TM1621", &[0b101, 0, 6]),
        ("spi-1: C0 3F", "TM1628", &[0xC0, 0x3F]),
    ] {
        assert!(manual.contains(example), "{example}");
        let commands = decode(example, &format!("--json --chip {chip}")).fields("command", "bytes");
        assert_eq!(commands.last(), Some(&json!(last)), "{example}");
    }
}
