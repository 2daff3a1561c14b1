//! The recorded edges as a Value Change Dump.

use std::format;
use std::io::{self, Write};
use std::string::String;
use std::vec::Vec;

use super::bench::{Bench, CLK, Line};
use crate::records::Wires;

/// Idle time around the trace, without which a viewer misses the first and last edges.
const MARGIN_NS: u64 = 1_000;

pub fn write(bench: &Bench, mut out: impl Write) -> io::Result<()> {
    let signals = signals(bench);
    writeln!(out, "$timescale 1 ns $end\n$scope module tm16xx $end")?;
    for (_, name) in &signals {
        writeln!(out, "$var wire 1 {name} {name} $end")?;
    }
    writeln!(out, "$upscope $end\n$enddefinitions $end\n#0")?;
    for (_, name) in &signals {
        writeln!(out, "1{name}")?;
    }
    let mut stamped = None;
    for edge in &bench.edges {
        let Some((_, name)) = signals.iter().find(|(line, _)| *line == edge.line) else { continue };
        if stamped.replace(edge.at_ns) != Some(edge.at_ns) {
            writeln!(out, "#{}", edge.at_ns + MARGIN_NS)?;
        }
        writeln!(out, "{}{name}", u8::from(edge.high))?;
    }
    writeln!(out, "#{}", bench.now() + 2 * MARGIN_NS)?;
    out.flush()
}

/// The wires that some chip has a pin for, each named after the first such chip.
fn signals(bench: &Bench) -> Vec<(Line, String)> {
    let mut signals: Vec<(Line, String)> = Vec::new();
    for (socket, number) in bench.sockets.iter().zip(1..) {
        let pins = [(socket.dio, "DIO"), (CLK, "CLK"), (socket.stb, "STB")];
        let count = match socket.decoder.receiver.chip.wires {
            Wires::ThreeWire => 3,
            Wires::TwoWire { .. } => 2,
            Wires::Uart { .. } => 1,
        };
        for (line, name) in pins.into_iter().take(count) {
            if signals.iter().all(|(known, _)| *known != line) {
                signals.push((
                    line,
                    if number == 1 { name.into() } else { format!("{name}{number}") },
                ));
            }
        }
    }
    signals
}
