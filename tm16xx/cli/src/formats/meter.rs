//! Shows on a terminal how far a long read has come.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::progress::Progress;

const INTERVAL: Duration = Duration::from_millis(400);

/// A progress meter, which is shown until it is dropped.
pub struct Meter(Option<(Sender<()>, JoinHandle<()>)>);

impl Meter {
    pub fn start(label: &'static str, progress: Progress) -> Self {
        if !io::stderr().is_terminal() {
            return Self(None);
        }
        let (stop, stopped) = mpsc::channel();
        let thread = thread::Builder::new().spawn(move || {
            let mut width = 0;
            while stopped.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                let percent = progress.done_bytes() * 100 / progress.total_bytes().max(1);
                let line = format!("{label} {percent}%");
                width = line.len();
                draw(&line);
            }
            if width > 0 {
                draw(&" ".repeat(width));
            }
        });
        Self(thread.ok().map(|thread| (stop, thread)))
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.0.take() {
            drop(stop);
            let _ = thread.join();
        }
    }
}

/// The cursor goes back, so that a line of results covers this one.
fn draw(line: &str) {
    let _ = io::stderr().write_all(format!("{line}\r").as_bytes());
}
