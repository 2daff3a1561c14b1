//! How well one transaction fits a chip.

use tm16xx::Rule;
use tm16xx::sim::engine::Transaction;
use tm16xx_chips::Bus;

use crate::decode::{Action, Candidate, Heard, Meaning, is_fill};

/// An address command of the LED drivers reaches 16 bytes, and one driver often serves the whole
/// family. So a write up to there is no sign of another protocol, even on a chip with less RAM.
const FAMILY_RAM_WORDS: usize = 16;
/// An SPI port that rounds an LCD's write up to whole bytes adds at least this many bits.
const PADDING_BITS: usize = 3;
/// The clocks of a byte on I²C, with its acknowledge.
const I2C_SLOTS: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grade {
    /// It is just as the datasheet has it.
    Exact,
    /// It starts as the datasheet has it, and goes on with filler or with a few more clocks.
    Padded,
    /// The chip would take it, but so many signals give the same that it proves nothing.
    Inconclusive,
    /// The chip has no such command, or would not take the data that follows.
    Misfit,
    /// On I²C, it starts with an address that is not the chip's.
    ForAnotherDevice,
}

impl Grade {
    pub fn of(candidate: &Candidate, heard: Heard<'_>, meaning: Meaning<'_>) -> Self {
        let Heard { transaction, broken, .. } = heard;
        let is_unknown = meaning.action == Action::Unknown;
        // Without a device address, each of the chip's commands is an I²C address.
        let command_is_address =
            candidate.chip.bus == Bus::I2c && candidate.chip.device_addresses.is_empty();
        if meaning.action == Action::ForAnotherDevice || command_is_address && is_unknown {
            return Self::ForAnotherDevice;
        }
        // A UART has no clock to pulse once too often, so lost bits mean another baud rate.
        let is_garbled = heard.lost_bits() && candidate.chip.bus == Bus::Uart;
        if is_unknown || is_garbled || broken.contains(&Rule::UnknownCommand) {
            return Self::Misfit;
        }
        match Self::by_length(candidate, heard, meaning) {
            Self::Misfit => Self::Misfit,
            // Most bytes are some command, once the bits that a chip ignores may have any value.
            _ if meaning.spare_bits() != 0 => Self::Inconclusive,
            _ if is_empty(transaction, meaning) || is_i2c_transfer(&transaction.bits) => {
                Self::Inconclusive
            }
            grade => grade,
        }
    }

    /// Grades a transaction that starts with a known command, by what follows the command.
    fn by_length(candidate: &Candidate, heard: Heard<'_>, meaning: Meaning<'_>) -> Self {
        let Heard { transaction, broken, .. } = heard;
        let chip = &candidate.chip;
        let key_bytes = chip.keys.as_ref().map_or(0, |scan| scan.bytes.into());
        let addressable = usize::from(chip.ram.words()).max(FAMILY_RAM_WORDS);
        let surplus = match meaning.action {
            Action::KeyRead => transaction.reply.get(key_bytes..).unwrap_or_default(),
            Action::Query { reply_bytes, .. } => {
                transaction.reply.get(reply_bytes.into()..).unwrap_or_default()
            }
            // The first byte of the data may be the command's own argument.
            _ if broken.contains(&Rule::UnexpectedData) => match meaning.data {
                [_, rest @ ..] if !rest.is_empty() => rest,
                all => all,
            },
            _ => {
                let room = addressable.saturating_sub(meaning.written().start);
                meaning.data.get(room..).filter(|_| !meaning.written().is_empty()).unwrap_or(&[])
            }
        };
        let is_filler = |word: &u8| is_fill(chip, *word) || meaning.codes == [*word];
        if !surplus.iter().all(is_filler) || (heard.lost_bits() && ends_in_data(&transaction.bits))
        {
            Self::Misfit
        } else if surplus.is_empty() && !heard.lost_bits() {
            Self::Exact
        } else {
            Self::Padded
        }
    }
}

/// Whether nothing in it depends on the protocol. A line that is stuck low gives zeros, and any
/// bits at all may follow the ID of an LCD's read.
fn is_empty(transaction: &Transaction, meaning: Meaning<'_>) -> bool {
    match meaning.action {
        Action::Write { .. } => meaning.data.is_empty(),
        Action::KeyRead | Action::Query { .. } => transaction.reply.is_empty(),
        Action::RamRead | Action::Probe => true,
        _ => transaction.bytes.iter().all(|&byte| byte == 0),
    }
}

/// Whether `bits` are whole bytes whose last bits vary, and so are another device's data rather
/// than an SPI port's padding.
fn ends_in_data(bits: &[bool]) -> bool {
    let varies = |last: &[bool; PADDING_BITS]| last.iter().any(|&bit| bit != last[0]);
    bits.len().is_multiple_of(8) && bits.last_chunk().is_some_and(varies)
}

/// Whether `bits` are acknowledged bytes and then the clock of a stop. An I²C EEPROM's address
/// starts like an LCD's write, and its write-protect pin passes for a chip select.
fn is_i2c_transfer(bits: &[bool]) -> bool {
    let (bytes, stop) = bits.as_chunks::<I2C_SLOTS>();
    stop.len() == 1 && bytes.iter().all(|[.., acknowledge]| !acknowledge)
}
