//! `ram`: the address map.

use std::collections::HashMap;

use tm16xx_records::MAX_RAM_BYTES;

use super::framing::not_with_framing;
use super::model::{Framing, Mode, Ram, WriteCommands};
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Place};
use crate::label::Label;
use crate::problem::Problem;
use crate::signal::{Kind, Led, Signal};
use crate::wiring::lists;

/// The keys of a `ram` section, which has two forms. Usually each GRID has an address and each SEG a
/// bit. With a framing, each SEG has an address and each GRID a bit.
#[derive(Clone, Copy)]
struct Form {
    size: &'static str,
    /// The table of addresses, and then that of bits, each with its kind of pin.
    tables: [(&'static str, Kind); 2],
    /// The number of the first pin, for the examples in messages.
    first_pin: u8,
    example: &'static str,
}

const BYTES: Form = Form {
    size: "bytes",
    tables: [("grids", Kind::Grid), ("segments", Kind::Seg)],
    first_pin: 1,
    example: "{ bytes: 1, grids: { GRID1: 0x00 }, segments: { SEG1: 0 } }",
};
const WORDS: Form = Form {
    size: "words",
    tables: [("addresses", Kind::Seg), ("bits", Kind::Grid)],
    first_pin: 0,
    example: "{ words: 32, addresses: { SEG0-31: 0-31 }, bits: { COM0-3: 0-3 } }",
};
const KEYS: [&str; 8] =
    ["bytes", "grids", "segments", "burst", "wraps", "words", "addresses", "bits"];

/// A RAM map that has not been checked against the modes yet. It keeps the place of each pin's entry
/// in the file, so that those checks can point there.
pub struct Draft {
    pub map: Ram,
    form: Form,
    places: HashMap<Signal, Place>,
}

pub fn read(
    file: &Mapping<'_>,
    framing: Option<Framing>,
    protocol: Option<&WriteCommands>,
    report: &mut Report,
) -> Option<Draft> {
    let (form, word_bits) = framing.map_or((BYTES, 8), |framing| (WORDS, framing.word_bits));
    let body = file.require("ram", form.example, report)?.mapping(&KEYS, report)?;
    for (key, entry) in &body.found {
        report.check(&entry.place, check_key_suits(key, framing.is_some()))?;
    }
    let burst = body.parse_or("burst", true, scalar::flag, report);
    let wraps = body.parse_or("wraps", false, scalar::flag, report);
    let words = (body.require(form.size, "14", report))
        .and_then(|node| node.parse(|text| parse_size(text, word_bits), report));
    if let (Some(words), Some(protocol)) = (&words, protocol) {
        report.check(&words.place, check_address_field(words.value, protocol));
    }
    let (mut offsets, mut places) = (HashMap::new(), HashMap::new());
    for ((key, kind), scale) in form.tables.into_iter().zip([word_bits, 1]) {
        let node = body.require(key, &format!("{{ {kind}{}: 0 }}", form.first_pin), report);
        for entry in node.and_then(|node| node.entries(report)).unwrap_or_default() {
            for (pin, number) in read_entry(entry, kind, report).unwrap_or_default() {
                offsets.insert(pin, usize::from(number) * usize::from(scale));
                places.insert(pin, entry.node.place.clone());
            }
        }
    }
    let map = Ram {
        bytes: words?.value / (8 / word_bits),
        word_bits,
        burst: burst?,
        wraps: wraps?,
        offsets,
    };
    Some(Draft { map, form, places })
}

fn check_key_suits(key: &str, is_framed: bool) -> Result<(), Problem> {
    match (is_framed, KEYS[5..].contains(&key)) {
        (true, false) => Err(not_with_framing(key, "`ram` has `words`, `addresses` and `bits`")),
        (false, true) => Err(FileRule::MisplacedKey.broken(
            format!("`{key}` is only for a chip with `framing`"),
            "add that, or give `bytes`, `grids` and `segments`",
        )),
        _ => Ok(()),
    }
}

fn parse_size(text: &str, word_bits: u8) -> Result<u8, Problem> {
    let per_byte = 8 / word_bits;
    match scalar::number_in(text, 1..=MAX_RAM_BYTES as u8 * per_byte)? {
        words if words % per_byte == 0 => Ok(words),
        _ => Err(FileRule::BadValue
            .broken(format!("{text} nibbles are not whole bytes"), "give an even number")),
    }
}

/// A pin and its number, or a range of pins that share out a range of numbers.
fn read_entry(entry: &Entry, kind: Kind, report: &mut Report) -> Option<Vec<(Signal, u8)>> {
    let parse_pins = |text: &str| match lists::range(text) {
        Some(pins) if pins.iter().all(|pin| pin.signal.kind == kind) => Ok(pins),
        _ => Label::parse(text, &[kind]).map(|pin| vec![pin]),
    };
    let pins = entry.parse_key(parse_pins, report).map(|pins| pins.value);
    let count = pins.as_ref().map_or(1, Vec::len);
    let numbers = entry.node.parse(|text| share_out(text, count), report)?.value;
    Some(pins?.iter().map(|pin| pin.signal).zip(numbers).collect())
}

/// The lowest number of each of `count` equal shares of a range.
fn share_out(text: &str, count: usize) -> Result<Vec<u8>, Problem> {
    let numbers = scalar::sequence(text, scalar::byte)?;
    if numbers.len() % count == 0 {
        let shares = numbers.chunks(numbers.len() / count);
        return Ok(shares.filter_map(|share| share.iter().copied().min()).collect());
    }
    Err(FileRule::BadValue.broken(
        format!("`{text}` cannot be shared out evenly among {count} pins"),
        "give all that the pins take, as in `SEG0-31: 0-63` for two addresses each",
    ))
}

fn check_address_field(words: u8, protocol: &WriteCommands) -> Result<(), Problem> {
    if usize::from(words) <= protocol.addresses.len() {
        return Ok(());
    }
    let largest = protocol.addresses.len().saturating_sub(1);
    Err(FileRule::AddressPastField.broken(
        format!("RAM ends at {:#04X}, but the address command stops at {largest:#04X}", words - 1),
        match (protocol.framing, protocol.address_field) {
            (Some(_), _) => "lower `words`, or widen the address in `framing.write`",
            (_, Some(_)) => "lower `bytes`, or widen `commands.address.fields.address.bits`",
            (_, None) => "lower `bytes`, or give `commands.address.codes` a byte for each address",
        },
    ))
}

impl Draft {
    pub fn check_mapped(&self, pin: Label) -> Result<(), Problem> {
        if self.places.contains_key(&pin.signal) {
            return Ok(());
        }
        let [(addresses, kind), (bits, _)] = self.form.tables;
        let table = if pin.signal.kind == kind { addresses } else { bits };
        Err(FileRule::UnmappedPin
            .broken(format!("{pin} has no place in RAM"), format!("add it to `ram.{table}`")))
    }

    /// Every LED of `mode` needs a bit of its own inside RAM. A wrong entry breaks a whole row or
    /// column, so each entry is blamed once, in `blamed`.
    pub fn check_leds(&self, mode: &Mode, blamed: &mut Vec<Signal>, report: &mut Report) {
        let mut owners = vec![None; 8 * usize::from(self.map.bytes)];
        for led in mode.leds() {
            let Some(bit) = self.map.bit_of(led) else { continue };
            if led.signals().iter().any(|signal| blamed.contains(signal)) {
                continue;
            }
            let fault = self
                .address_past_ram(led, bit, &owners)
                .or_else(|| self.bit_clash(led, bit, &owners));
            match fault {
                Some((signal, problem)) => {
                    blamed.push(signal);
                    report.add_at(self.places.get(&signal), problem);
                }
                None => owners[bit] = Some(led),
            }
        }
    }

    fn address_past_ram(
        &self,
        led: Led,
        bit: usize,
        owners: &[Option<Led>],
    ) -> Option<(Signal, Problem)> {
        let end = owners.len();
        if bit < end {
            return None;
        }
        let [grid, seg] = led.signals();
        let seg_fits_elsewhere = owners.iter().flatten().any(|other| other.seg == led.seg);
        let grid_is_outside = self.map.offsets.get(&grid) >= Some(&end);
        let (address, words, size) = (self.locate(bit).0, self.map.words(), self.form.size);
        let problem = FileRule::AddressPastRam.broken(
            format!("{led} is at address {address:#04X}, past the {words} {size} of RAM"),
            format!("keep it at or below {:#04X}, or raise `ram.{size}`", words - 1),
        );
        Some((if grid_is_outside || seg_fits_elsewhere { grid } else { seg }, problem))
    }

    fn bit_clash(&self, led: Led, bit: usize, owners: &[Option<Led>]) -> Option<(Signal, Problem)> {
        let other = owners[bit]?;
        let ([grid, seg], (address, bit)) = (led.signals(), self.locate(bit));
        let [(_, by_address), (_, by_bit)] = self.form.tables;
        let problem = FileRule::BitClash.broken(
            format!("{led} and {other} are both bit {bit} of address {address:#04X}"),
            format!(
                "give each {by_bit} its own bit, and space the {by_address} addresses to hold all \
                 of them"
            ),
        );
        Some((if other.grid == led.grid { seg } else { grid }, problem))
    }

    /// The address of a bit of RAM, and its place in that word.
    fn locate(&self, bit: usize) -> (usize, usize) {
        let word_bits = usize::from(self.map.word_bits);
        (bit / word_bits, bit % word_bits)
    }
}
