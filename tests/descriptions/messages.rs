//! Every rule's message, as `messages.txt` has it. `UPDATE=1 cargo test` writes the messages again.

use std::{env, fs};

use tm16xx_chips::{FileRule, chip_names};

use crate::folder::Folder;

const CASES: &str = include_str!("messages.txt");

#[test]
fn each_bad_description_gets_exactly_its_errors() {
    let chips = chip_names().collect::<Vec<_>>().join(", ").to_uppercase();
    let mut cases = CASES.split("\n=== ");
    let mut updated = cases.next().unwrap().to_owned();
    let is_updating = env::var_os("UPDATE").is_some();
    for case in cases {
        let (input, expected) = case.split_once("\n--- errors\n").unwrap();
        let mut parts = input.split("\n--- ");
        let call = parts.next().unwrap();
        let argument = |key: &str| call.split(", ").find_map(|argument| argument.strip_prefix(key));

        let folder = Folder::new();
        for (name, text) in parts.map(|file| file.split_once('\n').unwrap()) {
            folder.write(name, format!("{text}\n"));
        }
        let loaded =
            folder.load(argument("chip: ").unwrap(), argument("mode: "), argument("panel: "));
        let errors = loaded.err().unwrap_or_else(|| panic!("this loads: {input}"));
        let errors: String = errors.iter().map(|error| format!("{error}\n")).collect();
        let errors = errors.replace(folder.path().to_str().unwrap(), "{folder}");
        let errors = errors.replace(&chips, "{chips}");
        let is_right = errors == expected || is_updating;
        assert!(is_right, "{input}\n--- expected\n{expected}--- found\n{errors}");
        updated += &format!("\n=== {input}\n--- errors\n{errors}");
    }
    if is_updating {
        fs::write("descriptions/messages.txt", updated).unwrap();
    }
}

#[test]
fn each_rule_has_a_case_and_a_row_in_the_manual() {
    let manual = include_str!("../../docs/errors.md");
    for name in FileRule::ALL.iter().map(|rule| rule.name()) {
        assert!(CASES.contains(&format!(" [{name}]\n")), "{name} has no case");
        assert!(manual.contains(&format!("| `{name}` |")), "{name} is not in docs/errors.md");
    }
}
