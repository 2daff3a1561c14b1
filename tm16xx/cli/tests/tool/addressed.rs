//! A chip with a device address, alone on its I²C bus and among others.

use serde_json::json;
use tm16xx::bus::I2c;
use tm16xx::sim::VirtualChip;

use crate::run::{decode, run};
use crate::trace::{i2c_by_hand, linger, vcd};

tm16xx::tm16xx! { mod pack { chip: HT16K33, panel: AdafruitSevenSegment } }

const PANEL: &str = "--panel AdafruitSevenSegment --json";

/// What Adafruit's driver sends to address 0x72, to start and then to show 12:34.
const ADAFRUIT: &str = "E4 21\nE4 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00\nE4 81\nE4 EF\n\
                        E4 00 06 00 5B 00 02 00 4F 00 66 00 00 00 00 00 00 00\n";

/// The chip at 0x75 shows each of `texts`, and has a key down.
fn capture(texts: &[&str]) -> String {
    let chip = VirtualChip::<pack::Layout>::new().with_address::<0x75>();
    let bus = I2c::new(chip.i2c(400_000), chip.delay());
    let mut display = pack::Display::new(bus).with_address::<0x75>();
    display.init().unwrap();
    chip.press(pack::Key::K13Ks2);
    for text in texts {
        display.show(*text).unwrap();
        linger(&chip);
    }
    display.read_keys().unwrap();
    vcd(&chip)
}

#[test]
fn the_chip_and_its_address_are_found_and_its_commands_named() {
    for chip in ["", "--chip HT16K33"] {
        let output = decode(&capture(&["12:34"]), &format!("{chip} {PANEL}"));
        output.assert_says(&["at I²C address 0x75"]);
        let names = ["system", "int_pin", "write", "dimming", "control", "write"];
        assert_eq!(
            output.fields("command", "name"),
            [&names[..], &["point_at_keys", "read_keys"]].concat()
        );
        assert_eq!(output.fields("command", "fields")[3], json!({ "level": "duty_16" }));
        assert_eq!(output.fields("command", "keys")[7], json!(["k13_ks2"]));
        assert_eq!(output.fields("picture", "text").last().unwrap(), "12:34");
        assert_eq!(output.summary("violations"), json!([]));
    }
}

#[test]
fn sniffed_bytes_are_read_with_the_address_byte_first() {
    let output = decode(ADAFRUIT, PANEL);
    output.assert_says(&["taking HT16K33,", "at I²C address 0x72"]);
    assert_eq!(output.fields("picture", "text").last().unwrap(), "12:34");
}

#[test]
fn the_address_chooses_between_two_displays() {
    let both = ADAFRUIT.to_owned() + &ADAFRUIT.replace("E4", "E0").replace("06", "7F");
    for (address, text) in [("0x70", "82:34"), ("72", "12:34")] {
        let output = decode(&both, &format!("--address {address} {PANEL}"));
        assert_eq!(output.fields("picture", "text").last().unwrap(), text);
        assert!(output.fields("command", "name").contains(&json!("other_device")));
    }
    decode(&both, "--address 0x74 --chip HT16K33_24").assert_fails("are 0x70, 0x71, 0x72, 0x73");
    decode(&both, "--address 0x70 --chip TM1650").assert_fails("leave out --address");
}

#[test]
fn a_sensor_or_a_multiplexer_at_such_an_address_is_no_display() {
    let reading: [&[u8]; 4] =
        [&[0xEC, 0xF4, 0x25], &[0xEC, 0xF3], &[0xEC, 0xF7], &[0xED, 0x52, 0x6B, 0x00, 0x7E, 0xA1]];
    let set_up: [&[u8]; 5] =
        [&[0xEC, 0xD0], &[0xEC, 0xE0, 0xB6], &[0xEC, 0x88], &[0xEC, 0xA1], &[0xEC, 0xE1]];
    let sensor = [&set_up[..], &reading, &reading, &reading].concat();
    let channels: Vec<[u8; 2]> = (0..24).map(|step| [0xE0, 1 << (step % 8)]).collect();
    for traffic in [sensor, channels.iter().map(|bytes| &bytes[..]).collect()] {
        assert_eq!(decode(&i2c_by_hand(&traffic).csv(), "").code, Some(1));
    }
}

#[test]
fn a_panel_is_learnt_in_the_chips_own_pin_names_and_passes_the_check() {
    let texts = ["12:34", "5678", "9056", "3412"];
    let line = format!("learn capture --shows {}", texts.join(","));
    let panel = run(&line, &[("capture", &capture(&texts))]).succeeded().out;
    assert!(panel.contains("ROW0") && panel.contains("COM4") && panel.contains("COM2"), "{panel}");
    let check = "check --chip HT16K33 --panel panel.yaml --text 12:34";
    assert!(run(check, &[("panel.yaml", &panel)]).succeeded().out.contains("16 brightness levels"));
}
