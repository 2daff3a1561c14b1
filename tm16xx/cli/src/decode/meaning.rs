//! Names a transaction in the words of the chip's description.

use std::collections::BTreeMap;
use std::ops::Range;

use tm16xx::sim::engine::{Framing, Job, Operation, Transaction};
use tm16xx_chips::{BitField, Chip, Command, DeclaredSettings, Role};

use super::candidate::Candidate;

#[derive(Clone, Copy)]
pub struct Meaning<'a> {
    candidate: &'a Candidate,
    pub action: Action,
    /// The command byte. With a framing, the commands of the chain, if it is one.
    pub codes: &'a [u8],
    /// What follows the command or the address.
    pub data: &'a [u8],
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Action {
    /// The address may be past RAM.
    Write {
        address: u8,
    },
    KeyRead,
    /// The first half of a key read on a chip with a device address, which has no reply yet.
    KeyPointer,
    /// A command that has a `reply` in the chip's file, together with that reply.
    Query {
        command: u8,
        reply_bytes: u8,
    },
    /// Any other read.
    RamRead,
    /// The chip's device address and nothing more, as a scan of the bus sends.
    Probe,
    /// The chip has a device address, and this is not it.
    ForAnotherDevice,
    /// `first` is the first of the codes.
    Command {
        first: u8,
    },
    Unknown,
}

impl<'a> Meaning<'a> {
    pub fn new(candidate: &'a Candidate, transaction: &'a Transaction) -> Self {
        let protocol = &candidate.record.protocol;
        let has_device_address = protocol.has_device_address();
        let bytes = transaction.bytes.get(has_device_address.into()..).unwrap_or_default();
        let (codes, data) = bytes.split_at(bytes.len().min(1));
        let unknown = Self { candidate, action: Action::Unknown, codes, data };
        let action = match (codes, protocol.framing) {
            _ if transaction.is_for_another_device => Action::ForAnotherDevice,
            (&[id], Some(framing)) => return Self { codes: &[], ..unknown }.framed(id, framing),
            (&[first], None) => match unknown.action_of(first) {
                Action::KeyRead if has_device_address => Action::KeyPointer,
                // The reply is in the next transaction.
                Action::Query { .. } if has_device_address => Action::Command { first },
                action => action,
            },
            ([], None) if has_device_address => match (&transaction.bytes[..], transaction.reads) {
                (_, Some(Job::ReadKeys)) => Action::KeyRead,
                (_, Some(Job::Query { command, reply_bytes })) => {
                    Action::Query { command, reply_bytes }
                }
                ([address], _) if address & 1 == 1 => Action::RamRead,
                _ => Action::Probe,
            },
            _ => Action::Unknown,
        };
        Self { action, ..unknown }
    }

    fn action_of(self, first: u8) -> Action {
        match self.candidate.record.operation(first).map(|operation| operation.job) {
            Some(Job::ReadKeys) => Action::KeyRead,
            Some(Job::Query { command, reply_bytes }) => Action::Query { command, reply_bytes },
            Some(Job::Write { address }) => Action::Write { address },
            Some(_) => Action::Command { first },
            None => Action::Unknown,
        }
    }

    fn framed(self, id: u8, framing: Framing) -> Self {
        match *self.data {
            [first, ..] if id == framing.command_id => {
                let is_known = self.data.iter().any(|&code| self.command(code).is_some());
                let action = if is_known { Action::Command { first } } else { Action::Unknown };
                Self { action, codes: self.data, data: &[], ..self }
            }
            [address, ref data @ ..] if id == framing.write_id => {
                Self { action: Action::Write { address }, data, ..self }
            }
            _ if Some(id) == framing.read_id => Self { action: Action::RamRead, ..self },
            _ => self,
        }
    }

    /// The command that `code` starts, and the byte that holds its fields, unless that is missing.
    pub fn command(self, code: u8) -> Option<(&'a Command, Option<u8>)> {
        let Operation { byte, opcode, .. } = self.candidate.record.operation(code)?;
        let opcode = opcode?.byte;
        let command = self.candidate.chip.commands.iter().find(|it| it.opcode == opcode)?;
        Some((command, command.argument.map_or(Some(byte), |_| self.data.first().copied())))
    }

    /// Each known command that it gives, or the query that it answers.
    pub fn commands(self) -> impl Iterator<Item = (&'a Command, Option<u8>)> {
        let codes = if matches!(self.action, Action::Command { .. }) { self.codes } else { &[] };
        let query =
            if let Action::Query { command, .. } = self.action { Some(command) } else { None };
        codes.iter().copied().chain(query).filter_map(move |code| self.command(code))
    }

    /// The bits of its commands that are set, and that the chip ignores.
    pub fn spare_bits(self) -> u8 {
        self.codes.iter().fold(0, |bits, &code| bits | self.candidate.record.spare_bits(code))
    }

    /// The addresses that `data` is for.
    pub fn written(self) -> Range<usize> {
        let Action::Write { address } = self.action else { return 0..0 };
        address.into()..usize::from(address) + self.data.len()
    }

    /// The addresses that are given more than all ones or all zeros, with which drivers clear and
    /// test more RAM than there is.
    pub fn drawn(self) -> impl Iterator<Item = usize> {
        let ones = u8::MAX >> (8 - self.candidate.chip.ram.word_bits);
        let words = self.written().zip(self.data);
        words.filter(move |(_, word)| ![0, ones].contains(word)).map(|(address, _)| address)
    }

    /// The place in `chip.modes` of each mode that it sets.
    pub fn modes(self) -> impl Iterator<Item = usize> {
        let chip = &self.candidate.chip;
        self.commands().filter_map(|(command, byte)| mode_set_by(chip, command, byte?))
    }

    /// The commands of a chain are joined by `+`.
    pub fn name(self) -> String {
        let name = |&code: &u8| self.command(code).map_or("unknown".into(), |it| it.0.name.label());
        match self.action {
            Action::Write { address }
                if address < self.candidate.chip.ram.words() || self.codes.is_empty() =>
            {
                "write".into()
            }
            Action::KeyRead => "read_keys".into(),
            Action::KeyPointer => "point_at_keys".into(),
            Action::Query { command, .. } => name(&command),
            Action::RamRead => "read".into(),
            Action::Probe => "probe".into(),
            Action::ForAnotherDevice => "other_device".into(),
            Action::Write { .. } | Action::Command { .. } => {
                self.codes.iter().map(name).collect::<Vec<_>>().join("+")
            }
            Action::Unknown => "unknown".into(),
        }
    }

    pub fn fields(self) -> BTreeMap<String, String> {
        if let Action::Write { address } = self.action {
            return [("address".into(), address.to_string())].into();
        }
        let chip = &self.candidate.chip;
        let settings = self.commands().filter_map(|(command, byte)| Some((command, byte?)));
        let fields = settings.flat_map(|(command, byte)| {
            command.fields.iter().map(move |it| (it.name.label(), setting(chip, command, it, byte)))
        });
        fields.collect()
    }
}

/// The place in `chip.modes` of the mode that `command` sets, with its fields in `byte`.
fn mode_set_by(chip: &Chip, command: &Command, byte: u8) -> Option<usize> {
    chip.modes.iter().position(|mode| match mode.command {
        Some(own) => command.role == Role::Mode && byte == own,
        None => {
            command.role == Role::Control
                && byte & chip.settings.control.mode_mask == mode.control_bits
        }
    })
}

/// Brightness is given from 0 for the dimmest, however the chip codes it.
fn setting(chip: &Chip, command: &Command, field: &BitField, byte: u8) -> String {
    let (DeclaredSettings { control, dimmer, .. }, bits) = (&chip.settings, byte & field.mask);
    let has_dimming_command = chip.commands.iter().any(|it| it.role == Role::Dimming);
    let dimming_role = if has_dimming_command { Role::Dimming } else { Role::Control };
    let is = |role: Role, mask: u8| command.role == role && field.mask == mask;
    let is_mode = command.role == Role::Mode || is(Role::Control, control.mode_mask);
    let mode = mode_set_by(chip, command, byte).filter(|_| is_mode);
    let named = field.values.iter().find(|(_, value)| *value == bits);
    let level = dimmer.level(byte);
    match (mode, named, level) {
        (Some(mode), ..) => chip.modes[mode].name.camel(),
        (_, Some((name, _)), _) => name.label(),
        (.., Some(level)) if is(dimming_role, dimmer.mask) => level.to_string(),
        _ => value(byte, field.mask).to_string(),
    }
}

fn value(byte: u8, mask: u8) -> u8 {
    (byte & mask).unbounded_shr(mask.trailing_zeros())
}
