//! `standby`: the state in which the chip draws the least current.

use super::commands::Commands;
use super::model::{BitField, Command, Invocation, Role, Standby};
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

/// `has_keys` is whether the chip scans any.
pub fn read(
    node: &Node,
    commands: &Commands,
    has_keys: bool,
    report: &mut Report,
) -> Option<StandbyKind> {
    let body = node.mapping(&KEYS, report)?;
    let enter = body.require("enter", "power_down", report)?;
    let (name, value) = split(enter.text(report)?);
    match commands.named(name) {
        Some((_, control)) if control.role == Role::Control => {
            let is_own =
                |(key, entry): &&(&str, &Entry)| *key != "enter" && !entry.place.is_built_in();
            for (key, entry) in body.found.iter().filter(is_own) {
                report.add(&entry.place, not_for_a_field(key));
            }
            report.check(&enter.place, field_of(control, value))
        }
        _ => {
            let standby = read_commands(&body, enter, commands, report)?;
            if let Some(node) = body.get("key_wakes").filter(|node| !node.place.is_built_in()) {
                report.check(&node.place, check_can_wake(standby, has_keys))?;
            }
            Some(StandbyKind::Commands(standby))
        }
    }
}

/// Reads a built-in's `standby` for a file that may have changed the commands that it names. The
/// result is `Some(None)` if that file has removed the command or the value that enters standby.
pub fn read_inherited(
    node: &Node,
    commands: &Commands,
    report: &mut Report,
) -> Option<Option<StandbyKind>> {
    if let Some(kind) = read(node, commands, true, &mut Report::default()) {
        return Some(Some(kind));
    }
    let body = node.mapping(&KEYS, report)?;
    let (name, value) = split(body.get("enter")?.text(report)?);
    let Some((_, command)) = commands.named(name) else { return Some(None) };
    if command.role == Role::Control {
        return Some(renamed_in(command));
    }
    let value_count: usize = command.fields.iter().map(|field| field.values.len()).sum();
    if !value.is_empty() && command.value(value).is_none() && value_count < 2 {
        return Some(None);
    }
    for key in ["enter", "leave"] {
        let text = body.get(key)?.text(report)?;
        let Err(Problem { rule, message, help }) = parse(text, commands) else { continue };
        let problem = rule.broken(
            format!("the inherited `standby` has `{key}: {text}`, but {message}"),
            format!("{help}. Or give this file a `standby` of its own, or `standby: null`"),
        );
        let entry = commands.named(split(text).0).map(|(index, _)| &commands.entries[index]);
        return report.refuse(entry.unwrap_or(&commands.place), problem);
    }
    read(node, commands, true, report).map(Some)
}

/// The standby of a control command whose value for it has another name than in the built-in. It is
/// certain only if one field of one bit has a `lit` value, and a name for the other value.
fn renamed_in(control: &Command) -> Option<StandbyKind> {
    let darkening: Vec<&BitField> = control.fields.iter().filter(|it| it.lit.is_some()).collect();
    let &[BitField { mask, lit: Some(lit), values, .. }] = darkening.as_slice() else {
        return None;
    };
    let (mask, bits) = (*mask, lit ^ mask);
    let is_named = values.iter().any(|&(_, value)| value == bits);
    (mask.is_power_of_two() && is_named).then_some(StandbyKind::InControl { mask, bits })
}

/// The command and the value of `system.standby`. The value is empty if there is none.
fn split(text: &str) -> (&str, &str) {
    text.split_once('.').unwrap_or((text, ""))
}

fn check_can_wake(standby: Standby, has_keys: bool) -> Result<(), Problem> {
    if has_keys || !standby.key_wakes {
        return Ok(());
    }
    let help = "describe the keys under `keys`, or remove `key_wakes`";
    Err(FileRule::MisplacedKey.broken("no key can wake this chip, as it has none", help))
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
    let (field, bits) = control.field_with(value).ok_or_else(|| unknown_value(value, control))?;
    if field.value("off").is_some() {
        return Err(FileRule::BadValue.broken(
            format!("`{value}` is a value of the field that switches the display"),
            "give standby a field of its own; if the chip is only switched off, leave out `standby`",
        ));
    }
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

/// The chip powers on in standby, so `start` must end it and must not enter it again. A chip that is
/// deaf meanwhile must get each other command of `start` while it is awake.
pub fn check_start(
    standby: Standby,
    start: &Placed<Vec<Placed<Invocation>>>,
    commands: &Commands,
    report: &mut Report,
) -> Option<()> {
    let (mut is_awake, mut unheard) = (false, Vec::<&Placed<Invocation>>::new());
    for item in &start.value {
        let Invocation { command, byte } = item.value;
        let has_one_byte = commands.list[command].value.argument.is_none();
        if has_one_byte && [standby.enter, standby.leave].contains(&byte) {
            is_awake = byte == standby.leave;
        } else if is_awake {
            unheard.retain(|earlier| earlier.value.command != command);
        } else if standby.is_deaf {
            unheard.push(item);
        }
    }
    if !is_awake {
        return report.refuse(&start.place, stays_in_standby());
    }
    let Some(item) = unheard.first() else { return Some(()) };
    let name = commands.list[item.value.command].value.name.snake();
    let problem = FileRule::BadValue.broken(
        format!("the chip would ignore `{name}`, as it is still in a standby that is `deaf`"),
        "in `start`, list the command that leaves standby first",
    );
    report.refuse(&item.place, problem)
}

pub fn stays_in_standby() -> Problem {
    FileRule::MissingKey.broken(
        "nothing powers the chip up",
        "list the command that leaves standby, such as `power_up`, in `start`",
    )
}
