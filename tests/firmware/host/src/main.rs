//! The host's half of `tests/firmware/run`, which passes the build folder and `check` or `bench`.

mod bench;
mod build_time;
mod checks;
mod emulators;
mod images;
mod lcd;
mod pico;
mod slow_avr;
mod soft_uart;
mod two_wire;

use images::Images;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.as_slice() {
        [folder, task] if task == "check" => {
            Images::at_both_levels(folder).iter().try_for_each(checks::run)
        }
        [folder, task] if task == "bench" => bench::run(&Images::at_both_levels(folder)),
        [folder, task] if task == "pico" => pico::run(folder.as_ref()),
        _ => Err("usage: tests/firmware/run [bench | clippy]".into()),
    }
}
