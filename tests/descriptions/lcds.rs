//! What the keys for LCDs mean, in the model.

use tm16xx_chips::Led;

use crate::folder::Folder;

#[test]
fn the_mode_follows_from_the_commons_and_the_bias() {
    let command = |text: &str| Folder::new().panel_on("TM1621", text).unwrap().mode.command;
    assert_eq!(command("icons: { a: COM1/SEG0 }"), Some(0x21));
    assert_eq!(command("icons: { a: COM2/SEG0 }"), Some(0x25));
    assert_eq!(command("icons: { a: COM0-3/SEG0 }"), Some(0x29));
    assert_eq!(command("extends: PDC-6X1\nbias: 1/2"), Some(0x28));
}

#[test]
fn without_a_panel_there_are_no_digits() {
    assert_eq!(Folder::new().load("TM1622", None, None).unwrap().panel.digits, []);
}

#[test]
fn a_package_has_only_its_own_pins() {
    let segments = |chip: &str| Folder::new().chip(chip).unwrap().mode.segments;
    assert_eq!(segments("extends: TM1621D"), Vec::from_iter(9..=22));
    assert_eq!(segments("extends: TM1622\npins: [COM0-7, SEG0-23]"), Vec::from_iter(0..=23));
}

#[test]
fn ranges_of_pins_share_out_ranges_of_numbers() {
    let bit = |chip: &str, grid: u8, seg: u8| {
        Folder::new().chip(chip).unwrap().chip.ram.bit_of(Led { grid, seg }).unwrap()
    };
    assert_eq!(bit("extends: TM1622", 5, 3), 29);
    let backwards = "extends: TM1622\nram: { addresses: { SEG0-31: 63-0 }, bits: { COM0-7: 7-0 } }";
    assert_eq!(bit(backwards, 5, 0), 250);
    let swapped = "extends: TM1621\nram: { addresses: { SEG1-2: 2-1, SEG12: 13, SEG13: 12 } }";
    assert_eq!([1, 2, 12, 14].map(|seg| bit(swapped, 0, seg)), [8, 4, 52, 56]);
}

#[test]
fn without_a_framing_the_power_commands_are_like_any_other() {
    let chip = "extends: TM1616\ncommands: { power_down: { opcode: 0x20 } }";
    assert_eq!(Folder::new().chip(chip).unwrap().chip.settings.standby, None);
}

/// Released files had no `standby` and no `blanks`.
#[test]
fn a_framing_implies_an_lcds_standby_and_mode_command() {
    let stated = Folder::new().chip("extends: TM1621").unwrap().chip_record();
    let implied = "extends: TM1621\nstandby: null\ncommands: { mode: { blanks: null } }";
    assert_eq!(Folder::new().chip(implied).unwrap().chip_record(), stated);
    assert!(stated.protocol.settings.standby.is_some() && !stated.protocol.mode_blanks);
}

#[test]
fn a_file_may_remove_what_a_built_ins_standby_names() {
    let chip = "extends: TM1621\ncommands: { power_down: null, power_up: null }\nstart: [normal]";
    assert_eq!(Folder::new().chip(chip).unwrap().chip.settings.standby, None);
}

#[test]
fn com_pins_alone_do_not_make_an_lcd() {
    let bar_a =
        |chip: &str| Folder::new().chip(chip).unwrap().chip.segments.pins[0].map(|it| it.number);
    assert_eq!(bar_a("extends: HT16K33\nsegments: null"), Some(0));
    assert_eq!(bar_a("extends: CH455\nsegments: null"), Some(1));
    assert_eq!(
        bar_a("extends: HT16K33\nsegments: null\nmodes: { Grid8Seg16: { bias: 1/3 } }"),
        None
    );
    assert_eq!(bar_a("extends: TM1622\nmodes: { Com8Bias4: { bias: null } }"), None);
}
