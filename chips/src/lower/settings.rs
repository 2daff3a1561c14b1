//! Gives each setting its slot, and works out the order of start-up.

use tm16xx_records::{Control, Dimmer, Sequence, Settings};

use crate::board::Board;
use crate::chip::model::{Command, Role};
use crate::leak::leak;

impl Board {
    /// The command in each slot up to the control command's, in the order that the record
    /// `Settings` describes.
    fn slots(&self) -> Vec<&Command> {
        let (commands, start) = (&self.chip.commands, &self.chip.settings.start);
        let mut slots: Vec<&Command> = start.iter().map(|it| &commands[it.command]).collect();
        for role in [Role::Mode, Role::Extra, Role::Dimming, Role::Control] {
            for command in commands.iter().filter(|command| command.role == role) {
                if (role == Role::Mode || command.is_kept) && !slots.contains(&command) {
                    slots.push(command);
                }
            }
        }
        slots
    }

    /// The slot of a kept command. If `start` names it twice, the later one is the setting.
    pub(super) fn slot_of(&self, command: &Command) -> Option<u8> {
        let slot = self.slots().iter().rposition(|other| *other == command);
        slot.filter(|_| command.is_kept).map(|slot| slot as u8)
    }

    pub(super) fn settings_record(&self) -> Settings {
        let (settings, slots) = (&self.chip.settings, self.slots());
        let control_slot = slots.len() - 1;
        let dimmer_slot = slots.iter().position(|command| command.role == Role::Dimming);
        let opcodes: Vec<Option<u8>> = slots[..control_slot].iter().map(|it| it.prefix()).collect();
        Settings {
            opening: leak(settings.start.iter().map(|it| it.byte).chain(self.mode.command)),
            opcodes: if opcodes.iter().any(Option::is_some) { leak(opcodes) } else { &[] },
            dimmer: Dimmer { slot: dimmer_slot.unwrap_or(control_slot) as u8, ..settings.dimmer },
            control: Control {
                slot: control_slot as u8,
                initial: settings.control.initial | self.mode.control_bits,
                ..settings.control
            },
            standby: settings.standby,
        }
    }

    /// The order for a display that is dark. The mode goes with the opening commands, since it may
    /// clear RAM. RAM goes before the display is switched on, unless the chip would ignore it then.
    pub(super) fn init_sequence(&self) -> Sequence {
        let settings = &self.chip.settings;
        Sequence {
            opening: settings.start.len() as u8 + u8::from(self.mode.command.is_some()),
            ram_first: !settings.control_first,
            ram_last: settings.control_first,
        }
    }

    /// The order for a display that may be lit. A mode command that blanks goes just before the other
    /// settings, which light the display again. RAM then goes twice: first, since a chip that was
    /// reset holds garbage, and last, since the mode command may have cleared it.
    pub(super) fn refresh_sequence(&self) -> Sequence {
        let (settings, init) = (&self.chip.settings, self.init_sequence());
        if self.mode.command.is_none() || !settings.mode_blanks {
            return init;
        }
        Sequence { opening: settings.start.len() as u8, ram_last: true, ..init }
    }
}
