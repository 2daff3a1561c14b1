//! The chip, mode and panel that a command line names.

use std::path::Path;

use tm16xx_chips::{Board, Chip, Error, Mode, Reference, Request, load, load_chip};

use crate::Result;
use crate::decode::Candidate;

#[derive(clap::Args)]
pub struct ChipArgs {
    /// A built-in chip, or a chip file [default: the one that fits the traffic best]
    #[arg(long, value_name = "NAME|FILE")]
    chip: Option<String>,
    /// The chip's display mode, such as Grid6Seg8, if it is not to be worked out
    #[arg(long)]
    pub mode: Option<String>,
}

impl ChipArgs {
    /// The chip that was named at each of its addresses, once it is known to go with the mode and
    /// the panel. The list is empty if no chip was named.
    pub fn named(&self, panel: Option<&str>) -> Result<Vec<Candidate>> {
        let board = self.chip.as_ref().map(|chip| board(chip, self.mode.clone(), panel));
        Ok(board.transpose()?.as_ref().map(Candidate::all).unwrap_or_default())
    }

    /// The chip that was named or else `found`, in the mode that was named or else `mode`.
    pub fn load(&self, found: &Chip, mode: Option<&Mode>, panel: Option<&str>) -> Result<Board> {
        let mode = self.mode.clone().or(mode.map(|mode| mode.name.camel()));
        board(self.chip.as_ref().unwrap_or(&found.name), mode, panel)
    }
}

pub fn chip(name: &str) -> Result<Chip> {
    Ok(load_chip(Path::new("."), &Reference::new(name)).map_err(joined)?)
}

/// Without a mode, it is in the one that suits the panel, or the widest.
pub fn board(name: &str, mut mode: Option<String>, panel: Option<&str>) -> Result<Board> {
    if mode.is_none() && panel.is_none() {
        mode = widest_mode(&chip(name)?).map(|it| it.name.camel());
    }
    let request = Request { chip: Reference::new(name), mode, panel: panel.map(Reference::new) };
    Ok(load(Path::new("."), &request).map_err(joined)?)
}

/// The one with most digits: the most grids that still leave seven segments. Of equals, it is the
/// first.
fn widest_mode(chip: &Chip) -> Option<&Mode> {
    chip.modes
        .iter()
        .rev()
        .max_by_key(|mode| (mode.segments.len() >= 7, mode.grids.len(), mode.segments.len()))
}

fn joined(errors: Vec<Error>) -> String {
    errors.iter().map(Error::to_string).collect::<Vec<_>>().join("\n\nerror: ")
}
