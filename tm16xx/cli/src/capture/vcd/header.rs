//! The declarations of a VCD.
//!
//! The `vcd` crate reads only the body. Its header parser recurses for each scope, so a file can
//! overflow the stack, and it refuses names with spaces (sigrok) and `logic` (SystemVerilog).

use std::io::{self, BufRead};

use vcd::{IdCode, TimescaleUnit};

use crate::capture::limits::{LARGEST_HEADER, LONGEST_NAME, MOST_CHANNELS};
use crate::capture::{Error, parse_sample_rate};
use crate::printable::quoted;

const FS_PER_SECOND: u64 = 1_000_000_000_000_000;
const NOT_LEVELS: [&str; 5] = ["event", "parameter", "real", "realtime", "string"];

#[derive(Default)]
pub struct Header {
    pub wires: Vec<Wire>,
    pub tick_fs: Option<u64>,
    pub sample_rate: Option<u64>,
    /// How many line ends it holds.
    pub lines: u64,
    scopes: Vec<String>,
}

pub struct Wire {
    pub code: IdCode,
    name: String,
    scope: String,
}

impl Header {
    pub fn read(reader: &mut impl BufRead) -> Result<Self, Error> {
        let mut header = Self::default();
        let mut words: Vec<String> = Vec::new();
        loop {
            let word = header.read_word(reader)?;
            if word != "$end" {
                // Words between declarations belong to none.
                if !words.is_empty() || word.starts_with('$') {
                    words.push(word);
                }
            } else if words.first().is_some_and(|keyword| keyword == "$enddefinitions") {
                return Ok(header);
            } else {
                let declaration: Vec<&str> = words.iter().map(String::as_str).collect();
                header.declare(&declaration).map_err(|error| error.on_line(header.lines.max(1)))?;
                words.clear();
            }
        }
    }

    /// A name that several wires have gets its scope in front.
    pub fn channel_names(&self) -> Vec<String> {
        let is_shared = |name: &str| self.wires.iter().filter(|wire| wire.name == name).count() > 1;
        let name = |wire: &Wire| match is_shared(&wire.name) && !wire.scope.is_empty() {
            true => format!("{}.{}", wire.scope, wire.name),
            false => wire.name.clone(),
        };
        self.wires.iter().map(name).collect()
    }

    fn read_word(&mut self, reader: &mut impl BufRead) -> Result<String, Error> {
        let mut word = Vec::new();
        for byte in io::Read::bytes(reader) {
            let byte = byte.map_err(|error| match error.kind() {
                io::ErrorKind::QuotaExceeded => Error::oversized("the header", LARGEST_HEADER),
                _ => error.into(),
            })?;
            self.lines += u64::from(byte == b'\n');
            if !byte.is_ascii_whitespace() {
                word.push(byte);
            } else if !word.is_empty() {
                return Ok(String::from_utf8_lossy(&word).into_owned());
            }
        }
        Err(Error::damaged("the VCD is cut short before `$enddefinitions`"))
    }

    fn declare(&mut self, words: &[&str]) -> Result<(), Error> {
        let invalid = || Error::damaged(format!("{} is not valid VCD", quoted(words.join(" "))));
        match words {
            ["$timescale", scale @ ..] => {
                self.tick_fs = Some(femtoseconds(&scale.concat()).ok_or_else(invalid)?);
            }
            ["$comment", "Acquisition", "with", _, _, "at", rate @ ..] => {
                self.sample_rate = parse_sample_rate(&rate.concat()).ok();
            }
            ["$scope", .., name] => self.scopes.push((*name).to_owned()),
            ["$upscope", ..] => drop(self.scopes.pop()),
            ["$var", kind, "1", code, name @ ..] if !NOT_LEVELS.contains(kind) => {
                self.add_wire(code.parse().map_err(|_| invalid())?, name);
            }
            _ => {}
        }
        Ok(())
    }

    /// Keeps just enough of what is past a limit for the later check to see it.
    fn add_wire(&mut self, code: IdCode, name: &[&str]) {
        let is_alias = self.wires.iter().any(|wire| wire.code == code);
        if !is_alias && self.wires.len() <= MOST_CHANNELS {
            let scope = self.scopes.join(".").chars().take(LONGEST_NAME).collect();
            self.wires.push(Wire { code, name: name.join(" ").replace(" [", "["), scope });
        }
    }
}

fn femtoseconds(scale: &str) -> Option<u64> {
    let (count, unit) = scale.split_at(scale.find(|c: char| !c.is_ascii_digit())?);
    let unit: TimescaleUnit = unit.parse().ok()?;
    let count: u64 = count.parse().ok().filter(|&count| count > 0)?;
    count.checked_mul(FS_PER_SECOND / unit.divisor())
}
