//! The chips that traffic may be meant for.

use std::path::Path;
use std::sync::LazyLock;

use tm16xx::sim::engine;
use tm16xx_chips::{Board, Chip, Panel, Reference, chip_names, load_chip, original_of};

pub struct Candidate {
    pub chip: Chip,
    pub record: engine::Chip,
}

impl Candidate {
    pub fn new(board: &Board) -> Self {
        Self { chip: board.chip.clone(), record: board.chip_record() }
    }

    pub fn is_lcd(&self) -> bool {
        self.chip.modes.iter().any(|mode| mode.bias.is_some())
    }

    /// Whether its transactions are whole bytes, rather than fields of other widths.
    pub fn takes_whole_bytes(&self) -> bool {
        self.record.protocol.framing.is_none()
    }

    /// Whether both chips split the same edges into the same transactions.
    pub fn frames_like(&self, other: &Self) -> bool {
        let framing =
            |it: &Self| (it.record.wires, it.record.timing.baud, it.record.protocol.framing);
        framing(self) == framing(other)
    }
}

/// The built-in chips, the most common first and clones last.
pub fn builtins() -> &'static [Candidate] {
    static ALL: LazyLock<Vec<Candidate>> = LazyLock::new(|| {
        let load = |name: &str| {
            let chip = load_chip(Path::new("."), &Reference::new(name)).ok()?;
            let (mode, panel) = (chip.modes.first()?.clone(), Panel::default());
            Some(Candidate::new(&Board { chip, mode, panel, files: Vec::new() }))
        };
        let mut all: Vec<Candidate> = chip_names().filter_map(load).collect();
        all.sort_by_key(|it| {
            (it.chip.rank.unwrap_or(u8::MAX), original_of(&it.chip.name).is_some())
        });
        all
    });
    &ALL
}
