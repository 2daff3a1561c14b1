//! Finds, among the commands, the bytes that write RAM and choose the mode.

use super::commands::{Commands, INHERIT};
use super::first_bytes;
use super::model::{BitField, Command, Framing, Role, WriteCommands};
use super::modes::Selector;
use crate::file_rule::FileRule;
use crate::input::report::Report;
use crate::problem::Problem;

/// `addresses` holds all that the address command can reach, which may be more than RAM has.
pub fn derive(
    commands: &Commands,
    framing: Option<Framing>,
    report: &mut Report,
) -> Option<WriteCommands> {
    let data = commands.find(Role::Data);
    let addressing = data.map(|data| report.check(&data.place, addressing(&data.value)));
    let address_field = match commands.find(Role::Address) {
        Some(address) => report
            .check(&address.place, only_field(&address.value, "address"))
            .map(|mask| Some((address.value.opcode, mask))),
        None if commands.codes.is_empty() && framing.is_none() => {
            report.refuse(&commands.place, missing("`commands`", "address"))
        }
        None => Some(None),
    }?;
    let (auto_increment, fixed_address) = addressing.unwrap_or(Some((None, None)))?;
    let addresses = match (address_field, framing) {
        (Some((opcode, mask)), _) => {
            BitField::every_value(mask).iter().map(|bits| opcode | bits).collect()
        }
        (None, Some(framing)) => (0..=u8::MAX >> (8 - framing.address_bits)).collect(),
        (None, None) => commands.codes.clone(),
    };
    let data_group = first_bytes::data_group(&commands.list, &commands.codes);
    Some(WriteCommands {
        framing,
        auto_increment,
        fixed_address,
        data_group,
        addresses,
        address_field,
    })
}

/// Where the chip takes a mode's code: in a command of its own, in the control byte, or nowhere.
pub fn selector(commands: &Commands, report: &mut Report) -> Option<Selector> {
    let mode = commands.find(Role::Mode).map(|mode| {
        let mask = report.check(&mode.place, only_field(&mode.value, "mode"))?;
        Some(Selector::Command { opcode: mode.value.opcode, mask })
    });
    let mask = commands.find(Role::Control).map_or(Some(0), |control| {
        report.check(&control.place, mode_field(&control.value, mode.is_some()))
    })?;
    mode.unwrap_or(Some(if mask == 0 { Selector::Nowhere } else { Selector::Control { mask } }))
}

pub fn missing(owner: &str, key: &str) -> Problem {
    FileRule::MissingKey.broken(
        format!("{owner} has no `{key}`, which the driver needs"),
        format!("add it, or {INHERIT}"),
    )
}

/// The mode and address commands carry a number and nothing else.
fn only_field(command: &Command, name: &str) -> Result<u8, Problem> {
    match command.fields.as_slice() {
        [BitField { mask, values, .. }] if command.field(name).is_some() && values.is_empty() => {
            Ok(*mask)
        }
        _ => Err(FileRule::BadValue.broken(
            format!("the `{name}` command must have exactly one field, `{name}`, without `values`"),
            "put any constant bits in the opcode",
        )),
    }
}

/// The data command for bursts and for single bytes. With one way of addressing, there is no field.
fn addressing(data: &Command) -> Result<(Option<u8>, Option<u8>), Problem> {
    let byte = |name: &str| data.value(name).map(|bits| data.initial() | bits);
    match (byte("auto_increment"), byte("fixed_address")) {
        (None, Some(_)) => Err(missing("the `data` command", "auto_increment")),
        (None, None) => Ok((Some(data.initial()), None)),
        (auto, fixed) if auto == fixed => Err(same_byte("auto_increment", "fixed_address")),
        both => Ok(both),
    }
}

/// The bits of the control byte that choose the mode, or 0. In a one-byte command, a field called
/// `mode` is a field like any other.
fn mode_field(control: &Command, has_mode_command: bool) -> Result<u8, Problem> {
    match control.field("mode").filter(|_| control.argument.is_some()) {
        None => Ok(0),
        Some(_) if has_mode_command => Err(FileRule::ModeCodeCollision.broken(
            "both a `mode` command and a `mode` field of `control` choose the mode",
            "keep one; `mode: null` removes the one that is inherited",
        )),
        Some(field) if !field.values.is_empty() => Err(FileRule::MisplacedKey.broken(
            "the `mode` field has `values`, but the driver fills it with each mode's `code`",
            "remove them, and give the codes under `modes`",
        )),
        Some(field) => Ok(field.mask),
    }
}

pub fn same_byte(first: &str, second: &str) -> Problem {
    let message = format!("`{first}` and `{second}` are the same byte");
    FileRule::OpcodeCollision.broken(message, "give them different values")
}
