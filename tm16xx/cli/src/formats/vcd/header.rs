//! The declarations of a VCD.

use std::collections::{HashMap, HashSet};

use super::words::Words;
use crate::formats::error::Error;
use crate::formats::limits::{MAX_CHANNELS, MAX_HEADER_BYTES, MAX_NAME_BYTES};
use crate::formats::rate::parse_sample_rate;
use crate::output::printable::quoted;

const UNITS: [&str; 6] = ["fs", "ps", "ns", "us", "ms", "s"];
const NOT_LEVELS: [&str; 6] = ["event", "integer", "parameter", "real", "realtime", "string"];
/// A wider vector is left out, since it is a counter or a memory rather than a port of pins.
const MAX_VECTOR_WIDTH: usize = 32;
/// Keeps a header of nothing but vectors from filling the memory.
const MAX_VECTOR_BITS: usize = 16 * 1024;

/// The identifier by which the VCD's changes refer to a variable.
pub type Code = u128;

#[derive(Default)]
pub struct Header {
    pub tick_fs: Option<u64>,
    pub sample_rate: Option<u64>,
    scalars: Vec<Wire>,
    vector_bits: Vec<Wire>,
    scopes: Vec<String>,
}

/// A variable of one bit, or one bit of a vector.
pub struct Wire {
    pub code: Code,
    /// Its place in a value, from the right.
    pub bit: usize,
    pub name: String,
    scope: String,
}

impl Header {
    pub fn read(words: &mut Words) -> Result<Self, Error> {
        let mut header = Self::default();
        let mut declaration: Vec<String> = Vec::new();
        while words.advance()? {
            if words.bytes_read > MAX_HEADER_BYTES {
                return Err(Error::oversized("the header", MAX_HEADER_BYTES));
            }
            let word = String::from_utf8_lossy(&words.current);
            if word != "$end" {
                // Words between declarations belong to no declaration, and are skipped.
                if !declaration.is_empty() || word.starts_with('$') {
                    declaration.push(word.into_owned());
                }
            } else if declaration.first().is_some_and(|keyword| keyword == "$enddefinitions") {
                return Ok(header);
            } else {
                let parts: Vec<&str> = declaration.iter().map(String::as_str).collect();
                header.declare(&parts).map_err(|error| error.on_line(words.line))?;
                declaration.clear();
            }
        }
        Err(Error::damaged("the VCD is cut short before `$enddefinitions`"))
    }

    /// The wires that become channels, and how many more there are. Those that are `wanted` are
    /// always among them. A name that several have gets its scope in front.
    pub fn channels(self, wanted: &[String]) -> (Vec<Wire>, usize) {
        let is_wanted = |name: &str| wanted.iter().any(|it| it.eq_ignore_ascii_case(name));
        let is_wanted = |wire: &Wire| is_wanted(&wire.name) || is_wanted(&wire.in_scope());
        let mut wires: Vec<Wire> = self.scalars.into_iter().chain(self.vector_bits).collect();
        let mut seen = HashSet::new();
        wires.retain(|wire| seen.insert((wire.code, wire.bit)));
        let mut uses: HashMap<String, usize> = HashMap::new();
        wires.iter().for_each(|wire| *uses.entry(wire.name.clone()).or_default() += 1);

        let count = wires.len();
        let mut numbered: Vec<(usize, Wire)> = wires.into_iter().enumerate().collect();
        numbered.sort_by_cached_key(|(_, wire)| !is_wanted(wire));
        numbered.truncate(MAX_CHANNELS);
        numbered.sort_by_key(|&(place, _)| place);
        let named = |(_, wire): (usize, Wire)| match uses[&wire.name] {
            1 => wire,
            _ => Wire { name: wire.in_scope(), ..wire },
        };
        (numbered.into_iter().map(named).collect(), count.saturating_sub(MAX_CHANNELS))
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
            ["$var", kind, width, id, name @ ..] if !NOT_LEVELS.contains(kind) => {
                let code = code(id.as_bytes()).ok_or_else(invalid)?;
                self.add(code, width.parse().unwrap_or(0), name.join(" ").replace(" [", "["));
            }
            _ => {}
        }
        Ok(())
    }

    fn add(&mut self, code: Code, width: usize, name: String) {
        let scope = self.scopes.iter().flat_map(|scope| ".".chars().chain(scope.chars()));
        let scope: String = scope.skip(1).take(MAX_NAME_BYTES).collect();
        if width == 1 {
            return self.scalars.push(Wire { code, bit: 0, name, scope });
        }
        let has_room = self.vector_bits.len() < MAX_VECTOR_BITS && name.len() < MAX_NAME_BYTES - 8;
        if width <= MAX_VECTOR_WIDTH && has_room {
            let (stem, left, right) = range(&name).unwrap_or((&name, 1, 0));
            for bit in 0..width {
                let number = i64::from(right) + if left < right { -1 } else { 1 } * bit as i64;
                let (name, scope) = (format!("{stem}[{number}]"), scope.clone());
                self.vector_bits.push(Wire { code, bit, name, scope });
            }
        }
    }
}

impl Wire {
    fn in_scope(&self) -> String {
        match self.scope.as_str() {
            "" => self.name.clone(),
            scope => format!("{scope}.{}", self.name),
        }
    }
}

pub fn code(word: &[u8]) -> Option<Code> {
    let fits = (1..=size_of::<Code>()).contains(&word.len());
    fits.then(|| word.iter().fold(0, |code, &byte| code << 8 | Code::from(byte)))
}

/// The parts of `port[7:0]`.
fn range(name: &str) -> Option<(&str, i16, i16)> {
    let (stem, bounds) = name.strip_suffix(']')?.rsplit_once('[')?;
    let (left, right) = bounds.split_once(':')?;
    Some((stem, left.trim().parse().ok()?, right.trim().parse().ok()?))
}

fn femtoseconds(scale: &str) -> Option<u64> {
    let (count, unit) = scale.split_at(scale.find(|c: char| !c.is_ascii_digit())?);
    let power = UNITS.iter().position(|&known| known == unit)?;
    let count: u64 = count.parse().ok().filter(|&count| count > 0)?;
    count.checked_mul(1000_u64.pow(power as u32))
}
