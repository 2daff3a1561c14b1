//! The bits that a write sets and that drive no LED.

use std::fmt;

use tm16xx_chips::{Chip, Kind, Mode};

use super::meaning::Meaning;
use super::ram::is_lit;
use crate::output::units::listed;

pub struct StrayBits {
    /// The addresses that are given such bits. There is at least one.
    addresses: Vec<usize>,
    /// The bytes of RAM that each grid has, if a stray bit is past the first byte of its grid.
    stride: Option<usize>,
    /// Whether the write goes no further than one byte for each grid would.
    is_short: bool,
}

impl StrayBits {
    /// `None` if there are none. A lamp test is not counted, and nor is a write past RAM, which
    /// breaks a rule of its own.
    pub fn of(chip: &Chip, mode: &Mode, meaning: Meaning<'_>) -> Option<Self> {
        meaning.drawn().next()?;
        let (leds, word_bits) = (chip.ram.image(mode), usize::from(chip.ram.word_bits));
        let has_stray_bit = |&address: &usize| {
            let word = meaning.data[address - meaning.written().start];
            let is_stray = |bit| word >> bit & 1 == 1 && !is_lit(&leds, address * word_bits + bit);
            address < chip.ram.words().into() && (0..word_bits).any(is_stray)
        };
        let addresses = Vec::from_iter(meaning.drawn().filter(has_stray_bit));
        let stride =
            stride(chip, mode).filter(|&it| addresses.iter().any(|at| !at.is_multiple_of(it)));
        let is_short = meaning.drawn().all(|address| address < mode.grids.len());
        (!addresses.is_empty()).then_some(Self { addresses, stride, is_short })
    }

    /// The bytes of RAM that each grid has, if the write looks as if it gave each grid only one.
    pub fn forgotten_stride(&self) -> Option<usize> {
        self.stride.filter(|_| self.is_short)
    }
}

impl fmt::Display for StrayBits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let addresses = listed(self.addresses.iter().map(|address| format!("{address:02X}")));
        write!(f, "bits without an LED, at {}", addresses.unwrap_or_default())?;
        self.stride.map_or(Ok(()), |bytes| write!(f, " (each grid has {bytes} bytes)"))
    }
}

/// The bytes from one grid to the next. It is `None` on a chip whose grids share their bytes.
fn stride(chip: &Chip, mode: &Mode) -> Option<usize> {
    let address = |grid: u8| usize::from(chip.ram.offset_of(Kind::Grid.numbered(grid))) / 8;
    let distances = mode.grids.windows(2).map(|pair| address(pair[0]).abs_diff(address(pair[1])));
    distances.min().filter(|&bytes| bytes > 0)
}
