//! The host's half of `tests/firmware/run`, which passes the build folder and `check` or `bench`.

mod bench;
mod build_time;
mod checks;
mod emulators;
mod images;
mod two_wire;

use std::path::PathBuf;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.as_slice() {
        [folder, task] if task == "check" => checks::run(&images::Images(PathBuf::from(folder))),
        [folder, task] if task == "bench" => bench::run(&images::Images(PathBuf::from(folder))),
        _ => Err("usage: tests/firmware/run [bench | clippy]".into()),
    }
}
