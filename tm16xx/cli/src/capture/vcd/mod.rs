//! Value change dumps.
//!
//! Each one-bit variable is a channel. `z` is high, as on a bus with pull-ups; `x` keeps the last
//! level; and a channel is high until it is given one.

mod header;

use std::io::{self, BufRead, Read};

use vcd::{Command, IdCode, ParseError, Parser, Value};

use self::header::Header;
use super::format::Text;
use super::limits::{LARGEST_HEADER, LONGEST_LINE};
use super::rate::time_of_sample;
use super::rationed::Rationed;
use super::source::{Opened, Record, Source, checked_channels};
use super::{Error, Options};

/// sigrok-cli puts lines like `META samplerate: 1000` first.
pub fn is_start(start: &[u8]) -> bool {
    let mut lines = start.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    lines
        .find(|line| !line.is_empty() && !line.starts_with(b"META "))
        .is_some_and(|line| line.starts_with(b"$"))
}

pub fn open(text: Text, options: &Options) -> Result<Opened, Error> {
    // The parser takes a word for cut short unless a space follows it.
    let text: Text = Box::new(text.chain(&b"\n"[..]));
    let mut reader = Rationed::new(text, LARGEST_HEADER);
    let header = Header::read(&mut reader)?;
    let channels = checked_channels(&header.channel_names())?;
    let sample_rate = header.sample_rate.or(options.sample_rate);
    let tick = match (header.tick_fs, sample_rate) {
        (Some(femtoseconds), _) => Tick::Femtoseconds(femtoseconds),
        (None, Some(rate)) => Tick::Sample { rate },
        (None, None) => return Err(Error::no_sample_rate("the VCD has no `$timescale`")),
    };
    let source = Box::new(Dump {
        parser: Parser::new(reader),
        codes: header.wires.iter().map(|wire| wire.code).collect(),
        header_lines: header.lines,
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
    parser: Parser<Rationed<Text>>,
    codes: Vec<IdCode>,
    header_lines: u64,
    tick: Tick,
    now: Option<u64>,
    levels: u64,
    has_values: bool,
    ended: bool,
}

impl Source for Dump {
    fn next_record(&mut self) -> Result<Option<Record>, Error> {
        self.read_moment().map_err(|error| error.on_line(self.header_lines + self.parser.line()))
    }
}

impl Dump {
    /// Reads up to the next timestamp.
    fn read_moment(&mut self) -> Result<Option<Record>, Error> {
        while !self.ended {
            self.parser.reader().ration = LONGEST_LINE;
            match self.parser.next().transpose().map_err(explain)? {
                Some(Command::Timestamp(time)) => {
                    if let Some(now) = self.now.filter(|&now| time < now) {
                        return Err(self.backwards(now, time));
                    }
                    let record = self.record();
                    self.now = Some(time);
                    if record.is_some() {
                        return Ok(record);
                    }
                }
                Some(Command::ChangeScalar(code, value)) => self.set(code, value),
                // Some simulators write even one bit as a vector.
                Some(Command::ChangeVector(code, bits)) => {
                    self.set(code, bits.iter().last().unwrap_or(Value::X));
                }
                Some(_) => {}
                None => {
                    self.ended = true;
                    return Ok(self.record());
                }
            }
        }
        Ok(None)
    }

    fn set(&mut self, code: IdCode, value: Value) {
        let Some(channel) = self.codes.iter().position(|&known| known == code) else { return };
        self.has_values = true;
        match value {
            Value::V0 => self.levels &= !(1 << channel),
            Value::V1 | Value::Z => self.levels |= 1 << channel,
            Value::X => {}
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

    fn backwards(&mut self, from: u64, to: u64) -> Error {
        match self.parser.reader().fill_buf() {
            Ok([]) => Error::damaged(format!("the file is cut short in the time `#{to}`")),
            _ => Error::damaged(format!("time runs backwards, from #{from} to #{to}")),
        }
    }
}

fn explain(error: io::Error) -> Error {
    if error.kind() == io::ErrorKind::QuotaExceeded {
        return Error::oversized("a word or comment", LONGEST_LINE);
    }
    match error.get_ref().and_then(|inner| inner.downcast_ref::<ParseError>()) {
        Some(inner) => Error::damaged(format!("this is not valid VCD ({})", inner.kind())),
        None => error.into(),
    }
}
