//! `commands`: the bytes that start a transaction.

use tm16xx_records::MAX_REPLY_BYTES;

use super::bit_fields::{self, Carrier, free_name};
use super::bus::{self, check_key_fits, check_read_bit, check_write_bit};
use super::first_bytes::{self, Claim, Effect};
use super::framing::not_with_framing;
use super::model::{Bus, Command, Role};
use super::roles::{self, Roles};
use crate::file_rule::FileRule;
use crate::input::mapping::{Mapping, Placed};
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node, Place};
use crate::problem::Problem;
use crate::wiring::lists::check_not_empty;

/// Names that the generated `cmd` module already uses.
const TAKEN_TYPES: &[&str] = &["any_address"];
const KEYS: [&str; 8] =
    ["opcode", "argument", "fields", "ignored", "codes", "keep", "blanks", "reply"];

/// The help for a file in which part of a command is missing.
pub const INHERIT: &str = "inherit it with `extends: TM16xx`";

pub struct Commands {
    pub list: Vec<Placed<Command>>,
    /// The address command's `codes`; empty if it has an opcode instead.
    pub codes: Vec<u8>,
    /// The mode command's `blanks`, if the file gives that key.
    pub mode_blanks: Option<bool>,
    pub roles: Roles,
    /// Where each command of `list` is named, in the last file that changes it.
    pub entries: Vec<Place>,
    /// The first bytes that are taken.
    pub claims: Vec<Claim>,
    pub place: Place,
    is_framed: bool,
}

pub fn read(file: &Mapping<'_>, bus: Option<Bus>, report: &mut Report) -> Option<Commands> {
    let node = file.require_or("commands", "{ ... }", INHERIT, report)?;
    let (place, is_framed) = (node.place.clone(), file.get("framing").is_some());
    let mut commands = Commands {
        list: Vec::new(),
        codes: Vec::new(),
        mode_blanks: None,
        roles: roles::read(file, report)?,
        entries: Vec::new(),
        claims: Vec::new(),
        place,
        is_framed,
    };
    let bus = bus::for_commands(file, bus);
    for entry in node.entries(report)? {
        report.flawless(|report| commands.read_entry(entry, bus, report));
    }
    Some(commands)
}

impl Commands {
    pub fn find(&self, role: Role) -> Option<&Placed<Command>> {
        self.list.iter().find(|command| command.value.role == role)
    }

    /// The command called `name`, with its place in the list.
    pub fn named(&self, name: &str) -> Option<(usize, &Command)> {
        self.list.iter().map(|it| &it.value).enumerate().find(|(_, it)| it.name.is(name))
    }

    pub fn has_query(&self) -> bool {
        self.list.iter().any(|command| command.value.reply_bytes.is_some())
    }

    fn read_entry(&mut self, entry: &Entry, bus: Option<Bus>, report: &mut Report) -> Option<()> {
        let role = self.roles.of(&entry.key);
        let body = entry.node.mapping(&KEYS, report)?;
        if self.is_framed {
            report.check(&entry.place, check_can_be_framed(role, &body))?;
        }
        if let Some(node) = body.get("argument") {
            report.check(&node.place, check_takes_argument(role))?;
        }
        if let Some(node) = body.get("keep") {
            report.check(&node.place, check_takes_keep(role))?;
        }
        if let Some(node) = body.get("reply") {
            report.check(&node.place, check_takes_reply(role, &body, bus))?;
        }
        if let Some(node) = body.get("blanks") {
            report.check(&node.place, check_takes_blanks(role))?;
            self.mode_blanks = Some(node.parse(scalar::flag, report)?.value);
        }
        if let Some(node) = body.get("codes") {
            report.check(&node.place, check_takes_codes(role, &body))?;
            if let Some(node) = body.get("ignored").filter(|node| !node.place.is_built_in()) {
                let message = "an address that is given by `codes` has no `ignored` bits";
                let help = "remove this, or give the command an `opcode`";
                report.add(&node.place, FileRule::MisplacedKey.broken(message, help));
            }
            return self.read_codes(node, bus, report);
        }
        let command = report.flawless(|report| read_command(entry, &self.roles, &body, report))?;
        report.check(&command.place, check_direction(&command.value, bus))?;
        self.claim(Claim::of(&command, body.get("ignored").map(|node| &node.place)), report)?;
        self.list.push(command);
        self.entries.push(entry.place.clone());
        Some(())
    }

    fn read_codes(&mut self, node: &Node, bus: Option<Bus>, report: &mut Report) -> Option<()> {
        let items = node.list(report)?;
        for item in items {
            let name = format!("address {}", self.codes.len());
            let code = item.parse(scalar::byte, report)?;
            report.check(&code.place, check_write_bit(bus, &name, code.value))?;
            self.claim(Claim::of_byte(name, &code, Effect::Lasting), report)?;
            self.codes.push(code.value);
        }
        report.check(&node.place, check_not_empty(items.len(), "code"))
    }

    fn claim(&mut self, claim: Claim, report: &mut Report) -> Option<()> {
        first_bytes::check(&claim, &self.claims, report)?;
        self.claims.push(claim);
        Some(())
    }
}

fn read_command(
    entry: &Entry,
    roles: &Roles,
    body: &Mapping<'_>,
    report: &mut Report,
) -> Option<Placed<Command>> {
    let role = roles.of(&entry.key);
    let name = entry.parse_key(|text| free_name(text, TAKEN_TYPES), report);
    let opcode = body
        .require_or("opcode", "0x40", INHERIT, report)
        .and_then(|node| node.parse(scalar::byte, report));
    let argument = body.parse_or("argument", None, |text| scalar::byte(text).map(Some), report)?;
    let (key, constant) = match argument {
        Some(argument) => ("argument", argument),
        None => ("opcode", opcode.as_ref().map_or(0, |opcode| opcode.value)),
    };
    let carrier = Carrier { role, roles, key, constant };
    let fields = body
        .get("fields")
        .map_or(Some(Vec::new()), |node| bit_fields::read(node, carrier, report))?;
    let ignored = bit_fields::read_ignored(body, &fields, report)?;
    let is_always_kept = matches!(role, Role::Control | Role::Dimming);
    let is_kept = body.parse_or("keep", is_always_kept, scalar::flag, report)?;
    let reply_bytes =
        body.parse_or("reply", None, |text| parse_reply_length(text).map(Some), report)?;
    let (Placed { value: opcode, place }, name) = (opcode?, name?.value);
    let value = Command { name, role, opcode, argument, fields, ignored, is_kept, reply_bytes };
    Some(Placed { value, place })
}

pub fn parse_reply_length(text: &str) -> Result<u8, Problem> {
    scalar::number_in(text, 1..=MAX_REPLY_BYTES as u8)
}

/// On I²C, bit 0 of the first byte says which way the rest of the transaction goes.
fn check_direction(command: &Command, bus: Option<Bus>) -> Result<(), Problem> {
    let bytes = command.first_bytes();
    match command.reply_bytes {
        Some(_) => check_read_bit(bus, bytes.bits),
        None => check_write_bit(bus, &command.name.snake(), bytes.bits | !bytes.mask),
    }
}

fn check_can_be_framed(role: Role, body: &Mapping<'_>) -> Result<(), Problem> {
    let (key, reason) = match role {
        Role::Data => ("data", "there is one way of writing"),
        Role::Address => ("address", "the address is a part of each write"),
        _ if body.get("argument").is_some() => ("argument", "a command has eight bits"),
        _ if body.get("reply").is_some() => ("reply", "the driver cannot read"),
        _ => return Ok(()),
    };
    Err(not_with_framing(key, reason))
}

fn check_takes_argument(role: Role) -> Result<(), Problem> {
    match role {
        Role::Control | Role::Dimming | Role::Extra => Ok(()),
        Role::Mode | Role::Data | Role::Address => Err(FileRule::MisplacedKey.broken(
            "the driver sends the `mode`, `data` and `address` commands as one byte",
            "remove `argument`; a mode that is chosen in a second byte is a `mode` field of the \
             `control` command",
        )),
    }
}

fn check_takes_keep(role: Role) -> Result<(), Problem> {
    if role == Role::Extra {
        return Ok(());
    }
    let message = "the driver already keeps track of this command";
    Err(FileRule::MisplacedKey.broken(message, "remove `keep`"))
}

fn check_takes_reply(role: Role, body: &Mapping<'_>, bus: Option<Bus>) -> Result<(), Problem> {
    bus.map_or(Ok(()), |bus| check_key_fits("reply", bus, bus != Bus::Uart))?;
    let is_kept = body.get("keep").is_some_and(|node| {
        node.parse(scalar::flag, &mut Report::default()).is_some_and(|flag| flag.value)
    });
    let (message, help) = if role != Role::Extra {
        ("the driver sends this command itself, and reads no reply", "remove `reply`")
    } else if body.get("argument").is_some() {
        ("a command with a `reply` has one byte", "remove `argument`, or remove `reply`")
    } else if is_kept {
        ("a command with a `reply` is not a setting", "remove `keep`, or remove `reply`")
    } else {
        return Ok(());
    };
    Err(FileRule::MisplacedKey.broken(message, help))
}

fn check_takes_blanks(role: Role) -> Result<(), Problem> {
    if role == Role::Mode {
        return Ok(());
    }
    Err(FileRule::MisplacedKey.broken("only the `mode` command has `blanks`", "remove it"))
}

fn check_takes_codes(role: Role, body: &Mapping<'_>) -> Result<(), Problem> {
    if role != Role::Address {
        let message = "only the `address` command has `codes`";
        return Err(FileRule::MisplacedKey.broken(message, "give this command an `opcode`"));
    }
    if body.get("opcode").or(body.get("fields")).is_some() {
        return Err(FileRule::MisplacedKey.broken(
            "`codes` takes the place of `opcode` and `fields`",
            "keep one form, and remove each inherited key of the other with `null`",
        ));
    }
    Ok(())
}
