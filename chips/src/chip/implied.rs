//! What a file with `framing` means if it leaves out `blanks`, `standby` or `bias`. Released files
//! got an LCD's behaviour from `framing` alone. Nothing outside this file takes
//! `framing` to say more than how bits are sent.

use super::commands::Commands;
use super::model::{Invocation, Pin, Standby, WriteCommands, has_commons};
use super::standby::{self, StandbyKind};
use crate::problem::Problem;

pub fn is_lcd(protocol: &WriteCommands, pins: &[Pin]) -> bool {
    protocol.framing.is_some() && has_commons(pins)
}

pub fn mode_blanks(protocol: &WriteCommands) -> bool {
    protocol.framing.is_none()
}

/// With `framing`, commands called `power_down` and `power_up` are the standby.
pub fn standby(
    protocol: &WriteCommands,
    commands: &Commands,
    start: &[Invocation],
) -> Result<StandbyKind, Problem> {
    let place = |name: &str| commands.named(name).filter(|_| protocol.framing.is_some());
    let is_started = |(index, _): (usize, _)| start.iter().any(|it| it.command == index);
    match (place("power_down"), place("power_up").map(is_started)) {
        (None, None | Some(true)) => return Ok(StandbyKind::None),
        (Some(_), Some(true)) => {}
        _ => return Err(standby::stays_in_standby()),
    }
    Ok(StandbyKind::Commands(Standby {
        enter: standby::parse("power_down", commands)?,
        leave: standby::parse("power_up", commands)?,
        is_deaf: false,
        loses_ram: true,
        key_wakes: false,
    }))
}
