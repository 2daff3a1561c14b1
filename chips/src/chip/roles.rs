//! `switch` and `brightness`: which commands and fields the driver sets itself.

use super::model::{BitField, Role};
use crate::file_rule::FileRule;
use crate::input::mapping::{Mapping, Placed};
use crate::input::report::Report;
use crate::names::{Name, fold};
use crate::problem::Problem;

/// A field of a command, by the names that a file gives: `dimming.level`.
#[derive(Clone)]
pub struct FieldPath {
    pub command: String,
    pub field: String,
}

/// The names are read before the commands, since a command's role decides which keys it may have.
pub struct Roles {
    /// Without it, any field of `control` may have the values `on` and `off`.
    pub switch: Option<Placed<FieldPath>>,
    /// Without it, the control command dims if it has a field `brightness`.
    pub brightness: Option<Placed<FieldPath>>,
}

pub fn read(file: &Mapping<'_>, report: &mut Report) -> Option<Roles> {
    report.flawless(|report| {
        let mut path = |key: &str, example: &str| {
            file.get(key)?.parse(|text| parse_path(text, example), report)
        };
        let switch = path("switch", "control.display");
        Some(Roles { switch, brightness: path("brightness", "dimming.level") })
    })
}

fn parse_path(text: &str, example: &str) -> Result<FieldPath, Problem> {
    let (command, field) = text.split_once('.').ok_or_else(|| {
        let help = format!("name a command and one of its fields, as in `{example}`");
        FileRule::BadValue.broken(format!("`{text}` is not a field of a command"), help)
    })?;
    Ok(FieldPath { command: command.trim().to_owned(), field: field.trim().to_owned() })
}

impl Roles {
    /// The name of the command that switches the display.
    pub fn control(&self) -> &str {
        self.switch.as_ref().map_or("control", |path| &path.value.command)
    }

    pub fn of(&self, command: &str) -> Role {
        let dimming = self.brightness.as_ref().map(|path| path.value.command.as_str());
        let names = [
            (Some("mode"), Role::Mode),
            (Some("data"), Role::Data),
            (Some("address"), Role::Address),
            (Some(self.control()), Role::Control),
            (dimming, Role::Dimming),
        ];
        let found = names.into_iter().find(|(name, _)| name.map(fold) == Some(fold(command)));
        found.map_or(Role::Extra, |(_, role)| role)
    }

    /// Whether `field`, of a command that has `role`, is the one that dims the display.
    pub fn dims(&self, role: Role, field: &Name) -> bool {
        match &self.brightness {
            Some(Placed { value: path, .. }) => {
                matches!(role, Role::Control | Role::Dimming)
                    && self.of(&path.command) == role
                    && field.is(&path.field)
            }
            None => role == Role::Control && field.is("brightness"),
        }
    }

    /// Whether `field`, of the control command, may be the one that switches the display.
    pub fn may_switch(&self, field: &BitField) -> bool {
        self.switch.as_ref().is_none_or(|path| field.name.is(&path.value.field))
    }
}
