//! From lit LEDs back to what they say.
//!
//! `text` reads characters with the panel's plain record, so that the virtual chip and the host tool
//! can use it too. `number` reads numerals with the tables that drawing uses, which on an AVR stay in
//! flash.

mod number;
pub mod text;

use crate::draw::Glyph;

/// Many drivers give a 7 this shape, which is no other character.
const HOOKED_SEVEN: Glyph = Glyph::from_bits(0x27);
