//! Embeds every YAML file of this crate, so that adding a built-in needs no Rust.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=.");
    let mut code = String::new();
    for (list, folder) in [("CHIPS", ""), ("FAMILIES", "families/"), ("PANELS", "panels/")] {
        let mut files = Vec::new();
        for entry in fs::read_dir(Path::new(".").join(folder))? {
            files.push(entry?.file_name().to_string_lossy().into_owned());
        }
        files.sort();
        writeln!(code, "const {list}: &[Builtin] = &[")?;
        for file in files.iter().filter(|file| !file.starts_with('.')) {
            if let Some((stem, "yaml" | "yml")) = file.rsplit_once('.') {
                let path = format!("/{folder}{file}");
                writeln!(
                    code,
                    "Builtin {{ stem: {stem:?}, path: concat!(\"chips\", {path:?}), \
                     bytes: include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?})) }},"
                )?;
            }
        }
        writeln!(code, "];")?;
    }
    fs::write(Path::new(&env::var("OUT_DIR")?).join("builtin.rs"), code)?;
    Ok(())
}
