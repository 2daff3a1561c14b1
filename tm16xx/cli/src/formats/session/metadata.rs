//! The `metadata` file of a session.

use std::collections::BTreeMap;

use crate::formats::error::Error;
use crate::formats::limits::MAX_CHANNELS;
use crate::formats::rate::parse_sample_rate;
use crate::output::printable::quoted;

pub struct Metadata {
    /// What the names of the logic chunks start with.
    pub chunk_name: String,
    pub sample_rate: Option<u64>,
    pub sample_bytes: usize,
    /// The name of each enabled probe, by its bit.
    pub probes: BTreeMap<usize, String>,
}

impl Metadata {
    pub fn parse(text: &str) -> Result<Self, Error> {
        let entries = device_entries(text)?;
        let chunk_name = entries.get("capturefile").unwrap_or(&"logic-1").to_string();
        // A device that has no rate is saved with one of 0.
        let rate = entries.get("samplerate").filter(|rate| !matches!(**rate, "0" | "0 Hz"));
        let sample_rate = rate.map(|rate| parse_sample_rate(rate)).transpose()?;
        let mut probes: BTreeMap<usize, String> = (entries.iter())
            .filter_map(|(key, name)| {
                let number: usize = key.strip_prefix("probe")?.parse().ok()?;
                Some((number.checked_sub(1)?, name.replace("\\s", " ")))
            })
            .collect();
        let sample_bytes = match entries.get("unitsize") {
            Some(size) => parse_sample_bytes(size)?,
            None if probes.is_empty() => 1,
            None => return Err(Error::damaged("the session file states no `unitsize`")),
        };
        // A device may name more probes than it recorded.
        probes.retain(|&bit, _| bit < sample_bytes * 8);
        Ok(Self { chunk_name, sample_rate, sample_bytes, probes })
    }
}

fn device_entries(text: &str) -> Result<BTreeMap<&str, &str>, Error> {
    let lines = text.lines().map(str::trim);
    if lines.clone().filter(|line| line.starts_with("[device")).count() > 1 {
        let cause = "the session holds more than one device";
        return Err(Error::new(cause, "save the capture of one device"));
    }
    let entries = lines.filter_map(|line| line.split_once('='));
    Ok(entries.map(|(key, value)| (key.trim(), value.trim())).collect())
}

fn parse_sample_bytes(text: &str) -> Result<usize, Error> {
    match text.parse::<usize>() {
        Ok(0) | Err(_) => Err(Error::damaged(format!("{} is not a `unitsize`", quoted(text)))),
        Ok(bytes) if bytes > MAX_CHANNELS / 8 => Err(Error::new(
            format!("the samples are more than {MAX_CHANNELS} channels wide"),
            "export the channels of the bus as VCD",
        )),
        Ok(bytes) => Ok(bytes),
    }
}
