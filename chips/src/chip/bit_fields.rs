//! A command's `fields`: their bits, named values, levels and defaults. `numbers` adds their ranges.

use super::model::{BitField, Role};
use super::numbers;
use super::roles::Roles;
use crate::file_rule::FileRule;
use crate::input::mapping::Mapping;
use crate::input::report::Report;
use crate::input::scalar;
use crate::input::tree::{Entry, Node, Place};
use crate::names::{Name, suggest};
use crate::problem::Problem;
use crate::wiring::lists::check_not_empty;

/// Names that each generated builder already uses.
const TAKEN_METHODS: &[&str] = &["byte", "brightness"];

/// The byte that holds a command's fields.
#[derive(Clone, Copy)]
pub struct Carrier<'a> {
    pub role: Role,
    pub roles: &'a Roles,
    /// `opcode` or `argument`.
    pub key: &'static str,
    pub constant: u8,
}

impl Carrier<'_> {
    fn dims(self, field: &BitField) -> bool {
        self.roles.dims(self.role, &field.name)
    }

    /// Whether `field` holds the mode or the address, which the module's layout decides.
    fn is_set_by_layout(self, field: &BitField) -> bool {
        let is_second_byte = self.key == "argument";
        matches!(self.role, Role::Mode | Role::Address)
            || self.role == Role::Control && is_second_byte && field.name.is("mode")
    }
}

pub fn read(node: &Node, carrier: Carrier<'_>, report: &mut Report) -> Option<Vec<BitField>> {
    let (mut fields, mut places, mut own_ranges) = (Vec::new(), Vec::new(), Vec::new());
    for entry in node.entries(report)? {
        let Some((field, range)) = read_field(entry, carrier, &fields, report) else { continue };
        own_ranges.extend(range.filter(|it| !it.is_built_in()).map(|it| (fields.len(), it)));
        for (earlier, &place) in fields.iter().zip(&places) {
            // If two fields share a value's name, blame the one whose names the driver does not need.
            if keeps_its_names(&field) {
                report.check(place, check_values_differ(earlier, &field));
            } else {
                report.check(&entry.place, check_values_differ(&field, earlier));
            }
        }
        fields.push(field);
        places.push(&entry.place);
    }
    let is_dimming = fields.iter().any(|field| carrier.dims(field));
    numbers::name_setters(&mut fields, is_dimming);
    for (field, place) in own_ranges.iter().map(|(index, place)| (&fields[*index], place)) {
        report.check(place, numbers::check_has_setters(field, carrier.dims(field)));
    }
    Some(fields)
}

/// The `ignored` bits of a command that has `fields`.
pub fn read_ignored(body: &Mapping<'_>, fields: &[BitField], report: &mut Report) -> Option<u8> {
    let Some(node) = body.get("ignored") else { return Some(0) };
    let mut ignored = 0;
    for item in node.one_or_many() {
        ignored |= item.parse(parse_mask, report)?.value;
    }
    for field in fields {
        // A file may give a job to a bit that the built-in which it extends ignores.
        if !node.place.is_built_in() {
            report.check(&node.place, check_not_ignored(field, ignored))?;
        }
        ignored &= !field.mask;
    }
    Some(ignored)
}

/// Returns the field, and the place of its `range` if it has one.
fn read_field(
    entry: &Entry,
    carrier: Carrier<'_>,
    earlier: &[BitField],
    report: &mut Report,
) -> Option<(BitField, Option<Place>)> {
    let name = entry.parse_key(Name::parse, report);
    let body =
        entry.node.mapping(&["bits", "values", "range", "levels", "default", "lit"], report)?;
    let mask = body.require("bits", "0-2", report)?.parse(parse_mask, report)?;
    report.check(&mask.place, check_field_overlap(mask.value, carrier, earlier))?;
    let values = report.flawless(|report| read_values(&body, mask.value, report))?;
    let mut field = BitField {
        name: name?.value,
        mask: mask.value,
        values,
        levels: Vec::new(),
        default: 0,
        number: None,
        lit: None,
    };
    if let Some(node) = body.get("levels") {
        report.check(&node.place, check_is_brightness(&field, carrier))?;
        field.levels = read_levels(node, &field, report)?;
    }
    let value = |key: &str, text: &str, field: &BitField| {
        check_not_driven(key, field, carrier).and_then(|()| parse_value(text, field))
    };
    if let Some(node) = body.get("lit") {
        report.check(&node.place, check_is_control(carrier.role))?;
        let lit = value("lit", node.text(report)?, &field);
        // A user's file may redefine this field of a built-in. The inherited `lit` may then name no
        // value, which is not the user's mistake.
        field.lit =
            if node.place.is_built_in() { lit.ok() } else { Some(report.check(&node.place, lit)?) };
    }
    let parse = |text: &str| value("default", text, &field);
    field.default = body.parse_or("default", field.lit.unwrap_or(0), parse, report)?;
    let range = read_number(&body, &mut field, carrier, report)?;
    Some((field, range))
}

/// Makes `field` a number, if it is one. Returns the place of its `range`.
fn read_number(
    body: &Mapping<'_>,
    field: &mut BitField,
    carrier: Carrier<'_>,
    report: &mut Report,
) -> Option<Option<Place>> {
    let written = body.get("range");
    if carrier.is_set_by_layout(field) {
        return written
            .map_or(Some(None), |node| report.refuse(&node.place, set_by_driver("range", field)));
    }
    let range = numbers::read_range(body, field, report)?;
    if field.values.is_empty() || written.is_some() {
        field.number = Some(numbers::of(field, range.as_ref().map(|range| range.value.clone())));
    }
    let (Some(range), Some(number)) = (range, &field.number) else { return Some(None) };
    if carrier.dims(field) {
        // `Brightness` must keep to the range too.
        field.levels = number.bits.clone();
        let are_lit = field.levels.iter().try_for_each(|&level| check_level_is_lit(level, field));
        report.check(&range.place, are_lit)?;
    } else {
        report.check(&range.place, numbers::check_default(field))?;
    }
    Some(Some(range.place))
}

fn read_values(body: &Mapping<'_>, mask: u8, report: &mut Report) -> Option<Vec<(Name, u8)>> {
    let entries = body.get("values").map_or(Some(Vec::new()), |node| node.entries(report))?;
    let read_value = |entry: &Entry| {
        let name = entry.parse_key(|text| free_name(text, TAKEN_METHODS), report);
        let bits = entry.node.parse(|text| shift_into(mask, scalar::number(text)?), report);
        Some((name?.value, bits?.value))
    };
    Some(entries.into_iter().filter_map(read_value).collect())
}

fn read_levels(node: &Node, field: &BitField, report: &mut Report) -> Option<Vec<u8>> {
    let items = node.list(report)?;
    report.check(&node.place, check_not_empty(items.len(), "level"))?;
    let mut levels = Vec::new();
    for item in items {
        let parse = |text: &str| {
            let level = shift_into(field.mask, scalar::number(text)?)?;
            check_new_level(level, &levels)?;
            check_level_is_lit(level, field).map(|()| level)
        };
        levels.push(item.parse(parse, report)?.value);
    }
    Some(levels)
}

fn check_is_brightness(field: &BitField, carrier: Carrier<'_>) -> Result<(), Problem> {
    if carrier.dims(field) {
        return Ok(());
    }
    let message = "only the field that dims the display has `levels`";
    Err(FileRule::MisplacedKey.broken(
        message,
        "name this field as `brightness: command.field`, or give its numbers names under `values`",
    ))
}

fn check_is_control(role: Role) -> Result<(), Problem> {
    if role == Role::Control {
        return Ok(());
    }
    let message = "only a field of the `control` command has `lit`";
    Err(FileRule::MisplacedKey.broken(message, "remove it: the driver keeps track of no other"))
}

fn check_not_ignored(field: &BitField, ignored: u8) -> Result<(), Problem> {
    match field.mask & ignored {
        0 => Ok(()),
        bits => Err(FileRule::FieldOverlap.broken(
            format!(
                "bit {} is ignored, but belongs to field `{}`",
                bits.trailing_zeros(),
                field.name.snake()
            ),
            "list under `ignored` only the bits that mean nothing to the chip",
        )),
    }
}

fn check_new_level(level: u8, earlier: &[u8]) -> Result<(), Problem> {
    if !earlier.contains(&level) {
        return Ok(());
    }
    let help = "list each value once, from the dimmest to the brightest";
    Err(FileRule::LevelClash.broken("this level is already in the list", help))
}

pub fn check_level_is_lit(level: u8, field: &BitField) -> Result<(), Problem> {
    if field.value("off") != Some(level) {
        return Ok(());
    }
    Err(FileRule::LevelClash.broken(
        "a brightness level is the same value as `off`",
        "keep `levels` and `range` to the values that light the display",
    ))
}

/// The driver sets some fields itself, and would never heed their `default` or `lit`.
fn check_not_driven(key: &str, field: &BitField, carrier: Carrier<'_>) -> Result<(), Problem> {
    let has_any = |names: [&str; 2]| names.iter().any(|name| field.value(name).is_some());
    let is_set_by_driver = match carrier.role {
        _ if carrier.dims(field) => true,
        Role::Mode | Role::Address => true,
        Role::Data => has_any(["auto_increment", "fixed_address"]),
        Role::Control => field.name.is("mode") || has_any(["on", "off"]),
        Role::Dimming | Role::Extra => false,
    };
    if is_set_by_driver { Err(set_by_driver(key, field)) } else { Ok(()) }
}

fn set_by_driver(key: &str, field: &BitField) -> Problem {
    let message = format!("the driver sets the `{}` field itself", field.name.snake());
    FileRule::MisplacedKey.broken(message, format!("remove its `{key}`"))
}

fn parse_value(text: &str, field: &BitField) -> Result<u8, Problem> {
    match (field.value(text), scalar::number(text)) {
        (Some(bits), _) => Ok(bits),
        (None, Ok(number)) => shift_into(field.mask, number),
        (None, Err(problem)) if field.values.is_empty() => Err(problem),
        (None, Err(_)) => {
            let names: Vec<String> = field.values.iter().map(|(name, _)| name.snake()).collect();
            let help = format!("{}, or a number", suggest(text, &names));
            Err(FileRule::BadValue.broken(format!("`{text}` is not a value of this field"), help))
        }
    }
}

fn keeps_its_names(field: &BitField) -> bool {
    ["display", "brightness", "addressing"].iter().any(|word| field.name.snake().contains(word))
}

/// The values of all of a command's fields become methods of one type.
fn check_values_differ(blamed: &BitField, other: &BitField) -> Result<(), Problem> {
    let mut names = blamed.values.iter().map(|(name, _)| name);
    let Some(value) = names.find(|name| other.value(&name.label()).is_some()) else {
        return Ok(());
    };
    let (value, blamed, other) = (value.snake(), blamed.name.snake(), other.name.snake());
    Err(FileRule::NameCollision.broken(
        format!("the fields `{blamed}` and `{other}` both have a value `{value}`"),
        format!(
            "each value is a method of the one command, so call this one `{blamed}_{value}`, say; \
             in `control`, `on` and `off` are for the field that switches the display"
        ),
    ))
}

pub fn free_name(text: &str, taken: &[&str]) -> Result<Name, Problem> {
    let name = Name::for_function(text)?;
    if taken.iter().any(|taken| name.is(taken)) {
        return Err(FileRule::NameCollision.broken(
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
        return Err(FileRule::FieldOverflow.broken(message, "a byte has bits 0 to 7"));
    }
    Ok(bits.fold(0, |mask, bit| mask | 1 << bit))
}

/// Moves `value` to the bits of `mask`, if it fits them.
pub fn shift_into(mask: u8, value: u32) -> Result<u8, Problem> {
    let largest = mask >> mask.trailing_zeros();
    match u8::try_from(value) {
        Ok(value) if value <= largest => Ok(value << mask.trailing_zeros()),
        _ => Err(FileRule::FieldOverflow.broken(
            format!("{value} does not fit a field of {} bit(s)", mask.count_ones()),
            format!("use a value up to {largest}, or widen the field's `bits`"),
        )),
    }
}

fn check_field_overlap(
    mask: u8,
    carrier: Carrier<'_>,
    earlier: &[BitField],
) -> Result<(), Problem> {
    let Carrier { key, constant, .. } = carrier;
    let (other, bits) = match earlier.iter().find(|field| field.mask & mask != 0) {
        Some(field) => (format!("field `{}`", field.name.snake()), field.mask),
        None if constant & mask != 0 => (format!("the {key} {constant:#04X}"), constant),
        None => return Ok(()),
    };
    Err(FileRule::FieldOverlap.broken(
        format!("bit {} also belongs to {other}", (bits & mask).trailing_zeros()),
        format!("give each bit to one field, and leave it 0 in the {key}"),
    ))
}
