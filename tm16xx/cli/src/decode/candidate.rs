//! The chips that traffic may be meant for.

use std::path::Path;
use std::sync::LazyLock;

use tm16xx::sim::engine;
use tm16xx_chips::{Board, Chip, Panel, Reference, chip_names, load_chip, original_of};

/// A chip, at one of its device addresses if it has any.
pub struct Candidate {
    pub chip: Chip,
    pub record: engine::Chip,
}

impl Candidate {
    /// One candidate for each address that the board's chip can be wired to, or else just one.
    pub fn all(board: &Board) -> Vec<Self> {
        match &*board.chip.device_addresses.clone().leak() {
            [] => vec![Self::at(board, &[])],
            addresses => addresses.chunks(1).map(|address| Self::at(board, address)).collect(),
        }
    }

    /// `address` has one device address or none.
    fn at(board: &Board, address: &'static [u8]) -> Self {
        let mut record = board.chip_record();
        record.protocol.device_addresses = address;
        Self { chip: board.chip.clone(), record }
    }

    pub fn address(&self) -> Option<u8> {
        self.record.protocol.device_addresses.first().copied()
    }

    /// The same chip at the same address, with the mode and the keys of `board`.
    pub fn on(&self, board: &Board) -> Self {
        Self::at(board, self.record.protocol.device_addresses)
    }

    pub fn is_lcd(&self) -> bool {
        self.chip.modes.iter().any(|mode| mode.bias.is_some())
    }

    /// Whether its transactions are whole bytes, rather than fields of other widths.
    pub fn takes_whole_bytes(&self) -> bool {
        self.record.protocol.framing.is_none()
    }

    /// Whether both chips split the same edges into the same transactions. The device address counts
    /// too, since it decides which bytes are the chip's reply.
    pub fn frames_like(&self, other: &Self) -> bool {
        let framing =
            |it: &Self| (it.record.wires, it.record.timing.baud, it.record.protocol.framing);
        framing(self) == framing(other) && self.address() == other.address()
    }
}

/// The built-in chips, the most common first and clones last.
pub fn builtins() -> &'static [Candidate] {
    static ALL: LazyLock<Vec<Candidate>> = LazyLock::new(|| {
        let load = |name: &str| {
            let chip = load_chip(Path::new("."), &Reference::new(name)).ok()?;
            let (mode, panel) = (chip.modes.first()?.clone(), Panel::default());
            Some(Candidate::all(&Board { chip, mode, panel, files: Vec::new() }))
        };
        let mut all: Vec<Candidate> = chip_names().filter_map(load).flatten().collect();
        all.sort_by_key(|it| {
            (it.chip.rank.unwrap_or(u8::MAX), original_of(&it.chip.name).is_some())
        });
        all
    });
    &ALL
}
