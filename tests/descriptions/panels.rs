//! What a panel file's keys mean, in the model.

use tm16xx_chips::{FileRule, Panel, chip_names, panel_names};

use crate::folder::{Folder, icons, keys, leds, wiring};

fn panel(chip: &str, text: &str) -> Panel {
    Folder::new().panel_on(chip, text).unwrap().panel
}

fn built_in(chip: &str, name: &str) -> Panel {
    Folder::new().load(chip, None, Some(name)).unwrap().panel
}

fn lamps(panel: &Panel) -> Vec<String> {
    panel.lamps.iter().map(|row| format!("{}: {}", row.name.camel(), leds(&row.leds))).collect()
}

fn pixels(panel: &Panel) -> Vec<String> {
    panel.matrix.as_ref().unwrap().rows.iter().map(|row| leds(row)).collect()
}

#[test]
fn every_built_in_fits_a_chip() {
    let folder = Folder::new();
    for name in panel_names() {
        let board = chip_names().find_map(|chip| folder.load(chip, None, Some(&name)).ok());
        let panel = board.expect(&name).panel;
        assert!(panel.digits.len() + panel.lamps.len() > 0 || panel.matrix.is_some(), "{name}");
    }
}

#[test]
fn the_tm1637_modules() {
    let six = built_in("TM1637", "SixDigit");
    let grids: Vec<u8> = six.digits.iter().map(|digit| digit.leds[0].unwrap().grid).collect();
    assert_eq!(grids, [3, 2, 1, 6, 5, 4]);
    assert_eq!(wiring(&six)[3], "6/1 6/2 6/3 6/4 6/5 6/6 6/7 6/8");
    let four = built_in("TM1637", "FourDigitPoints");
    assert_eq!(wiring(&four)[3..], ["4/1 4/2 4/3 4/4 4/5 4/6 4/7 4/8"]);
    assert_eq!(four.icons, []);
}

#[test]
fn the_tm1638_modules() {
    let qyf = built_in("TM1638", "Qyf");
    assert_eq!(wiring(&qyf)[0], "1/8 2/8 3/8 4/8 5/8 6/8 7/8 8/8");
    assert_eq!(wiring(&qyf)[7..], ["1/1 2/1 3/1 4/1 5/1 6/1 7/1 8/1"]);
    assert_eq!(keys(&qyf)[7..=8], ["S8: K1 and KS8", "S9: K2 and KS1"]);
    assert_eq!(keys(&qyf)[15..], ["S16: K2 and KS8"]);

    let plain = built_in("TM1638", "LedAndKey");
    assert_eq!(lamps(&plain), ["Leds: 1/9 2/9 3/9 4/9 5/9 6/9 7/9 8/9"]);
    assert_eq!(icons(&plain)[7..], ["Led8: 8/9"]);
    assert_eq!(
        lamps(&built_in("TM1638", "LedAndKeyTwoColour")),
        [
            "LedsRed: 1/9 2/9 3/9 4/9 5/9 6/9 7/9 8/9",
            "LedsGreen: 1/10 2/10 3/10 4/10 5/10 6/10 7/10 8/10"
        ]
    );
}

#[test]
fn a_matrix_runs_in_any_order_on_either_kind_of_pin() {
    let shield = pixels(&built_in("TM1640", "MatrixShield"));
    assert_eq!(shield[0], "8/1 8/2 8/3 8/4 8/5 8/6 8/7 8/8");
    assert_eq!(shield[7..], ["1/1 1/2 1/3 1/4 1/5 1/6 1/7 1/8"]);
    let mixed =
        panel("TM1640", "digits: GRID1-2\nmatrix: { columns: [GRID9, GR4-3], rows: SEG2-1 }");
    assert_eq!(pixels(&mixed), ["9/2 4/2 3/2", "9/1 4/1 3/1"]);
    assert_eq!(mixed.digits.len(), 2);
}

#[test]
fn a_row_of_pixels_is_written_as_any_list_of_leds() {
    let rows = "[GRID3-1/SEG1, [G1/S2, G4-5/S1], 'G6/S1, G6/S3-2', [GRID7, SEG1-3]]";
    let text =
        format!("extends: MatrixShield\nmatrix: {{ columns: null, rows: null, pixels: {rows} }}");
    let expected = ["3/1 2/1 1/1", "1/2 4/1 5/1", "6/1 6/3 6/2", "7/1 7/2 7/3"];
    assert_eq!(pixels(&panel("TM1640", &text)), expected);
}

#[test]
fn only_pixels_with_no_pattern_are_listed_one_by_one() {
    let listed = |text: &str| {
        Folder::new().panel_on("HT16K33", text).unwrap().panel_record().pixels.listed().len()
    };
    assert_eq!(listed(include_str!("../panels/two-tiles.yaml")), 0);
    assert_eq!(listed(include_str!("../panels/lit-keypad.yaml")), 12);
}

#[test]
fn a_matrix_and_lamps_count_towards_the_mode() {
    let mode = |text: &str| Folder::new().panel_on("TM1628", text).unwrap().mode.name.camel();
    assert_eq!(mode("matrix: { columns: SEG1-8, rows: GRID1-6 }"), "Grid6Seg11");
    assert_eq!(mode("lamps: { bar: GRID7/SEG1-4 }"), "Grid7Seg10");
}

#[test]
fn digits_stay_upright_on_a_rotated_panel() {
    let turned = panel("TM1637", "extends: FourDigitPoints\nrotate: 180");
    assert!(turned.rotated);
    assert_eq!(wiring(&turned)[0], "1/1 1/2 1/3 1/4 1/5 1/6 1/7 1/8");
    let seen = Panel { digits: turned.rotated_digits(), ..turned };
    assert_eq!(wiring(&seen)[0], "4/4 4/5 4/6 4/1 4/2 4/3 4/7 3/8");
    assert!(!panel("TM1637", "rotate: 0").rotated);
}

#[test]
fn digits_alone_have_the_datasheets_segments() {
    let first = |chip: &str, text: &str| wiring(&panel(chip, text)).remove(0);
    let reversed = "digits: [GRID4, GRID3, GRID2, GRID1]";
    assert_eq!(first("TM1637", reversed), "4/1 4/2 4/3 4/4 4/5 4/6 4/7 4/8");
    assert_eq!(first("TM1616", reversed), "4/1 4/2 4/3 4/4 4/5 4/6 4/7");
    assert_eq!(first("CH455", "digits: DIG0-3"), "0/0 0/1 0/2 0/3 0/4 0/5 0/6 0/7");
    // The sixth digit is on the pin of the point.
    assert_eq!(first("TM1652", "digits: GR1-6"), "1/1 1/2 1/3 1/4 1/5 1/6 1/7");
}

#[test]
fn banks_of_digits() {
    let digits = wiring(&panel("TM1640", include_str!("../panels/sixteen-anode.yaml")));
    assert_eq!(digits[0], "1/1 2/1 3/1 4/1 5/1 6/1 7/1 8/1");
    assert_eq!(digits[15..], ["9/8 10/8 11/8 12/8 13/8 14/8 15/8 16/8"]);
}

#[test]
fn an_icon_takes_an_led_from_a_digit() {
    let panel = panel("TM1637", "extends: SixDigit\nicons: { status: { takes: [GRID6, SEG8] } }");
    assert_eq!(icons(&panel), ["Status: 6/8"]);
    assert_eq!(
        wiring(&panel)[3..=4],
        ["6/1 6/2 6/3 6/4 6/5 6/6 6/7", "5/1 5/2 5/3 5/4 5/5 5/6 5/7 5/8"]
    );
}

#[test]
fn the_colon_as_a_point() {
    for base in ["FourDigitClock", "FourDigitPoints\nicons: { colon: GRID2/SEG8 }"] {
        let panel = panel("TM1637", &format!("extends: {base}\ncolon_is_point: true"));
        assert_eq!(icons(&panel), ["Colon: 2/8"]);
        assert_eq!(wiring(&panel)[1], "2/1 2/2 2/3 2/4 2/5 2/6 2/7 2/8");
    }
}

#[test]
fn lamps_are_icons_or_leds_in_the_order_given() {
    let panel = panel(
        "TM1638",
        "icons: { power: G1/S1, g2: G8/S8 }
lamps:
  mixed: [GRID3-2/SEG9, power, [SEG10, GRID1]]
  pair: [GRID5-4, SEG9]
  two: [g2, power]",
    );
    assert_eq!(lamps(&panel), ["Mixed: 3/9 2/9 1/1 1/10", "Pair: 5/9 4/9", "Two: 8/8 1/1"]);
}

#[test]
fn a_built_in_group_follows_its_icons_and_goes_with_them() {
    let with =
        |icons: &str| lamps(&panel("TM1638", &format!("extends: LedAndKey\nicons: {icons}")));
    assert_eq!(with("{ led1: G1/S10 }"), ["Leds: 1/10 2/9 3/9 4/9 5/9 6/9 7/9 8/9"]);
    for icons in ["null", "{ led8: null, alarm: G8/S9 }", "{ led1: [G1/S9, G1/S10] }"] {
        assert_eq!(with(icons), [""; 0], "{icons}");
    }
}

#[test]
fn a_font_is_case_sensitive_and_knows_both_kinds_of_digit() {
    let font =
        r#"font: { 9: abcfg, u: cde, U: [b, c, d, e, f], "-": g1, "_": "", " ": d, ü: a c }"#;
    let font = panel("TM1638", font).font;
    let shapes: Vec<_> = font.iter().map(|s| (s.character, s.seven, s.fourteen)).collect();
    let expected = [
        ('9', Some(0x67), 0x0167),
        ('u', Some(0x1C), 0x001C),
        ('U', Some(0x3E), 0x003E),
        ('-', None, 0x0040),
        ('_', Some(0x00), 0x0000),
        (' ', Some(0x08), 0x0008),
        ('ü', Some(0x05), 0x0005),
    ];
    assert_eq!(shapes, expected);
}

#[test]
fn a_font_is_merged_by_character() {
    let folder = Folder::new();
    folder.write("base.yaml", "font: { u: cde, U: bcdef, '7': abcf }");
    let font = folder.panel("extends: base.yaml\nfont: { U: a, '7': null }").unwrap().panel.font;
    let shapes: Vec<_> = font.iter().map(|shape| (shape.character, shape.seven)).collect();
    assert_eq!(shapes, [('u', Some(0x1C)), ('U', Some(0x01))]);
}

#[test]
fn the_spellings_of_errors_modes_and_rust() {
    for led in ["GRID1/SEG9", "SEG9/GRID1", "[G1, S9]", "G1 S9", "['Grid::G1', 'Seg::S9']"] {
        assert_eq!(icons(&panel("TM1638", &format!("icons:\n  a: {led}"))), ["A: 1/9"], "{led}");
    }
    for key in ["K3/KS1", "K3 and KS1", "K3Ks1", "[KS1, K3]"] {
        assert_eq!(keys(&panel("TM1638", &format!("keys:\n  a: {key}"))), ["A: K3 and KS1"]);
    }
    for digits in ["GRID1-4", "GRID1-GRID4", "GRID1-2, GRID3-4", "[GRID1-3, G4]", "DIG1~4"] {
        let wiring = wiring(&panel("TM1638", &format!("segments: SEG7-1\ndigits: {digits}")));
        assert_eq!(wiring[3..], ["4/7 4/6 4/5 4/4 4/3 4/2 4/1"], "{digits}");
    }
}

#[test]
fn pins_by_the_datasheets_names() {
    let text = "segments: A-G\ndigits: DIG1-4\nicons: { colon: DIG2/DP }\nkeys: { up: Ki2Dig3 }";
    let clock = panel("TM1650", text);
    assert_eq!(wiring(&clock)[0], "1/1 1/2 1/3 1/4 1/5 1/6 1/7");
    assert_eq!([icons(&clock), keys(&clock)], [["Colon: 2/8"], ["Up: KI2 and DIG3"]]);
    assert_eq!(keys(&panel("CH455", "keys: { up: [DIG0, SEG6] }")), ["Up: SEG6 and DIG0"]);
}

#[test]
fn an_inherited_key_is_renamed_as_the_error_says() {
    let panel = panel("TM1638", "extends: LedAndKey\nkeys: { s1: null, menu: [K3, KS1] }");
    assert_eq!(keys(&panel)[7..], ["Menu: K3 and KS1"]);
}

#[test]
fn a_panel_with_most_entries_at_once() {
    let oven = panel("TM1638", include_str!("../panels/oven.yaml"));
    assert_eq!(icons(&oven), ["Colon: 3/8", "Door: 1/8"]);
    assert_eq!(wiring(&oven)[3], "1/1 1/2 1/3 1/4 1/5 1/6 1/7");
    assert_eq!(lamps(&oven)[1], "HeatGreen: 1/10 2/10 3/10 4/10");
    assert_eq!(pixels(&oven)[3..], ["5/1 5/2 5/3 5/4 5/5 5/6 5/7 5/8 5/9 5/10"]);
}

#[test]
fn a_spelt_out_digit_repeats_along_the_seg_pins_either_way() {
    let digits = "digits:
  - { a: COM1/SEG1, b: COM2/SEG2, repeat: 2, step: 3 }
  - { a: COM3/SEG9, repeat: 3, step: -2 }";
    assert_eq!(wiring(&panel("TM1638", digits)), ["1/1 2/2", "1/4 2/5", "3/9", "3/7", "3/5"]);
}

#[test]
fn points_are_placed_apart_from_their_digits() {
    let points = |text: &str| {
        let digits = panel("TM1638", &format!("digits: GRID1-4\npoint_after: {text}")).digits;
        leds(&Vec::from_iter(digits.iter().filter_map(|digit| digit.leds[7])))
    };
    assert_eq!(points("{ 2: GRID7/SEG9 }"), "1/8 7/9 3/8 4/8");
    assert_eq!(points("{ 1-3: GRID2-4/SEG8, 4: GRID1/SEG8 }"), "2/8 3/8 4/8 1/8");
    assert_eq!(points("{ 4-3: [GRID5/SEG1, GRID6/SEG2] }"), "1/8 2/8 6/2 5/1");
}

#[test]
fn com_beside_grid_pins_is_only_a_remark() {
    let chip = Folder::new().chip("extends: TM1650\npins: { 1: DIG1/COM0, 4: COM2 }").unwrap().chip;
    assert_eq!([0, 3].map(|pin| chip.pins[pin].signals.len()), [1, 0]);
}

#[test]
fn an_icon_takes_either_half_of_a_split_bar() {
    for (taken, left) in [("SEG1", "1/2"), ("SEG2", "1/1")] {
        let text =
            format!("digits: [{{ a: GRID1/SEG1-2 }}]\nicons: {{ x: {{ takes: GRID1/{taken} }} }}");
        let panel = panel("TM1638", &text);
        assert_eq!((wiring(&panel), panel.digits[0].extra_leds.len()), (vec![left.to_owned()], 0));
    }
}

#[test]
fn an_led_has_two_jobs_only_where_the_file_names_it_for_both() {
    for text in [
        "digits: G1-2\npoint_after: { 2: G2/S8 }\nicons: { degree: G2/S8 }",
        "digits: [{ a: G1/S1, dp: G1/S8 }]\nicons: { degree: G1/S8 }",
        "digits: [{ a: G1/S1, d: G1/S1, g: G1/S1, repeat: 2, step: 1 }]",
    ] {
        assert!(Folder::new().panel_on("TM1638", text).is_ok(), "{text}");
    }
    for text in [
        "digits: G1-2\nicons: { degree: G2/S8 }",
        "digits: [{ dp: G1/S1, repeat: 2, step: 1 }]\nicons: { degree: G1/S2 }",
        "digits: G1\npoint_after: { 1: G1/S8 }\nicons: { one: G1/S8, two: G1/S8 }",
        "digits: G1\npoint_after: { 1: G1/S8 }\nlamps: { bar: G1/S8 }",
        "digits: G1-2\npoint_after: { 1: G3/S8, 2: G3/S8 }",
        "digits: [{ a: G1/S1 }]\nicons: { top: G1/S1 }",
        "digits: [{ a: G1/S1 }, { b: G1/S1 }]",
        "digits: [{ a: G1/S1, dp: G1/S1 }]",
        "digits: [{ a: G1/S1, b: [G1/S1, G1/S1] }]",
        "digits: [{ a: G1/S1, b: G1/S2, repeat: 2, step: 1 }]",
    ] {
        let errors = Folder::new().panel_on("TM1638", text).unwrap_err();
        assert_eq!(
            Vec::from_iter(errors.iter().map(|it| it.rule)),
            [FileRule::LedClaimedTwice],
            "{text}"
        );
    }
}

#[test]
fn segments_that_share_leds_in_a_chain_are_one_element() {
    let text = "digits: [{ a: G1/S1, b: G1/S2, c: G1/S1-2, d: G1/S3, e: G1/S3, f: G1/S4 }]";
    let mut elements = panel("TM1638", text).digits[0].elements();
    elements.sort_unstable();
    assert_eq!(elements, [0b111, 0b1_1000]);
}

#[test]
fn readouts_keep_the_files_order_and_include_both_ends() {
    let readouts = panel("TM1638", "digits: G1-8\nreadouts: { unit: 7, value: 0-3 }").readouts;
    let readouts = Vec::from_iter(readouts.into_iter().map(|it| (it.name.camel(), it.digits)));
    assert_eq!(readouts, [("Unit".into(), 7..8), ("Value".into(), 0..4)]);
}
