//! The file, and what the command line says about it.

use std::collections::BTreeSet;
use std::path::PathBuf;

use super::candidate::Candidate;
use super::probes::{Line, Probes, find_channel, lines};
use crate::Result;
use crate::formats::{self, Input, Options, Progress, parse_sample_rate};
use crate::output::printable::quoted;
use crate::output::units::{listed, parse_span};

#[derive(Clone, clap::Args)]
pub struct CaptureArgs {
    /// A VCD, a sigrok .sr file, or CSV from sigrok or Saleae Logic. Or sniffed bytes: a
    /// transaction on each line, sigrok's decoder output, or Saleae's SPI or I2C table
    capture: PathBuf,
    /// The data channel, by name or number [default: found from the traffic]
    #[arg(long, value_name = "CHANNEL", help_heading = "Capture")]
    dio: Option<String>,
    /// The clock channel
    #[arg(long, value_name = "CHANNEL", help_heading = "Capture")]
    clk: Option<String>,
    /// The strobe channel
    #[arg(long, value_name = "CHANNEL", help_heading = "Capture")]
    stb: Option<String>,
    /// The display's 7-bit I²C address in hex, if it has one [default: found from the traffic]
    #[arg(long, value_name = "HEX", value_parser = parse_address, help_heading = "Capture")]
    address: Option<u8>,
    /// The sample rate, such as 4MHz, for a file that does not state it
    #[arg(long, value_name = "RATE", value_parser = parse_sample_rate, help_heading = "Capture")]
    sample_rate: Option<u64>,
    /// Ignore pulses shorter than this, such as 200ns; 0 keeps all [default: found from the traffic]
    #[arg(long, value_name = "TIME", value_parser = parse_span, help_heading = "Capture")]
    glitch: Option<u64>,
}

impl CaptureArgs {
    pub fn open(&self) -> Result<(Input, Progress)> {
        let usual = Line::ALL.iter().flat_map(|line| line.names()).copied();
        let wanted = self.given().map(|(_, text)| text).chain(usual).map(String::from).collect();
        let options = Options { sample_rate: self.sample_rate, wanted };
        self.explained(formats::open(&self.capture, &options))
    }

    pub fn explained<T>(&self, outcome: Result<T, formats::Error>) -> Result<T> {
        let path = self.capture.display();
        Ok(outcome.map_err(|error| format!("{path}: {}\nhelp: {}", error.cause, error.help))?)
    }

    /// Those of `chips` that are at the address that the user gave, or all if none was given.
    pub fn at_address<'a>(&self, chips: Vec<&'a Candidate>) -> Result<Vec<&'a Candidate>> {
        let Some(address) = self.address else { return Ok(chips) };
        let found =
            Vec::from_iter(chips.iter().copied().filter(|it| it.address() == Some(address)));
        if !found.is_empty() {
            return Ok(found);
        }
        let possible = BTreeSet::from_iter(chips.iter().filter_map(|it| it.address()));
        let help = listed(possible.iter().map(|it| format!("{it:#04X}")))
            .map_or("this chip has no device address, so leave out --address".into(), |possible| {
                format!("the possible addresses are {possible}")
            });
        Err(format!("the display cannot be at I²C address {address:#04X}\nhelp: {help}").into())
    }

    pub fn glitch_ps(&self) -> Option<u64> {
        self.glitch.map(|ns| ns.saturating_mul(1000))
    }

    pub fn told(&self, channels: &[String]) -> Result<Probes> {
        let mut told = Probes::default();
        for (line, text) in self.given() {
            let channel = find_channel(channels, text).ok_or_else(|| {
                format!("there is no channel {}\nhelp: there are {}", quoted(text), list(channels))
            })?;
            if told.contains(&Some(channel)) {
                return Err(format!("{} is given for two lines", quoted(text)).into());
            }
            told[line as usize] = Some(channel);
        }
        Ok(told)
    }

    /// The options that were given, of those that apply only to a capture of levels.
    pub fn options_for_levels(&self) -> Vec<String> {
        let others = [("--sample-rate", self.sample_rate), ("--glitch", self.glitch)];
        let others = others.into_iter().filter_map(|(option, value)| value.map(|_| option.into()));
        self.given().map(|(line, _)| line.option()).chain(others).collect()
    }

    /// The options that were given, of those that say where the display is.
    pub fn options_for_place(&self) -> Vec<String> {
        let address = self.address.map(|_| "--address".into());
        self.given().map(|(line, _)| line.option()).chain(address).collect()
    }

    /// The same command line without [`options_for_place`](Self::options_for_place).
    pub fn anywhere(&self) -> Self {
        Self { dio: None, clk: None, stb: None, address: None, ..self.clone() }
    }

    /// Each line that an option names a channel for, with the option's value.
    pub fn given(&self) -> impl Iterator<Item = (Line, &str)> {
        lines([&self.dio, &self.clk, &self.stb].map(Option::as_deref))
    }
}

fn parse_address(text: &str) -> Result<u8, String> {
    let digits = text.strip_prefix("0x").or(text.strip_prefix("0X")).unwrap_or(text);
    u8::from_str_radix(digits, 16).map_err(|_| "give an address in hex, such as 0x70".into())
}

pub fn list(channels: &[String]) -> String {
    channels.iter().map(quoted).collect::<Vec<_>>().join(", ")
}
