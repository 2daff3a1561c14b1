//! What a chip file's keys mean, in the model.

use std::path::Path;

use tm16xx_chips::{Acknowledge, Bus, Chip, Kind, Parity, Reference, chip_names, load_chip};

use crate::folder::{Folder, wiring};

fn built_in(name: &str) -> Chip {
    load_chip(Path::new("."), &Reference::new(name)).unwrap()
}

fn chip(text: &str) -> Chip {
    Folder::new().chip(text).unwrap().chip
}

fn key_names(name: &str) -> Vec<String> {
    let keys = Folder::new().panel_on(name, "icons:").unwrap().panel.keys;
    keys.iter().map(|(name, _)| name.camel()).collect()
}

#[test]
fn every_built_in_loads_in_every_mode() {
    let folder = Folder::new();
    for name in chip_names() {
        let chip = built_in(name);
        assert_eq!(chip.name.to_lowercase(), name);
        for mode in &chip.modes {
            let board = folder.load(name, Some(&mode.name.camel()), None).unwrap();
            assert_eq!(&board.mode, mode);
        }
    }
}

#[test]
fn a_one_byte_control_command() {
    let Chip { protocol, settings, ram, .. } = built_in("TM1620");
    assert_eq!((settings.control.opcode, settings.control.initial), (None, 0x8F));
    assert_eq!(
        (settings.control.switch_mask, settings.control.on, settings.control.off),
        (0x08, 0x08, 0x00)
    );
    assert_eq!(settings.dimmer.levels, [0, 1, 2, 3, 4, 5, 6, 7]);
    assert_eq!((protocol.auto_increment, protocol.fixed_address), (Some(0x40), Some(0x44)));
    assert_eq!((protocol.address_field, protocol.addresses[11]), (Some((0xC0, 0x0F)), 0xCB));
    assert_eq!((ram.burst, settings.control_first), (true, false));
}

#[test]
fn a_two_byte_control_command_that_holds_the_mode() {
    let Chip { bus, acknowledge, protocol, settings, ram, modes, .. } = built_in("TM1650");
    assert_eq!((bus, acknowledge), (Bus::I2c, Acknowledge::Full));
    assert_eq!((settings.control.opcode, settings.control.initial), (Some(0x48), 0x01));
    assert_eq!(
        (settings.control.switch_mask, settings.control.on, settings.control.off),
        (0x01, 0x01, 0x00)
    );
    assert_eq!(settings.dimmer.levels, [0x10, 0x20, 0x30, 0x40, 0x50, 0x60, 0x70, 0x00]);
    assert_eq!(protocol.addresses, [0x68, 0x6A, 0x6C, 0x6E]);
    assert_eq!((protocol.auto_increment, protocol.address_field), (None, None));
    assert_eq!((settings.control.mode_mask, ram.burst), (0x08, false));
    let codes: Vec<_> = modes.iter().map(|mode| (mode.command, mode.control_bits)).collect();
    assert_eq!(codes, [(None, 0x00), (None, 0x08)]);
}

#[test]
fn off_as_a_brightness_value_and_a_field_with_a_default() {
    let Chip { bus, parity, protocol, settings, timing, .. } = built_in("TM1652");
    assert_eq!((bus, parity), (Bus::Uart, Parity::Odd));
    assert_eq!((timing.baud, timing.frame_gap, timing.byte_gap), (19_200, 3_000_000, 500_000));
    assert_eq!((settings.control.opcode, settings.control.initial), (Some(0x18), 0xFE));
    assert_eq!(
        (settings.control.switch_mask, settings.control.on, settings.control.off),
        (0xF0, 0x00, 0x00)
    );
    assert_eq!(
        (settings.dimmer.levels.len(), settings.dimmer.levels[0], settings.dimmer.levels[14]),
        (15, 0x80, 0xF0)
    );
    assert_eq!(protocol.addresses, [0x08, 0x88, 0x48, 0xC8, 0x28, 0xA8]);
}

#[test]
fn the_manuals_made_up_relative() {
    let board = Folder::new().chip(include_str!("../chips/xy1650.yaml")).unwrap();
    let Chip { protocol, settings, ram, keys, .. } = board.chip;
    assert_eq!((settings.control.opcode, settings.control.initial), (Some(0x50), 0x81));
    assert_eq!(settings.dimmer.levels, [0x10, 0x20, 0x30, 0x00]);
    assert_eq!(protocol.addresses, [0x70, 0x72, 0x74]);
    assert_eq!((settings.control_first, ram.burst), (true, false));
    assert_eq!(keys.map(|scan| (scan.command, scan.keys[5].value)), Some((0x57, 0x4E)));
}

#[test]
fn a_relative_whose_enable_bit_is_fixed() {
    let settings = chip(
        r#"extends: TM1650
commands:
  control:
    argument: 0x01
    fields:
      display: null
      brightness: { bits: 4-5, levels: [1, 2, 3], values: { "off": 0 } }"#,
    )
    .settings;
    assert_eq!(
        (settings.control.initial, settings.control.switch_mask, settings.control.off),
        (0x31, 0x30, 0x00)
    );
    assert_eq!(settings.dimmer.levels, [0x10, 0x20, 0x30]);
}

#[test]
fn acknowledges() {
    let of = ["TM1640", "TM1637", "TM1651", "CH455"].map(|name| built_in(name).acknowledge);
    assert_eq!(
        of,
        [Acknowledge::Never, Acknowledge::Full, Acknowledge::UntilRise, Acknowledge::Never]
    );
    assert_eq!(chip("extends: TM1651\nbus: two-wire").acknowledge, Acknowledge::Never);
}

#[test]
fn pins_keep_the_datasheets_names() {
    let names = |name: &str| {
        let chip = built_in(name);
        [Kind::Grid, Kind::Seg].map(|kind| chip.pin_ranges(kind, chip.modes[0].pins(kind)))
    };
    assert_eq!(names("TM1650"), ["DIG1-4", "A-G, DP"]);
    assert_eq!(names("CH455"), ["DIG0-3", "SEG0-7"]);
    assert_eq!(built_in("TM1650").name_of(Kind::Seg.numbered(3)), "C");
}

#[test]
fn keys_are_named_after_their_pins() {
    let firsts = ["TM1638", "TM1650", "CH455", "FD620"].map(|name| key_names(name).remove(0));
    assert_eq!(firsts, ["K1Ks1", "Ki1Dig1", "Seg0Dig0", "K1Ks1"]);
}

#[test]
fn a_code_for_two_keys_belongs_to_both() {
    let keys = built_in("TM1650").keys.unwrap().keys;
    let both = keys.iter().filter(|key| key.also == Some(0x7D)).map(|key| (key.pins(), key.value));
    assert_eq!(
        both.collect::<Vec<_>>(),
        [("KI1 and DIG2".into(), 0x45), ("KI2 and DIG2".into(), 0x4D)]
    );
}

#[test]
fn pins_may_be_a_list_and_the_key_pin_ki() {
    let chip = chip(
        "extends: TM1616
pins: [DIN, KI, SEG1/KS1, SEG2-7, GR1-4]
keys: { command: 0x42, bytes: 1, bits: { KI: { KS1: 0.3 } } }
timing: { read_wait: 1us, output_delay: 300ns }",
    );
    assert_eq!(chip.pins.len(), 13);
    assert!(chip.pins.iter().all(|pin| pin.number.is_none()));
    let key = chip.keys.unwrap().keys[0];
    assert_eq!((key.pins().as_str(), key.byte, key.mask), ("KI and KS1", 0, 0x08));
}

#[test]
fn a_chip_may_say_where_its_segments_are() {
    let board = Folder::new().load("TM1639", None, None).unwrap();
    assert_eq!(wiring(&board.panel)[7], "8/1 8/2 8/3 8/4 8/9 8/10 8/11 8/12");
}

#[test]
fn one_pin_in_a_mode_is_not_taken_for_a_count() {
    for (mode, grids, segments) in [
        ("Lamp: { code: 1, grids: GRID4, segments: SEG7 }", &[4][..], &[7][..]),
        ("Lamp: { code: 1, grids: 1, segments: 7 }", &[1], &[7]),
        ("Grid1Seg7: { code: 1, grids: 4, segments: 1-7 }", &[4], &[1, 2, 3, 4, 5, 6, 7]),
        ("Grid4Seg2: { code: 1, grids: [4], segments: [2] }", &[4], &[2]),
    ] {
        let mode = chip(&format!("extends: TM1616\nmodes:\n  {mode}")).modes.remove(1);
        assert_eq!((mode.grids.as_slice(), mode.segments.as_slice()), (grids, segments));
    }
}

#[test]
fn a_relative_with_one_mode_and_pins_from_zero() {
    let text = "extends: TM1650-like
segments: SEG0-7
commands: { control: { fields: { mode: null, brightness: { levels: null } } } }
modes: { Grid2Seg8: { grids: 0-1, segments: 0-7 } }
ram:
  bytes: 2
  grids: { DIG0: 0, DIG1: 1 }
  segments: { SEG0: 0, SEG1: 1, SEG2: 2, SEG3: 3, SEG4: 4, SEG5: 5, SEG6: 6, SEG7: 7 }
pins: [DIG0-1, SEG0-7]";
    let board = Folder::new().write("chip.yaml", text).load("chip.yaml", None, None).unwrap();
    assert_eq!(board.chip.protocol.addresses, [0x68, 0x6A]);
    assert_eq!(board.chip.settings.dimmer.levels, [0x00, 0x10, 0x20, 0x30, 0x40, 0x50, 0x60, 0x70]);
    assert_eq!(wiring(&board.panel)[0], "0/0 0/1 0/2 0/3 0/4 0/5 0/6 0/7");
}
