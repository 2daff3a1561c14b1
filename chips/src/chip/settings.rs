//! Gathers what the chip latches, and how it is started, from the keys that say so.

use tm16xx_records::MAX_SLOTS;

use super::commands::Commands;
use super::model::{Control, DeclaredSettings, Dimmer, Invocation, WriteCommands};
use super::standby::{self, StandbyKind};
use super::{first_bytes, implied, start};
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::problem::Problem;

pub fn read(
    file: &Mapping<'_>,
    commands: &Commands,
    protocol: &WriteCommands,
    (mut control, dimmer): (Control, Dimmer),
    control_first: bool,
    report: &mut Report,
) -> Option<DeclaredSettings> {
    let start = start::read(file, commands, report)?;
    report.check(&commands.place, check_slot_count(start.value.len(), commands))?;
    let invocations: Vec<Invocation> = start.value.iter().map(|item| item.value).collect();
    let has_keys = file.get("keys").is_some();
    let stated = report.flawless(|report| match file.get("standby") {
        Some(node) if node.place.is_built_in() => standby::read_inherited(node, commands, report),
        Some(node) => standby::read(node, commands, has_keys, report).map(Some),
        None => Some(None),
    })?;
    let kind = stated.or_else(|| {
        report.check(&start.place, implied::standby(protocol, commands, &invocations))
    })?;
    let mut standby = None;
    match kind {
        StandbyKind::None => {}
        StandbyKind::InControl { mask, bits } => control.asleep = control.awake & !mask | bits,
        StandbyKind::Commands(commanded) => {
            for byte in [commanded.enter, commanded.leave] {
                first_bytes::check_as_lasting(byte, &commands.claims, report)?;
            }
            standby::check_start(commanded, &start, commands, report)?;
            standby = Some(commanded);
        }
    }
    let mode_blanks = commands.mode_blanks.unwrap_or(implied::mode_blanks(protocol));
    Some(DeclaredSettings {
        start: invocations,
        control_first,
        mode_blanks,
        control,
        dimmer,
        standby,
    })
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
