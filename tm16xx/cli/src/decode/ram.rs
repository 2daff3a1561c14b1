//! What an image of RAM lights.

use tm16xx_chips::{Chip, Led, Mode};

/// `bit` counts from the start of RAM.
pub fn is_lit(ram: &[u8], bit: usize) -> bool {
    ram.get(bit / 8).is_some_and(|byte| byte >> (bit % 8) & 1 == 1)
}

/// The LEDs of `mode` whose bits are set in `ram`.
pub fn lit_leds(chip: &Chip, mode: &Mode, ram: &[u8]) -> impl Iterator<Item = Led> {
    mode.leds().filter(|&led| chip.ram.bit_of(led).is_some_and(|bit| is_lit(ram, bit)))
}
