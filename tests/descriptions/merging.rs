//! What `extends` keeps, replaces and removes.

use tm16xx_chips::records::Job;

use crate::folder::Folder;

#[test]
fn a_clone_differs_only_in_name() {
    let folder = Folder::new();
    let mut clone = folder.chip("name: XY1628\nextends: TM1628").unwrap().chip;
    assert_eq!((clone.name.as_str(), &clone.datasheet), ("XY1628", &None));
    let original = folder.load("TM1628", Some("Grid7Seg10"), None).unwrap().chip;
    (clone.name, clone.datasheet) = (original.name.clone(), original.datasheet.clone());
    assert_eq!(clone.rank, None);
    clone.rank = original.rank;
    assert_eq!(clone, original);
}

#[test]
fn maps_merge_lists_replace_and_null_removes() {
    let chip = "extends: TM1628
keys: null
timing: { Clock-Low: 2us }
ram:
modes:
  Grid5Seg12: null
  Grid6Seg11: null
  grid7_seg10: { segments: [3] }";
    let chip = Folder::new().chip(chip).unwrap().chip;
    assert_eq!((chip.timing.clock_low, chip.timing.clock_high, chip.ram.bytes), (2000, 500, 14));
    assert_eq!(chip.keys, None);
    let modes: Vec<_> = chip.modes.iter().map(|mode| (mode.command, mode.segments.len())).collect();
    assert_eq!(modes, [(Some(0x00), 13), (Some(0x03), 1)]);
}

#[test]
fn a_path_starts_from_its_own_file_and_every_file_is_tracked() {
    let folder = Folder::new();
    folder.write("a/top.yaml", r"extends: ..\b\base.yaml").write("b/base.yaml", "extends: TM1616");
    let board = folder.load("a/top.yaml", None, None).unwrap();
    assert_eq!(board.chip.name, "TOP");
    let names: Vec<_> = board.files.iter().map(|file| file.file_name().unwrap()).collect();
    assert_eq!(names, ["top.yaml", "base.yaml"]);
}

/// Built-ins gained `ignored` and `lit` after files like these were written.
#[test]
fn what_a_built_in_ignores_or_darkens_gives_way_to_the_file() {
    let record = |yaml: &str| Folder::new().chip(yaml).unwrap().chip_record();
    let wider =
        record("extends: TM1616\ncommands: { address: { fields: { address: { bits: 0-4 } } } }");
    assert_eq!([0xD0, 0xE1].map(|byte| wider.operation(byte).unwrap().byte), [0xD0, 0xC1]);
    let extra = record("extends: TM1616\ncommands: { sleep: { opcode: 0x20 } }");
    assert_eq!([0x20, 0x10].map(|byte| extra.operation(byte).unwrap().byte), [0x20, 0x00]);
    let codes = "{ opcode: null, fields: null, codes: [0xC0, 0xD0, 0xE0, 0xF0] }";
    let listed = record(&format!("extends: TM1651\ncommands: {{ address: {codes} }}"));
    assert_eq!(listed.operation(0xD0).unwrap().job, Job::Write { address: 1 });

    let control = |power: &str| {
        let yaml =
            format!("extends: TM1650\ncommands: {{ control: {{ fields: {{ power: {power} }} }} }}");
        record(&yaml).protocol.settings.control
    };
    let inverted = control("{ values: { awake: 1, standby: 0 } }");
    assert_eq!((inverted.initial & 0x05, inverted.is_on(0x01)), (0x05, false));
    assert!(control("{ values: { awake: null, normal: 0 } }").is_on(0x05));
}

#[test]
fn a_second_byte_may_have_ignored_bits() {
    let board = Folder::new().chip("extends: TM1650\ncommands: { control: { ignored: [1, 7] } }");
    let chip = board.unwrap().chip_record();
    let control = chip.operation(0x48).unwrap().opcode.unwrap();
    assert!(control.ends_with(0x93) && chip.protocol.settings.control.initial & 0x82 == 0);
    assert_eq!(chip.operation(0xC8), None);
}

#[test]
fn voltages_are_inherited_and_may_be_removed() {
    let voltages = |yaml: &str| {
        Folder::new().chip(format!("extends: TM1620\n{yaml}")).unwrap().chip.voltages()
    };
    assert_eq!(voltages("").unwrap(), "supply 3-6 V, high from 0.7 VDD");
    assert_eq!(
        voltages("supply: 2.7V ~ 5.25V\ninput_high: 2v").unwrap(),
        "supply 2.7-5.25 V, high from 2 V"
    );
    assert_eq!(voltages("supply: null\ninput_high: .75*Vcc").unwrap(), "high from 0.75 VDD");
    assert_eq!(voltages("supply: null\ninput_high: null"), None);
}
