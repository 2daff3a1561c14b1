//! Copies out the examples of the README and of "Getting started", to be built as they stand.

use std::path::Path;
use std::{env, fs};

fn main() {
    copy("README.md", 1, "readme_idea.rs");
    copy("README.md", 4, "readme_panel.rs");
    copy("docs/getting-started.md", 1, "getting_started.rs");
}

/// Leaves out what is for the virtual chip: the imports, and `main`.
fn copy(page: &str, block: usize, to: &str) {
    let page = format!("../../../{page}");
    println!("cargo::rerun-if-changed={page}");
    let page = fs::read_to_string(page).unwrap();
    let example = page.split("```rust").nth(block).unwrap();
    let lines = example.lines().filter(|line| !line.starts_with("use "));
    let lines = lines.take_while(|line| !line.starts_with("```") && !line.starts_with("fn main"));
    let path = Path::new(&env::var("OUT_DIR").unwrap()).join(to);
    fs::write(path, Vec::from_iter(lines).join("\n")).unwrap();
}
