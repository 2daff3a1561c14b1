//! The chip, mode and panel that a command line names.

use std::path::Path;

use tm16xx_chips::{Board, Chip, Error, Mode, Reference, Request, load, load_chip};

use crate::Result;

#[derive(clap::Args)]
pub struct ChipArgs {
    /// A built-in chip, or a chip file
    #[arg(long, value_name = "NAME|FILE")]
    chip: String,
    /// The chip's display mode, such as Grid6Seg8, if it is not to be worked out
    #[arg(long)]
    pub mode: Option<String>,
}

impl ChipArgs {
    /// In the mode that was named; else in the one that suits the panel, or the widest.
    pub fn load(&self, panel: Option<&str>) -> Result<Board> {
        if self.mode.is_some() || panel.is_some() {
            return self.request(self.mode.clone(), panel);
        }
        let chip = load_chip(Path::new("."), &Reference::new(&self.chip)).map_err(joined)?;
        self.request(widest_mode(&chip).map(|mode| mode.name.camel()), None)
    }

    pub fn load_in(&self, mode: &Mode, panel: Option<&str>) -> Result<Board> {
        self.request(Some(mode.name.camel()), panel)
    }

    fn request(&self, mode: Option<String>, panel: Option<&str>) -> Result<Board> {
        let (chip, panel) = (Reference::new(&self.chip), panel.map(Reference::new));
        Ok(load(Path::new("."), &Request { chip, mode, panel }).map_err(joined)?)
    }
}

/// The one with most digits: the most grids that still leave seven segments.
fn widest_mode(chip: &Chip) -> Option<&Mode> {
    chip.modes
        .iter()
        .max_by_key(|mode| (mode.segments.len() >= 7, mode.grids.len(), mode.segments.len()))
}

pub fn joined(errors: Vec<Error>) -> String {
    errors.iter().map(Error::to_string).collect::<Vec<_>>().join("\n\nerror: ")
}
