//! The JSON Schemas agree with the reader.

use std::collections::BTreeSet;

use serde_json::Value;
use tm16xx_chips::Rule;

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
                errors.iter().find(|error| error.rule == Rule::UnknownKey).unwrap().to_string();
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
        ("ram: { zzz: 1 }", "/properties/ram"),
        ("keys: { zzz: 1 }", "/properties/keys"),
        ("timing: { zzz: 1 }", "/properties/timing"),
    ]);
    PANEL.assert_same_keys(&[
        ("zzz: 1", ""),
        ("segments: { zzz: SEG1 }", "/properties/segments"),
        ("digits: [{ zzz: [GRID1, SEG1] }]", "/properties/digits/items/anyOf/1"),
    ]);
}

#[test]
fn both_judge_values_alike() {
    let chips = [
        ("bus: two-wire\ntiming: { start_stop: 0.5 µs, max_clock: 250KHz }", true),
        ("ram: { bytes: 0EH, grids: { DIG1: 0b1000 }, segments: { sg1: 7 } }", true),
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
        ("digits: GRID1", false),
        ("keys: { ok: [GRID1, K1] }", false),
    ];
    let chips = chips.map(|(yaml, valid)| (&CHIP, format!("extends: TM1616\n{yaml}"), valid));
    let panels = panels.map(|(yaml, valid)| (&PANEL, yaml.to_owned(), valid));
    for (format, yaml, valid) in chips.into_iter().chain(panels) {
        assert_eq!(format.validate(&yaml).is_ok(), valid, "schema: {yaml}");
        assert_eq!((format.load)(&Folder::new(), yaml.clone()).is_ok(), valid, "reader: {yaml}");
    }
}
