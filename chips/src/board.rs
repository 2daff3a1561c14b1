//! Puts a chip, one of its modes and a panel together.

use std::path::{Path, PathBuf};

use crate::chip::model::{Chip, Mode};
use crate::error::{Error, Part, errors};
use crate::file_rule::FileRule;
use crate::input::builtin::Shelf;
use crate::input::extends::Loader;
use crate::input::report::Report;
use crate::input::source::Reference;
use crate::names::suggest;
use crate::panel::model::Panel;
use crate::problem::Problem;
use crate::{chip, panel};

/// The arguments of one macro call.
#[derive(Clone, Debug)]
pub struct Request {
    /// The chip.
    pub chip: Reference,
    /// The name of a mode.
    pub mode: Option<String>,
    /// The panel.
    pub panel: Option<Reference>,
}

/// Everything that the macro generates code from.
#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    /// The chip.
    pub chip: Chip,
    /// The mode in use.
    pub mode: Mode,
    /// The wiring, all of it within the mode.
    pub panel: Panel,
    /// The files that were read from disk.
    pub files: Vec<PathBuf>,
}

/// Reads and validates what `request` names. Paths start from `root`.
///
/// # Errors
///
/// Every independent problem, and at least one.
pub fn load(root: &Path, request: &Request) -> Result<Board, Vec<Error>> {
    let mut loader = Loader::new(root);
    let [mut chip_report, mut mode_report, mut panel_report]: [Report; 3] = Default::default();

    let chip = read_chip(&mut loader, &request.chip, &mut chip_report);
    let draft = request.panel.as_ref().and_then(|reference| {
        let node = loader.load(Shelf::Panels, reference, &mut panel_report)?;
        panel::read(&node, chip.as_ref(), &mut panel_report)
    });
    let board = chip.and_then(|chip| {
        let named = match (&request.mode, &request.panel) {
            (None, Some(_)) => None,
            (name, _) => Some(
                find_mode(&chip, name.as_deref())
                    .map_err(|problem| mode_report.add_at(None, problem))
                    .ok()?,
            ),
        };
        let (mode, panel) = match request.panel {
            Some(_) => panel::fit(draft?, &chip, named, &mut panel_report)?,
            None => (named?, Panel::datasheet_wiring(&chip, named?)),
        };
        Some(Board { mode: mode.clone(), chip, panel, files: loader.into_files() })
    });

    let errors: Vec<Error> = errors(chip_report, Part::Chip)
        .chain(errors(mode_report, Part::Mode))
        .chain(errors(panel_report, Part::Panel))
        .collect();
    board.filter(|_| errors.is_empty()).ok_or(errors)
}

/// Reads and validates a chip alone. A path starts from `root`.
///
/// # Errors
///
/// Every independent problem, and at least one.
pub fn load_chip(root: &Path, reference: &Reference) -> Result<Chip, Vec<Error>> {
    let mut report = Report::default();
    let chip = read_chip(&mut Loader::new(root), reference, &mut report);
    chip.ok_or_else(|| errors(report, Part::Chip).collect())
}

fn read_chip(loader: &mut Loader<'_>, reference: &Reference, report: &mut Report) -> Option<Chip> {
    report.flawless(|report| chip::read(&loader.load(Shelf::Chips, reference, report)?, report))
}

fn find_mode<'a>(chip: &'a Chip, name: Option<&str>) -> Result<&'a Mode, Problem> {
    let names: Vec<String> = chip.modes.iter().map(|mode| mode.name.camel()).collect();
    match (name, chip.modes.as_slice()) {
        (Some(name), modes) => modes.iter().find(|mode| mode.name.is(name)).ok_or_else(|| {
            FileRule::UnknownMode
                .broken(format!("{} has no mode `{name}`", chip.name), suggest(name, &names))
        }),
        (None, [only]) => Ok(only),
        (None, _) => Err(FileRule::UnknownMode.broken(
            format!("{} has several modes, and none is chosen", chip.name),
            format!("add a `panel:`, or `mode:` with one of {}", names.join(", ")),
        )),
    }
}
