use super::{Error, Input, Options, opened};
use crate::formats::Packet;

const SENT: [&[u8]; 3] = [&[0x40], &[0xC0, 0x3F, 0x06, 0x00], &[0x8F]];

/// Each holds `SENT`.
pub const SAMPLES: [&str; 9] = [
    "# Power-on\n40\nC0 3F 06 00\n8F\n",
    "12:00:01.250 -> 0x40\n12:00:01.251 -> 0xC0, 0x3F, 0x06, 0x00 // 01\n12:00:01.252 -> 0x8F\n",
    "10-90 spi-1: 40\n95-400 spi-1: C0 3F 06 00\nspi-1: \n410-490 spi-1: 8F\n",
    "i2c-1: Start\ni2c-1: 0\ni2c-1: Write\ni2c-1: Address write: 40\ni2c-1: ACK\ni2c-1: Stop\n\
     i2c-1: Address write: C0\ni2c-1: Data write: 3F\ni2c-1: Data write: 06\ni2c-1: Data write: 00\n\
     1-9 I²C: Address/Data: Start repeat\n9-20 I²C: Address/Data: Address read: 8F\n",
    "name,type,start_time,duration,\"mosi\",\"miso\"\n\"SPI\",\"enable\",0.5,4e-9,,\n\
     \"SPI\",\"result\",0.51,8e-6,0x40,0xFF\n\"SPI\",\"disable\",0.52,4e-9,,\n\
     \"SPI\",\"enable\",0.6,4e-9,,\n\"SPI\",\"result\",0.61,8e-6,0xC0,\n\
     \"SPI\",\"result\",0.62,8e-6,63,\n\"SPI\",\"result\",0.63,8e-6,0b00000110,\n\
     \"Other\",\"result\",0.635,8e-6,0x77,\n\"SPI\",\"result\",0.64,8e-6,0x00,\n\
     \"SPI\",\"disable\",0.65,4e-9,,\n\"SPI\",\"enable\",0.7,4e-9,,\n\"SPI\",\"result\",0.71,8e-6,0x8F,\n",
    "Time [s],Packet ID,MOSI,MISO\n0.1,0,0x40,\n0.2,1,0xC0,\n0.3,1,'?' (0x3F),\n0.4,1,0x06,\n\
     0.5,1,0x00,\n0.6,2,0x8F,\n",
    "Time [s], Analyzer Name, Decoded Protocol Result\n0.1,I2C,Setup Write to [0x40] + ACK\n\
     0.2,I2C,Setup Write to ['192' (0xC0)] + ACK\n0.3,I2C,0x3F + ACK\n0.4,I2C,Write [0x06] + ACK\n\
     0.5,I2C,0x00 + NAK\n0.6,I2C,Setup Read to [0x8F] + ACK\n",
    "S 40 P\nS C0 3F 06 00 P\nS 8F P\n",
    "64\n192, 63, 6, 0\n143\n",
];

/// The packets of the file's first stream.
pub fn packets(text: impl AsRef<[u8]>) -> Result<Vec<Packet>, Error> {
    let open = || match opened(&text, &Options::default())? {
        Input::Bytes(sniffed) => Ok(sniffed),
        Input::Levels(_) => Err(Error::wrong_format("this is levels")),
    };
    let mut sniffed = open()?;
    open()?.streams()?.into_iter().take(1).for_each(|(stream, _)| sniffed.select(stream));
    sniffed.collect()
}

#[track_caller]
fn bytes(text: &str) -> Vec<Vec<u8>> {
    let packets = packets(text).unwrap_or_else(|error| panic!("{error}\n{text}"));
    packets.into_iter().map(|packet| packet.bytes).collect()
}

#[test]
fn each_layout_is_read_however_it_was_saved() {
    for text in SAMPLES {
        assert_eq!(bytes(text), SENT, "{text}");
        assert_eq!(bytes(&format!("\u{feff}{}", text.replace('\n', "\r\n"))), SENT, "{text}");
        assert_eq!(
            bytes(&format!("From the oven\n\n{}", text.replace('\n', ",,\n"))),
            SENT,
            "{text}"
        );
    }
    assert_eq!(bytes(&SAMPLES[4].replace(',', ";").replace("0.", "0,")), SENT);
}

fn without_header(table: &str) -> &str {
    table.split_once('\n').unwrap().1
}

#[test]
fn rows_that_show_their_columns_are_read_without_a_header() {
    let i2c = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n0.1,0,0x70,0x21,Write,ACK\n\
               0.2,1,0x70,0x00,Write,ACK\n0.3,1,0x70,0x06,Write,ACK\n";
    let spi = "Time [s], Analyzer Name, Decoded Protocol Result\n0.1,SPI,MOSI: 0xC0;  MISO: 0xFF\n\
               0.1001,SPI,MOSI: '?' (0x3F);  MISO: 0xFF\n0.2,SPI,MOSI: 0x8F;  MISO: 0xFF\n";
    let tables: [(&str, &[&[u8]]); 3] = [
        (SAMPLES[6], &SENT),
        (i2c, &[&[0x70, 0x21], &[0x70, 0x00, 0x06]]),
        (spi, &[&[0xC0, 0x3F], &[0x8F]]),
    ];
    for (table, sent) in tables {
        let rows = without_header(table);
        for text in [rows.into(), rows.replace(',', "\t"), format!("Here, in part:\n{rows}")] {
            assert_eq!(bytes(&text), sent, "{text}");
        }
    }
    assert_eq!(bytes(&without_header(SAMPLES[6]).replace(',', ";").replace("0.", "0,")), SENT);
    let spoilt = without_header(i2c).replacen("0.1", "#REF!", 1);
    assert_eq!(packets(spoilt).unwrap_err().cause, "line 1: `#REF!` is not a time");
}

#[test]
fn other_rows_of_a_table_need_their_header() {
    let spaced = SAMPLES[6].replace(',', " ");
    let unnumbered = "Time [s],Packet ID,MOSI,MISO\n0.1,,0xC0,0xFF\n0.2,,0x3F,0xFF\n";
    for table in [SAMPLES[4], SAMPLES[5], &spaced, unnumbered] {
        let error = packets(without_header(table)).unwrap_err();
        assert!(error.cause.ends_with("without its header"), "{table}");
    }
}

#[test]
fn a_log_that_is_only_like_a_table_is_read_as_typed() {
    for log in [
        "0.1,1,0x48,0x11\n0.2,2,0x68,0x06\n",
        "0.1,2,0x48,0x11\n0.2,2,0x68,0x06\n",
        "0.1,48,11\n0.2,68,06\n",
        "0.1,SPI,MOSI: 0x48 0x11\n0.2,SPI,MOSI: 0x68 0x06\n",
        "0.1,SPI,MOSI: 0x48,0x11\n0.2,SPI,MOSI: 0x68,0x06\n",
    ] {
        assert_eq!(bytes(log), [[0x48, 0x11], [0x68, 0x06]], "{log}");
    }
    assert_eq!(bytes("0.1,68,06\n0.2,68,66\n"), [[0x68, 0x06], [0x68, 0x66]]);
    assert_eq!(bytes("oven,data,0.5,48,C0\n"), [[0x48, 0xC0]]);
    assert_eq!(
        bytes("0.1,SPI,MOSI: 0x40\n0.2,SPI,MOSI: 0xC0 0x3F\n"),
        [&[0x40][..], &[0xC0, 0x3F]]
    );
}

#[test]
fn a_line_is_read_as_people_write_it() {
    for line in [
        "c0 3f 6 0",
        "C0,3F,06,00,",
        "C0;3F;06;00",
        "C0 ; 3F ; 06 ; 00",
        "C0\t3F\t06\t00",
        "C0:3F:06:00",
        "C0-3F-06-00",
        "C03F0600",
        "{0xC0, 0x3f, 0x6, 0x0},",
        "[C0] [3F] [06] [00]",
        "$C0 $3F $06 $00",
        "C0h 3Fh 06h 00h",
        "\\xC0\\x3F\\x06\\x00",
        "11000000 0b00111111 00000110 00000000",
        "C0: 3F 06 00",
        "12: C0 3F 06 00",
        "12. C0 3F 06 00",
        "[12] C0 3F 06 00",
        "[  0.001250] C0 3F 06 00",
        "0.00125,C0,3F,06,00",
        "0,00125;C0;3F;06;00",
        "1.25e-3 C0 3F 06 00",
        "1E-03,C0,3F,06,00",
        "1.5E+00,C0,3F,06,00",
        "n/a C0 3F 06 00",
        "\x1b[0;32mI (12) bus: C0 3F 06 00\x1b[0m",
        "12 ms C0 3F 06 00",
        "12ms: C0 3F 06 00",
        "t=12 C0 3F 06 00",
        "15020 C0 3F 06 00",
        "12:30:05 C0 3F 06 00",
        "2024-01-31 12:30:05.250 C0 3F 06 00",
        "Frame #12: C0 3F 06 00",
        "Frame 12 (4 bytes): C0 3F 06 00",
        "I (1234) sniffer: C0 3F 06 00",
        "TM1628 write C0 3F 06 00",
        "W C0 3F 06 00",
        "DATA: C0 3F 06 00",
        "cmd: C0 data: 3F 06 00",
        "cmd=0xC0, data=[0x3F, 0x06, 0x00]",
        "C0 3F 06 00 # shows 01",
        "C0 3F 06 00 ; shows 01",
        "C0 3F 06 00 /* 01 */",
        "C0 3F 06 00 -- 01",
        "C0 3F 06 00 (shows 01)",
        "C0 3F 06 00 (4 bytes)",
        "C0 3F 06 00 (12 us)",
        "C0 3F 06 00 <- 01",
        "C0 3F 06 00  write a digit",
        "Command 2# 0xC0 0x3F 0x06 0x00",
        "Command 2# C0 3F 06 00",
        "2# 0xC0 0x3F 0x06 0x00",
        "Command #2 C0 3F 06 00",
        "Command 12 - 0xC0 0x3F 0x06 0x00",
        "C0 3F 06 00# 01",
        "[10:00:00][D][sniffer:042]: C0 3F 06 00",
        "[10:00:00] [E] C0 3F 06 00",
        "[D][sniffer:042]: C0.3F.06.00 (4)",
        "[ 1234][D][main.cpp:12] loop(): C0 3F 06 00",
        "[12] [C0 3F 06 00]",
        "C0 (3F 06 00)",
        "[C0 3F 06 00] (4)",
        "[0xC0+0x3F+0x06+0x00-]",
        "C0+3F+06+00+",
        "0.125 START C0 ACK 3F ACK 06 ACK 00 NAK STOP",
        "S C0 A 3F A 06 A 00 N P",
    ] {
        assert_eq!(bytes(&format!("40\n{line}\n8F")), SENT, "{line}");
    }
}

#[test]
fn marks_separate_the_transactions_of_one_line() {
    for line in [
        "S 40 P S C0 3F 06 00 P S 8F P",
        "start 40 restart C0 3F 06 00 Sr 8F stop",
        "[0x40+][0xC0+0x3F+0x06+0x00+][0x8F+]",
        "[40] [C0 3F 06 00] [8F]",
        "(40) (C0 3F 06 00) (8F)",
        "<40><C0 3F 06 00><8F>",
        "sent: {0x40}, {0xC0, 0x3F, 0x06, 0x00}, {0x8F}",
    ] {
        assert_eq!(bytes(line), SENT, "{line}");
    }
    assert_eq!(bytes("S C0 A 3F P"), [[0xC0, 0x0A, 0x3F]]);
}

#[test]
fn numbers_are_decimal_or_bits_only_if_they_cannot_be_hex() {
    assert_eq!(bytes("64\n192 6 91\n"), [&[64][..], &[192, 6, 91]]);
    assert_eq!(bytes("72 17\n104 6\n106 102\n"), [[72, 17], [104, 6], [106, 102]]);
    assert_eq!(
        bytes("100 48 11\n120 68 66\n140 68 39\n"),
        [[0x48, 0x11], [0x68, 0x66], [0x68, 0x39]]
    );
    assert_eq!(bytes("200 ms 40\n100 ms 44\n"), [[0x40], [0x44]]);
    assert_eq!(bytes("It shows 125\n48 11\n68 66\n"), [[0x48, 0x11], [0x68, 0x66]]);
    assert_eq!(bytes("100 00000011 0\n"), [[1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0]]);
    assert_eq!(bytes("11000000 00000110\n"), [[0xC0, 0x06]]);
    assert_eq!(packets("64\n192 6 256\n143\n").unwrap_err().cause, "line 2: `256` is not a byte");
    assert_eq!(packets("40\nC0 06 102\n").unwrap_err().cause, "line 2: `102` is not a byte");
}

#[test]
fn a_count_on_every_line_is_no_byte() {
    assert_eq!(bytes("8 40\n40 C0 3F 06 00\n88 8F\n"), SENT);
    assert_eq!(bytes("Command 1 40\nCommand 2 C0 3F 06 00\nCommand 3 8F\n"), SENT);
    assert_eq!(bytes("Frame 57 40\nFrame 58 C0 3F 06 00\nFrame 59 8F\n"), SENT);
    assert_eq!(bytes("40 0xC0\n"), [[0x40, 0xC0]]);
    assert_eq!(bytes("sent 40 01\nsent 41 8F\n"), [[0x40, 0x01], [0x41, 0x8F]]);
    assert_eq!(bytes("sent 01 40\nsent 03 8F\n"), [[0x01, 0x40], [0x03, 0x8F]]);
    assert_eq!(bytes("48 01\n68 3F\n68 06\n"), [[0x48, 0x01], [0x68, 0x3F], [0x68, 0x06]]);
}

#[test]
fn a_logs_other_sources_are_passed_over() {
    let log = "[10:00:00][C][wifi:433]:   Channel: 3\n[10:00:01][D][sniffer:042]: 40\n\
               [10:00:01][D][sniffer:051]: C0 3F 06 00\n[10:00:01][D][sniffer:042]: 8F\n";
    assert_eq!(bytes(log), SENT);
}

#[test]
fn a_spoilt_phrase_of_logic_1_is_refused() {
    let table = SAMPLES[6].replace("Setup Read to [0x8F] + ACK", "?!");
    assert_eq!(packets(table).unwrap_err().cause, "line 7: `?!` is not a byte");
    assert_eq!(bytes(&SAMPLES[6].replace("Setup ", "Setup\u{a0}")), SENT);
}

#[test]
fn headings_are_passed_over_and_blank_lines_are_kept() {
    let text =
        "The display shows 35\ntime,cmd,d0,d1\n40\n\n35 degrees:\nC0 3F 06 00\n/* was\n44\n*/\n8F";
    let places: Vec<_> =
        packets(text).unwrap().iter().map(|it| (it.line, it.follows_blank)).collect();
    assert_eq!(places, [(3, false), (6, true), (10, false)]);
}

#[test]
fn what_may_be_a_slip_is_refused() {
    for (line, word) in [
        ("C0 3F O6 00", "O6"),
        ("CO 3F 06 00", "CO"),
        ("C0 3F 060", "060"),
        ("0xC0 0x3F0", "0x3F0"),
        ("C0 then 3F", "then"),
        ("C0,#VALUE!,06", "#VALUE!"),
        ("S 34 W 06 P", "W"),
    ] {
        let error = packets(format!("40\n{line}\n8F\n")).unwrap_err();
        assert_eq!(error.cause, format!("line 2: `{word}` is not a byte"));
    }
    for line in ["[0xC0(0xFF)0x3F(0xFF)]", "C0 3F (3)"] {
        assert!(packets(format!("40\n{line}\n8F\n")).unwrap_err().cause.contains("is in brackets"));
    }
    assert!(
        packets(SAMPLES[5].replace("0x40", "@")).unwrap_err().cause.contains("`@` is not a byte")
    );
}

#[test]
fn sigroks_bits_and_single_bytes_are_passed_over() {
    let byte = |byte: &str| format!("{}spi-1: {byte}\n", "spi-1: 0\n".repeat(8));
    let text = [byte("C0"), byte("3F"), "spi-1: C0 3F\n".into()].concat();
    assert_eq!(bytes(&text), [[0xC0, 0x3F]]);
    let with_miso = "spi-1: 1\n".repeat(8) + &text;
    assert!(packets(with_miso).unwrap_err().help.contains("-A spi=mosi-transfer"));
}

#[test]
fn a_table_has_times_and_its_packets_need_no_numbers() {
    assert_eq!(packets(SAMPLES[4]).unwrap()[1].times_ns, Some([600_000_000, 650_000_000]));
    let rows = [
        "0.0010,,0x24,0x01,Write",
        "0.0012,,0x27,0x2E,Read",
        "0.0014,,0x27,0x44,Read",
        "0.0016,,0x01,0x03,Read",
        "0.0017,,0x01,0x04,Read",
    ];
    let text =
        format!("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n{},ACK", rows.join(",ACK\n"));
    assert_eq!(
        bytes(&text),
        [&[0x24, 0x01][..], &[0x27, 0x2E], &[0x27, 0x44], &[0x01, 0x03, 0x04]]
    );
}

#[test]
fn the_limits_are_those_of_captures() {
    let long = packets(format!("40\nC0{}\n", " 3F".repeat(5000))).unwrap().remove(1);
    assert_eq!((long.bytes.len(), long.dropped), (4096, 905));
    let cause = packets(format!("40\nC0{}\n", " 3F".repeat(30_000))).unwrap_err().cause;
    assert_eq!(cause, "line 2 is longer than 65536 bytes");
}
