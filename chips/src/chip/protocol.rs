//! Finds, among the commands, the ones that the driver cannot do without.

use super::commands::INHERIT;
use super::model::{Command, Field, Protocol, Role};
use crate::input::fields::Placed;
use crate::input::report::Report;
use crate::problem::Problem;
use crate::rule::Rule;

pub fn derive(commands: &Placed<Vec<Placed<Command>>>, report: &mut Report) -> Option<Protocol> {
    let find = |role: Role| commands.value.iter().find(|command| command.value.role == role);
    let mut require = |role: Role, name: &str| {
        report.check(&commands.place, find(role).ok_or_else(|| missing("`commands`", name)))
    };
    let (data, control, address) = (
        require(Role::Data, "data"),
        require(Role::Control, "control"),
        require(Role::Address, "address"),
    );

    let mode_mask =
        find(Role::Mode).map(|mode| report.check(&mode.place, only_field(&mode.value, "mode")));
    let address_mask =
        address.and_then(|c| report.check(&c.place, only_field(&c.value, "address")));
    let auto_increment = data.and_then(|c| report.check(&c.place, auto_increment(&c.value)));
    let switch = control.and_then(|c| report.check(&c.place, on_and_off(&c.value)));
    let brightness_mask = control.and_then(|c| report.check(&c.place, brightness(&c.value)));
    mode_mask.unwrap_or(Some(0))?;
    Some(Protocol {
        auto_increment: auto_increment?,
        fixed_address: data?.value.with("fixed_address"),
        on: switch?.0,
        off: switch?.1,
        brightness_mask: brightness_mask?,
        address: address?.value.opcode,
        address_mask: address_mask?,
    })
}

fn missing(owner: &str, key: &str) -> Problem {
    Rule::MissingKey.broken(
        format!("{owner} has no `{key}`, which the driver needs"),
        format!("add it, or {INHERIT}"),
    )
}

/// The mode and address commands carry a number and nothing else.
fn only_field(command: &Command, name: &str) -> Result<u8, Problem> {
    match command.fields.as_slice() {
        [Field { mask, values, .. }] if command.field(name).is_some() && values.is_empty() => {
            Ok(*mask)
        }
        _ => Err(Rule::BadValue.broken(
            format!("the `{name}` command must have exactly one field, `{name}`, without `values`"),
            "put any constant bits in the opcode",
        )),
    }
}

/// A chip with one way of addressing needs no field for it.
fn auto_increment(data: &Command) -> Result<u8, Problem> {
    match (data.with("auto_increment"), data.with("fixed_address")) {
        (None, Some(_)) => Err(missing("the `data` command", "auto_increment")),
        (None, None) => Ok(data.opcode),
        (Some(auto), Some(fixed)) if auto == fixed => {
            Err(same_byte("auto_increment", "fixed_address"))
        }
        (Some(auto), _) => Ok(auto),
    }
}

fn on_and_off(control: &Command) -> Result<(u8, u8), Problem> {
    let value =
        |name: &str| control.with(name).ok_or_else(|| missing("the `control` command", name));
    match (value("on")?, value("off")?) {
        (on, off) if on == off => Err(same_byte("on", "off")),
        switch => Ok(switch),
    }
}

fn same_byte(first: &str, second: &str) -> Problem {
    let message = format!("`{first}` and `{second}` are the same byte");
    Rule::OpcodeCollision.broken(message, "give them different values")
}

fn brightness(control: &Command) -> Result<u8, Problem> {
    match control.field("brightness") {
        Some(field) if field.mask.count_ones() == 3 => Ok(field.mask),
        Some(_) => Err(Rule::BadValue.broken(
            "the `brightness` field must be 3 bits wide",
            "the driver has eight levels; put any other bits in the opcode",
        )),
        None => Err(missing("the `control` command", "brightness")),
    }
}
