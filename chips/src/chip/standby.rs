//! `standby`: the state in which the chip draws the least current.

use super::commands::Commands;
use super::model::{Command, Invocation, Role, Standby};
use super::protocol::same_byte;
use super::start::{self, unknown_value};
use crate::file_rule::FileRule;
use crate::input::mapping::{Mapping, Placed};
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node};
use crate::problem::Problem;

const KEYS: [&str; 5] = ["enter", "leave", "deaf", "loses_ram", "key_wakes"];

#[derive(Clone, Copy)]
pub enum StandbyKind {
    /// The chip has no standby.
    None,
    /// The field of the control byte that has `mask` holds `bits`.
    InControl {
        mask: u8,
        bits: u8,
    },
    Commands(Standby),
}

pub fn read(node: &Node, commands: &Commands, report: &mut Report) -> Option<StandbyKind> {
    let body = node.mapping(&KEYS, report)?;
    let enter = body.require("enter", "power_down", report)?;
    let (name, value) =
        enter.text(report).map(|text| text.split_once('.').unwrap_or((text, "")))?;
    match commands.named(name) {
        Some((_, control)) if control.role == Role::Control => {
            let is_own =
                |(key, entry): &&(&str, &Entry)| *key != "enter" && !entry.place.is_built_in();
            for (key, entry) in body.found.iter().filter(is_own) {
                report.add(&entry.place, not_for_a_field(key));
            }
            report.check(&enter.place, field_of(control, value))
        }
        _ => read_commands(&body, enter, commands, report).map(StandbyKind::Commands),
    }
}

fn read_commands(
    body: &Mapping<'_>,
    enter: &Node,
    commands: &Commands,
    report: &mut Report,
) -> Option<Standby> {
    let enter = enter.parse(|text| parse(text, commands), report)?.value;
    let parse_leave = |text: &str| match parse(text, commands)? {
        leave if leave == enter => Err(same_byte("enter", "leave")),
        leave => Ok(leave),
    };
    Some(Standby {
        enter,
        leave: body.require("leave", "power_up", report)?.parse(parse_leave, report)?.value,
        is_deaf: body.parse_or("deaf", false, scalar::flag, report)?,
        loses_ram: body.parse_or("loses_ram", false, scalar::flag, report)?,
        key_wakes: body.parse_or("key_wakes", false, scalar::flag, report)?,
    })
}

/// The driver knows these commands by their whole byte, so nothing else in them may vary.
pub fn parse(text: &str, commands: &Commands) -> Result<u8, Problem> {
    let Invocation { command, byte } = start::parse(text, commands, "enter or leave standby with")?;
    let command = &commands.list[command].value;
    let name = command.name.snake();
    let (reason, help) = if command.argument.is_some() {
        ("has two bytes", "name a command of one byte")
    } else if command.field_bits().count_ones() > u32::from(text.contains('.')) {
        (
            "has bits that vary",
            "give it no field, or one field of one bit whose value you name here",
        )
    } else if command.is_kept {
        ("is kept as a setting", "remove its `keep`: the driver keeps track of standby by itself")
    } else {
        return Ok(byte);
    };
    Err(FileRule::BadValue
        .broken(format!("`{name}` cannot enter or leave standby, as it {reason}"), help))
}

fn field_of(control: &Command, value: &str) -> Result<StandbyKind, Problem> {
    let found = control.fields.iter().find_map(|field| Some((field, field.value(value)?)));
    let (field, bits) = found.ok_or_else(|| unknown_value(value, control))?;
    if field.lit.is_some_and(|lit| lit != bits) {
        return Ok(StandbyKind::InControl { mask: field.mask, bits });
    }
    Err(FileRule::MissingKey.broken(
        format!("nothing ends the standby of the `{}` field", field.name.snake()),
        format!("give that field a `lit` value other than `{value}`"),
    ))
}

fn not_for_a_field(key: &str) -> Problem {
    FileRule::MisplacedKey.broken(
        format!("`{key}` is only for a standby that has commands of its own"),
        "remove it: the `lit` value of the control command's field ends this standby",
    )
}

/// The chip powers on in standby, so `start` must end it and must not enter it again.
pub fn check_is_left(
    standby: Standby,
    start: &Placed<Vec<Invocation>>,
    commands: &Commands,
) -> Result<(), Problem> {
    let one_byte =
        start.value.iter().filter(|it| commands.list[it.command].value.argument.is_none());
    let mut bytes = one_byte.map(|it| it.byte);
    if bytes.rfind(|&byte| byte == standby.enter || byte == standby.leave) == Some(standby.leave) {
        return Ok(());
    }
    Err(stays_in_standby())
}

pub fn stays_in_standby() -> Problem {
    FileRule::MissingKey.broken(
        "nothing powers the chip up",
        "list the command that leaves standby, such as `power_up`, in `start`",
    )
}
