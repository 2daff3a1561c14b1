//! All that is not a result goes to stderr.

use std::fmt::Display;
use std::io::{self, Write};

use super::printable::printable;

pub fn note(message: impl Display) {
    say("note", &message);
}

pub fn warning(message: impl Display) {
    say("warning", &message);
}

pub fn error(message: impl Display) {
    say("error", &message);
}

fn say(kind: &str, message: &dyn Display) {
    let lines: Vec<String> = message.to_string().lines().map(printable).collect();
    // If stderr is closed, there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{kind}: {}", lines.join("\n"));
}
