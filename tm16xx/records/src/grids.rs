//! The RAM map as `cmd::grids` and `checked` need it.

use crate::Series;
use crate::literal::records;

records! {
    /// Where the value of each grid goes in RAM. A chip with a framing has no grid writes, and its
    /// lists are empty.
    pub struct GridMap {
        /// What the chip file calls each grid of the mode.
        pub names: &'static [&'static str],
        /// The address of each of those grids.
        pub addresses: Series,
        /// The bytes of a grid's value, the low byte first.
        pub bytes: &'static [GridByte],
        /// Whether the values of successive grids, laid end to end, are an image of RAM.
        pub is_contiguous: bool,
        pub unused_pins: &'static [UnusedPin],
    }

    pub struct GridByte {
        /// How far this byte is from the grid's address.
        pub offset: u8,
        /// The bits that drive an LED.
        pub leds: u8,
    }

    /// A GRID or SEG function that the chip has and the mode lacks.
    pub struct UnusedPin {
        /// Its bits, counted from the start of RAM.
        pub bits: &'static [u8],
        /// A clause for messages, which says what the pin does instead.
        pub reason: &'static str,
    }
}
