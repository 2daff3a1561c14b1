//! Fields that firmware sets to a number: their `range`, and the names of their setters.

use std::ops::RangeInclusive;

use super::model::{BitField, Number};
use crate::file_rule::FileRule;
use crate::input::mapping::{Mapping, Placed};
use crate::input::report::Report;
use crate::input::scalar;
use crate::problem::Problem;

/// The methods that every builder has, of its own or through a trait. A setter must not hide one.
const BUILDER_METHODS: &[&str] = &[
    "action",
    "borrow",
    "borrow_mut",
    "byte",
    "clone",
    "clone_from",
    "clone_into",
    "eq",
    "fmt",
    "format",
    "from",
    "hash",
    "into",
    "ne",
    "to_owned",
    "try_from",
    "try_into",
    "type_id",
];

/// The `range` of the field in `body`, if it has one that applies.
///
/// A built-in's range describes the built-in's field. If a user's file changes that field, the range
/// only says that the field is a number.
pub fn read_range(
    body: &Mapping<'_>,
    field: &BitField,
    report: &mut Report,
) -> Option<Option<Placed<RangeInclusive<u8>>>> {
    let applies = |is_inherited: bool| !is_inherited || body.place.is_built_in();
    let Some(node) = body.get("range").filter(|node| applies(node.place.is_built_in())) else {
        return Some(None);
    };
    let parse = |text: &str| {
        let range = scalar::range(text, scalar::byte)?;
        check_is_range(text)?;
        check_range(&range, field).map(|()| range)
    };
    node.parse(parse, report).map(Some)
}

/// The numbers of `field`, whose setters have no names yet. A field with `levels` is set to a
/// place in that list, so that a higher number is always brighter.
pub fn of(field: &BitField, range: Option<RangeInclusive<u8>>) -> Number {
    let range = range.unwrap_or(0..=largest(field));
    let all = match field.levels.as_slice() {
        [] => BitField::every_value(field.mask),
        levels => levels.to_vec(),
    };
    let bits = range.clone().filter_map(|number| all.get(usize::from(number)).copied()).collect();
    Number { range, bits, setter: None, try_setter: None }
}

/// Names the setters of one command's numbers. Files were released before numbers had setters, so
/// a setter whose name is taken is left out. `is_dimming` is whether the builder has `brightness`.
pub fn name_setters(fields: &mut [BitField], is_dimming: bool) {
    let values = fields.iter().flat_map(|field| &field.values).map(|(name, _)| name.snake());
    let own = BUILDER_METHODS.iter().copied().chain(is_dimming.then_some("brightness"));
    let mut taken: Vec<String> = values.chain(own.map(String::from)).collect();
    let mut claim = |name: String| {
        let is_free = !taken.contains(&name);
        taken.push(name.clone());
        is_free.then_some(name)
    };
    for BitField { name, number, .. } in fields.iter_mut() {
        if let Some(number) = number {
            number.setter = name.method().and_then(&mut claim);
        }
    }
    for BitField { name, number, .. } in fields {
        if let Some(number) = number {
            number.try_setter = claim(format!("try_{}", name.label()));
        }
    }
}

/// A file that gives a `range` asks for the setters, so there a taken name is a mistake. The method
/// `brightness` of the field that `dims` is a setter already.
pub fn check_has_setters(field: &BitField, dims: bool) -> Result<(), Problem> {
    let taken = match &field.number {
        Some(Number { setter: None, .. }) if !(dims && field.name.is("brightness")) => {
            field.name.snake()
        }
        Some(Number { try_setter: None, .. }) => format!("try_{}", field.name.label()),
        _ => return Ok(()),
    };
    Err(FileRule::NameCollision.broken(
        format!("`range` gives this field a method `{taken}`, but that name is already in use"),
        "rename the field, or the value that has this name",
    ))
}

/// A builder starts at the field's default, so that must be a number in range or a named value.
pub fn check_default(field: &BitField) -> Result<(), Problem> {
    let Some(Number { range, bits, .. }) = &field.number else { return Ok(()) };
    if bits.contains(&field.default) || field.values.iter().any(|(_, it)| *it == field.default) {
        return Ok(());
    }
    let default = field.default >> field.mask.trailing_zeros();
    Err(FileRule::BadValue.broken(
        format!("the field starts at {default}, which is outside this range"),
        format!("give the field a `default` from {} to {}", range.start(), range.end()),
    ))
}

fn largest(field: &BitField) -> u8 {
    match field.levels.len() {
        0 => field.mask >> field.mask.trailing_zeros(),
        levels => (levels - 1) as u8,
    }
}

/// A lone number could mean a count, a maximum or the only value.
fn check_is_range(text: &str) -> Result<(), Problem> {
    if text.contains(scalar::RANGE_MARKS) {
        return Ok(());
    }
    let help = format!("give the lowest number and the highest, as in `0-{text}`");
    Err(FileRule::BadValue.broken(format!("`{text}` is not a range"), help))
}

fn check_range(range: &RangeInclusive<u8>, field: &BitField) -> Result<(), Problem> {
    let (end, largest) = (*range.end(), largest(field));
    if !field.levels.is_empty() && *range != (0..=largest) {
        return Err(FileRule::LevelClash.broken(
            "the numbers of a field with `levels` count those levels, from 0 for the dimmest",
            format!("write `range: 0-{largest}`; to leave a level out, remove it from `levels`"),
        ));
    }
    if end > largest {
        return Err(FileRule::FieldOverflow.broken(
            format!("{end} does not fit a field of {} bit(s)", field.mask.count_ones()),
            format!("end the range at {largest} or below, or widen the field's `bits`"),
        ));
    }
    Ok(())
}
