//! The record of where each grid's value goes in RAM.

use tm16xx_records::{GridByte, GridMap, Series, UnusedPin};

use crate::board::Board;
use crate::chip::model::{Chip, Mode, Pin};
use crate::leak::leak;
use crate::signal::{Kind, Led, Signal};

impl Board {
    /// The record of where each grid's value goes in RAM.
    pub fn grid_record(&self) -> GridMap {
        let Board { chip, mode, .. } = self;
        if chip.protocol.framing.is_some() {
            let addresses = Series::new(&[]);
            let is_contiguous = true;
            return GridMap { names: &[], addresses, bytes: &[], is_contiguous, unused_pins: &[] };
        }
        let grids = mode.grids.iter().map(|&number| Kind::Grid.numbered(number));
        let addresses = leak(grids.clone().map(|grid| chip.ram.offset_of(grid) / 8));
        let offsets = byte_offsets(chip);
        let is_contiguous = offsets.len().is_power_of_two()
            && offsets.iter().copied().eq(0..offsets.len() as u8)
            && addresses.windows(2).all(|pair| pair[1] == pair[0] + offsets.len() as u8);
        GridMap {
            names: leak(grids.map(|grid| &*chip.name_of(grid).leak())),
            addresses: Series::new(addresses),
            bytes: leak(offsets.iter().map(|&offset| grid_byte(chip, mode, offset))),
            is_contiguous,
            unused_pins: leak(unused_pins(chip, mode)),
        }
    }
}

/// The GRID or SEG functions that any mode of the chip drives.
fn driven(chip: &Chip, kind: Kind) -> impl Iterator<Item = Signal> {
    let outputs = chip.pins.iter().flat_map(Pin::outputs);
    outputs.filter(move |&it| it.kind == kind && chip.modes.iter().any(|mode| mode.has(it)))
}

/// How far each byte of a grid's value is from the grid's address. They are alike in every mode,
/// so that a value keeps its type when the mode changes.
///
/// Where the grids are evenly spaced, a grid has all the bytes up to the next, as datasheets draw
/// it. Otherwise it has only the bytes that hold a segment.
fn byte_offsets(chip: &Chip) -> Vec<u8> {
    let bytes_of = |kind: Kind| -> Vec<u8> {
        let has = |byte: &u8| driven(chip, kind).any(|pin| chip.ram.offset_of(pin) / 8 == *byte);
        (0..chip.ram.bytes).filter(has).collect()
    };
    let (addresses, used) = (bytes_of(Kind::Grid), bytes_of(Kind::Seg));
    let stride = addresses.windows(2).map(|pair| pair[1] - pair[0]).min().unwrap_or(0);
    let owns_whole_stride = addresses.windows(2).all(|pair| pair[1] - pair[0] == stride)
        && used.iter().all(|&offset| offset < stride)
        && addresses.iter().all(|&address| address + stride <= chip.ram.bytes);
    if owns_whole_stride { (0..stride).collect() } else { used }
}

fn grid_byte(chip: &Chip, mode: &Mode, offset: u8) -> GridByte {
    let bits = mode.segments.iter().map(|&number| chip.ram.offset_of(Kind::Seg.numbered(number)));
    let leds = bits.filter(|bit| bit / 8 == offset).fold(0, |leds, bit| leds | 1 << (bit % 8));
    GridByte { offset, leds }
}

fn unused_pins<'a>(chip: &'a Chip, mode: &'a Mode) -> impl Iterator<Item = UnusedPin> {
    let of_kind = move |kind: Kind, crossing: Kind| {
        driven(chip, kind).filter(|&pin| !mode.has(pin)).map(move |pin| {
            let leds = driven(chip, crossing).map(|other| Led::between(pin, other));
            let bits = leds.filter_map(|led| u8::try_from(chip.ram.bit_of(led)?).ok());
            let (name, job) = (chip.name_of(pin), chip.other_job(pin, mode));
            let reason = format!("it is for {name}, but in mode {} {job}", mode.name.camel());
            UnusedPin { bits: leak(bits), reason: reason.leak() }
        })
    };
    of_kind(Kind::Grid, Kind::Seg).chain(of_kind(Kind::Seg, Kind::Grid))
}
