//! Groups of lamps, by number.

use crate::frame::set_led;
use crate::records::is_lit;
use crate::{Frame, Layout};

/// Lamps, counted from 0 in the order of their group under `lamps` in the panel's file. Each colour
/// of a group is a variant of the generated `Lamps`.
impl<L: Layout> Frame<L> {
    /// Switches one lamp. Past the end of the group it does nothing.
    pub fn set_lamp(&mut self, group: L::Lamps, index: usize, on: bool) {
        let leds = L::lamp_leds(group);
        if index < leds.len() {
            set_led(self.ram.as_mut(), leds.get(index), on);
        }
    }

    /// Switches every lamp of the group: bit 0 of `mask` is the first. In a group of more than 32
    /// lamps, the rest are switched off.
    pub fn set_lamps(&mut self, group: L::Lamps, mut mask: u32) {
        for led in L::lamp_leds(group).bytes() {
            set_led(self.ram.as_mut(), led, mask & 1 != 0);
            mask >>= 1;
        }
    }

    /// Lights the first `count` lamps of the group, and switches the others off.
    pub fn set_bar(&mut self, group: L::Lamps, count: usize) {
        for (index, led) in L::lamp_leds(group).bytes().enumerate() {
            set_led(self.ram.as_mut(), led, index < count);
        }
    }

    /// Which of the group's first 32 lamps are on, as the mask that [`set_lamps`](Self::set_lamps) takes.
    #[must_use]
    pub fn lamps(&self, group: L::Lamps) -> u32 {
        let push = |mask: u32, led: u8| mask << 1 | u32::from(is_lit(self.as_bytes(), led));
        L::lamp_leds(group).bytes().rev().fold(0, push)
    }
}
