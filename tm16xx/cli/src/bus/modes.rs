//! Works out the display mode from the traffic.

use tm16xx_chips::{Chip, Mode};

use crate::records::is_lit;

#[derive(Clone, Default)]
pub struct ModeWatch {
    last_set: Option<usize>,
    /// The bits of RAM that have ever been set.
    ever_lit: Vec<u8>,
}

impl ModeWatch {
    pub fn observe(&mut self, chip: &Chip, bytes: &[u8], ram: &[u8]) {
        let protocol = &chip.protocol;
        let control = match (protocol.control_opcode, bytes) {
            (Some(opcode), &[first, control]) if first == opcode => Some(control),
            (None, &[control]) if super::naming::is_control(chip, control) => Some(control),
            _ => None,
        };
        let is_set = |mode: &Mode| match mode.command {
            Some(command) => bytes == [command],
            None => control.is_some_and(|byte| byte & protocol.mode_mask == mode.control_bits),
        };
        self.last_set = chip.modes.iter().position(is_set).or(self.last_set);
        self.ever_lit.resize(ram.len(), 0);
        self.ever_lit.iter_mut().zip(ram).for_each(|(ever, now)| *ever |= now);
    }

    /// The mode that was last set, or the chip's only one.
    pub fn known<'a>(&self, chip: &'a Chip) -> Option<&'a Mode> {
        chip.modes.get(self.last_set.or((chip.modes.len() == 1).then_some(0))?)
    }

    /// The mode that drives most of the LEDs that were lit.
    pub fn likeliest<'a>(&self, chip: &'a Chip) -> Option<&'a Mode> {
        let lit = |mode: &Mode| mode.leds().filter(|&it| is_lit(chip, &self.ever_lit, it)).count();
        chip.modes.iter().max_by_key(|mode| (lit(mode), mode.grids.len(), mode.segments.len()))
    }
}
