//! Each stated limit, from both sides where a valid file can reach it.

use tm16xx_chips::FileRule;

use crate::folder::{Folder, Loaded};

#[track_caller]
fn assert_over(loaded: Loaded, words: &str) {
    let errors = loaded.unwrap_err();
    assert_eq!((errors.len(), errors[0].rule), (1, FileRule::Limit), "{}", errors[0]);
    assert!(errors[0].to_string().contains(words), "{}", errors[0]);
}

#[test]
fn file_size() {
    let padded = |size: usize| "extends: TM1616 ".to_owned() + &"#".repeat(size - 16);
    assert!(Folder::new().chip(padded(256 * 1024)).is_ok());
    assert_over(Folder::new().chip(padded(256 * 1024 + 1)), "256 KiB");
}

#[test]
fn nesting() {
    assert_over(Folder::new().chip("[".repeat(200_000)), "32 levels");
    assert_over(Folder::new().chip("- ".repeat(100_000)), "32 levels");
    let indented: String = (0..200).map(|depth| format!("{:depth$}a:\n", "")).collect();
    assert_over(Folder::new().chip(indented), "32 levels");
}

#[test]
fn alias_expansion() {
    let level = |n: usize| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9));
    let laughs = "a0: &a0 ha\n".to_owned() + &(1..12).map(level).collect::<String>();
    assert_over(Folder::new().chip(laughs), "fewer aliases");
    let long = format!("a: &a {}\nb: [{}]", "x".repeat(100_000), "*a, ".repeat(10_000));
    assert_over(Folder::new().chip(long), "fewer aliases");
}

#[test]
fn extends_depth() {
    let folder = Folder::new();
    // The TM1616 and its family are two files already.
    folder.write("3.yaml", "extends: TM1616");
    for length in 4..=17 {
        folder.write(&format!("{length}.yaml"), format!("extends: {}.yaml", length - 1));
    }
    assert!(folder.load("16.yaml", None, None).is_ok());
    assert_over(folder.load("17.yaml", None, None), "16 files");
}

#[test]
fn a_hopeless_file_is_cut_short() {
    let keys: String = (0..5000).map(|key| format!("junk{key}: 1\n")).collect();
    assert_eq!(Folder::new().chip(keys).unwrap_err().len(), 25);
}

#[test]
fn lamps_in_a_row() {
    let row = |more: &str| {
        Folder::new()
            .panel_on("TM1622", format!("lamps: {{ bar: [COM0-7/SEG0-31{more}] }}").as_str())
    };
    assert_eq!(row("").unwrap().panel.lamps[0].leds.len(), 256);
    assert_eq!(row(", COM0/SEG32").unwrap_err()[0].rule, FileRule::Limit);
}

#[test]
fn rows_of_lamps() {
    let rows = |count: usize| {
        let rows: String = (0..count).map(|row| format!("  row{row}: led1\n")).collect();
        Folder::new().panel(format!("icons: {{ led1: G1/S1 }}\nlamps:\n{rows}"))
    };
    assert_eq!(rows(64).unwrap().panel.lamps.len(), 64);
    assert_over(rows(65), "64 rows");
}

#[test]
fn characters_beyond_the_standard_font() {
    let font = |count: usize| {
        let shapes: String = ('А'..).take(count).map(|c| format!("{c}: a, ")).collect();
        Folder::new().panel(format!("font: {{ A: a, °: b, {shapes} }}"))
    };
    assert_eq!(font(31).unwrap().panel.font.len(), 33);
    assert_over(font(32), "31 characters");
}

#[test]
fn ranges() {
    assert_over(Folder::new().panel(format!("digits: [{}]", "{}, ".repeat(33))), "32 digits");
    assert_over(Folder::new().panel("icons: { all: GRID0-255/SEG0-255 }"), "256 pins");
    assert_over(Folder::new().panel("digits: 'GRID0-255, GRID0-255'"), "256 pins");
}

#[test]
fn keys_of_a_chip() {
    let with_keys = |count: u8| {
        let codes: String = (0..count).map(|scan| format!("KS{scan}: {scan}, ")).collect();
        let pins: String =
            (8..count).map(|scan| format!("{}: KS{}, ", scan + 20, scan + 1)).collect();
        Folder::new().chip(format!(
            "extends: TM1637\npins: {{ 21: KS0, {pins} }}\n\
             keys: {{ codes: {{ K1: {{ {codes} }}, K2: null }} }}"
        ))
    };
    assert_eq!(with_keys(64).unwrap().panel.keys.len(), 64);
    assert_over(with_keys(65), "64 keys");
}
