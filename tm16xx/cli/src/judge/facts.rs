//! Counts plain facts about the traffic. It draws no conclusion from them.

use std::collections::{BTreeMap, BTreeSet};

use tm16xx_chips::{Bus, Chip, Role};

use super::grade::Grade;
use crate::decode::{Action, Count, Heard, Meaning, Strays, is_fill};

/// The most that an SPI memory's address or DAC's sample takes. Read the low bit first, the usual
/// opcode for either is a write to address 0.
const ADDRESS_OR_SAMPLE_BITS: usize = 24;
/// A periodic signal repeats one or two values, and the digits of a reading mostly differ.
const VALUES_IN_A_PICTURE: usize = 3;
/// A longer transaction adds no more to `exact_bytes`, so that one endless write cannot win.
const MAX_BYTES_COUNTED: usize = 32;
/// A few different writes are enough for any clue, and the limit keeps memory flat.
const MAX_WRITES_KEPT: usize = 8;

/// What one chip would make of some traffic.
///
/// The fields from `commands` on are taken only from exact and padded transactions.
#[derive(Clone, Default)]
pub struct Facts {
    /// The number of transactions of each [`Grade`].
    pub exact: u64,
    pub padded: u64,
    pub inconclusive: u64,
    pub misfits: u64,
    pub for_other_devices: u64,
    /// The I²C addresses of other devices that moved data. A scan of the bus moves none.
    pub other_devices: BTreeSet<u8>,
    /// The transactions that ended in the middle of a byte.
    pub unfinished: u64,
    /// The bytes of all transactions, and of the exact ones.
    pub bytes: u64,
    pub exact_bytes: u64,
    pub strays: Strays,

    /// The opcode of each command that sets something up, other than by zeros or by switching off.
    pub commands: BTreeSet<u8>,
    pub writes: bool,
    /// The addresses at which writes start, if they lose no bits.
    pub addresses: BTreeSet<u8>,
    /// The values that were written to RAM, apart from all zeros and all ones.
    pub drawn: BTreeSet<u8>,
    /// The first few different writes that start at address 0, stay within RAM, and hold several different values.
    /// On three wires they must also be longer than an address or a sample.
    pub pictures: BTreeSet<Vec<u8>>,
    /// The first few different writes that end exactly on a field, and not on a whole byte.
    pub odd_length_writes: BTreeSet<Vec<u8>>,
    pub key_reads: u64,
    /// How often each reply to a key read is known to have come.
    pub key_replies: BTreeMap<Vec<u8>, u64>,
    pub lacks_acknowledge: bool,
}

impl Facts {
    pub fn transactions(&self) -> u64 {
        self.exact + self.padded + self.inconclusive + self.misfits + self.for_other_devices
    }

    /// How often part of a byte was dropped, inside a transaction or not.
    pub fn broken_bytes(&self) -> u64 {
        self.unfinished + self.strays.fragments
    }

    pub fn add(
        &mut self,
        chip: &Chip,
        heard: Heard<'_>,
        meaning: Meaning<'_>,
        grade: Grade,
        count: Count,
    ) {
        let transaction = heard.transaction;
        let length = transaction.bytes.len() + transaction.reply.len();
        self.bytes += count.all * length as u64;
        self.unfinished += count.all * u64::from(heard.lost_bits());
        *match grade {
            Grade::Exact => &mut self.exact,
            Grade::Padded => &mut self.padded,
            Grade::Inconclusive => &mut self.inconclusive,
            Grade::Misfit => &mut self.misfits,
            Grade::ForAnotherDevice => &mut self.for_other_devices,
        } += count.all;
        match (grade, &transaction.bytes[..]) {
            (Grade::Exact, _) => {
                self.exact_bytes += count.all * length.min(MAX_BYTES_COUNTED) as u64
            }
            (Grade::Padded, _) => {}
            (Grade::ForAnotherDevice, [first, ..]) if length > 1 => {
                self.other_devices.insert(first >> 1);
                return;
            }
            _ => return,
        }
        self.lacks_acknowledge |= transaction.unacknowledged;
        match meaning.action {
            Action::Write { address } if address < chip.ram.words() => {
                self.addresses.extend((!heard.lost_bits()).then_some(address));
                if grade == Grade::Exact
                    && !transaction.bits.len().is_multiple_of(8)
                    && self.odd_length_writes.len() < MAX_WRITES_KEPT
                {
                    self.odd_length_writes.insert(transaction.bytes.clone());
                }
                self.add_write(chip, meaning);
            }
            Action::KeyRead => {
                self.key_reads += count.all;
                *self.key_replies.entry(transaction.reply.clone()).or_default() += count.identical;
            }
            _ => self.add_commands(heard, meaning),
        }
    }

    fn add_write(&mut self, chip: &Chip, meaning: Meaning<'_>) {
        let (words, start) = (usize::from(chip.ram.words()), meaning.written().start);
        let in_ram = meaning.data.iter().take(words - start).copied();
        let values: BTreeSet<u8> = in_ram.filter(|&word| !is_fill(chip, word)).collect();
        let end = meaning.drawn().last().map_or(0, |last| last + 1);
        let may_be_spi_device = chip.bus == Bus::ThreeWire
            && end * usize::from(chip.ram.word_bits) <= ADDRESS_OR_SAMPLE_BITS;
        let is_picture =
            start == 0 && end <= words && !may_be_spi_device && values.len() >= VALUES_IN_A_PICTURE;
        self.writes = true;
        if is_picture && self.pictures.len() < MAX_WRITES_KEPT {
            self.pictures.insert(meaning.data[..end].to_vec());
        }
        self.drawn.extend(values);
    }

    fn add_commands(&mut self, heard: Heard<'_>, meaning: Meaning<'_>) {
        for (command, byte) in meaning.commands() {
            let switches_off = command.role == Role::Control && !heard.state.is_on();
            // A line that changes once in a byte gives the command that switches a display off.
            if byte != Some(0) && !switches_off {
                self.commands.insert(command.opcode);
            }
        }
    }
}
