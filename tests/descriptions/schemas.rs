//! The JSON Schemas agree with the reader.

use std::collections::BTreeSet;

use serde_json::Value;
use tm16xx_chips::FileRule;

use crate::folder::{Folder, Loaded, shipped};

struct Format {
    schema: &'static str,
    load: fn(&Folder, String) -> Loaded,
}

const CHIP: Format =
    Format { schema: include_str!("../../chips/schemas/chip.json"), load: Folder::chip };
const PANEL: Format =
    Format { schema: include_str!("../../chips/schemas/panel.json"), load: Folder::panel };

impl Format {
    fn schema(&self) -> Value {
        serde_json::from_str(self.schema).unwrap()
    }

    fn validate(&self, yaml: &str) -> Result<(), String> {
        let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
        compiler.add_resource("urn:schema", self.schema()).unwrap();
        let schema = compiler.compile("urn:schema", &mut schemas).unwrap();
        let yaml: serde_yaml::Value = serde_yaml::from_str(yaml).unwrap();
        schemas
            .validate(&serde_json::to_value(yaml).unwrap(), schema)
            .map_err(|error| format!("{error:#}"))
    }

    /// `places` pairs a file that has an unknown key `zzz` with the schema of the map it is in.
    fn assert_same_keys(&self, places: &[(&str, &str)]) {
        for &(yaml, pointer) in places {
            let errors = (self.load)(&Folder::new(), yaml.into()).unwrap_err();
            let error =
                errors.iter().find(|error| error.rule == FileRule::UnknownKey).unwrap().to_string();
            let read: BTreeSet<&str> =
                error.split_once("alid here: ").unwrap().1.split(", ").collect();
            let schema = self.schema();
            let listed = schema.pointer(pointer).unwrap()["properties"].as_object().unwrap();
            assert_eq!(read, listed.keys().map(String::as_str).collect(), "{yaml}");
            assert!(self.validate(yaml).is_err(), "{yaml}");
        }
        assert_eq!(places.len(), self.schema.matches("\"properties\"").count());
    }
}

#[test]
fn every_file_here_is_valid() {
    let chips = ["chips", "chips/families", "tests/chips"].map(|folder| (&CHIP, folder));
    let panels = ["chips/panels", "tests/panels"].map(|folder| (&PANEL, folder));
    for (format, folder) in chips.into_iter().chain(panels) {
        for file in shipped(folder) {
            assert_eq!(format.validate(&file), Ok(()), "{file}");
        }
    }
}

#[test]
fn both_know_the_same_keys() {
    let command = "/properties/commands/additionalProperties";
    CHIP.assert_same_keys(&[
        ("zzz: 1", ""),
        ("commands: { x: { zzz: 1 } }", command),
        (
            "commands: { x: { fields: { y: { zzz: 1 } } } }",
            &format!("{command}/properties/fields/additionalProperties"),
        ),
        ("modes: { x: { zzz: 1 } }", "/properties/modes/additionalProperties"),
        ("framing: { zzz: 1 }", "/properties/framing"),
        ("extends: TM1616\nstandby: { zzz: 1 }", "/properties/standby"),
        ("ram: { zzz: 1 }", "/properties/ram"),
        ("keys: { zzz: 1 }", "/properties/keys"),
        (
            "extends: TM1650\nkeys: { together: [{ zzz: 1 }] }",
            "/properties/keys/properties/together/items",
        ),
        ("timing: { zzz: 1 }", "/properties/timing"),
        ("segments: { zzz: SEG1 }", "/$defs/segments/anyOf/0"),
    ]);
    PANEL.assert_same_keys(&[
        ("zzz: 1", ""),
        ("segments: { zzz: SEG1 }", "/$defs/segments/anyOf/0"),
        ("digits: [{ digits: GRID1, zzz: 1 }]", "/$defs/digits/anyOf/1"),
        ("digits: [{ zzz: [GRID1, SEG1] }]", "/$defs/digits/anyOf/2"),
        ("icons: { a: { zzz: 1 } }", "/properties/icons/additionalProperties/anyOf/1"),
        ("matrix: { zzz: 1 }", "/properties/matrix"),
    ]);
}

#[test]
fn both_judge_values_alike() {
    let chips = [
        ("bus: two-wire\ntiming: { start_stop: 0.5 µs, max_clock: 250KHz }", true),
        ("ram: { bytes: 0EH, grids: { DIG1: 0b1000 }, segments: { sg1: 7 } }", true),
        ("order: control-first\nram: { burst: false }\nsegments: SEG7-1", true),
        ("pins: [DIN, A-G, DIG1-4]\nram: { segments: { A: 0 } }", true),
        (
            "commands: { x: { opcode: 32, argument: 1, fields: { y: { bits: 1, default: 1 } } } }",
            true,
        ),
        ("commands: { control: { fields: { brightness: { levels: [3, 2] } } } }", true),
        ("commands: { control: { fields: { brightness: { levels: [3, 3] } } } }", false),
        ("commands: { control: { fields: { brightness: { levels: [] } } } }", false),
        ("supply: 3V ~ 5.5 V\ninput_high: 0.8 × VCC", true),
        ("supply: 5V\ninput_high: 2.2V", true),
        ("supply: 5", false),
        ("input_high: 1.5 VDD", false),
        ("commands: { data: { ignored: [1, 4-5] } }", true),
        ("commands: { data: { ignored: 8 } }", false),
        ("commands: { control: { fields: { power: { bits: 5, lit: 1 } } } }", true),
        ("pins: { 20-23: SW1-4 }", true),
        ("commands: { x: { opcode: 32, fields: { y: { bits: 0-3, range: 0-9 } } } }", true),
        ("commands: { x: { opcode: 32, fields: { y: { bits: 0-3, range: 9 } } } }", false),
        ("commands: { x: { opcode: 0x43, reply: 9 } }", false),
        ("order: last", false),
        ("acknowledge: sometimes", false),
        ("parity: mark", false),
        ("ram: { burst: 2 }", false),
        ("timing: { baud: 0 }", false),
        ("format: 2", false),
        ("bus: spi", false),
        ("timing: { clock_low: 400 }", false),
        ("timing: { clock_low: 0ns }", false),
        ("timing: { max_clock: 1us }", false),
        ("ram: { grids: { SEG1: 0 } }", false),
        ("ram: { bytes: many }", false),
    ];
    let panels = [
        ("icons: { 3d: [[SG1, GR1], [GRID2, SEG1]] }\nkeys: { ok: [KS1, K1] }", true),
        ("icons: { a: [GRID1] }", false),
        ("icons: { a/b: [GRID1, SEG1] }", false),
        ("icons: { a: GRID1 }", false),
        ("icons: { a: GRID1/SEG9, b: [G2, S9], c: GRID3-4/SEG9 }\nkeys: { ok: K1/KS1 }", true),
        ("digits: GRID4-1\nicons: { a: { takes: [GRID1, DP] } }\nrotate: 180", true),
        ("digits: [GRID1-2, { digits: GRID3, segments: [SEG2-7, SEG1] }]", true),
        ("digits: GRID1-4\nicons: { colon: GRID2/SEG8 }\ncolon_is_point: true", true),
        ("digits: 4", false),
        ("rotate: 90", false),
        ("colon_is_point: 1", false),
        ("matrix: { columns: [SEG1-4, SEG9], rows: GRID8-1 }", true),
        ("matrix: { columns: 8, rows: 8 }", false),
        ("font: { '9': abcfg, ü: [c, d, e], W: b c e f l n g1, _: '' }", true),
        ("font: { '.': d }", false),
        ("font: { ab: d }", false),
        ("font: { '9': abcdp }", false),
        (
            "icons: { a: G1/S1 }\nlamps: { x: [a, G2/S1], y: { red: G1-2/S9, blue: G1-2/S10 } }",
            true,
        ),
        ("lamps: { x: [] }", false),
        ("keys: { ok: [K1] }", false),
        ("keys: { ok: [K1, STB] }", false),
    ];
    let chips = chips.map(|(yaml, valid)| (&CHIP, format!("extends: TM1616\n{yaml}"), valid));
    let panels = panels.map(|(yaml, valid)| (&PANEL, yaml.to_owned(), valid));
    for (format, yaml, valid) in chips.into_iter().chain(panels) {
        assert_eq!(format.validate(&yaml).is_ok(), valid, "schema: {yaml}");
        assert_eq!((format.load)(&Folder::new(), yaml.clone()).is_ok(), valid, "reader: {yaml}");
    }
}
