//! The traits that say what a chip and its panel can do. Generated code implements them.

use core::fmt::Debug;
use core::hash::Hash;

use crate::__private::{Font, Generated, KeyTimer};
use crate::bus::pieces::Pieces;
use crate::driver::route::Route;
use crate::keys::mask::KeyMask;
use crate::records::{Chip, GridMap, KeyScan, Panel};
use crate::tables::{Table, Wiring};

/// A chip in one mode, with one panel. Each generated module has a `Layout` type that
/// implements this.
///
/// This trait and the ones built on it are for use in bounds. Only [`tm16xx!`](crate::tm16xx)
/// implements them.
pub trait Layout: Generated + Copy + Debug + Eq + Hash + 'static {
    /// The GRID pins of the mode.
    type Grid: Copy + Debug + Eq;
    /// The SEG pins of the mode.
    type Seg: Copy + Debug + Eq;
    /// The icons of the panel.
    type Icon: Copy + Debug + Eq;
    /// The lamp groups of the panel.
    type Lamps: Copy + Debug + Eq;

    /// The integer in which sets of keys are worked on.
    #[doc(hidden)]
    type KeyMask: KeyMask;
    #[doc(hidden)]
    type Ram: Bytes;
    #[doc(hidden)]
    const BLANK: Self::Ram;
    /// The bits that drive an LED.
    #[doc(hidden)]
    const LEDS: Self::Ram;
    /// An entry for each slot of the settings, or none if only the control command can be chosen.
    #[doc(hidden)]
    type Chosen: Copy + Debug + AsRef<[Option<u8>]> + AsMut<[Option<u8>]> + Send + Sync + Unpin;
    #[doc(hidden)]
    const NONE_CHOSEN: Self::Chosen;
    #[doc(hidden)]
    type Route: Route;
    /// The route to the chip at its default address.
    #[doc(hidden)]
    const ROUTE: Self::Route;
    #[doc(hidden)]
    const CHIP: Chip;
    /// The bytes of the script that `Unbuffered::init` sends.
    #[doc(hidden)]
    const INIT: &'static [u8];
    /// How a user writes each command of the chip's `start`, for messages.
    #[doc(hidden)]
    const START_NAMES: &'static [&'static str];
    #[doc(hidden)]
    const GRIDS: GridMap;
    #[doc(hidden)]
    const PANEL: Panel;
    /// The LEDs that the panel's pixel map lists. Unlike the record, it stays out of an AVR's RAM.
    #[doc(hidden)]
    const LISTED_PIXELS: Table;
    #[doc(hidden)]
    fn led(grid: Self::Grid, seg: Self::Seg) -> u8;
    #[doc(hidden)]
    fn icon_leds(icon: Self::Icon) -> &'static [u8];
    #[doc(hidden)]
    fn lamp_leds(lamps: Self::Lamps) -> Table;
}

/// A layout whose panel has digits to draw on.
#[diagnostic::on_unimplemented(
    message = "this panel has no digits to draw on",
    label = "needs a panel with digits",
    note = "list them under `digits` in a panel file, or light single LEDs with `set` or `set_pixel`"
)]
pub trait HasDigits: Layout {
    /// The readouts of the panel.
    type Readout: Copy + Debug + Eq;

    /// An array with a byte for each digit. It has one more, so that too long a text can be noticed.
    #[doc(hidden)]
    type Cells: Bytes;
    #[doc(hidden)]
    const CELLS: Self::Cells;
    #[doc(hidden)]
    const UPRIGHT: Wiring;
    #[doc(hidden)]
    const ROTATED: Wiring;
    #[doc(hidden)]
    const FONT: Font = Font::STANDARD;
    /// The first digit of a readout, and the digit after its last.
    #[doc(hidden)]
    fn readout_digits(readout: Self::Readout) -> (u8, u8);
}

/// A layout whose chip scans keys.
#[diagnostic::on_unimplemented(
    message = "this chip has no key inputs",
    label = "needs a chip that scans keys",
    note = "keys can be read only from chips whose description has a `keys` section"
)]
pub trait HasKeys: Layout {
    /// The keys that the panel names, or else all of the chip's.
    type Key: Copy + Debug + Eq + 'static;

    #[doc(hidden)]
    type Reply: Bytes + Default;
    #[doc(hidden)]
    type Timers: Copy + Debug + AsMut<[KeyTimer]>;
    #[doc(hidden)]
    const TIMERS: Self::Timers;
    #[doc(hidden)]
    const KEYS: &'static [Self::Key];
    #[doc(hidden)]
    const KEY_SCAN: KeyScan;
    /// The `keys` of `KEY_SCAN`, packed into two bytes each. Unlike the record, it stays out of an
    /// AVR's RAM.
    #[doc(hidden)]
    const KEY_TABLE: Table;
    /// `KEYS[index]`, without putting `KEYS` in an AVR's RAM.
    #[doc(hidden)]
    fn key_at(index: u8) -> Option<Self::Key>;
    /// The position of `key` in `KEYS`.
    #[doc(hidden)]
    fn key_index(key: Self::Key) -> u8;
}

/// A layout whose chip has STB, CLK and data pins. An LCD chip calls them CS, WR and DATA.
#[diagnostic::on_unimplemented(
    message = "this chip has no STB pin",
    label = "a three-wire bus",
    note = "use `bus::TwoWire::new(dio, clk, delay)`, or `bus::Uart` for a chip with one wire"
)]
pub trait HasStrobe: Layout {
    #[doc(hidden)]
    type Pieces: Pieces;
}

/// A layout whose chip has STB, CLK and data pins and takes whole bytes, so that SPI can drive it.
#[diagnostic::on_unimplemented(
    message = "this chip does not take whole bytes between the edges of an STB pin",
    label = "an SPI bus",
    note = "an LCD chip needs exact counts of bits, which SPI cannot send: use `bus::ThreeWire`",
    note = "use `bus::TwoWire` for a chip with CLK and DIO, or `bus::Uart` for one with one wire"
)]
pub trait ThreeWireChip: HasStrobe {}

/// A layout whose chip has only CLK and data pins.
#[diagnostic::on_unimplemented(
    message = "this chip does not have a two-wire bus",
    label = "a two-wire bus",
    note = "use `bus::ThreeWire` for a chip with an STB pin, or `bus::Uart` for one with one wire"
)]
pub trait TwoWireChip: Layout {
    #[doc(hidden)]
    type Acknowledge;
}

/// A layout whose chip's two wires can be driven by an I²C peripheral.
#[diagnostic::on_unimplemented(
    message = "this chip does not speak I²C",
    label = "an I²C bus",
    note = "use `bus::TwoWire` for a chip with CLK and DIO, `bus::ThreeWire` if it has STB too, or `bus::Uart` if it has one wire"
)]
pub trait I2cChip: Layout {}

/// A layout whose chip has one data pin, for a UART.
#[diagnostic::on_unimplemented(
    message = "this chip is not driven by a UART",
    label = "a UART",
    note = "use `bus::TwoWire` for a chip with CLK and DIO, or `bus::ThreeWire` if it has STB too"
)]
pub trait UartChip: Layout {}

/// A layout whose chip can be reached through a [`Transport`](crate::bus::Transport): an LED chip
/// with three wires or two, and no device address.
#[diagnostic::on_unimplemented(
    message = "a `Transport` cannot drive this chip",
    label = "a `Custom` bus",
    note = "a transport serves three-wire and two-wire LED chips that have no device address",
    note = "use `bus::ThreeWire` for an LCD chip, `bus::I2c` for a chip with a device address, or `bus::Uart` for a chip with one wire"
)]
pub trait TransportChip: Layout {}

/// An array of bytes, whose length only the generated code knows.
pub trait Bytes: Copy + Debug + Eq + Hash + AsRef<[u8]> + AsMut<[u8]> + Send + Sync {
    fn flatten(rows: &mut [Self]) -> &mut [u8];
}

impl<const N: usize> Bytes for [u8; N] {
    fn flatten(rows: &mut [Self]) -> &mut [u8] {
        rows.as_flattened_mut()
    }
}
