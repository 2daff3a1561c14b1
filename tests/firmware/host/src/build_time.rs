//! Clean debug builds of a one-chip crate, and of the parsing crates alone.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use crate::Result;
use crate::images::output;

const ROUNDS: usize = 5;
const BASELINE: &str = r#"syn = "3"
quote = "1"
serde = { version = "1", features = ["derive"] }
serde_yaml = "0.9""#;

/// The best time of each, in seconds: ours, then the baseline's.
pub fn measure(folder: &Path) -> Result<(f64, f64)> {
    let runtime = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../tm16xx");
    let source = "tm16xx::tm16xx! { pub mod front { chip: TM1620, mode: Grid6Seg8 } }";
    let (ours, baseline) = (folder.join("one-chip"), folder.join("baseline"));
    write_crate(&ours, &format!("tm16xx = {{ path = {runtime:?} }}"), source)?;
    write_crate(&baseline, BASELINE, "")?;
    // The two take turns, so that a slow spell of the machine does not fall on only one of them.
    let mut best = (f64::INFINITY, f64::INFINITY);
    for _ in 0..ROUNDS {
        best = (best.0.min(time_clean_build(&ours)?), best.1.min(time_clean_build(&baseline)?));
    }
    Ok(best)
}

fn write_crate(folder: &Path, dependencies: &str, source: &str) -> Result {
    fs::create_dir_all(folder.join("src"))?;
    fs::write(folder.join("src/lib.rs"), source)?;
    let package = "[workspace]\n[package]\nname = \"timed\"\nedition = \"2024\"";
    fs::write(folder.join("Cargo.toml"), format!("{package}\n[dependencies]\n{dependencies}\n"))?;
    cargo(folder, "fetch")
}

fn time_clean_build(folder: &Path) -> Result<f64> {
    cargo(folder, "clean")?;
    let start = Instant::now();
    cargo(folder, "build")?;
    Ok(start.elapsed().as_secs_f64())
}

fn cargo(folder: &Path, verb: &str) -> Result {
    output(Command::new("cargo").arg(verb).current_dir(folder).env("CARGO_TARGET_DIR", "target"))?;
    Ok(())
}
