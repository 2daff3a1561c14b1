//! Finds, among the commands, the bits that switch and dim the display.

use tm16xx_records::Series;

use super::bit_fields::check_level_is_lit;
use super::commands::Commands;
use super::model::{BitField, Command, Control, Dimmer, Role};
use super::modes::Selector;
use super::protocol::{missing, same_byte};
use super::roles::{FieldPath, Roles};
use crate::file_rule::FileRule;
use crate::input::mapping::Placed;
use crate::input::report::Report;
use crate::leak::leak;
use crate::names::{nearest, suggest};
use crate::problem::Problem;

/// The slots are 0 until `lower` has put the settings in order.
pub fn derive(
    commands: &Commands,
    selector: Option<Selector>,
    report: &mut Report,
) -> Option<(Control, Dimmer)> {
    let roles = &commands.roles;
    for path in roles.switch.iter().chain(&roles.brightness) {
        report.check(&path.place, check_path(&path.value, commands))?;
    }
    let control = commands.find(Role::Control).ok_or_else(|| missing("`commands`", "control"));
    let Placed { place, value: control } = report.check(&commands.place, control)?;
    let dimming = commands.find(Role::Dimming).map_or(control, |dimming| &dimming.value);
    let brightness = report.check(place, brightness_field(dimming, roles))?;
    let own_brightness = brightness.filter(|_| dimming.role == Role::Control);
    let (on, off, switch_mask) = report.check(place, switch(control, own_brightness, roles))?;

    let levels = brightness.map_or_else(|| vec![0], levels);
    // For each of the eight steps of brightness, the nearest of the chip's levels.
    let steps: [u8; 8] = std::array::from_fn(|step| levels[(step * (levels.len() - 1) + 3) / 7]);
    let waking = control.fields.iter().filter_map(|field| Some((field.mask, field.lit?)));
    let awake = waking.clone().fold(0, |bits, (_, lit)| bits | lit);
    let awake_mask = waking.fold(0, |bits, (mask, _)| bits | mask);
    let control = Control {
        slot: 0,
        opcode: control.prefix(),
        initial: control.initial() & !awake_mask
            | awake
            | on
            | own_brightness.map_or(0, |_| steps[7]),
        mode_mask: if let Selector::Control { mask } = selector? { mask } else { 0 },
        switch_mask,
        on: on & switch_mask,
        off: off & switch_mask,
        awake_mask,
        awake,
        asleep: awake,
    };
    let dimmer = Dimmer {
        slot: 0,
        initial: dimming.initial() | steps[7],
        mask: brightness.map_or(0, |field| field.mask),
        steps: Series::new(leak(steps)),
        levels: leak(levels),
    };
    Some((control, dimmer))
}

fn check_path(path: &FieldPath, commands: &Commands) -> Result<(), Problem> {
    let usable = commands.list.iter().map(|command| &command.value);
    let usable = usable.filter(|it| !matches!(it.role, Role::Mode | Role::Data | Role::Address));
    let Some(command) = usable.clone().find(|command| command.name.is(&path.command)) else {
        let names: Vec<String> = usable.map(|command| command.name.snake()).collect();
        let message = format!("`{}` is not a command that can switch or dim", path.command);
        return Err(FileRule::BadValue.broken(message, suggest(&path.command, &names)));
    };
    if command.field(&path.field).is_some() {
        return Ok(());
    }
    let names: Vec<String> = command.fields.iter().map(|field| field.name.snake()).collect();
    let message = format!("`{}` is not a field of `{}`", path.field, command.name.snake());
    Err(FileRule::BadValue.broken(message, suggest(&path.field, &names)))
}

fn control_lacks(control: &Command, key: &str) -> Problem {
    let help = "give a field `values: { off: 0, on: 1 }`; if only a brightness of 0 darkens the \
                display, give that field `values: { off: 0 }` and its `levels`";
    let owner = format!("the `{}` command", control.name.snake());
    Problem { help: help.to_owned(), ..missing(&owner, key) }
}

/// A chip need not have one, but a slip in its name would leave the display at its dimmest.
fn brightness_field<'a>(
    command: &'a Command,
    roles: &Roles,
) -> Result<Option<&'a BitField>, Problem> {
    let names: Vec<String> = command.fields.iter().map(|field| field.name.snake()).collect();
    let field = command.fields.iter().find(|field| roles.dims(command.role, &field.name));
    match (field, nearest("brightness", &names)) {
        (None, Some(name)) => Err(FileRule::MissingKey.broken(
            format!("the `{}` command has a field `{name}`, but no `brightness`", roles.control()),
            "call it `brightness` if it dims the display, and otherwise something less alike",
        )),
        (field, _) => Ok(field),
    }
}

fn levels(brightness: &BitField) -> Vec<u8> {
    match brightness.levels.as_slice() {
        [] => BitField::every_value(brightness.mask),
        levels => levels.to_vec(),
    }
}

/// The bits for on, the bits for off, and the mask of the switch.
fn switch(
    control: &Command,
    brightness: Option<&BitField>,
    roles: &Roles,
) -> Result<(u8, u8, u8), Problem> {
    let value = |name: &str| {
        control.fields.iter().filter(|it| roles.may_switch(it)).find_map(|it| it.value(name))
    };
    let off = value("off").ok_or_else(|| control_lacks(control, "off"))?;
    match (value("on"), brightness) {
        (Some(on), _) if on == off => Err(same_byte("on", "off")),
        (Some(on), _) => {
            brightness.map_or(Ok(()), |brightness| check_switch_is_apart(control, brightness))?;
            // A field with further values, such as blinking, is off only if all its bits say so.
            let is_switch = |it: &&BitField| it.value("on").and(it.value("off")).is_some();
            let field = control.fields.iter().find(is_switch).filter(|&it| Some(it) != brightness);
            let others = field.iter().flat_map(|it| &it.values);
            Ok((on, off, others.fold(on ^ off, |mask, (_, bits)| mask | (bits ^ off))))
        }
        (None, Some(brightness)) if brightness.value("off").is_some() => {
            levels(brightness).iter().try_for_each(|&l| check_level_is_lit(l, brightness))?;
            Ok((0, off, brightness.mask))
        }
        (None, _) => Err(control_lacks(control, "on")),
    }
}

/// A level would undo an `on` or `off` in its own bits. Format 1 allows that in a one-byte command
/// with three bits of brightness and no `levels`, and there the driver leaves the switch's bits alone.
fn check_switch_is_apart(control: &Command, brightness: &BitField) -> Result<(), Problem> {
    let is_allowed = control.argument.is_none()
        && brightness.levels.is_empty()
        && brightness.mask.count_ones() == 3;
    if is_allowed || brightness.value("on").or(brightness.value("off")).is_none() {
        return Ok(());
    }
    Err(FileRule::LevelClash.broken(
        "the display is switched in the `brightness` field, and there is an `on` value too",
        "remove `on`, since any level then means on; or give `on` and `off` a field of their own",
    ))
}
