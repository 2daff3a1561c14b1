//! Chip files that the fourth release read keep their meaning. Those in `format1/fourth` are never
//! edited.

use tm16xx_chips::records::{self, Job};

use crate::format1::frozen;

fn record(name: &str) -> records::Chip {
    frozen(&format!("fourth/{name}.yaml"), None, None).chip_record()
}

fn job(chip: &records::Chip, byte: u8) -> Job {
    chip.operation(byte).unwrap().job
}

#[test]
fn chips_with_a_device_address_or_many_settings() {
    let settings = record("ht16k33").protocol.settings;
    assert_eq!((settings.opening, settings.dimmer.initial), (&[0x21, 0xA0][..], 0xEF));
    assert_eq!(settings.standby.map(|it| (it.enter, it.key_wakes)), Some((0x20, false)));
    assert_eq!(record("xy33").protocol.device_addresses, [0x3C, 0x3D]);
    assert_eq!(record("many-settings").protocol.settings.dimmer.levels, [3, 2, 1]);
}

#[test]
fn a_command_in_bits_that_the_files_own_base_ignores() {
    let chip = record("own-family");
    assert_eq!([0x20, 0xA1].map(|byte| job(&chip, byte)), [Job::OneOff, Job::Setting { slot: 1 }]);
    assert!(!chip.protocol.ends_data_command(0x20) && !chip.protocol.ends_data_command(0xA1));
}

#[test]
fn harmless_spellings_of_another_command() {
    let chip = record("aliases");
    assert_eq!([0x50, 0xB1].map(|byte| job(&chip, byte)), [Job::OneOff; 2]);
    assert!(chip.protocol.ends_data_command(0x50));
}

#[test]
fn fields_whose_setters_names_are_taken() {
    let chip = frozen("fourth/taken-names.yaml", None, None).chip;
    let numbers = chip.commands.last().unwrap().fields.iter().filter_map(|it| it.number.as_ref());
    let setters =
        numbers.map(|it| [&it.setter, &it.try_setter].map(|it| it.as_deref().unwrap_or("-")));
    let expected = [
        ["-", "try_gain"],
        ["offset", "-"],
        ["-", "try_byte"],
        ["r#type", "-"],
        ["-", "try_self"],
        ["-", "try_clone"],
        ["try_type", "try_try_type"],
    ];
    assert_eq!(Vec::from_iter(setters), expected);
}

#[test]
fn a_start_that_repeats_itself() {
    assert_eq!(record("repeated-start").protocol.settings.opening, [0xA0, 0x21, 0xA1]);
}

#[test]
fn an_inherited_standby_that_is_removed_moved_or_renamed() {
    assert_eq!(record("no-standby").protocol.settings.standby, None);
    let moved = record("standby-in-control").protocol.settings;
    assert_eq!((moved.standby, moved.control.asleep), (None, 0x08));
    let renamed = frozen("fourth/renamed-standby.yaml", Some("Grid4Seg8"), None).chip_record();
    assert_eq!(renamed.protocol.settings.control.asleep, 0x04);
}

#[test]
fn levels_of_its_own_in_place_of_an_inherited_range() {
    assert_eq!(record("eight-levels").protocol.settings.dimmer.levels, [0, 1, 2, 3, 5, 7, 11, 15]);
}
