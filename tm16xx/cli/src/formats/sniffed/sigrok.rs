//! The annotations of sigrok's SPI and I²C decoders, from sigrok-cli or PulseView.

use std::mem;

use super::line::{Item, Sniffer};
use crate::formats::error::Error;

const BITS_IN_A_BYTE: usize = 8;

pub struct Annotations {
    pub sniffer: Sniffer,
    /// How many lines of single bits have just gone by.
    bits: usize,
}

impl Annotations {
    pub fn like(lines: &[&str]) -> Option<Self> {
        let annotations: Vec<(&str, &str)> = lines.iter().filter_map(|it| split(it)).collect();
        let is_i2c = |&(_, text): &(&str, &str)| text.to_lowercase().contains("address ");
        let is_spi = |&(decoder, _): &(&str, &str)| decoder.starts_with("spi-") || decoder == "SPI";
        let is_pulseviews =
            |&(_, text): &(&str, &str)| text.starts_with("MOSI ") || text.starts_with("MISO ");
        let sniffer = match &annotations[..] {
            all if all.iter().any(|it| is_i2c(it) && !is_spi(it)) => Sniffer::I2c,
            all if all.iter().any(|it| it.0.starts_with("spi-") || is_pulseviews(it)) => {
                Sniffer::Spi
            }
            _ => return None,
        };
        Some(Self { sniffer, bits: 0 })
    }

    pub fn read(&mut self, line: &str) -> Result<Item, Error> {
        let Some((_, text)) = split(line) else {
            let is_comment = line.trim_start_matches([' ', '"']).starts_with('#');
            return Ok(if is_comment { Item::Nothing } else { Item::Unread });
        };
        let text = text.split('#').next().unwrap_or_default().trim();
        let mut parts = text.rsplit(':').map(str::trim);
        let (value, kind) = (parts.next().unwrap_or(text), parts.next().unwrap_or_default());
        match (self.sniffer, kind) {
            (Sniffer::I2c, "Address write" | "Address read") => {
                Ok(Item::Start { bytes: vec![hex(value)?], is_read: Some(kind.ends_with("read")) })
            }
            (Sniffer::I2c, "Data write" | "Data read") => hex(value).map(Item::Byte),
            (Sniffer::I2c, _) if value == "Stop" => Ok(Item::End),
            (Sniffer::Spi, "") => self.read_unnamed(value),
            (Sniffer::Spi, "MOSI transfer" | "MOSI transfers") => transfer(value),
            _ => Ok(Item::Nothing),
        }
    }

    /// Unless it is told otherwise, sigrok-cli prints each byte's bits, then the byte, and at last
    /// the whole transfer, and does not say which is which.
    fn read_unnamed(&mut self, value: &str) -> Result<Item, Error> {
        if matches!(value, "0" | "1") {
            self.bits += 1;
            return Ok(Item::Nothing);
        }
        match mem::take(&mut self.bits) {
            0 => transfer(value),
            BITS_IN_A_BYTE => Ok(Item::Nothing),
            _ => Err(Error::new("MOSI cannot be told from MISO", "add `-A spi=mosi-transfer`")),
        }
    }
}

/// The decoder's name and the rest, from `120-480 spi-1: C0 3F`.
fn split(line: &str) -> Option<(&str, &str)> {
    let (head, text) = line.split_once(':')?;
    let decoder = head.split_whitespace().next_back()?.trim_start_matches('"');
    let stem = decoder.split('-').next()?;
    let is_known = matches!(stem, "spi" | "SPI" | "i2c" | "I2C")
        || (stem.starts_with('I') && stem.ends_with('C'));
    is_known.then(|| (decoder, text.trim_matches([' ', '\t', '"', ',', ';'])))
}

fn transfer(text: &str) -> Result<Item, Error> {
    text.split_whitespace().map(hex).collect::<Result<_, _>>().map(|it| Item::Whole(vec![it]))
}

fn hex(text: &str) -> Result<u8, Error> {
    let help = "leave the decoder at words of 8 bits";
    u8::from_str_radix(text, 16).map_err(|_| Error::not_a("byte", text, help))
}
