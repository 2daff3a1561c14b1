//! What the builder of each command starts from, and how it sets numbers.

use tm16xx_records::{Job, NumberField, Series, Settings};

use super::chip::job;
use crate::board::Board;
use crate::chip::model::{BitField, Command, Number};
use crate::leak::leak;

/// A command that firmware can build. The address command and the key read are not among them.
#[derive(Clone, Copy, Debug)]
pub struct Builder<'a> {
    /// The command, for its names.
    pub command: &'a Command,
    /// What the command is for.
    pub job: Job,
    /// The byte that goes before the one with the fields, if there are two.
    pub prefix: Option<u8>,
    /// The byte that the builder starts from.
    pub initial: u8,
    /// Whether the command has the field that dims the display.
    pub dims: bool,
}

impl Board {
    /// The builders, in the order of the chip's file.
    pub fn builders(&self) -> Vec<Builder<'_>> {
        let settings = self.settings_record();
        let builder = |command| {
            let job = job(self, command);
            let dims =
                job == Job::Setting { slot: settings.dimmer.slot } && settings.dimmer.mask != 0;
            let initial = match job {
                Job::Write { .. } | Job::ReadKeys => return None,
                Job::Mode => self.mode.command?,
                Job::Data => self.chip.protocol.auto_increment?,
                Job::Setting { slot } => initial_setting(command, slot, settings),
                Job::Query { .. } | Job::Standby | Job::OneOff => command.initial(),
            };
            Some(Builder { command, job, prefix: command.prefix(), initial, dims })
        };
        self.chip.commands.iter().filter_map(builder).collect()
    }
}

/// A setting starts at the dimmest level, and the control command as off in the layout's mode.
fn initial_setting(command: &Command, slot: u8, Settings { control, dimmer, .. }: Settings) -> u8 {
    let dimmest = |byte: u8| if slot == dimmer.slot { dimmer.dimmed(byte, 0) } else { byte };
    if slot != control.slot {
        return dimmest(command.initial());
    }
    // A display starts with each `lit` value, and a builder with that field's `default`.
    let defaults = command.initial() & control.awake_mask;
    control.switched_off(dimmest(control.initial & !control.awake_mask | defaults))
}

impl BitField {
    /// The record by which this field is set to a number, if it is one.
    pub fn number_record(&self) -> Option<NumberField> {
        let Number { range, bits, .. } = self.number.as_ref()?;
        let bits = Series::new(leak(bits.clone()));
        Some(NumberField { mask: self.mask, min: *range.start(), max: *range.end(), bits })
    }
}
