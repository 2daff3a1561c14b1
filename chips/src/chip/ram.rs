//! `ram`: the address map.

use std::collections::BTreeMap;

use super::model::{Mode, Protocol, Ram};
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Node, Place};
use crate::label::Label;
use crate::problem::Problem;
use crate::rule::Rule;
use crate::signal::{Kind, Led, Signal};

/// The runtime numbers LEDs with a `u8`.
const LARGEST_RAM: u8 = 32;

/// The map, and where each pin's entry is, for the rules that need a mode.
pub struct Draft {
    pub map: Ram,
    pub burst: bool,
    places: BTreeMap<Signal, Place>,
}

pub fn read(node: &Node, protocol: Option<&Protocol>, report: &mut Report) -> Option<Draft> {
    let body = node.fields(&["bytes", "grids", "segments", "burst"], report)?;
    let burst = body.parse_or("burst", true, scalar::flag, report);
    let bytes = body
        .require("bytes", "14", report)
        .and_then(|node| node.parse(|text| scalar::number_in(text, 1..=LARGEST_RAM), report));
    if let (Some(bytes), Some(protocol)) = (&bytes, protocol) {
        report.check(&bytes.place, check_address_field(bytes.value, protocol));
    }
    let mut places = BTreeMap::new();
    let mut table = |key: &str, kind: Kind| {
        let mut table = BTreeMap::new();
        for entry in body.require(key, &format!("{{ {kind}1: 0 }}"), report)?.entries(report)? {
            let signal = entry.parse_key(|text| Ok(Label::parse(text, &[kind])?.signal), report);
            if let (Some(signal), Some(value)) = (signal, entry.node.parse(scalar::byte, report)) {
                table.insert(signal.value.number, value.value);
                places.insert(signal.value, value.place);
            }
        }
        Some(table)
    };
    let (grids, segments) = (table("grids", Kind::Grid), table("segments", Kind::Seg));
    let map = Ram { bytes: bytes?.value, grids: grids?, segments: segments? };
    Some(Draft { map, burst: burst?, places })
}

fn check_address_field(bytes: u8, protocol: &Protocol) -> Result<(), Problem> {
    if usize::from(bytes) <= protocol.addresses.len() {
        return Ok(());
    }
    let largest = protocol.addresses.len().saturating_sub(1);
    Err(Rule::AddressPastField.broken(
        format!("RAM ends at {:#04X}, but the address command stops at {largest:#04X}", bytes - 1),
        match protocol.address_field {
            Some(_) => "lower `bytes`, or widen `commands.address.fields.address.bits`",
            None => "lower `bytes`, or give `commands.address.codes` a byte for each address",
        },
    ))
}

impl Draft {
    pub fn check_mapped(&self, pin: Label) -> Result<(), Problem> {
        if self.places.contains_key(&pin.signal) {
            return Ok(());
        }
        let table = if pin.signal.kind == Kind::Grid { "grids" } else { "segments" };
        Err(Rule::UnmappedPin
            .broken(format!("{pin} has no place in RAM"), format!("add it to `ram.{table}`")))
    }

    /// Every LED of `mode` needs a bit of its own inside RAM. A wrong entry breaks a whole row or
    /// column, so each entry is blamed once, in `blamed`.
    pub fn check_leds(&self, mode: &Mode, blamed: &mut Vec<Signal>, report: &mut Report) {
        let mut owners: BTreeMap<usize, Led> = BTreeMap::new();
        for led in mode.leds() {
            let Some(bit) = self.map.bit_of(led) else { continue };
            if led.signals().iter().any(|signal| blamed.contains(signal)) {
                continue;
            }
            let fault =
                self.address_past_ram(led, bit, &owners).or_else(|| bit_clash(led, bit, &owners));
            match fault {
                Some((signal, problem)) => {
                    blamed.push(signal);
                    report.add_at(self.places.get(&signal), problem);
                }
                None => drop(owners.insert(bit, led)),
            }
        }
    }

    fn address_past_ram(
        &self,
        led: Led,
        bit: usize,
        owners: &BTreeMap<usize, Led>,
    ) -> Option<(Signal, Problem)> {
        let bytes = self.map.bytes;
        if bit / 8 < usize::from(bytes) {
            return None;
        }
        let [grid, seg] = led.signals();
        let seg_fits_elsewhere = owners.values().any(|other| other.seg == led.seg);
        let grid_is_outside = self.map.grids.get(&led.grid) >= Some(&bytes);
        let problem = Rule::AddressPastRam.broken(
            format!("{led} is at address {:#04X}, past the {bytes} bytes of RAM", bit / 8),
            format!("keep it at or below {:#04X}, or raise `ram.bytes`", bytes - 1),
        );
        Some((if grid_is_outside || seg_fits_elsewhere { grid } else { seg }, problem))
    }
}

fn bit_clash(led: Led, bit: usize, owners: &BTreeMap<usize, Led>) -> Option<(Signal, Problem)> {
    let other = owners.get(&bit)?;
    let [grid, seg] = led.signals();
    let problem = Rule::BitClash.broken(
        format!("{led} and {other} are both bit {} of address {:#04X}", bit % 8, bit / 8),
        "give each SEG its own bit, and space the GRID addresses to hold all of them",
    );
    Some((if other.grid == led.grid { seg } else { grid }, problem))
}
