//! The digits, packed for drawing.

use super::Table;
use crate::records::DigitMap;

/// The digits, one way up: their map, and a table for each list of their `DigitRows`.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    pub map: DigitMap,
    pub locations: Table,
    pub extra_leds: Table,
    pub elements: Table,
    pub readouts: Table,
}
