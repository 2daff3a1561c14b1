//! What the reader works out about a chip's commands.

use tm16xx_chips::records;

use crate::folder::Folder;

fn record(yaml: &str) -> records::Chip {
    Folder::new().chip(yaml).unwrap().chip_record()
}

#[test]
fn the_top_two_bits_make_a_data_command_in_the_family() {
    // The TM1638 has no mode command, so one bit would tell its data command from the others.
    for base in ["TM1628", "TM1638"] {
        let ends = |opcode: u8| {
            let chip =
                record(&format!("extends: {base}\ncommands: {{ x: {{ opcode: {opcode} }} }}"));
            chip.protocol.ends_data_command(opcode)
        };
        assert_eq!([0x41, 0x48, 0x50, 0x7F].map(ends), [true; 4], "{base}");
        assert_eq!([0x20, 0x3F, 0x90, 0xD0].map(ends), [false; 4], "{base}");
    }
}

#[test]
fn a_chip_whose_commands_are_closer_sorts_them_by_more_bits() {
    let ends = |control: u8, data_ignores: &str, opcode: u8| {
        let chip = record(&format!(
            "extends: TM1616\ncommands: {{ control: {{ opcode: {control}, ignored: null }}, \
             data: {{ ignored: {data_ignores} }}, x: {{ opcode: {opcode} }} }}"
        ));
        chip.protocol.ends_data_command(opcode)
    };
    assert_eq!([0x5F, 0x70].map(|opcode| ends(0x60, "null", opcode)), [true, false]);
    // Beside a control command at 0x50, four bits count, unless the data command ignores one.
    assert_eq!(["null", "5"].map(|ignored| ends(0x50, ignored, 0x61)), [false, true]);
}

#[test]
fn an_inherited_ignored_bit_does_not_make_the_control_command_a_data_command() {
    let chip =
        record("extends: TM1616\ncommands: { control: { opcode: 0x60 }, x: { opcode: 0x41 } }");
    assert_eq!([0x41, 0x68].map(|byte| chip.protocol.ends_data_command(byte)), [true, false]);
}

#[test]
fn the_range_of_the_brightness_limits_its_levels() {
    let chip =
        record("extends: HT16K33\ncommands: { dimming: { fields: { level: { range: 2-9 } } } }");
    assert_eq!(chip.protocol.settings.dimmer.levels, [2, 3, 4, 5, 6, 7, 8, 9]);
    assert_eq!(chip.protocol.settings.dimmer.initial, 0xE9);
}

#[test]
fn a_new_display_is_lit_even_if_the_builder_starts_in_standby() {
    let chip = record(
        "extends: TM1650\ncommands: { control: { fields: { power: { default: standby } } } }",
    );
    assert_eq!(chip.protocol.settings.control.initial, 0x01);
}
