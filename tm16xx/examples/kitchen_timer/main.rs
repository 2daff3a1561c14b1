//! A kitchen timer on the LED&KEY module, here on a virtual one that the number keys play.
//!
//! `timer.rs` is the firmware, `tests.rs` tests it on the host, and this file is the terminal.

#[cfg(test)]
mod tests;
mod timer;

use std::error::Error;
use std::io::{IsTerminal, Read, Write, stdin, stdout};
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::thread;
use std::time::{Duration, Instant};

use tm16xx::bus::ThreeWire;
use tm16xx::sim::VirtualChip;

use crate::timer::{POLLS_PER_SECOND, Timer, board};

const HELP: &str =
    "1 2: minutes   3 4: ten seconds   5: start, pause   6: clear   7 8: brightness   q: quit";
const CONTROL_C: u8 = 3;

/// Gives keys without Enter while it lives, where there is an `stty` to ask.
struct RawTerminal(Option<String>);

impl RawTerminal {
    fn new() -> Self {
        let before = stty(&["-g"]);
        stty(&["-icanon", "-echo", "-isig"]);
        Self(before)
    }
}

impl Drop for RawTerminal {
    fn drop(&mut self) {
        self.0.as_deref().and_then(|before| stty(&[before.trim()]));
    }
}

fn stty(settings: &[&str]) -> Option<String> {
    let output = Command::new("stty").args(settings).stdin(Stdio::inherit()).output().ok()?;
    String::from_utf8(output.stdout).ok().filter(|_| output.status.success())
}

fn typed_bytes() -> Receiver<u8> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        stdin().lock().bytes().map_while(Result::ok).try_for_each(|byte| sender.send(byte))
    });
    receiver
}

fn main() -> Result<(), Box<dyn Error>> {
    let chip = VirtualChip::<board::Layout>::new();
    let mut timer = Timer::new(ThreeWire::new(chip.dio(), chip.clk(), chip.stb(), chip.delay()))?;
    let (_terminal, typed, animated) = (RawTerminal::new(), typed_bytes(), stdout().is_terminal());
    let screen = || format!("{}brightness {}\n", chip.picture(), chip.brightness().level());
    println!("{HELP}");

    let mut due = Instant::now();
    loop {
        let key = match typed.try_recv() {
            Ok(b'q' | CONTROL_C) | Err(TryRecvError::Disconnected) => break,
            Ok(byte) => board::Key::ALL.get(usize::from(byte.wrapping_sub(b'1'))),
            Err(TryRecvError::Empty) => None,
        };
        // A terminal reports no release, so each key is down for two polls and then up for two.
        for step in [VirtualChip::press, VirtualChip::release] {
            key.inspect(|&&key| step(&chip, key));
            for _ in 0..2 {
                timer.poll()?;
                due += Duration::from_secs(1) / POLLS_PER_SECOND;
                thread::sleep(due.saturating_duration_since(Instant::now()));
            }
        }
        chip.forget_history();
        if animated {
            let screen = screen();
            print!("\x1b[J{screen}\x1b[{}A", screen.lines().count());
            stdout().flush()?;
        }
    }
    print!("{}", screen());
    Ok(())
}
