//! Works out the display mode from the traffic.

use tm16xx::Rule;
use tm16xx_chips::{Chip, Mode};

use super::event::Heard;
use super::meaning::Meaning;
use super::ram::lit_leds;

#[derive(Clone, Default)]
pub struct ModeWatch {
    /// The modes that were set, the latest last.
    set: Vec<usize>,
    /// The bits of RAM that have ever been set.
    ever_lit: Vec<u8>,
}

impl ModeWatch {
    pub fn observe(&mut self, heard: Heard<'_>, meaning: Meaning<'_>) {
        for mode in meaning.modes().filter(|_| !heard.broken.contains(&Rule::UnexpectedData)) {
            self.set.retain(|&earlier| earlier != mode);
            self.set.push(mode);
        }
        let ram = heard.state.ram();
        self.ever_lit.resize(ram.len(), 0);
        self.ever_lit.iter_mut().zip(ram).for_each(|(ever, now)| *ever |= now);
    }

    /// The mode that was last set, or the chip's only one.
    pub fn known<'a>(&self, chip: &'a Chip) -> Option<&'a Mode> {
        chip.modes.get(self.set.last().copied().or((chip.modes.len() == 1).then_some(0))?)
    }

    /// The mode that was last set, or else the likeliest.
    pub fn latest<'a>(&self, chip: &'a Chip) -> Option<&'a Mode> {
        self.known(chip).or_else(|| self.likeliest(chip))
    }

    /// The modes that were set, the latest last. If none was set, this is the likeliest mode alone.
    pub fn in_use<'a>(&self, chip: &'a Chip) -> Vec<&'a Mode> {
        match self.set[..] {
            [] => Vec::from_iter(self.likeliest(chip)),
            _ => self.set.iter().map(|&index| &chip.modes[index]).collect(),
        }
    }

    /// The mode that drives most of the LEDs that were lit. A tie goes to the first mode.
    fn likeliest<'a>(&self, chip: &'a Chip) -> Option<&'a Mode> {
        let lit = |mode: &Mode| lit_leds(chip, mode, &self.ever_lit).count();
        chip.modes
            .iter()
            .rev()
            .max_by_key(|mode| (lit(mode), mode.grids.len(), mode.segments.len()))
    }
}
