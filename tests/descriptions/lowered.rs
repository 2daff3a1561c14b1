//! The record that firmware is built from, for one chip of each family. A change to the reader or
//! to a chip file shows here as a diff to review. `UPDATE=1 cargo test` writes the files again.

use std::{env, fs};

use crate::folder::Folder;

const CHIPS: [(&str, Option<&str>); 6] = [
    ("HT16K33", None),
    ("TM1620", Some("Grid6Seg8")),
    ("TM1637", None),
    ("TM1650", Some("Grid4Seg8")),
    ("TM1652", Some("Grid5Seg8")),
    ("TM1621", Some("Com4Bias3")),
];

/// The record's `Debug` form with times in decimal and all else in hex. What is nested deeply, or
/// is a bare number, joins the line above.
fn printed(chip: &str, mode: Option<&str>) -> String {
    let record = Folder::new().load(chip, mode, None).unwrap().chip_record();
    let (hex, decimal) = (format!("{record:#04X?}"), format!("{record:#?}"));
    let (mut text, mut is_timing) = (String::new(), false);
    for (hex, decimal) in hex.lines().zip(decimal.lines()) {
        is_timing = hex.ends_with("Timing {") || is_timing && !hex.ends_with("},");
        let line = if is_timing { decimal } else { hex };
        let (item, indent) = (line.trim_start(), line.len() - line.trim_start().len());
        let is_named = item.contains(": ") || item.ends_with('{');
        text += &if is_named && indent <= 16 { format!("\n{line}") } else { format!(" {item}") };
    }
    text.trim_start().to_owned() + "\n"
}

#[test]
fn each_familys_record_is_the_one_checked_in() {
    for (chip, mode) in CHIPS {
        let path = format!("descriptions/lowered/{}.txt", chip.to_lowercase());
        if env::var_os("UPDATE").is_some() {
            fs::write(&path, printed(chip, mode)).unwrap();
        }
        assert_eq!(printed(chip, mode), fs::read_to_string(&path).unwrap(), "{path}: see `UPDATE`");
    }
}
