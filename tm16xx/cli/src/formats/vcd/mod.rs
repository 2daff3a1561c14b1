//! Value change dumps.
//!
//! `words` splits the text, `header` reads the declarations, and this file streams the changes.
//!
//! Each bit of a variable is a channel. `z` is high, as on a bus with pull-ups; an unknown value
//! keeps the last level; and a channel is high until it is given one.
//!
//! The `vcd` crate would refuse VHDL's values, SystemVerilog's `logic` and sigrok's names.

mod header;
mod words;

use self::header::{Code, Header, Wire, code};
use self::words::Words;
use super::error::Error;
use super::limits::MAX_CHANNELS;
use super::rate::time_of_sample;
use super::source::{Opened, Options, Record, Source, checked_channels};
use super::text::Text;
use crate::output::printable::quoted;

/// Whether this is the start of a VCD. sigrok-cli puts lines like `META samplerate: 1000` first.
pub fn is_start(start: &[u8]) -> bool {
    let mut lines = start.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    let first = lines.find(|line| !line.is_empty() && !line.starts_with(b"META "));
    // A keyword must follow the `$`, because `$C0` is a sniffed byte.
    let keyword = first.and_then(|line| line.strip_prefix(b"$"));
    keyword.is_some_and(|it| it.iter().take(3).all(u8::is_ascii_lowercase))
}

pub fn open(text: Text, options: &Options) -> Result<Opened, Error> {
    let mut words = Words::new(text);
    let header = Header::read(&mut words)?;
    let (sample_rate, tick_fs) = (header.sample_rate.or(options.sample_rate), header.tick_fs);
    let (wires, left_out) = header.channels(&options.wanted);
    let names: Vec<String> = wires.iter().map(|wire| wire.name.clone()).collect();
    let channels = checked_channels(&names)?;
    let tick = match (tick_fs, sample_rate) {
        (Some(femtoseconds), _) => Tick::Femtoseconds(femtoseconds),
        (None, Some(rate)) => Tick::Sample { rate },
        (None, None) => return Err(Error::no_sample_rate("the VCD has no `$timescale`")),
    };
    let source = Box::new(Dump {
        words,
        wires,
        left_out,
        tick,
        now: None,
        levels: u64::MAX >> (u64::BITS as usize - channels.len()),
        has_values: false,
        ended: false,
    });
    Ok(Opened { channels, sample_rate, source })
}

enum Tick {
    Femtoseconds(u64),
    Sample { rate: u64 },
}

struct Dump {
    words: Words,
    wires: Vec<Wire>,
    left_out: usize,
    tick: Tick,
    now: Option<u64>,
    levels: u64,
    has_values: bool,
    ended: bool,
}

impl Source for Dump {
    fn next_record(&mut self) -> Result<Option<Record>, Error> {
        self.read_moment().map_err(|error| error.on_line(self.words.line))
    }

    fn remark(&self) -> Option<String> {
        let (count, help) = (self.left_out + MAX_CHANNELS, "--dio, --clk and --stb can name any");
        (self.left_out > 0).then(|| format!("{MAX_CHANNELS} of {count} signals are read; {help}"))
    }
}

impl Dump {
    /// Reads up to the next timestamp.
    fn read_moment(&mut self) -> Result<Option<Record>, Error> {
        while self.words.advance()? {
            match self.words.current[..] {
                [b'#', ..] => {
                    let record = self.record();
                    self.now = Some(self.time()?);
                    if record.is_some() {
                        return Ok(record);
                    }
                }
                [b'b' | b'B', ref bits @ ..] if bits.iter().all(is_value) => {
                    let bits = bits.to_vec();
                    let code = code(self.words.require()?);
                    self.set(code, &bits);
                }
                [b'r' | b'R' | b's' | b'S', ..] => drop(self.words.require()?),
                [b'$', ref keyword @ ..] if keyword == b"comment" => {
                    while self.words.require()? != b"$end" {}
                }
                [b'$', ..] => {}
                [value] if is_value(&value) => {
                    let code = code(self.words.require()?);
                    self.set(code, &[value]);
                }
                [value, ref id @ ..] if is_value(&value) => self.set(code(id), &[value]),
                _ => return Err(self.invalid()),
            }
        }
        let has_ended = std::mem::replace(&mut self.ended, true);
        Ok(self.record().filter(|_| !has_ended))
    }

    fn time(&mut self) -> Result<u64, Error> {
        let digits = str::from_utf8(&self.words.current[1..]).ok();
        let time: u64 = digits.and_then(|it| it.parse().ok()).ok_or_else(|| self.invalid())?;
        match self.now.filter(|&now| time < now) {
            None => Ok(time),
            Some(_) if self.words.is_cut() => {
                Err(Error::damaged(format!("the file is cut short in the time `#{time}`")))
            }
            Some(now) => {
                Err(Error::damaged(format!("time runs backwards, from #{now} to #{time}")))
            }
        }
    }

    /// A short value is padded on the left: with 0 after a 1, and else with its first bit.
    fn set(&mut self, code: Option<Code>, bits: &[u8]) {
        let padding = bits.first().map_or(b'x', |&first| if first == b'1' { b'0' } else { first });
        for (channel, wire) in self.wires.iter().enumerate() {
            if Some(wire.code) == code {
                self.has_values = true;
                match bits.iter().nth_back(wire.bit).unwrap_or(&padding) {
                    b'0' | b'L' => self.levels &= !(1 << channel),
                    b'1' | b'H' | b'z' | b'Z' => self.levels |= 1 << channel,
                    _ => {}
                }
            }
        }
    }

    fn record(&self) -> Option<Record> {
        let ticks = self.now.unwrap_or(0);
        let at_ps = match self.tick {
            Tick::Femtoseconds(tick) if tick % 1000 == 0 => {
                i128::from(ticks) * i128::from(tick / 1000)
            }
            Tick::Femtoseconds(tick) => (u128::from(ticks) * u128::from(tick) / 1000) as i128,
            Tick::Sample { rate } => time_of_sample(ticks, rate),
        };
        self.has_values.then_some(Record { at_ps, levels: self.levels })
    }

    fn invalid(&self) -> Error {
        Error::damaged(format!("{} is not valid VCD", quoted(&self.words.current)))
    }
}

/// Verilog's four values, and VHDL's five more.
fn is_value(byte: &u8) -> bool {
    matches!(byte, b'0' | b'1' | b'x' | b'X' | b'z' | b'Z' | b'U' | b'W' | b'L' | b'H' | b'-')
}
