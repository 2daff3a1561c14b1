//! `commands`: opcodes, bit fields and named values.

use super::model::{Command, Field, Role};
use crate::input::fields::{Fields, Placed};
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node};
use crate::names::Name;
use crate::problem::Problem;
use crate::rule::Rule;

/// Names that the generated `cmd` module, or each builder in it, already uses.
const TAKEN_TYPES: &[&str] = &["any_address"];
const TAKEN_METHODS: &[&str] = &["byte", "brightness"];

/// The usual way out when part of a command is missing.
pub const INHERIT: &str = "inherit it with `extends: TM16xx`";

pub fn read(file: &Fields<'_>, report: &mut Report) -> Option<Placed<Vec<Placed<Command>>>> {
    let node = file.require_or("commands", "{ ... }", INHERIT, report)?;
    let mut commands: Vec<Placed<Command>> = Vec::new();
    for entry in node.entries(report)? {
        let Some(command) = report.flawless(|report| read_command(entry, report)) else {
            continue;
        };
        let Command { name, opcode, .. } = &command.value;
        let bits = command.value.field_bits();
        if report
            .check(&command.place, check_opcode(&commands, &name.snake(), *opcode, bits))
            .is_some()
        {
            commands.push(command);
        }
    }
    Some(Placed { value: commands, place: node.place.clone() })
}

fn read_command(entry: &Entry, report: &mut Report) -> Option<Placed<Command>> {
    let name = entry.parse_key(|text| free_name(text, TAKEN_TYPES, &[]), report);
    let body = entry.node.fields(&["opcode", "fields"], report)?;
    let opcode = body
        .require_or("opcode", "0x40", INHERIT, report)
        .and_then(|n| n.parse(scalar::byte, report));
    let mut fields = Vec::new();
    for entry in body.get("fields").and_then(|node| node.entries(report)).unwrap_or_default() {
        let opcode = opcode.as_ref().map_or(0, |opcode| opcode.value);
        fields.extend(read_field(entry, opcode, &fields, report));
    }
    let (name, opcode) = (name?.value, opcode?);
    let roles = [
        ("mode", Role::Mode),
        ("data", Role::Data),
        ("control", Role::Control),
        ("address", Role::Address),
    ];
    let role = roles.iter().find(|(key, _)| name.is(key)).map_or(Role::Extra, |&(_, role)| role);
    Some(Placed {
        value: Command { name, role, opcode: opcode.value, fields },
        place: opcode.place,
    })
}

fn read_field(entry: &Entry, opcode: u8, earlier: &[Field], report: &mut Report) -> Option<Field> {
    let name = entry.parse_key(Name::parse, report);
    let body = entry.node.fields(&["bits", "values"], report)?;
    let mask = body.require("bits", "0-2", report)?.parse(parse_mask, report)?;
    report.check(&mask.place, check_field_overlap(mask.value, opcode, earlier))?;
    let values = body.get("values").and_then(|node| read_values(node, mask.value, earlier, report));
    Some(Field { name: name?.value, mask: mask.value, values: values.unwrap_or_default() })
}

fn read_values(
    node: &Node,
    mask: u8,
    earlier: &[Field],
    report: &mut Report,
) -> Option<Vec<(Name, u8)>> {
    let entries = node.entries(report)?;
    let read_value = |entry: &Entry| {
        let name = entry.parse_key(|text| free_name(text, TAKEN_METHODS, earlier), report);
        let bits = entry.node.parse(|text| shift_into(mask, scalar::number(text)?), report);
        Some((name?.value, bits?.value))
    };
    Some(entries.into_iter().filter_map(read_value).collect())
}

/// The values of all of a command's fields become methods of one type.
fn free_name(text: &str, taken: &[&str], fields: &[Field]) -> Result<Name, Problem> {
    let name = Name::for_function(text)?;
    let mut values = fields.iter().flat_map(|field| &field.values);
    if taken.iter().any(|taken| name.is(taken)) || values.any(|(other, _)| other.is(text)) {
        return Err(Rule::NameCollision.broken(
            format!("`{text}` would become `{}`, which is already in use", name.snake()),
            "choose another name",
        ));
    }
    Ok(name)
}

fn parse_mask(text: &str) -> Result<u8, Problem> {
    let bits = scalar::range(text, |end| scalar::byte(end.trim_start_matches(['B', 'b'])))?;
    if *bits.end() > 7 {
        let message = format!("bit {} is outside the command byte", bits.end());
        return Err(Rule::FieldOverflow.broken(message, "a byte has bits 0 to 7"));
    }
    Ok(bits.fold(0, |mask, bit| mask | 1 << bit))
}

/// Moves `value` to the bits of `mask`, if it fits them.
pub fn shift_into(mask: u8, value: u32) -> Result<u8, Problem> {
    let largest = mask >> mask.trailing_zeros();
    match u8::try_from(value) {
        Ok(value) if value <= largest => Ok(value << mask.trailing_zeros()),
        _ => Err(Rule::FieldOverflow.broken(
            format!("{value} does not fit a field of {} bit(s)", mask.count_ones()),
            format!("use a value up to {largest}, or widen the field's `bits`"),
        )),
    }
}

fn check_field_overlap(mask: u8, opcode: u8, earlier: &[Field]) -> Result<(), Problem> {
    let (other, bits) = match earlier.iter().find(|field| field.mask & mask != 0) {
        Some(field) => (format!("field `{}`", field.name.snake()), field.mask),
        None if opcode & mask != 0 => (format!("the opcode {opcode:#04X}"), opcode),
        None => return Ok(()),
    };
    Err(Rule::FieldOverlap.broken(
        format!("bit {} also belongs to {other}", (bits & mask).trailing_zeros()),
        "give each bit to one field, and leave it 0 in the opcode",
    ))
}

/// Two commands collide if they agree on every bit that neither can vary.
pub fn check_opcode(
    others: &[Placed<Command>],
    name: &str,
    opcode: u8,
    field_bits: u8,
) -> Result<(), Problem> {
    let collides =
        |other: &&Command| (other.opcode ^ opcode) & !(other.field_bits() | field_bits) == 0;
    others.iter().map(|other| &other.value).find(collides).map_or(Ok(()), |other| {
        Err(Rule::OpcodeCollision.broken(
            format!(
                "`{name}` and `{}` can both be the byte {:#04X}",
                other.name.snake(),
                opcode | other.opcode
            ),
            "change an opcode, or narrow a field, so that the chip can tell them apart",
        ))
    })
}
