//! The manual agrees with the product.

mod chips;
mod commands;
mod fonts;

use std::fs;
use std::path::PathBuf;

use tm16xx_tests::rig::showing;

const README: &str = include_str!("../../README.md");

fn pages() -> Vec<(PathBuf, String)> {
    let docs = fs::read_dir("../docs").unwrap().map(|file| file.unwrap().path());
    let paths = docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let read = |path: PathBuf| (path.clone(), fs::read_to_string(path).unwrap());
    paths.chain(["../README.md".into()]).map(read).collect()
}

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let blocks = page.split("```").skip(1).step_by(2);
    blocks.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

#[test]
fn each_yaml_block_is_the_file_that_it_names_or_a_part_of_it() {
    for (_, page) in pages() {
        for block in blocks(&page, "yaml") {
            let (path, text) = block.strip_prefix("# ").unwrap().split_once('\n').unwrap();
            // A path is from the repository's root if it names a built-in, and else from `tests`.
            let read = |path: &str| {
                fs::read_to_string(path)
                    .or_else(|_| fs::read_to_string(format!("../{path}")))
                    .unwrap()
            };
            match path.strip_prefix("part of ") {
                Some(path) => assert!(read(path).contains(text), "{text}"),
                None => assert_eq!(read(path), text, "{path}"),
            }
        }
    }
}

#[test]
fn each_page_with_rust_is_a_doc_test() {
    for (path, _) in pages().iter().filter(|(_, page)| page.contains("```rust")) {
        let listed = format!("{}\",", path.file_name().unwrap().display());
        assert!(include_str!("../src/lib.rs").contains(&listed), "{listed}");
    }
}

/// The name by which a link reaches a heading.
fn anchor(heading: &str) -> String {
    let is_kept = |c: &char| c.is_ascii_alphanumeric() || " -_".contains(*c);
    heading.to_lowercase().chars().filter(is_kept).collect::<String>().trim().replace(' ', "-")
}

#[test]
fn each_link_leads_to_a_file_and_a_heading() {
    for (path, page) in pages() {
        for link in page.split("](").skip(1).filter_map(|rest| rest.split(')').next()) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let has_heading = || {
                let text = fs::read_to_string(&target).unwrap();
                text.lines().any(|line| line.starts_with('#') && anchor(line) == heading)
            };
            let is_found = target.exists() && (heading.is_empty() || has_heading());
            assert!(is_found, "{link} in {}", path.display());
        }
    }
}

#[test]
fn each_board_program_says_how_to_wire_and_flash_it() {
    let links = include_str!("../../docs/getting-started.md").split("](../tests/").skip(1);
    let folders = Vec::from_iter(links.filter_map(|link| link.split(')').next()));
    assert_eq!(folders.len(), 5);
    for folder in folders {
        let program = fs::read_to_string(format!("{folder}/src/main.rs")).unwrap();
        let says = |start: &str| program.contains(&format!("//! {start}"));
        assert!((says("| VCC") || says("| VDD")) && says("| GND"), "{folder}");
        // A program with no such file runs on the machine that builds it.
        if let Ok(config) = fs::read_to_string(format!("{folder}/.cargo/config.toml")) {
            assert!(config.contains("\nrunner = ") && says("cargo run"), "{folder}");
        }
    }
}

#[test]
fn the_errors_shown_are_real() {
    let [startup, pin] = blocks(README, "text")[..] else { panic!() };
    assert!(include_str!("../compile/fail/startup_on_before_ram.stderr").contains(startup));
    let snapshot = include_str!("../compile/fail/pin_with_another_job.stderr");
    pin.lines().for_each(|line| assert!(snapshot.contains(line), "{line}"));
    let shown = blocks(include_str!("../../docs/errors.md"), "text")[0];
    assert!(include_str!("../descriptions/messages.txt").contains(shown));
}

#[test]
fn the_transport_shown_is_the_one_that_runs() {
    let [shown] = blocks(include_str!("../../docs/buses.md"), "rust,ignore")[..] else { panic!() };
    assert!(include_str!("../firmware/boards/rp2040/src/bin/pio/transport.rs").contains(shown));
}

#[test]
fn the_readmes_whole_program_is_the_one_that_runs() {
    let [shown] = blocks(README, "rust,ignore")[..] else { panic!() };
    assert!(include_str!("../firmware/starter/src/main.rs").ends_with(shown));
}

#[test]
fn the_index_lists_every_page() {
    let index = include_str!("../../docs/README.md");
    for (path, _) in pages().iter().filter(|(path, _)| !path.ends_with("README.md")) {
        let link = format!("]({})", path.file_name().unwrap().display());
        assert!(index.contains(&link), "{link}");
    }
}

#[test]
fn the_picture_is_the_readmes_panel() {
    tm16xx::tm16xx! { mod front { chip: TM1620, panel: "panels/front.yaml" } }
    let chip = showing(tm16xx::frame!(front::Frame, "12:34:56"));
    assert_eq!(chip.svg(), include_str!("../../docs/clock.svg"));
}
