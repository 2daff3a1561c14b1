//! The recorded edges as a Value Change Dump.

use std::io::{self, Write};
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, vec};

use super::bench::{Bench, Line};

/// Idle time around the trace, without which a viewer misses the first and last edges.
const MARGIN_NS: u64 = 1_000;

pub fn write(bench: &Bench, mut out: impl Write) -> io::Result<()> {
    let mut lines: Vec<Line> = vec![Line::Dio, Line::Clk];
    lines.extend(
        (0..bench.chips.len()).filter(|&index| bench.chips[index].has_strobe()).map(Line::Stb),
    );

    writeln!(out, "$timescale 1 ns $end\n$scope module tm16xx $end")?;
    for &line in &lines {
        writeln!(out, "$var wire 1 {0} {0} $end", name(line))?;
    }
    writeln!(out, "$upscope $end\n$enddefinitions $end\n#0")?;
    for &line in &lines {
        writeln!(out, "1{}", name(line))?;
    }
    let mut stamped = None;
    for edge in bench.edges.iter().filter(|edge| lines.contains(&edge.line)) {
        if stamped.replace(edge.at_ns) != Some(edge.at_ns) {
            writeln!(out, "#{}", edge.at_ns + MARGIN_NS)?;
        }
        writeln!(out, "{}{}", u8::from(edge.high), name(edge.line))?;
    }
    writeln!(out, "#{}", bench.now + 2 * MARGIN_NS)?;
    out.flush()
}

fn name(line: Line) -> String {
    match line {
        Line::Dio => "DIO".to_string(),
        Line::Clk => "CLK".to_string(),
        Line::Stb(0) => "STB".to_string(),
        Line::Stb(index) => format!("STB{}", index + 1),
    }
}
