//! Names a transaction in the words of the chip's description.

use std::collections::BTreeMap;

use tm16xx_chips::{Chip, Command, Field, Role};

pub enum Meaning<'a> {
    Write {
        address: usize,
    },
    KeyRead,
    /// `settings` is the byte that holds its fields, unless that is missing.
    Command {
        command: &'a Command,
        settings: Option<u8>,
    },
    Unknown,
}

pub fn meaning<'a>(chip: &'a Chip, bytes: &[u8]) -> Meaning<'a> {
    let Some(&first) = bytes.first() else { return Meaning::Unknown };
    if chip.keys.as_ref().is_some_and(|scan| scan.command == first) {
        return Meaning::KeyRead;
    }
    if let Some(address) = chip.protocol.addresses.iter().position(|&code| code == first) {
        return Meaning::Write { address };
    }
    chip.commands.iter().find(|it| it.starts_with(first)).map_or(Meaning::Unknown, |command| {
        let settings = bytes.get(usize::from(command.argument.is_some())).copied();
        Meaning::Command { command, settings }
    })
}

pub fn is_control(chip: &Chip, byte: u8) -> bool {
    chip.commands.iter().any(|command| command.role == Role::Control && command.starts_with(byte))
}

impl Meaning<'_> {
    pub fn name(&self) -> String {
        match self {
            Self::Write { .. } => "write".into(),
            Self::KeyRead => "read_keys".into(),
            Self::Command { command, .. } => command.name.label(),
            Self::Unknown => "unknown".into(),
        }
    }

    pub fn fields(&self, chip: &Chip) -> BTreeMap<String, String> {
        match *self {
            Self::Write { address } => [("address".into(), address.to_string())].into(),
            Self::Command { command, settings: Some(byte) } => (command.fields.iter())
                .map(|field| (field.name.label(), setting(chip, command, field, byte)))
                .collect(),
            _ => BTreeMap::new(),
        }
    }
}

/// Brightness is given from 0 for the dimmest, however the chip codes it.
fn setting(chip: &Chip, command: &Command, field: &Field, byte: u8) -> String {
    let (protocol, bits) = (&chip.protocol, byte & field.mask);
    let is_control = |mask: u8| command.role == Role::Control && field.mask == mask;
    let mode = chip.modes.iter().find(|mode| match command.role {
        Role::Mode => mode.command == Some(byte),
        _ => is_control(protocol.mode_mask) && mode.control_bits == bits,
    });
    let named = field.values.iter().find(|(_, value)| *value == bits);
    let level = protocol.levels.iter().position(|&level| level == bits);
    match (mode, named, level) {
        (Some(mode), ..) => mode.name.camel(),
        (_, Some((name, _)), _) => name.label(),
        (.., Some(level)) if is_control(protocol.brightness_mask) => level.to_string(),
        _ => bits.unbounded_shr(field.mask.trailing_zeros()).to_string(),
    }
}
