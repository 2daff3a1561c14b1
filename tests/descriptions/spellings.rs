//! Files as people save and type them give the same result as a clean one.

use tm16xx_chips::{Board, FileRule};

use crate::folder::{Folder, Loaded};

const CHIP: &str = include_str!("../../chips/tm1628.yaml");
const PANEL: &str = include_str!("../../chips/panels/led-and-key.yaml");

type Load = fn(&Folder, Vec<u8>) -> Loaded;
const FILES: [(&str, Load); 2] = [(CHIP, Folder::chip), (PANEL, Folder::panel)];

fn assert_same(clean: &str, load: Load, variants: impl IntoIterator<Item = Vec<u8>>) {
    let folder = Folder::new();
    let expected = without_labels(load(&folder, clean.into()).unwrap());
    for (index, variant) in variants.into_iter().enumerate() {
        assert_ne!(variant, clean.as_bytes(), "variant {index} changes nothing");
        let loaded = load(&folder, variant).map(without_labels);
        assert_eq!(loaded.as_ref(), Ok(&expected), "variant {index}");
    }
}

/// A label is kept as it is written.
fn without_labels(mut board: Board) -> Board {
    board.chip.pins.iter_mut().for_each(|pin| pin.label.clear());
    board
}

#[test]
fn however_the_file_was_saved() {
    for (text, load) in FILES {
        let windows = format!("\u{FEFF}# 显示 °\n{text}").replace('\n', "\r\n");
        let variants = [
            format!("\u{FEFF}{text}").into(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            // Comments in GBK, with bytes that read as a line break in UTF-8, and in Windows-1252.
            [b"# \xCF\xD4\xCA\xBE \xC2\x85 x: y\n", text.as_bytes()].concat(),
            [b"# 25 \xB0C \x96 caf\xE9\n", text.as_bytes()].concat(),
            format!("---\n{text}...\n").into(),
            format!("%YAML 1.2\n---\nformat: 1\n{text}").into(),
            text.replace('\n', " \t\n").into(),
            text.replace('\n', "\n\t# A comment.\n").into(),
            text.replace(": ", ":\u{A0}").into(),
        ];
        assert_same(text, load, variants);
    }
}

fn respelt<const N: usize>(text: &str, changes: [(&str, &str); N]) -> [Vec<u8>; N] {
    changes.map(|(from, to)| text.replace(from, to).into())
}

#[test]
fn pins_and_keys_in_any_spelling() {
    for (text, load) in FILES {
        let changes = [
            ("GRID", "GR"),
            ("GRID", "DIG"),
            ("GRID", "grid"),
            ("GRID", "Grid_"),
            ("SEG", "SG"),
            ("KS", "ks"),
            ("segments", "SEGMENTS"),
            ("keys:", "'Keys':"),
        ];
        assert_same(text, load, respelt(text, changes));
    }
}

#[test]
fn numbers_and_units_as_datasheets_write_them() {
    let changes = [
        ("0x0A", "0AH"),
        ("0x0A", "0ah"),
        ("0x0A", "0b1010"),
        ("0x0A", "10"),
        ("0x42", "0b0100_0010"),
        ("1us", "1 µs"),
        ("1us", "1μS"),
        ("1us", "1000 ns"),
        ("500ns", "0.5us"),
        ("1MHz", "1000 KHZ"),
        ("1-4", "GR1~GR4"),
        ("[1-10, 12, 13]", "[13, 12, 10-1]"),
        ("max_clock", "Max-Clock"),
        ("TM16xx", "tm16XX"),
    ];
    assert_same(CHIP, Folder::chip, respelt(CHIP, changes));
    let legacy =
        |micro: &[u8]| CHIP.split("us\n").map(str::as_bytes).collect::<Vec<_>>().join(micro);
    assert_same(CHIP, Folder::chip, [legacy(b"\xB5s\n"), legacy(b"\xA6\xCCs\n")]);
}

#[test]
fn anchors_and_merge_keys() {
    let aliased = CHIP
        .replace("clock_low: 500ns", "clock_low: &half 500ns")
        .replace("high: 500ns", "high: *half");
    let merged = (CHIP.replace("Grid4Seg13: {", "Grid4Seg13: &first {"))
        .replace("Grid5Seg12: {", "Grid5Seg12: { <<: *first,");
    assert_same(CHIP, Folder::chip, [aliased.into(), merged.into()]);
}

#[test]
fn names_that_yaml_would_turn_into_other_things() {
    let names = ["on", "no", "3d", "true", "null", "1.50", "play pause", "USB"];
    let icons: Vec<String> =
        (1..).zip(names).map(|(seg, name)| format!("{name}: [GR1, SG{seg}]")).collect();
    let board = Folder::new().panel(format!("icons: {{ {} }}", icons.join(", "))).unwrap();
    let variants: Vec<String> = board.panel.icons.iter().map(|icon| icon.name.camel()).collect();
    assert_eq!(variants, ["On", "No", "_3D", "True", "Null", "_150", "PlayPause", "Usb"]);
}

#[test]
fn a_position_is_the_same_in_any_encoding() {
    let text = "\u{FEFF}# 显示\r\nextends: TM1616\r\ntiming: { clock_low: 1 µs, clock_high: 4 }";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), &utf16] {
        let errors = Folder::new().chip(bytes).unwrap_err();
        assert_eq!((errors.len(), errors[0].rule), (1, FileRule::UnitlessTiming));
        assert!(errors[0].to_string().starts_with("chip.yaml:3:40: "));
    }
}

#[test]
fn a_range_of_pin_numbers_is_that_many_pins() {
    let labels = |pins: &str, numbers: &[u8]| {
        let chip = Folder::new().chip(format!("extends: TM1616\npins: {{ {pins} }}")).unwrap().chip;
        let label = |&number: &u8| {
            let pin = chip.pins.iter().find(|pin| pin.number == Some(number));
            pin.map_or("-", |pin| &pin.label)
        };
        numbers.iter().map(label).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(labels("1-4: SW1-4, 14: VDD", &[1, 2, 3, 4, 14]), "SW1 SW2 SW3 SW4 VDD");
    assert_eq!(labels("1-2: null, 21~20: NC", &[1, 2, 3, 20, 21]), "- - STB NC NC");
    assert_eq!(labels("20-22: SEG12-SEG10/KS1-3/X", &[20, 22]), "SEG12/KS1/X SEG10/KS3/X");
    assert_eq!(labels("20-22: A-C", &[20, 21, 22]), "A B C");
}
