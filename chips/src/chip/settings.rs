//! Gathers what the chip latches, and how it is started, from the keys that say so.

use tm16xx_records::MAX_SLOTS;

use super::commands::Commands;
use super::model::{Control, Dimmer, Protocol, Settings};
use super::standby::{self, StandbyKind};
use super::{implied, start};
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::tree::Node;
use crate::problem::Problem;

pub fn read(
    file: &Mapping<'_>,
    commands: &Commands,
    protocol: &Protocol,
    (mut control, dimmer): (Control, Dimmer),
    control_first: bool,
    report: &mut Report,
) -> Option<Settings> {
    let start = start::read(file, commands, report)?;
    report.check(&commands.place, check_slot_count(start.value.len(), commands))?;
    let kind = match file.get("standby").filter(|node| applies(node, commands)) {
        Some(node) => report.flawless(|report| standby::read(node, commands, report))?,
        None => report.check(&start.place, implied::standby(protocol, commands, &start.value))?,
    };
    let mut standby = None;
    match kind {
        StandbyKind::None => {}
        StandbyKind::InControl { mask, bits } => control.asleep = control.awake & !mask | bits,
        StandbyKind::Commands(commanded) => {
            report.check(&start.place, standby::check_is_left(commanded, &start, commands))?;
            standby = Some(commanded);
        }
    }
    let mode_blanks = commands.mode_blanks.unwrap_or(implied::mode_blanks(protocol));
    Some(Settings { start: start.value, control_first, mode_blanks, control, dimmer, standby })
}

/// Whether to read `standby`. A user's file may remove or redefine a command that an inherited
/// `standby` names. That is not the user's mistake, so the inherited key is then dropped.
fn applies(standby: &Node, commands: &Commands) -> bool {
    !standby.place.is_built_in()
        || standby::read(standby, commands, &mut Report::default()).is_some()
}

fn check_slot_count(start: usize, commands: &Commands) -> Result<(), Problem> {
    // The mode and the standby may take a slot each too.
    let room = MAX_SLOTS - 2;
    if start + commands.list.iter().filter(|command| command.value.is_kept).count() <= room {
        return Ok(());
    }
    let message = format!("there are more than {room} commands in `start` and kept commands");
    Err(FileRule::Limit.broken(message, "keep the ones that the chip needs"))
}
