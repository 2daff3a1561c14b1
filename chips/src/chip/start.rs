//! `start`: the commands that ready a chip, before its mode is set.

use super::commands::Commands;
use super::model::{Command, Invocation, Role};
use crate::file_rule::FileRule;
use crate::input::mapping::{Mapping, Placed};
use crate::input::report::Report;
use crate::names::suggest;
use crate::problem::Problem;

const MAX_START_COMMANDS: usize = 32;

/// Without the key, the list is empty and its place is that of `commands`.
pub fn read(
    file: &Mapping<'_>,
    commands: &Commands,
    report: &mut Report,
) -> Option<Placed<Vec<Placed<Invocation>>>> {
    let node = file.get("start");
    let place = node.map_or(&commands.place, |node| &node.place).clone();
    let items = node.map_or(Some(&[][..]), |node| node.list(report))?;
    report.check(&place, check_length(items.len()))?;
    let value = report.flawless(|report| {
        let parse = |text: &str| parse(text, commands, "start with");
        Some(items.iter().filter_map(|item| item.parse(parse, report)).collect())
    })?;
    Some(Placed { value, place })
}

/// Reads `normal`, or a command with values as its builder takes them: `tone.off`. `purpose` ends
/// the sentence "this is not a command to".
pub fn parse(text: &str, commands: &Commands, purpose: &str) -> Result<Invocation, Problem> {
    let mut names = text.split('.');
    let (index, command) = find(names.next().unwrap_or(text), commands, purpose)?;
    check_is_sent(command)?;
    let (mut byte, mut chosen) = (command.initial(), 0);
    for name in names {
        let (field, bits) = command.field_with(name).ok_or_else(|| unknown_value(name, command))?;
        if chosen & field.mask != 0 && byte & field.mask != bits {
            return Err(FileRule::BadValue.broken(
                format!("`{text}` gives the field `{}` two values", field.name.snake()),
                "keep one; to send the command with each value in turn, list it twice in `start`",
            ));
        }
        (byte, chosen) = (byte & !field.mask | bits, chosen | field.mask);
    }
    Ok(Invocation { command: index, byte })
}

fn check_is_sent(command: &Command) -> Result<(), Problem> {
    if command.reply_bytes.is_none() {
        return Ok(());
    }
    Err(FileRule::BadValue.broken(
        format!("`{}` has a `reply`, which the driver would not read", command.name.snake()),
        "name a command without one, and have the firmware `read` this command",
    ))
}

fn find<'a>(
    name: &str,
    commands: &'a Commands,
    purpose: &str,
) -> Result<(usize, &'a Command), Problem> {
    commands.named(name).filter(|(_, command)| command.role == Role::Extra).ok_or_else(|| {
        let usable = commands.list.iter().filter(|command| command.value.role == Role::Extra);
        let names: Vec<String> = usable.map(|command| command.value.name.snake()).collect();
        let choices = if names.is_empty() { String::new() } else { suggest(name, &names) + ". " };
        FileRule::BadValue.broken(
            format!("`{name}` is not a command to {purpose}"),
            choices + "Name `commands` that the driver does not send by itself",
        )
    })
}

pub fn unknown_value(name: &str, command: &Command) -> Problem {
    let values = command.fields.iter().flat_map(|field| &field.values);
    let names: Vec<String> = values.map(|(name, _)| name.snake()).collect();
    let help = if names.is_empty() { "give its name alone".into() } else { suggest(name, &names) };
    FileRule::BadValue
        .broken(format!("`{name}` is not a value of `{}`", command.name.snake()), help)
}

fn check_length(length: usize) -> Result<(), Problem> {
    if length <= MAX_START_COMMANDS {
        return Ok(());
    }
    let message = format!("`start` has more than {MAX_START_COMMANDS} commands");
    Err(FileRule::Limit.broken(message, "keep the ones that the chip needs"))
}
