//! Clean debug builds of a one-chip crate, and of the parsing crates alone.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use crate::Result;
use crate::images::output;

const ROUNDS: usize = 3;
const BASELINE: &str = r#"syn = "3"
quote = "1"
serde = { version = "1", features = ["derive"] }
serde_yaml = "0.9""#;

/// The best time of each, in seconds: ours, then the baseline's.
pub fn measure(folder: &Path) -> Result<(f64, f64)> {
    let runtime = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../tm16xx");
    let source = "tm16xx::tm16xx! { pub mod front { chip: TM1620, mode: Grid6Seg8 } }";
    Ok((
        best_time(&folder.join("one-chip"), &format!("tm16xx = {{ path = {runtime:?} }}"), source)?,
        best_time(&folder.join("baseline"), BASELINE, "")?,
    ))
}

fn best_time(folder: &Path, dependencies: &str, source: &str) -> Result<f64> {
    fs::create_dir_all(folder.join("src"))?;
    fs::write(folder.join("src/lib.rs"), source)?;
    let package = "[workspace]\n[package]\nname = \"timed\"\nedition = \"2024\"";
    fs::write(folder.join("Cargo.toml"), format!("{package}\n[dependencies]\n{dependencies}\n"))?;
    let cargo = |verb: &str| {
        output(
            Command::new("cargo").arg(verb).current_dir(folder).env("CARGO_TARGET_DIR", "target"),
        )
    };
    cargo("fetch")?;
    let mut best = f64::INFINITY;
    for _ in 0..ROUNDS {
        cargo("clean")?;
        let start = Instant::now();
        cargo("build")?;
        best = best.min(start.elapsed().as_secs_f64());
    }
    Ok(best)
}
