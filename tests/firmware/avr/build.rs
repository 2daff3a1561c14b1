//! Copies out the README's first example, so that it is built as it stands.

use std::path::Path;
use std::{env, fs};

const README: &str = "../../../README.md";

fn main() {
    println!("cargo::rerun-if-changed={README}");
    let readme = fs::read_to_string(README).unwrap();
    let example = readme.split("```rust").nth(1).and_then(|rest| rest.split("```").next());
    fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("readme.rs"), example.unwrap())
        .unwrap();
}
