//! What the contents of RAM look like, and which LEDs they light.

use tm16xx_chips::{Chip, Led, Mode};

/// 0 to 9 in the datasheets' wiring, and then the other shapes of 6, 7 and 9.
const NUMERALS: [u8; 13] =
    [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x7C, 0x27, 0x67];
const POINT_BIT: u8 = 0x80;

/// Whether `byte` shows a numeral, with or without a point, in the datasheets' wiring.
pub fn is_numeral(byte: u8) -> bool {
    NUMERALS.contains(&(byte & !POINT_BIT))
}

/// Whether `word` is all zeros or all ones, with which drivers clear and test a display.
pub fn is_fill(chip: &Chip, word: u8) -> bool {
    [0, u8::MAX, u8::MAX >> (8 - chip.ram.word_bits)].contains(&word)
}

/// `bit` counts from the start of RAM.
pub fn is_lit(ram: &[u8], bit: usize) -> bool {
    ram.get(bit / 8).is_some_and(|byte| byte >> (bit % 8) & 1 == 1)
}

/// The LEDs of `mode` whose bits are set in `ram`.
pub fn lit_leds(chip: &Chip, mode: &Mode, ram: &[u8]) -> impl Iterator<Item = Led> {
    mode.leds().filter(|&led| chip.ram.bit_of(led).is_some_and(|bit| is_lit(ram, bit)))
}
